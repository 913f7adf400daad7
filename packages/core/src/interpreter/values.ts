// What the interpreter knows about a value.
import type * as TS from "typescript";
import type { Lineage } from "../model/lineage.ts";
import type { FunctionNode } from "../model/syntax.ts";

export type Value = Unknown | Constant | Named | Closure | Obj | List | Either;

export interface Unknown {
  readonly kind: "unknown";
  readonly truth?: boolean;
  readonly literal?: TS.ObjectLiteralExpression;
}

export interface Constant {
  readonly kind: "constant";
  readonly value: string | number | boolean | null | undefined;
}

/** A name from outside the code being run. It is looked up only if that comes to matter. */
export interface Named {
  readonly kind: "named";
  readonly node: TS.Expression;
  /** The expression makes an object, so it is truthy. */
  readonly isObject?: boolean;
  /** What it is a property of. */
  readonly holder?: Value;
}

export interface Closure {
  readonly kind: "closure";
  readonly node: FunctionNode;
  readonly scope: Scope | undefined;
  /** The `this` of an arrow function, or the one given to `bind`. */
  readonly receiver?: Receiver;
  readonly boundArguments?: readonly Value[];
  /** Where `super.x` starts from. */
  readonly home?: Home;
  readonly label?: string;
  readonly tracked: boolean;
}

/** An object with known identity. Its properties are in the heap. */
export interface Obj {
  readonly kind: "object";
  readonly origin: TS.Node | undefined;
  /** Its class, or the class that it is. */
  readonly lineage?: Lineage;
  readonly isClass?: boolean;
  /** It may lead to the object under study. */
  tracked: boolean;
}

export interface List {
  readonly kind: "list";
  readonly items: readonly Value[];
  /** What any further item is; absent when there is none. */
  readonly rest?: Value;
  /** Nothing will be added, even if it is empty. */
  readonly isWhole?: boolean;
}

export interface Either {
  readonly kind: "either";
  readonly options: readonly Value[];
}

export interface Receiver {
  readonly value: Value;
  /** False in a derived constructor until `super()` returns. */
  isBound: boolean;
}

export interface Home {
  readonly lineage: Lineage;
  readonly side: "instance" | "statics";
}

export interface Scope {
  readonly parent: Scope | undefined;
  variables?: Map<string, Value>;
  holdsTracked?: boolean;
}

export const UNKNOWN: Unknown = { kind: "unknown" };
export const TRUTHY: Unknown = { kind: "unknown", truth: true };
export const FALSY: Unknown = { kind: "unknown", truth: false };
/** An argument of the outermost `new`. A construction that never looks at one holds for any arguments. */
export const ARGUMENT: Unknown = { kind: "unknown" };
export const UNDEFINED: Constant = { kind: "constant", value: undefined };
/** What a test for presence finds of a `#private` member whose class has not begun to initialize the object. */
export const MISSING: Constant = { kind: "constant", value: undefined };
/** The object under construction. One value serves every class, so that a subclass can take over its base's results. */
export const SELF: Obj = { kind: "object", origin: undefined, tracked: true };
export const NO_ARGUMENTS: List = { kind: "list", items: [] };
export const ANY_ARGUMENTS: List = { kind: "list", items: [], rest: UNKNOWN };

const MAX_OPTIONS = 8;

export function constant(value: Constant["value"]): Constant {
  return { kind: "constant", value };
}

export function listOf(...items: Value[]): List {
  return { kind: "list", items };
}

export function itemAt({ items, rest }: List, index: number): Value {
  return items[index] ?? rest ?? UNDEFINED;
}

export function anyItem({ items, rest }: List): Value {
  return (
    [...items, ...(rest ? [rest] : [])].reduce<Value | undefined>((all, item) => (all ? join(all, item) : item), undefined) ??
    UNKNOWN
  );
}

export function isTracked(value: Value): boolean {
  switch (value.kind) {
    case "object":
    case "closure":
      return value.tracked;
    case "list":
      return value.items.some(isTracked) || (value.rest !== undefined && isTracked(value.rest));
    case "either":
      return value.options.some(isTracked);
    default:
      return false;
  }
}

export function isSame(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a.kind === "constant") return b.kind === "constant" && Object.is(a.value, b.value);
  if (a.kind === "unknown") return b.kind === "unknown" && a.literal !== undefined && a.literal === b.literal;
  if (a.kind === "named") return b.kind === "named" && a.node === b.node;
  if (a.kind === "closure") return b.kind === "closure" && a.node === b.node && a.receiver?.value === b.receiver?.value;
  return a.kind === "object" && b.kind === "object" && a.origin !== undefined && a.origin === b.origin;
}

/** A value that is one or the other. */
export function join(a: Value, b: Value): Value {
  if (isSame(a, b)) return a;
  const truth = truthOf(a) === truthOf(b) ? truthOf(a) : undefined;
  const rough = a === ARGUMENT || b === ARGUMENT ? ARGUMENT : truth === undefined ? UNKNOWN : truth ? TRUTHY : FALSY;
  if (!isTracked(a) && !isTracked(b)) return rough;
  const options: Value[] = [];
  for (const option of [a, b].flatMap((value) => (value.kind === "either" ? value.options : [value]))) {
    const kept = isTracked(option) ? option : rough;
    if (options.length < MAX_OPTIONS && !options.some((other) => isSame(other, kept))) options.push(kept);
  }
  return a.kind === "either" && options.length === a.options.length ? a : { kind: "either", options };
}

export function truthOf(value: Value): boolean | undefined {
  if (value.kind === "constant") return Boolean(value.value);
  return value.kind === "unknown" ? value.truth : isPresent(value);
}

/** Neither null nor undefined. */
export function isPresent(value: Value): boolean | undefined {
  switch (value.kind) {
    case "constant":
      return value.value !== undefined && value.value !== null;
    case "unknown":
      return value.truth || undefined;
    case "named":
      return value.isObject || undefined;
    case "either":
      return undefined;
    default:
      return true;
  }
}

export function lookUp(scope: Scope | undefined, name: string): Scope | undefined {
  while (scope && !scope.variables?.has(name)) scope = scope.parent;
  return scope;
}

export function declare(scope: Scope, name: string, value: Value): void {
  (scope.variables ??= new Map()).set(name, value);
  if (isTracked(value)) scope.holdsTracked = true;
}

export function seesTracked(scope: Scope | undefined): boolean {
  while (scope && !scope.holdsTracked) scope = scope.parent;
  return scope !== undefined;
}
