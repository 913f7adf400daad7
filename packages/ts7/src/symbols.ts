// Symbols in the shape that the JavaScript compiler gives them, with as few round trips as can be.
import type * as TS from "typescript";
import type { ProtocolSymbolResponse } from "typescript-7/proto";
import type { Compiler } from "@fieldwise/core";
import { companionsOf, type Companions } from "./companions.ts";
import { nodeAt, type Branch } from "./node.ts";
import { bindingOf, importedNamesOf, type Binding } from "./scopes.ts";
import type { Server } from "./server.ts";
import type { SourceFile } from "./source-file.ts";
import { closed, Unsupported } from "./unsupported.ts";

/** How the process names a program. */
export interface ProgramId {
  readonly snapshot: number;
  readonly project: number;
}

export interface RemoteProgram {
  readonly ts: Compiler;
  readonly server: Server;
  readonly id: ProgramId;
  readonly files: readonly SourceFile[];
  fileAt(path: string): SourceFile | undefined;
}

/** index.kind.#file.path */
const HANDLE = /^(\d+)\.\d+\.#(\d+)\.(.*)$/s;
const BATCH_SIZE = 2000;

export const locationOf = ({ file, index }: Pick<Branch, "file" | "index">): string => `${index}.#${file.tree.id}`;
const asBranch = (node: TS.Node): Branch => node as unknown as Branch;

export class CheckerSymbol {
  /** Of an alias, once it is known. */
  target: CheckerSymbol | undefined = undefined;
  #data: ProtocolSymbolResponse | undefined;
  #declarations: Branch[] | undefined;
  #valueDeclaration: Branch | undefined;
  #exports: Map<string, CheckerSymbol> | undefined;

