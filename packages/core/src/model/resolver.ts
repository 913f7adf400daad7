import type * as TS from "typescript";
import { cached, isLibraryCode, type Context } from "../context.ts";
import { hasModifier, unwrap, type FunctionNode } from "./syntax.ts";

/** A property name. Those of symbols and `#private` members start with a NUL, which no name in a source does. */
export type Key = string;

export const ITERATOR_KEY: Key = "\0Symbol.iterator";

/** Finds what names refer to. Only `memberByType` and `typeOf` make the checker compute a type. */
export class Resolver {
  private readonly symbols = new Map<TS.Node, TS.Symbol | undefined>();
  private readonly localSymbols = new Map<TS.Node, TS.Symbol | undefined>();
  private readonly declarations = new Map<TS.Node, TS.Declaration | undefined>();
  private readonly ids = new Map<object, number>();
  private readonly privateNames = new Map<TS.Node, ReadonlySet<string>>();
  private readonly context: Context;

  constructor(context: Context) {
    this.context = context;
  }

  get checker(): TS.TypeChecker {
    return this.context.program.getTypeChecker();
  }

  idOf(thing: object): number {
    return cached(this.ids, thing, () => this.ids.size);
  }

  /** The symbol of `a` or `a.b.c`, through imports, namespaces, enums and static members. */
  symbolOf(expression: TS.Expression): TS.Symbol | undefined {
    const { ts } = this.context;
    return cached(this.symbols, unwrap(ts, expression), (node) => {
      let symbol: TS.Symbol | undefined;
      if (ts.isIdentifier(node)) {
        symbol = this.localSymbolOf(node);
      } else if (ts.isPropertyAccessExpression(node)) {
        const owner = this.symbolOf(node.expression);
        symbol = owner?.exports?.get(node.name.escapedText);
        if (!symbol && owner && owner.flags & ts.SymbolFlags.ValueModule)
          symbol = this.checker.tryGetMemberInModuleExports(node.name.text, owner);
      }
      return this.noteReference(
        node,
        symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol,
      );
    });
  }

  /** The symbol that a name has in its own file, where an import is still an alias. The checker knows no library code. */
  localSymbolOf(name: TS.Identifier): TS.Symbol | undefined {
    const { ts } = this.context;
    return cached(this.localSymbols, name, () => {
      if (isLibraryCode(name)) return undefined;
      const isShorthand = ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name;
      return isShorthand ? this.checker.getShorthandAssignmentValueSymbol(name.parent) : this.checker.getSymbolAtLocation(name);
    });
  }

