// What the interpreter knows about a value.
import type * as TS from "typescript";
import type { LibraryName } from "../libraries/imports.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import type { FunctionNode } from "../model/syntax.ts";
import type { Slot } from "./flow.ts";
import type { Loader } from "./libraries/loader.ts";
import type { Machine } from "./machine.ts";

export type Value = Unknown | Constant | Named | Closure | Obj | List | Either | Traced | Accessor | Global | Imported;

export interface Unknown {
  readonly kind: "unknown";
  readonly truth?: boolean;
  readonly literal?: TS.ObjectLiteralExpression;
  /** What a library's setting or state is, unless something has changed it since its module was loaded. */
  readonly usual?: Constant;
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
  /** The same in library code. */
  readonly homeObject?: Traced;
  /** Empty if the path shows the call already. */
  readonly label?: string;
  /** The properties of a library's function. A function of the program has none. */
  readonly own?: Traced;
  /** It is the body of a generator that has been called. */
  readonly isResumed?: boolean;
  /** It came by a long way, through a library or a generator, so what it does is a warning at most. */
  readonly isIndirect?: boolean;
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
  /** False from when code that is followed in full makes it, until unknown code gets it. */
  isOpen?: boolean;
}

/** An object that library code has made. Its properties are `initial`, and what the heap has changed since. */
export interface Traced {
  readonly kind: "traced";
  /** `fixed`: a module's exports, or a frozen object. */
  role: "plain" | "fixed" | "prototype" | "function" | "array" | "set" | "map" | "weak";
  prototype: Value;
  readonly initial: Map<Key, Slot>;
  /** What a key that we do not know of may hold. */
  rest?: Value;
  /** Set if it was made while a module loaded: inside how many undecided branches. */
  readonly loadedIn: number | undefined;
  /** Unknown code has had it. */
  isOpen: boolean;
  tracked: boolean;
  /** For a class. */
  definition?: { readonly node: TS.ClassLikeDeclaration; readonly scope: Scope; readonly base: Value | undefined };
  /** For a module: the exports that are looked up only when they are asked for. */
  exported?: (m: Machine, key: Key) => Value | undefined;
}

/** What a traced object holds for a key, in place of a value. No expression yields one. */
export interface Accessor {
  readonly kind: "accessor";
  readonly get?: Value;
  readonly set?: Value;
}

/** Something of the platform, as library code names it: `Object.keys`, `node:events.EventEmitter`. */
export interface Global {
  readonly kind: "global";
  readonly name: string;
}

/** An export of a library module, which may not have been loaded yet. */
export interface Imported {
  readonly kind: "imported";
  readonly name: LibraryName;
  readonly loader: Loader;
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
  /** Set if the scope is exact: the function or file that it belongs to. */
  owner?: TS.Node;
  /** As for a traced object. */
  loadedIn?: number;
  isOpen?: boolean;
  /** A module's declarations that run only when their name is read. */
  unevaluated?: Map<string, (m: Machine) => Value>;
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

/** The globals that every runtime has. */
const STANDARD_GLOBAL =
  /^(require|globalThis|(Object|Function|Array|Symbol|Reflect|Promise|(Weak)?(Map|Set)|Math|JSON|String|Number|Boolean|Error)(\.[\w.]+)?)$/;

export function constant(value: Constant["value"]): Constant {
  return { kind: "constant", value };
}

export function global(name: string): Global {
  return { kind: "global", name };
}

/** A symbol that library code makes is the key that it stands for. */
export function symbol(id: string | number): Constant {
  return constant(`\0symbol ${id}`);
}

export function isSymbolOfLibrary(key: Key): boolean {
  return key.startsWith("\0symbol ");
}

export function usually(value: Value): Value {
  return value.kind === "constant" ? { kind: "unknown", usual: value } : value;
}

export function usualOf(value: Value): Value {
  return (value.kind === "unknown" && value.usual) || value;
}

export function optionsOf(value: Value): readonly Value[] {
  return value.kind === "either" ? value.options : [value];
}

/** The answer that all give, if they do. */
export function agreed(answers: readonly (boolean | undefined)[]): boolean | undefined {
  return answers.every((answer) => answer === answers[0]) ? answers[0] : undefined;
}

export function listOf(...items: Value[]): List {
  return { kind: "list", items };
}

export function itemAt({ items, rest }: List, index: number): Value {
  return items[index] ?? rest ?? UNDEFINED;
}

/** Some item of a collection that goes by a name. Only its holder says anything about it. */
export function itemOf(collection: Named): Named {
  return { kind: "named", node: collection.node, holder: collection };
}

export function isEmpty({ items, rest }: List): boolean {
  return items.length === 0 && !rest;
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
    case "traced":
      return value.tracked;
    case "closure":
      // A library's function may see a variable that gets its value later.
      return value.tracked || (value.own !== undefined && (value.own.tracked || seesTracked(value.scope)));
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
  if (a.kind === "global") return b.kind === "global" && a.name === b.name;
  if (a.kind === "closure")
    return b.kind === "closure" && a.node === b.node && a.own === b.own && a.receiver?.value === b.receiver?.value;
  return a.kind === "object" && b.kind === "object" && a.origin !== undefined && a.origin === b.origin;
}

/** A value that is one or the other. */
export function join(a: Value, b: Value): Value {
  if (isSame(a, b)) return a;
  if (a.kind === "list" && b.kind === "list" && a.isWhole && b.isWhole) return joinLists(a, b);
  const all = [...optionsOf(a), ...optionsOf(b)];
  // Library code tests for absence before it calls, and a call of an unknown value would lose the object.
  const keepsAbsence = all.some(isOfLibrary);
  const isKept = (option: Value): boolean =>
    isTracked(option) || isOfLibrary(option) || (keepsAbsence && isPresent(option) === false);
  const truth = agreed((keepsAbsence ? all.filter((option) => !isKept(option)) : [a, b]).map(truthOf));
  const rough = all.includes(ARGUMENT) ? ARGUMENT : truth === undefined ? UNKNOWN : truth ? TRUTHY : FALSY;
  if (!all.some(isKept)) return rough;
  const options: Value[] = [];
  for (const option of all) {
    const kept = isKept(option) && options.length < MAX_OPTIONS ? option : isKept(option) ? UNKNOWN : rough;
    if (!options.some((other) => isSame(other, option) || isSame(other, kept))) options.push(kept);
  }
  return a.kind === "either" && options.length === a.options.length ? a : { kind: "either", options };
}

export function joinLists(a: List, b: List): List {
  const length = Math.min(a.items.length, b.items.length);
  const more = [...a.items.slice(length), ...b.items.slice(length), a.rest, b.rest].filter((item) => item !== undefined);
  const items = a.items.slice(0, length).map((item, index) => join(item, b.items[index]!));
  return { kind: "list", items, rest: more.length > 0 ? more.reduce(join) : undefined, isWhole: true };
}

function isOfLibrary(value: Value): boolean {
  const { kind } = value;
  return (
    kind === "traced" ||
    kind === "accessor" ||
    kind === "global" ||
    kind === "imported" ||
    (kind === "closure" && value.own !== undefined)
  );
}

export function truthOf(value: Value): boolean | undefined {
  if (value.kind === "constant") return Boolean(value.value);
  if (value.kind === "either") return value.options.some(isOfLibrary) ? agreed(value.options.map(truthOf)) : undefined;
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
    case "global":
      return STANDARD_GLOBAL.test(value.name) || undefined;
    case "imported":
      return value.name.path.length === 0 || undefined;
    case "either":
      return value.options.some(isOfLibrary) ? agreed(value.options.map(isPresent)) : undefined;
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
