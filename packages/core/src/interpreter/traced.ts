// Objects that were made by code which is followed in full. They have JavaScript's own model: a prototype, accessors,
// and keys that are known to be absent until the object is opened by going to unknown code.
import type { Key } from "../model/resolver.ts";
import { callValue } from "./calls.ts";
import { escape } from "./escape.ts";
import type { Slot } from "./flow.ts";
import { load } from "./libraries/loader.ts";
import type { Machine } from "./machine.ts";
import {
  NO_ARGUMENTS,
  UNDEFINED,
  UNKNOWN,
  anyItem,
  constant,
  global,
  isEmpty,
  isTracked,
  itemAt,
  join,
  listOf,
  optionsOf,
  usually,
  type List,
  type Traced,
  type Value,
} from "./values.ts";
import type { Access } from "./watcher.ts";

/** Where an array, a set or a map keeps what it holds. */
export const CONTENTS: Key = "\0contents";

const PROTOTYPES: Readonly<Record<Traced["role"], string>> = {
  plain: "Object",
  fixed: "Object",
  prototype: "Object",
  function: "Function",
  array: "Array",
  set: "Set",
  map: "Map",
  weak: "WeakMap",
};

/** The language's own prototypes, to tell which keys they have. */
const STANDARD = new Map<string, object>(
  [Object, Function, Array, Set, Map, WeakMap, WeakSet].map(({ name, prototype }) => [`${name}.prototype`, prototype]),
);

/** Prototypes can be made to form a circle. */
export const MAX_CHAIN = 64;

export function makeObject(m: Machine, role: Traced["role"], prototype?: Value): Traced {
  const object: Traced = {
    kind: "traced",
    role,
    prototype: prototype ?? global(`${PROTOTYPES[role]}.prototype`),
    initial: new Map(),
    loadedIn: m.loader && m.flow.forks,
    isOpen: false,
    tracked: false,
  };
  if (!m.loader && role !== "function") m.flow.noteBirth(object);
  return object;
}

export function makeCollection(m: Machine, role: Traced["role"], { items, rest }: List): Traced {
  const collection = makeObject(m, role);
  initialize(collection, CONTENTS, { kind: "list", items, rest, isWhole: true });
  return collection;
}

/** For an object that no other code has seen yet. */
export function initialize(object: Traced, key: Key, value: Value): void {
  object.tracked ||= isTracked(value);
  object.initial.set(key, { value, isCertain: true, source: 0 });
}

/** The object that holds a value's properties, if it is traced. */
export function tracedOf(value: Value): Traced | undefined {
  return value.kind === "traced" ? value : value.kind === "closure" ? value.own : undefined;
}

/** Code that we did not see may have changed it: it is open, or has existed since its module was loaded. */
export function isStale(m: Machine, object: Traced): boolean {
  return object.isOpen || (object.loadedIn !== undefined && !m.loader);
}

export function contentsOf(m: Machine, collection: Traced): List {
  const contents = m.flow.get(collection, CONTENTS)?.value;
  if (contents?.kind !== "list") return { kind: "list", items: [], rest: UNKNOWN };
  if (!isStale(m, collection)) return contents;
  m.noteEffect("reads");
  // A table of names is seldom changed, and a list of hooks is there to be added to.
  const isTable = contents.items.length > 0 && contents.items.every(({ kind }) => kind === "constant");
  return { kind: "list", items: isTable ? contents.items : [], rest: isTable ? UNKNOWN : join(anyItem(contents), UNKNOWN) };
}

/** A key that is not known may be any of the object's own. */
export function readTraced(m: Machine, holder: Value, key: Key | undefined, receiver: Value, access: Access): Value {
  const object = tracedOf(holder);
  if (object?.role === "array" && (key === undefined || key === "length" || /^\d+$/.test(key))) {
    const list = contentsOf(m, object);
    if (key === "length") return list.rest ? UNKNOWN : constant(list.items.length);
    return key === undefined ? anyItem(list) : itemAt(list, Number(key));
  }
  if (key === "size" && (object?.role === "set" || object?.role === "map") && isEmpty(contentsOf(m, object))) return constant(0);
  if (key !== undefined) return runGetter(m, findInChain(m, holder, key) ?? UNDEFINED, receiver, access);
  const values = object ? m.flow.keysOf(object).map((own) => m.flow.get(object, own)!.value) : [];
  const any = values.filter(({ kind }) => kind !== "accessor").reduce(join, object?.rest ?? UNKNOWN);
  // A module's whole table is not worth trying, and nothing in it leads to the watched object.
  return object?.loadedIn === undefined ? any : UNKNOWN;
}

