// All that the simulation of loading asks of the program and its checker. None of it computes a type.
import type * as TS from "typescript";
import type { Context } from "../context.ts";

export type Format = "esm" | "commonjs";

export class ProgramView {
  readonly options: TS.CompilerOptions;
  private readonly context: Context;

  constructor(context: Context) {
    this.context = context;
    this.options = context.program.getCompilerOptions();
  }

  private get checker(): TS.TypeChecker {
    return this.context.program.getTypeChecker();
  }

  /** The files that this compilation emits as modules. */
  moduleFiles(): TS.SourceFile[] {
    const { ts, program, isOwn } = this.context;
    // Binding sets the nodes' parents.
    void this.checker;
    return program.getSourceFiles().filter((file) => isOwn(file) && ts.isExternalModule(file));
  }

  /** The files that the tsconfig lists, as against those that came in by an import. */
  rootFiles(): Set<TS.SourceFile | undefined> {
    const { program } = this.context;
    return new Set(program.getRootFileNames().map((name) => program.getSourceFile(name)));
  }

  /** Undefined under AMD and SystemJS, whose loaders have rules of their own. */
  formatOf({ fileName, impliedNodeFormat }: TS.SourceFile): Format | undefined {
    const { ts, target } = this.context;
    const { ModuleKind } = ts;
    const { module = target >= ts.ScriptTarget.ES2015 ? ModuleKind.ES2015 : ModuleKind.CommonJS } = this.options;
    if (module === ModuleKind.AMD || module === ModuleKind.System) return undefined;
    if (module === ModuleKind.Preserve || /\.m[jt]s$/.test(fileName)) return "esm";
    if (module >= ModuleKind.Node16) return impliedNodeFormat === ModuleKind.ESNext ? "esm" : "commonjs";
    return module < ModuleKind.ES2015 || /\.c[jt]s$/.test(fileName) ? "commonjs" : "esm";
  }

  /** The file that the specifier of an import, an export or an `import()` stands for. */
  fileOf(specifier: TS.Expression): TS.SourceFile | undefined {
    return this.checker.getSymbolAtLocation(specifier)?.declarations?.find(this.context.ts.isSourceFile);
  }

  /** The declarations of a name. That of an imported name is the import. */
  declarationsOf(name: TS.Identifier): readonly TS.Declaration[] {
    const { parent } = name;
    const isShorthand = this.context.ts.isShorthandPropertyAssignment(parent) && parent.name === name;
    const symbol = isShorthand ? this.checker.getShorthandAssignmentValueSymbol(parent) : this.checker.getSymbolAtLocation(name);
    return symbol?.declarations ?? [];
  }

  /** What a name, or `namespace.name`, is in the output. `inlined` is a `const enum`. */
  meaningOf(name: TS.Node): "class" | "value" | "inlined" | "type" {
    const { SymbolFlags } = this.context.ts;
    const symbol = this.checker.getSymbolAtLocation(name);
    const target = symbol && symbol.flags & SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    // The compiler keeps what it cannot resolve.
    if (!target?.declarations?.length) return "value";
    if (target.flags & SymbolFlags.Class) return "class";
    if (target.flags & SymbolFlags.ConstEnum) return this.inlinesConstEnums ? "inlined" : "value";
    return target.flags & SymbolFlags.Value ? "value" : "type";
  }

  get inlinesConstEnums(): boolean {
    return !this.options.isolatedModules && !this.options.verbatimModuleSyntax;
  }
}
