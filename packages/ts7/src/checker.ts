// The part of the JavaScript compiler's checker that the core uses, answered by TypeScript 7's.
import type * as TS from "typescript";
import type { ProtocolSymbolResponse, TypeResponse } from "typescript-7/proto";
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

export const locationOf = ({ index, file }: Branch): string => `${index}.#${file.tree.id}`;

export function createChecker(server: Server, id: ProgramId, fileAt: (path: string) => SourceFile | undefined): TS.TypeChecker {
  const typeFlags = server.syntax.enumNamed("TypeFlags");
  const symbols = new Map<number, CheckerSymbol>();
  const types = new Map<number, Type>();
  const ask = <M extends Method>(method: M, params: Asked<M>): Result<M> => server.ask(method, { ...id, ...params } as Params<M>);

  function declarationAt(handle: string): Branch | undefined {
    const [, index, fileId, path = ""] = HANDLE.exec(handle) ?? [];
    const file = fileAt(path);
    if (!file || file.tree.id !== fileId) throw new Unsupported(`The node ${handle} is not in the program.`);
    return nodeAt(file, Number(index));
  }

  class CheckerSymbol {
    readonly flags: number;
    readonly escapedName: string;
    readonly name: string;
    #declarations: Branch[] | undefined;
    #exports: Map<string, CheckerSymbol> | undefined;
    #target: CheckerSymbol | undefined;

    constructor(readonly data: ProtocolSymbolResponse) {
      this.flags = data.flags;
      this.escapedName = data.name;
      this.name = data.name.replace(/^_(?=__)/, "");
    }

    get declarations(): Branch[] | undefined {
      return (this.#declarations ??= this.data.declarations?.flatMap((handle) => declarationAt(handle) ?? []));
    }

    get valueDeclaration(): Branch | undefined {
      return this.data.valueDeclaration ? declarationAt(this.data.valueDeclaration) : undefined;
    }

    get exports(): Map<string, CheckerSymbol> {
      return (this.#exports ??= new Map(
        server.ask("getExportsOfSymbol", { symbol: this.data.reference })?.map((data) => [data.name, toSymbol(data)!]),
      ));
    }

    get target(): CheckerSymbol {
      return (this.#target ??= toSymbol(ask("getAliasedSymbol", { symbol: this.data.reference }))!);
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

  const at = (node: Branch): { location: string } => ({ location: locationOf(node) });
  return closed("TypeChecker", {
    getSymbolAtLocation: (node: Branch) => toSymbol(ask("getSymbolAtLocation", at(node))),
    getShorthandAssignmentValueSymbol: (node: Branch) => toSymbol(ask("getShorthandAssignmentValueSymbol", at(node))),
    getExportSpecifierLocalTargetSymbol: (node: Branch) => toSymbol(ask("getExportSpecifierLocalTargetSymbol", at(node))),
    getAliasedSymbol: (symbol: CheckerSymbol) => symbol.target,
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
