// From a name in the program to the export of a library that it stands for.
import type * as TS from "typescript";
import type { Context } from "../context.ts";
import type { Resolver } from "../model/resolver.ts";
import { unwrap } from "../model/syntax.ts";

/** A module, as some file asks for it. */
export interface Request {
  readonly importer: string;
  readonly specifier: string;
  /** What the compiler reads for it. */
  readonly typings?: TS.SourceFile;
}

export interface LibraryName extends Request {
  /** From the module's exports to the value: `["default", "Model"]`. */
  readonly path: readonly string[];
}

/** Barrels can re-export each other. */
const MAX_HOPS = 32;

export class Imports {
  private readonly context: Context;
  private readonly resolver: Resolver;

  constructor(context: Context, resolver: Resolver) {
    this.context = context;
    this.resolver = resolver;
  }

  /** Follows `a.b.c` through the program's constants, imports and barrels. */
  nameOf(expression: TS.Expression, path: readonly string[] = [], hops = 0): LibraryName | undefined {
    const { ts } = this.context;
    const node = unwrap(ts, expression);
    if (ts.isPropertyAccessExpression(node)) return this.nameOf(node.expression, [node.name.text, ...path], hops);
    return ts.isIdentifier(node) ? this.ofSymbol(this.resolver.localSymbolOf(node), path, hops) : undefined;
  }

  /** A method of a class that an installed package declares. */
  nameOfMethod(owner: TS.ClassDeclaration, name: string): LibraryName | undefined {
    const importer = owner.getSourceFile().fileName;
    const specifier = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(importer)?.[1];
    return specifier && owner.name ? { importer, specifier, path: [owner.name.text, "prototype", name] } : undefined;
  }

  private ofSymbol(symbol: TS.Symbol | undefined, path: readonly string[], hops: number): LibraryName | undefined {
    const { ts } = this.context;
    const node = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
    if (!node || hops > MAX_HOPS) return undefined;
    const next = hops + 1;
    if (ts.isImportSpecifier(node))
      return this.ofModule(node.parent.parent.parent.moduleSpecifier, [(node.propertyName ?? node.name).text, ...path], next);
    if (ts.isImportClause(node)) return this.ofModule(node.parent.moduleSpecifier, ["default", ...path], next);
    if (ts.isNamespaceImport(node)) return this.ofModule(node.parent.parent.moduleSpecifier, path, next);
    if (ts.isNamespaceExport(node)) return this.ofModule(node.parent.moduleSpecifier!, path, next);
    if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
      return this.ofModule(node.moduleReference.expression, path, next);
    if (ts.isExportSpecifier(node)) {
      const { moduleSpecifier } = node.parent.parent;
      return moduleSpecifier
        ? this.ofModule(moduleSpecifier, [(node.propertyName ?? node.name).text, ...path], next)
        : this.ofSymbol(this.resolver.checker.getExportSpecifierLocalTargetSymbol(node), path, next);
    }
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.initializer && !node.dotDotDotToken) {
      const [name, source] = [node.propertyName ?? node.name, this.resolver.fixedValueOf(node.parent.parent)];
      return source && ts.isIdentifier(name) ? this.nameOf(source, [name.text, ...path], next) : undefined;
    }
    const value = this.context.isOwn(node) ? this.resolver.fixedValueOf(node) : undefined;
    return value && this.nameOf(value, path, next);
  }

  private ofModule(literal: TS.Expression, path: readonly string[], hops: number): LibraryName | undefined {
    const { ts, settings } = this.context;
    const { checker } = this.resolver;
    if (!ts.isStringLiteralLike(literal) || hops > MAX_HOPS) return undefined;
    const module = checker.getSymbolAtLocation(literal);
    const typings = module?.declarations?.find(ts.isSourceFile);
    if (typings) settings.onReference?.(literal.getSourceFile(), typings);
    if (!typings || !this.context.isOwn(typings))
      return { importer: literal.getSourceFile().fileName, specifier: literal.text, typings, path };

    const [name, ...rest] = path;
    if (name === undefined) return undefined;
    const direct = module!.exports?.get(ts.escapeLeadingUnderscores(name));
    if (direct) return this.ofSymbol(direct, rest, hops);
    for (const { exportClause, moduleSpecifier } of typings.statements.filter(ts.isExportDeclaration)) {
      const source = exportClause || !moduleSpecifier ? undefined : checker.getSymbolAtLocation(moduleSpecifier);
      if (source && checker.tryGetMemberInModuleExports(name, source)) return this.ofModule(moduleSpecifier!, path, hops + 1);
    }
    return undefined;
  }
}