export function runGetter(m: Machine, found: Value, receiver: Value, { node }: Access): Value {
  if (!optionsOf(found).some(({ kind }) => kind === "accessor")) return found;
  return m.distribute(found, (option) =>
    option.kind !== "accessor" ? option : option.get ? callValue(m, option.get, receiver, NO_ARGUMENTS, node) : UNDEFINED,
  );
}

/** The value or accessor that an object or its prototypes have. Undefined if it is certain that none has the key. */
export function findInChain(m: Machine, start: Value, key: Key, depth = 0): Value | undefined {
  const holder = load(m, start);
  if (holder.kind === "constant") return undefined;
  if (holder.kind === "global") return findInPlatform(holder.name, key);
  if (holder.kind === "either") {
    const found = holder.options
      .filter(({ kind }) => kind !== "constant")
      .map((option) => findInChain(m, option, key, depth + 1));
    return found.some(Boolean) ? found.map((value) => value ?? UNDEFINED).reduce(join) : undefined;
  }
  const object = tracedOf(holder);
  if (!object || depth > MAX_CHAIN) return UNKNOWN;
  const slot = ownSlot(m, holder, key);
  const own = slot && believe(m, object, slot.value, depth > 0 || key === "get" || key === "set");
  if (slot?.isCertain) return own;
  const inherited = findInChain(m, object.prototype, key, depth + 1);
  const isComplete = object.role === "prototype" || object.role === "fixed" ? !object.isOpen : !isStale(m, object);
  const other = inherited ?? object.rest ?? (isComplete ? undefined : usually(UNDEFINED));
  return own ? join(own, other ?? UNDEFINED) : other;
}

export function ownSlot(m: Machine, holder: Value, key: Key): Slot | undefined {
  const object = tracedOf(holder)!;
  const slot = m.flow.get(object, key);
  if (slot) return slot;
  // Few functions are classes, so a prototype is made only when it is asked for.
  if (key === "prototype" && holder.kind === "closure") {
    const prototype: Traced = { ...object, role: "prototype", prototype: global("Object.prototype"), initial: new Map() };
    initialize(prototype, "constructor", holder);
    initialize(object, key, prototype);
    return object.initial.get(key);
  }
  const exported = object.exported?.(m, key);
  return exported && { value: exported, isCertain: true, source: 0 };
}

/** Methods, classes and the parts of a descriptor stay where they were put. Settings and hooks in a plain object do not. */
function believe(m: Machine, object: Traced, value: Value, isMember: boolean): Value {
  if (!isStale(m, object) || object.role === "fixed") return value;
  if (object.role === "plain") m.noteEffect("reads");
  if (value.kind === "constant" || value.kind === "unknown") return usually(value.kind === "constant" ? value : UNKNOWN);
  const mayBeUnset = optionsOf(value).some(({ kind }) => kind === "constant");
  return mayBeUnset || (object.role === "plain" && !isMember) ? join(value, UNKNOWN) : value;
}

function findInPlatform(name: string, key: Key): Value | undefined {
  const standard = STANDARD.get(name);
  if (standard) {
    if (key === "name" || key === "length" || key === "size") return name === "Object.prototype" ? undefined : UNKNOWN;
    if (key.startsWith("\0Symbol.")) return name === "Object.prototype" ? undefined : UNKNOWN;
    if (key === "constructor") return global(name.split(".")[0]!);
    return key in standard ? global(`${Object.hasOwn(standard, key) ? name : "Object.prototype"}.${key}`) : undefined;
  }
  if (key in Object.prototype && key !== "constructor") return global(`Object.prototype.${key}`);
  // No class of the platform has a name that is this short, or that starts so.
  return /^([_$\0]|.?$)/.test(key) && !name.startsWith("node:") ? undefined : global(`${name}.${key}`);
}

