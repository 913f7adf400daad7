// The part of the JavaScript compiler's checker that the core uses, answered by TypeScript 7's.
import type * as TS from "typescript";
import type { ProtocolSymbolResponse, TypeResponse } from "typescript-7/proto";
import type { Branch } from "./node.ts";
import type { Method, Params, Result } from "./server.ts";
import { locationOf, Symbols, type CheckerSymbol, type ProgramId, type RemoteProgram } from "./symbols.ts";
import { closed } from "./unsupported.ts";

type Asked<M extends Method> = Omit<Params<M>, keyof ProgramId>;

const CONSTRUCT_SIGNATURE = 1;

export function createChecker(program: RemoteProgram): TS.TypeChecker {
  const { ts, server, id } = program;
  const symbols = new Symbols(program);
  const types = new Map<number, Type>();
  const ask = <M extends Method>(method: M, params: Asked<M>): Result<M> => server.ask(method, { ...id, ...params } as Params<M>);
  const toSymbol = (data: ProtocolSymbolResponse | null): CheckerSymbol | undefined => symbols.from(data);
  const at = (node: Branch): { location: string } => ({ location: locationOf(node) });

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
      return (this.flags & ts.TypeFlags.UnionOrIntersection) !== 0;
    }

    isStringLiteral(): boolean {
      return (this.flags & ts.TypeFlags.StringLiteral) !== 0;
    }

    isNumberLiteral(): boolean {
      return (this.flags & ts.TypeFlags.NumberLiteral) !== 0;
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
  closed("Type", Type.prototype);

  function toType(data: TypeResponse): Type {
    if (!types.has(data.id)) types.set(data.id, new Type(data));
    return types.get(data.id)!;
  }

  return closed("TypeChecker", {
    getSymbolAtLocation: (node: Branch) => symbols.at(node),
    getAliasedSymbol: (symbol: CheckerSymbol) => symbols.targetOf(symbol),
    getShorthandAssignmentValueSymbol: (node: Branch) => toSymbol(ask("getShorthandAssignmentValueSymbol", at(node))),
    getExportSpecifierLocalTargetSymbol: (node: Branch) => toSymbol(ask("getExportSpecifierLocalTargetSymbol", at(node))),
    resolveName: (name: string, node: Branch | undefined, meaning: number, excludeGlobals: boolean) =>
      toSymbol(ask("resolveName", { name, meaning, excludeGlobals, ...(node && at(node)) })),
    tryGetMemberInModuleExports: (name: string, { reference }: CheckerSymbol) =>
      toSymbol(ask("getMemberInModuleExports", { symbol: reference, name })),
    getTypeAtLocation: (node: Branch) => toType(ask("getTypeAtLocation", at(node))),
    getTypeOfSymbol: ({ reference }: CheckerSymbol) => toType(ask("getTypeOfSymbol", { symbol: reference })),
    getApparentType: ({ data }: Type) => toType(ask("getApparentType", { objectId: data.id })),
    getConstantValue(node: Branch) {
      const { value, isNumber } = ask("getConstantValue", at(node)) ?? {};
      // JSON has no NaN and no Infinity, so they come as strings.
      return isNumber ? Number(value) : typeof value === "string" ? value : undefined;
    },
  }) as unknown as TS.TypeChecker;
}