  declarationOf(expression: TS.Expression): TS.Declaration | undefined {
    const { ts } = this.context;
    const node = unwrap(ts, expression);
    return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)
      ? this.recall(node, () => this.symbolOf(node))
      : undefined;
  }

  /** What a name stands for in the end: a declaration, or the expression that a chain of constants leads to. */
  definitionOf(expression: TS.Expression): TS.Node {
    const { ts } = this.context;
    let node = unwrap(ts, expression);
    for (const seen = new Set<TS.Node>(); !seen.has(node);) {
      seen.add(node);
      const declaration = this.declarationOf(node);
      const value = declaration && this.fixedValueOf(declaration);
      if (!value) return declaration ?? node;
      node = unwrap(ts, value);
    }
    return node;
  }

  /** The initializer of a declaration that cannot be assigned again. */
  fixedValueOf(declaration: TS.Node): TS.Expression | undefined {
    const { ts } = this.context;
    if (ts.isExportAssignment(declaration)) return declaration.expression;
    if (ts.isEnumMember(declaration)) return declaration.initializer;
    if (ts.isVariableDeclaration(declaration)) return this.isConstant(declaration) ? declaration.initializer : undefined;
    return ts.isPropertyDeclaration(declaration) && hasModifier(declaration, ts.SyntaxKind.ReadonlyKeyword)
      ? declaration.initializer
      : undefined;
  }

  isConstant(declaration: TS.Declaration): boolean {
    const { ts } = this.context;
    return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
  }

  /** The function that an expression names, if its source is in the program. */
  functionOf(expression: TS.Expression): FunctionNode | undefined {
    return this.asOwnFunction(this.definitionOf(expression));
  }

  asOwnFunction(node: TS.Node | undefined): FunctionNode | undefined {
    const { ts } = this.context;
    if (!node || !ts.isFunctionLike(node) || ts.isAccessor(node)) return undefined;
    return (node as FunctionNode).body && this.context.isOwn(node) ? (node as FunctionNode) : undefined;
  }

  memberByType(access: TS.PropertyAccessExpression): TS.Declaration | undefined {
    return this.recall(access.name, () => this.noteReference(access, this.checker.getSymbolAtLocation(access.name)));
  }

  typeOf(expression: TS.Expression): TS.Type {
    return this.checker.getTypeAtLocation(expression);
  }

  isBuiltIn(declaration: TS.Node): boolean {
    return this.context.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  /** Declared by the language, the DOM or Node. */
  isOfPlatform(declaration: TS.Node): boolean {
    return this.isBuiltIn(declaration) || declaration.getSourceFile().fileName.includes("/@types/node/");
  }

  /** `Object.assign` or `Promise`, if the expression names such a global and not something of the user's. */
  globalName(expression: TS.Expression): string | undefined {
    const { ts } = this.context;
    const node = unwrap(ts, expression);
    if (ts.isPropertyAccessExpression(node)) {
      const owner = this.globalName(node.expression);
      return owner === "globalThis" ? node.name.text : owner && `${owner}.${node.name.text}`;
    }
    if (!ts.isIdentifier(node) || isLibraryCode(node)) return undefined;
    const symbol = this.symbolOf(node);
    const declarations = symbol?.declarations ?? [];
    return declarations.length === 0 || declarations.some((declaration) => this.isBuiltIn(declaration)) ? node.text : undefined;
  }

  keyOfName(name: TS.PropertyName | TS.MemberName): Key {
    const { ts } = this.context;
    if (ts.isComputedPropertyName(name)) return this.keyOfExpression(name.expression) ?? this.keyOfUnknown(name.expression);
    if (!ts.isPrivateIdentifier(name)) return name.text;
    const owner = ts.findAncestor(name, (node) => ts.isClassLike(node) && this.privateNamesOf(node).has(name.text));
    return `\0${owner ? this.idOf(owner) : ""}${name.text}`;
  }

  /** The key that an expression always stands for, if it does. */
  keyOfExpression(expression: TS.Expression): Key | undefined {
    const { ts } = this.context;
    const definition = this.definitionOf(expression);
    if (ts.isPropertyAccessExpression(definition) && this.globalName(definition.expression) === "Symbol")
      return `\0Symbol.${definition.name.text}`;
    if (ts.isStringLiteralLike(definition) || ts.isNumericLiteral(definition)) return definition.text;
    if (ts.isCallExpression(definition) && this.globalName(definition.expression)?.startsWith("Symbol"))
      return `\0${this.idOf(definition)}`;
    if (isLibraryCode(definition)) return undefined;
    const isFixed = ts.isEnumMember(definition) || (ts.isVariableDeclaration(definition) && this.isConstant(definition));
    // As for the compiler, a name whose type is one literal or one symbol is that key.
    const type =
      isFixed || ts.isPropertyAccessExpression(definition) || ts.isPropertyDeclaration(definition)
        ? this.typeOf(expression)
        : undefined;
    if (type?.isStringLiteral() || type?.isNumberLiteral()) return String(type.value);
    const symbol = type && type.flags & ts.TypeFlags.UniqueESSymbol ? type.symbol.valueDeclaration : undefined;
    if (symbol) return `\0${this.idOf(this.fixedValueOf(symbol) ?? symbol)}`;
    return isFixed ? `\0${this.idOf(definition)}` : undefined;
  }

  /** A member's key that only the run decides. Two mentions of one name are taken to agree. */
  keyOfUnknown(expression: TS.Expression): Key {
    return `\0?${this.idOf(this.declarationOf(expression) ?? expression)}`;
  }

  private recall(name: TS.Node, findSymbol: () => TS.Symbol | undefined): TS.Declaration | undefined {
    return cached(this.declarations, name, () => {
      const find = (): TS.Declaration | undefined => this.implementationOf(findSymbol());
      const { declarations } = this.context.settings;
      return declarations ? declarations.recall(name, find) : find();
    });
  }

  private noteReference(from: TS.Node, symbol: TS.Symbol | undefined): TS.Symbol | undefined {
    const { onReference } = this.context.settings;
    if (onReference)
      for (const declaration of symbol?.declarations ?? []) onReference(from.getSourceFile(), declaration.getSourceFile());
    return symbol;
  }

  private privateNamesOf(node: TS.ClassLikeDeclaration): ReadonlySet<string> {
    const { ts } = this.context;
    return cached(
      this.privateNames,
      node,
      () => new Set(node.members.flatMap(({ name }) => (name && ts.isPrivateIdentifier(name) ? [name.text] : []))),
    );
  }

  private implementationOf(symbol: TS.Symbol | undefined): TS.Declaration | undefined {
    const { ts } = this.context;
    const declaration = symbol?.valueDeclaration;
    if (!declaration || !ts.isFunctionLike(declaration)) return declaration;
    return symbol.declarations?.find((overload) => ts.isFunctionLike(overload) && (overload as FunctionNode).body) ?? declaration;
  }
}