/** Runs the setter that the chain has for a key. False if it has none. */
export function runSetter(m: Machine, chain: Value, key: Key, receiver: Value, value: Value, { node }: Access): boolean {
  const accessors = optionsOf(findInChain(m, chain, key) ?? UNDEFINED).filter((option) => option.kind === "accessor");
  for (const { set } of accessors) if (set) callValue(m, set, receiver, listOf(value), node);
  return accessors.length > 0;
}

export function writeTraced(m: Machine, holder: Value, key: Key | undefined, value: Value, access: Access): void {
  const object = tracedOf(holder)!;
  if (object.role === "array" && (key === undefined || key === "length" || /^\d+$/.test(key))) {
    const list = contentsOf(m, object);
    const isInRange = key !== undefined && key !== "length" && !list.rest && Number(key) <= list.items.length;
    setContents(m, object, isInRange ? { ...list, items: Object.assign([...list.items], { [key]: value }) } : blur(list, value));
  } else if (key === undefined) {
    writeAnyKey(m, object, value);
  } else if (key === "__proto__") {
    setPrototype(m, holder, value);
  } else if (!runSetter(m, holder, key, holder, value, access)) {
    define(m, object, key, value);
  }
}

export function writeAnyKey(m: Machine, object: Traced, value: Value): void {
  if (isStale(m, object) || isTracked(value)) escape(m, value);
  if (object.loadedIn !== undefined && !m.loader) return;
  if (object.role === "prototype" || object.role === "function") return void (object.isOpen = true);
  object.rest = join(object.rest ?? UNKNOWN, value);
  for (const key of m.flow.keysOf(object)) define(m, object, key, join(m.flow.get(object, key)!.value, object.rest));
}

export function setContents(m: Machine, collection: Traced, { items, rest }: List): void {
  define(m, collection, CONTENTS, { kind: "list", items, rest, isWhole: true });
}

/** The same items and maybe one more, in any order and number. */
export function blur(list: List, added?: Value): List {
  const all = [...list.items, list.rest, added].filter((item) => item !== undefined);
  return { kind: "list", items: [], rest: all.length > 0 ? all.reduce(join) : undefined, isWhole: true };
}

export function define(m: Machine, object: Traced, key: Key, value: Value): void {
  if (key === "prototype" && value.kind === "traced" && value.role === "plain") value.role = "prototype";
  if (m.loader) {
    // A module is loaded once for all runs, so its branches all write to the same place.
    const isCertain = m.flow.forks <= object.loadedIn!;
    const before = isCertain ? undefined : object.initial.get(key);
    object.initial.set(key, {
      value: before ? join(before.value, value) : value,
      isCertain: before?.isCertain ?? isCertain,
      source: 0,
    });
    return;
  }
  if (isStale(m, object)) escape(m, value);
  else object.tracked ||= isTracked(value);
  m.flow.set(object, key, { value, isCertain: true, source: 0 });
}

export function setPrototype(m: Machine, holder: Value, prototype: Value): void {
  const object = tracedOf(holder);
  if (object && (m.loader || object.loadedIn === undefined)) object.prototype = prototype;
}

/** An object's own keys, with a rest if it may have others. */
export function keysOfTraced(m: Machine, object: Traced): List {
  if (object.role === "array") {
    const { items, rest } = contentsOf(m, object);
    return { kind: "list", items: items.map((_, index) => constant(String(index))), rest: rest && UNKNOWN, isWhole: true };
  }
  const isHidden = (key: Key): boolean =>
    key.startsWith("\0") ||
    (object.role === "function" && key === "prototype") ||
    (object.role === "prototype" && key === "constructor");
  const keys = m.flow.keysOf(object).filter((key) => !isHidden(key));
  const mayHaveMore = isStale(m, object) || object.rest !== undefined || object.exported !== undefined;
  return { kind: "list", items: keys.map(constant), rest: mayHaveMore ? UNKNOWN : undefined, isWhole: true };
}
