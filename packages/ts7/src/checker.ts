// The part of the JavaScript compiler's checker that the core uses, answered by TypeScript 7's.
import type * as TS from "typescript";
import type { ProtocolSymbolResponse, TypeResponse } from "typescript-7/proto";
import { companionsOf, type Companions } from "./companions.ts";
import { nodeAt, type Branch } from "./node.ts";
import type { Method, Params, Result, Server } from "./server.ts";
import type { SourceFile } from "./source-file.ts";
import { closed, Unsupported } from "./unsupported.ts";

/** How the process names a program. */
export interface ProgramId {
  readonly snapshot: number;
  readonly project: number;
}

type Asked<M extends Method> = Omit<Params<M>, keyof ProgramId>;

/** index.kind.#file.path */
const HANDLE = /^(\d+)\.\d+\.#(\d+)\.(.*)$/s;
const CONSTRUCT_SIGNATURE = 1;
const BATCH_SIZE = 2000;

const locationOf = (file: SourceFile, index: number): string => `${index}.#${file.tree.id}`;

export function createChecker(
  server: Server,
  id: ProgramId,
  files: readonly SourceFile[],
  fileAt: (path: string) => SourceFile | undefined,
): TS.TypeChecker {
  const typeFlags = server.syntax.enumNamed("TypeFlags");
  const { Alias } = server.syntax.enumNamed("SymbolFlags");
  const symbols = new Map<number, CheckerSymbol>();
  const types = new Map<number, Type>();
  const ask = <M extends Method>(method: M, params: Asked<M>): Result<M> => server.ask(method, { ...id, ...params } as Params<M>);

  function declarationAt(handle: string): Branch | undefined {
    const [, index, fileId, path = ""] = HANDLE.exec(handle) ?? [];
    const file = fileAt(path);
    if (file && Number(index) === file.index) return file;
    if (!file || file.tree.id !== fileId) throw new Unsupported(`The node ${handle} is not in the program.`);
    return nodeAt(file, Number(index));
  }

  class CheckerSymbol {
    readonly flags: number;
    readonly escapedName: string;
    readonly name: string;
    /** Of an alias, once it is known. */
    target: CheckerSymbol | undefined = undefined;
    #declarations: Branch[] | undefined;
    #valueDeclaration: Branch | undefined;
    #exports: Map<string, CheckerSymbol> | undefined;

    constructor(readonly data: ProtocolSymbolResponse) {
      this.flags = data.flags;
      this.escapedName = data.name;
      this.name = data.name.replace(/^_(?=__)/, "");
    }

    get declarations(): Branch[] | undefined {
      return (this.#declarations ??= this.data.declarations?.flatMap((handle) => declarationAt(handle) ?? []));
    }

    get valueDeclaration(): Branch | undefined {
      return (this.#valueDeclaration ??= this.data.valueDeclaration ? declarationAt(this.data.valueDeclaration) : undefined);
    }

    get exports(): Map<string, CheckerSymbol> {
      return (this.#exports ??= new Map(
        server.ask("getExportsOfSymbol", { symbol: this.data.reference })?.map((data) => [data.name, toSymbol(data)!]),
      ));
    }
  }

  class Type {
    readonly flags: number;
    readonly value: unknown;

    constructor(readonly data: TypeResponse) {
      this.flags = data.flags;
      this.value = data.value;
    }

    get symbol(): CheckerSymbol | undefined {
      return this.data.symbol && toSymbol(ask("getSymbolOfType", { objectId: this.data.id }));
    }

    get types(): Type[] | undefined {
      return ask("getTypesOfType", { objectId: this.data.id })?.map(toType);
    }

    isUnionOrIntersection(): boolean {
      return (this.flags & typeFlags.UnionOrIntersection!) !== 0;
    }

    isStringLiteral(): boolean {
      return (this.flags & typeFlags.StringLiteral!) !== 0;
    }

    isNumberLiteral(): boolean {
      return (this.flags & typeFlags.NumberLiteral!) !== 0;
    }

    getProperty(name: string): CheckerSymbol | undefined {
      return toSymbol(ask("getPropertyOfType", { type: this.data.id, name }));
    }

    getProperties(): CheckerSymbol[] {
      return ask("getPropertiesOfType", { type: this.data.id })?.map((data) => toSymbol(data)!) ?? [];
    }

    getConstructSignatures(): object[] {
      return (ask("getSignaturesOfType", { type: this.data.id, kind: CONSTRUCT_SIGNATURE }) ?? []).map((signature) =>
        closed("Signature", { getReturnType: () => toType(ask("getReturnTypeOfSignature", { objectId: signature.id })) }),
      );
    }
  }
  closed("Symbol", CheckerSymbol.prototype);
  closed("Type", Type.prototype);

  function toSymbol(data: ProtocolSymbolResponse | null): CheckerSymbol | undefined {
    if (data && !symbols.has(data.reference.id)) symbols.set(data.reference.id, new CheckerSymbol(data));
    return data ? symbols.get(data.reference.id) : undefined;
  }

  function toType(data: TypeResponse): Type {
    if (!types.has(data.id)) types.set(data.id, new Type(data));
    return types.get(data.id)!;
  }

  const at = (node: Branch): { location: string } => ({ location: locationOf(node.file, node.index) });
  const batched = new Map<string, CheckerSymbol | undefined>();
  const batchedFiles = new Map<Companions, Set<SourceFile>>();

  function symbolAt(node: Branch): CheckerSymbol | undefined {
    const { location } = at(node);
    const companions = batched.has(location) ? undefined : companionsOf(node);
    if (companions) askForAll(companions);
    return batched.has(location) ? batched.get(location) : toSymbol(ask("getSymbolAtLocation", { location }));
  }

  function askForAll(companions: Companions): void {
    const done = batchedFiles.get(companions) ?? new Set();
    batchedFiles.set(companions, done);
    const fresh = files.filter((file) => file.hasTree && !file.isDeclarationFile && !done.has(file) && done.add(file));
    const all = fresh.flatMap((file) => companions(file).map((index) => locationOf(file, index)));
    for (let from = 0; from < all.length; from += BATCH_SIZE) {
      const locations = all.slice(from, from + BATCH_SIZE);
      const found = ask("getSymbolsAtLocations", { locations }).map(toSymbol);
      found.forEach((symbol, index) => batched.set(locations[index]!, symbol));
      const aliases = [...new Set(found)].filter((symbol) => symbol !== undefined).filter(({ flags }) => flags & Alias!);
      const requests = aliases.map(({ data }) => ({ ...id, symbol: data.reference }));
      if (requests.length > 0)
        server
          .startAll("getAliasedSymbol", requests)()
          .forEach((data, index) => (aliases[index]!.target = toSymbol(data)));
    }
  }

  return closed("TypeChecker", {
    getSymbolAtLocation: symbolAt,
    getShorthandAssignmentValueSymbol: (node: Branch) => toSymbol(ask("getShorthandAssignmentValueSymbol", at(node))),
    getExportSpecifierLocalTargetSymbol: (node: Branch) => toSymbol(ask("getExportSpecifierLocalTargetSymbol", at(node))),
    getAliasedSymbol: (symbol: CheckerSymbol) =>
      (symbol.target ??= toSymbol(ask("getAliasedSymbol", { symbol: symbol.data.reference }))),
    resolveName: (name: string, node: Branch | undefined, meaning: number, excludeGlobals: boolean) =>
      toSymbol(ask("resolveName", { name, meaning, excludeGlobals, ...(node && at(node)) })),
    tryGetMemberInModuleExports: (name: string, { data }: CheckerSymbol) =>
      toSymbol(ask("getMemberInModuleExports", { symbol: data.reference, name })),
    getTypeAtLocation: (node: Branch) => toType(ask("getTypeAtLocation", at(node))),
    getTypeOfSymbol: ({ data }: CheckerSymbol) => toType(ask("getTypeOfSymbol", { symbol: data.reference })),
    getApparentType: ({ data }: Type) => toType(ask("getApparentType", { objectId: data.id })),
    getConstantValue(node: Branch) {
      const { value, isNumber } = ask("getConstantValue", at(node)) ?? {};
      // JSON has no NaN and no Infinity, so they come as strings.
      return isNumber ? Number(value) : typeof value === "string" ? value : undefined;
    },
  }) as unknown as TS.TypeChecker;
}