  /** `source` is the process's answer, or else the symbol's only declaration. */
  constructor(
    private readonly symbols: Symbols,
    readonly flags: number,
    readonly name: string,
    source: { readonly data: ProtocolSymbolResponse } | { readonly declaration: Branch; readonly isValue: boolean },
  ) {
    if ("data" in source) this.#data = source.data;
    else [this.#declarations, this.#valueDeclaration] = [[source.declaration], source.isValue ? source.declaration : undefined];
  }

  get reference(): ProtocolSymbolResponse["reference"] {
    const name = (): Branch => asBranch((this.#declarations![0] as unknown as TS.NamedDeclaration).name!);
    return (this.#data ??= this.symbols.askAt(name())!.#data!).reference;
  }

  get escapedName(): string {
    return this.name.replace(/^__/, "___");
  }

  get declarations(): Branch[] | undefined {
    return (this.#declarations ??= this.#data!.declarations?.flatMap((handle) => this.symbols.nodeOf(handle) ?? []));
  }

  get valueDeclaration(): Branch | undefined {
    const handle = this.#data?.valueDeclaration;
    return (this.#valueDeclaration ??= handle ? this.symbols.nodeOf(handle) : undefined);
  }

  get exports(): Map<string, CheckerSymbol> {
    return (this.#exports ??= this.symbols.exportsOf(this));
  }
}
closed("Symbol", CheckerSymbol.prototype);

export class Symbols {
  private readonly byId = new Map<number, CheckerSymbol>();
  private readonly byLocation = new Map<string, CheckerSymbol | undefined>();
  private readonly byScope = new Map<TS.Node, Map<string, CheckerSymbol | undefined>>();
  private readonly globals = new Map<string, CheckerSymbol>();
  /** What an import stands for, by `importKeyOf`. */
  private readonly imported = new Map<string, CheckerSymbol>();
  private readonly batchedFiles = new Map<Companions, Set<SourceFile>>();

  constructor(private readonly program: RemoteProgram) {}

  from(data: ProtocolSymbolResponse | null): CheckerSymbol | undefined {
    if (!data) return undefined;
    const { id } = data.reference;
    if (!this.byId.has(id)) this.byId.set(id, new CheckerSymbol(this, data.flags, data.name.replace(/^_(?=__)/, ""), { data }));
    return this.byId.get(id);
  }

  at(node: Branch): CheckerSymbol | undefined {
    const { ts } = this.program;
    const name = node as unknown as TS.Node;
    if (!ts.isIdentifier(name)) return this.askAt(node);
    const binding = bindingOf(ts, name);
    if (!binding) return this.askAt(node);
    const known = this.byScope.get(binding.scope) ?? new Map<string, CheckerSymbol | undefined>();
    this.byScope.set(binding.scope, known);
    if (!known.has(name.text)) known.set(name.text, this.inScope(binding, name));
    const symbol = known.get(name.text);
    const isOwnName = name.parent === binding.declarations[0] && binding.declarations[0].name === name;
    // A use of a value passes by the import of a mere type. An import that leads nowhere is taken for anything.
    const isPassedBy = symbol && !isOwnName && symbol.flags & ts.SymbolFlags.Alias && !this.isValue(symbol, node);
    return isPassedBy ? this.askAt(node) : symbol;
  }

  /** The checker's own answer. */
  askAt(node: Branch): CheckerSymbol | undefined {
    const { server, id } = this.program;
    const location = locationOf(node);
    const companions = this.byLocation.has(location) ? undefined : companionsOf(node);
    if (companions) this.askAboutAll(companions);
    if (!this.byLocation.has(location))
      this.byLocation.set(location, this.from(server.ask("getSymbolAtLocation", { ...id, location })));
    return this.byLocation.get(location);
  }

  targetOf(alias: CheckerSymbol): CheckerSymbol {
    const { ts, server, id } = this.program;
    if (alias.target) return alias.target;
    const { name } = (alias.declarations?.[0] ?? {}) as TS.NamedDeclaration;
    const key = name && alias.declarations!.length === 1 ? this.importKeyOf(name) : undefined;
    if (key !== undefined && !this.imported.has(key)) this.askAboutImports(importedNamesOf(ts, name!.getSourceFile()));
    const known = key === undefined ? undefined : this.imported.get(key);
    return (alias.target = known ?? this.from(server.ask("getAliasedSymbol", { ...id, symbol: alias.reference }))!);
  }

  exportsOf(symbol: CheckerSymbol): Map<string, CheckerSymbol> {
    const { ts, server } = this.program;
    const mayHaveAny = !(symbol.flags & ts.SymbolFlags.FunctionScopedVariable) || symbol.flags & ~ts.SymbolFlags.Variable;
    const all = mayHaveAny ? server.ask("getExportsOfSymbol", { symbol: symbol.reference }) : undefined;
    return new Map(all?.map((data) => [data.name, this.from(data)!]));
  }

  nodeOf(handle: string): Branch | undefined {
    const [, index, fileId, path = ""] = HANDLE.exec(handle) ?? [];
    const file = this.program.fileAt(path);
    if (file && Number(index) === file.index) return file;
    if (!file || file.tree.id !== fileId) throw new Unsupported(`The node ${handle} is not in the program.`);
    return nodeAt(file, Number(index));
  }

  private isValue(alias: CheckerSymbol, use: Branch): boolean {
    // The names of bases come in one batch for all files.
    const target = (companionsOf(use) && this.askAt(use)?.target) ?? this.targetOf(alias);
    if (this.byLocation.get(locationOf(use))?.target === target) alias.target = target;
    return (target.flags & this.program.ts.SymbolFlags.Value) !== 0;
  }

  private inScope({ scope, declarations, isOpen }: Binding, use: TS.Identifier): CheckerSymbol | undefined {
    const { ts } = this.program;
    const { SymbolFlags } = ts;
    const [declaration] = declarations;
    const made = (flags: number): CheckerSymbol =>
      new CheckerSymbol(this, flags, use.text, { declaration: asBranch(declaration!), isValue: flags !== SymbolFlags.Alias });
    if (declarations.length === 1) {
      const root = ts.findAncestor(declaration, (node) => !ts.isBindingElement(node) && !ts.isBindingName(node))!;
      if (this.importKeyOf(declaration!.name!) !== undefined) return made(SymbolFlags.Alias);
      if (ts.isParameter(root) && !isOpen) return made(SymbolFlags.FunctionScopedVariable);
      if (ts.isVariableDeclaration(root) && root.parent.flags & ts.NodeFlags.BlockScoped)
        return made(SymbolFlags.BlockScopedVariable);
    }
    const isGlobal = !declaration && !isOpen && ts.isSourceFile(scope);
    const symbol = (isGlobal && this.globals.get(use.text)) || this.askAt(asBranch(use));
    if (isGlobal && symbol) this.globals.set(use.text, symbol);
    return symbol;
  }

  /** The same for all imports that stand for one thing. Undefined for any other name. */
  private importKeyOf(name: TS.Node): string | undefined {
    const { ts } = this.program;
    const { parent } = name;
    const isImported = ts.isImportClause(parent) || ts.isImportSpecifier(parent) || ts.isNamespaceImport(parent);
    const { moduleSpecifier, attributes } = (isImported && ts.findAncestor(parent, ts.isImportDeclaration)) || {};
    const module = moduleSpecifier && !attributes ? this.askAt(asBranch(moduleSpecifier)) : undefined;
    const exported = ts.isImportSpecifier(parent)
      ? `.${(parent.propertyName ?? parent.name).text}`
      : ts.isImportClause(parent)
        ? ".default"
        : "*";
    // The format of the importer decides what a CommonJS module's default export is.
    return module && `${module.reference.id} ${name.getSourceFile().impliedNodeFormat} ${exported}`;
  }

  private askAboutImports(names: readonly TS.Identifier[]): void {
    const byKey = new Map(names.map((name) => [this.importKeyOf(name), asBranch(name)]));
    const unknown = [...byKey].filter(([key]) => key !== undefined && !this.imported.has(key));
    const aliases = this.askAboutEach(unknown.map(([, name]) => locationOf(name)));
    unknown.forEach(([key], index) => aliases[index]?.target && this.imported.set(key!, aliases[index].target));
  }

  private askAboutAll(companions: Companions): void {
    const done = this.batchedFiles.get(companions) ?? new Set();
    this.batchedFiles.set(companions, done);
    const fresh = this.program.files.filter(
      (file) => file.hasTree && !file.isDeclarationFile && !done.has(file) && done.add(file),
    );
    const all = fresh.flatMap((file) => companions(file).map((index) => locationOf({ file, index })));
    for (let from = 0; from < all.length; from += BATCH_SIZE) this.askAboutEach(all.slice(from, from + BATCH_SIZE));
  }

  /** And about the targets of the aliases among them. */
  private askAboutEach(locations: readonly string[]): (CheckerSymbol | undefined)[] {
    const { ts, server, id } = this.program;
    const found = server.ask("getSymbolsAtLocations", { ...id, locations }).map((data) => this.from(data));
    found.forEach((symbol, index) => this.byLocation.set(locations[index]!, symbol));
    const aliases = [...new Set(found)].flatMap((symbol) =>
      symbol && symbol.flags & ts.SymbolFlags.Alias && !symbol.target ? symbol : [],
    );
    const requests = aliases.map(({ reference }) => ({ ...id, symbol: reference }));
    const targets = requests.length > 0 ? server.startAll("getAliasedSymbol", requests)() : [];
    targets.forEach((data, index) => (aliases[index]!.target = this.from(data)));
    return found;
  }
}
