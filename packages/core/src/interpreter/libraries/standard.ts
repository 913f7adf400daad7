// The standard library as libraries use it to put objects and classes together.
import type * as TS from "typescript";
import type { Key } from "../../model/resolver.ts";
import { callValue } from "../calls.ts";
import { escape } from "../escape.ts";
import type { Machine } from "../machine.ts";
import { keyOf } from "../names.ts";
import { testPresence } from "../operators.ts";
import { iterate } from "../patterns.ts";
import { defineProperty, readProperty, writeProperty } from "../properties.ts";
import {
  findInChain,
  initialize,
  isStale,
  keysOfTraced,
  makeCollection,
  makeObject,
  ownSlot,
  setPrototype,
  tracedOf,
} from "../traced.ts";
import {
  ANY_ARGUMENTS,
  ARGUMENT,
  NO_ARGUMENTS,
  TRUTHY,
  UNDEFINED,
  UNKNOWN,
  constant,
  global,
  isPresent,
  isTracked,
  itemAt,
  listOf,
  symbol,
  truthOf,
  type List,
  type Value,
} from "../values.ts";
import { callInLibrary, newInLibrary } from "./calls.ts";
import { constructOn, prototypeOf } from "./classes.ts";
import { callCollectionMethod } from "./collections.ts";
import { load } from "./loader.ts";

/** These run nothing that they are given, and keep nothing. */
const HARMLESS =
  /^(console\.\w+|Math\.\w+|Number(\.\w+)?|String|parse(Int|Float)|isNaN|isFinite|\w*Error(\.captureStackTrace)?|Object\.(is\w*|getOwnPropertySymbols|prototype\.(toString|isPrototypeOf))|Promise\.(resolve|reject)|Reflect\.(get|has)\w*Metadata\w*)$/;

const COLLECTIONS = { Set: "set", Map: "map", WeakMap: "weak", WeakSet: "weak" } as const;

/** Undefined for a function that is not modelled. */
export function callStandard(m: Machine, name: string, holder: Value, args: List, site: TS.Node): Value | undefined {
  const method = /^(Array|(?:Weak)?(?:Set|Map))\.prototype\.(\w+)$/.exec(name)?.[2];
  if (method) return callCollectionMethod(m, method, holder, args, site);
  if (HARMLESS.test(name)) return UNKNOWN;
  if (name.startsWith("Function.prototype.")) return callFunctionMethod(m, name, holder, args, site);
  const [first, second, third] = [load(m, itemAt(args, 0)), itemAt(args, 1), itemAt(args, 2)];
  switch (name.replace(/^Reflect\.(?=define|getOwn|[gs]etProto)/, "Object.")) {
    case "Object":
      return isPresent(first) && first.kind !== "constant" ? first : first === ARGUMENT ? first : UNKNOWN;
    case "Boolean":
      return truthOf(first) === undefined ? UNKNOWN : constant(truthOf(first));
    case "Symbol":
    case "Symbol.for":
      return symbol(name === "Symbol.for" && first.kind === "constant" ? `for ${first.value}` : m.world.resolver.idOf({}));
    case "Object.assign":
      return assignAll(m, args, site);
    case "Object.create": {
      const object = makeObject(m, "plain", first);
      if (second !== UNDEFINED) defineAll(m, object, second, site);
      return object;
    }
    case "Object.defineProperty":
      defineFrom(m, first, keyOf(m, second), third, site);
      return first;
    case "Object.defineProperties":
      defineAll(m, first, second, site);
      return first;
    case "Object.getOwnPropertyDescriptor":
      return describe(m, first, keyOf(m, second), site);
    case "Object.getPrototypeOf":
      return m.distribute(first, (option) => tracedOf(option)?.prototype ?? UNKNOWN);
    case "Object.setPrototypeOf":
      setPrototype(m, first, second);
      return first;
    case "node:util.inherits":
      setPrototype(m, prototypeOf(m, first), prototypeOf(m, second));
      return UNDEFINED;
    case "Object.freeze":
      if (first.kind === "traced" && first.role === "plain" && !isStale(m, first)) first.role = "fixed";
      return first;
    case "Reflect.defineMetadata":
      // Its target is only a key.
      escape(m, second);
      return UNDEFINED;
    case "Object.seal":
    case "Object.preventExtensions":
      return first;
    case "Object.keys":
    case "Object.getOwnPropertyNames":
    case "Reflect.ownKeys":
      return makeCollection(m, "array", keysOf(m, first, site));
    case "Object.values":
    case "Object.entries":
      return listProperties(m, first, name === "Object.entries", site);
    case "Object.prototype.hasOwnProperty":
    case "Object.prototype.propertyIsEnumerable":
      return hasProperty(m, holder, keyOf(m, first), site, true);
    case "Object.hasOwn":
    case "Reflect.has":
      return hasProperty(m, first, keyOf(m, second), site, name === "Object.hasOwn");
    case "Reflect.get":
      return readProperty(m, first, keyOf(m, second), { node: site, use: "value" });
    case "Reflect.set":
      writeProperty(m, first, keyOf(m, second), site, third);
      return TRUTHY;
    case "Reflect.apply":
      return callInLibrary(m, first, second, iterate(m, third, site), site);
    case "Reflect.construct":
      // With a third argument it is a compiler's form of `super(…)`.
      if (third === UNDEFINED) return newInLibrary(m, first, iterate(m, second, site), site);
      return m.underConstruction && constructOn(m, first, m.underConstruction, iterate(m, second, site), site);
    case "Array.isArray":
      if (first.kind === "traced" || first.kind === "list") return constant(first.kind === "list" || first.role === "array");
      return first.kind === "constant" || first.kind === "closure" || first.kind === "object" ? constant(false) : UNKNOWN;
    case "Array.from":
      return second === UNDEFINED ? makeCollection(m, "array", iterate(m, first, site)) : undefined;
    case "Array":
      return newStandard(m, name, args, site);
    default:
      // `EventEmitter.call(this)`
      return /^node:events[\w.]*$/.test(name) && !name.includes(".prototype.")
        ? constructOn(m, { kind: "global", name }, holder, args, site)
        : undefined;
  }
}

export function newStandard(m: Machine, name: string, args: List, site: TS.Node): Value | undefined {
  const first = itemAt(args, 0);
  if (name === "Array") return args.items.some(isTracked) ? undefined : makeCollection(m, "array", NO_ARGUMENTS);
  if (name === "Promise") {
    callValue(m, first, UNDEFINED, listOf(TRUTHY, TRUTHY), site);
    return TRUTHY;
  }
  if (!Object.hasOwn(COLLECTIONS, name) || (name !== "Set" && isTracked(first))) return undefined;
  const items = isPresent(first) === false ? NO_ARGUMENTS : name === "Set" ? iterate(m, first, site) : ANY_ARGUMENTS;
  const collection = makeCollection(m, COLLECTIONS[name as keyof typeof COLLECTIONS], items);
  return Object.assign(collection, { prototype: global(`${name}.prototype`) });
}

function callFunctionMethod(m: Machine, name: string, callee: Value, args: List, site: TS.Node): Value | undefined {
  const thisValue = itemAt(args, 0);
  const others = { ...args, items: args.items.slice(1) };
  if (name.endsWith(".call")) return callInLibrary(m, callee, thisValue, others, site);
  if (name.endsWith(".apply")) {
    const given = itemAt(others, 0);
    return callInLibrary(m, callee, thisValue, isPresent(given) === false ? NO_ARGUMENTS : iterate(m, given, site), site);
  }
  if (!name.endsWith(".bind")) return UNKNOWN;
  return m.distribute(load(m, callee), (option) => {
    if (option.kind === "global" && !isTracked(args)) return option;
    if (option.kind !== "closure") {
      escape(m, args);
      return TRUTHY;
    }
    const boundArguments = [...(option.boundArguments ?? []), ...others.items];
    const receiver = option.receiver ?? { value: thisValue, isBound: true };
    return { ...option, receiver, boundArguments, tracked: option.tracked || isTracked(args) };
  });
}

/** The keys that a loop over an object finds. */
export function keysOf(m: Machine, value: Value, site: TS.Node): List {
  const source = load(m, value);
  const object = tracedOf(source);
  if (object) return keysOfTraced(m, object);
  if (source.kind === "constant" && typeof source.value !== "string") return { ...NO_ARGUMENTS, isWhole: true };
  if (source.kind === "either") {
    const lists = source.options.map((option) => keysOf(m, option, site));
    const keys = new Set(lists.flatMap(({ items }) => items.map((key) => keyOf(m, key)!)));
    return { kind: "list", items: [...keys].map(constant), rest: lists.find(({ rest }) => rest)?.rest, isWhole: true };
  }
  readProperty(m, m.decideBy(source), undefined, { node: site, use: "value" });
  return ANY_ARGUMENTS;
}

/** Visits each property that a copy would take. One that is not known has no key. */
export function forEachProperty(
  m: Machine,
  source: Value,
  site: TS.Node,
  visit: (key: Key | undefined, value: Value) => void,
): void {
  const { items, rest } = keysOf(m, source, site);
  const read = (key: Key | undefined): Value => readProperty(m, source, key, { node: site, use: "value" });
  // What a module has set up is copied as it is, and the keys that someone may have added are left out.
  const isTable = items.length > 0 && tracedOf(load(m, source))?.loadedIn !== undefined && !m.loader;
  if (rest && !isTable) m.flow.sometimes(() => visit(undefined, read(undefined)));
  for (const key of items) visit(keyOf(m, key), read(keyOf(m, key)));
}

export function assignAll(m: Machine, args: List, site: TS.Node): Value {
  const [target = UNKNOWN, ...sources] = args.items;
  for (const source of args.rest ? [...sources, args.rest] : sources)
    forEachProperty(m, source, site, (key, value) => writeProperty(m, target, key, site, value));
  return target;
}

function listProperties(m: Machine, source: Value, withKeys: boolean, site: TS.Node): Value {
  const { items, rest } = keysOf(m, source, site);
  const entry = (key: Value): Value => {
    const value = readProperty(m, source, keyOf(m, key), { node: site, use: "value" });
    return withKeys ? makeCollection(m, "array", listOf(key, value)) : value;
  };
  return makeCollection(m, "array", { kind: "list", items: items.map(entry), rest: rest && entry(rest) });
}

export function hasProperty(m: Machine, value: Value, key: Key | undefined, site: TS.Node, isOwn: boolean): Value {
  const holder = load(m, value);
  const object = tracedOf(holder);
  if (holder === m.watcher.subject && isOwn && key === undefined) m.activation.checksOwnKeys = true;
  if (holder === m.watcher.subject) testPresence(m, key, site);
  if (!object || key === undefined || object.role === "array") return UNKNOWN;
  const slot = ownSlot(m, holder, key);
  if (slot?.isCertain) return constant(true);
  const isAbsent = !slot && (isOwn ? !isStale(m, object) && !object.rest : !findInChain(m, holder, key));
  return isAbsent ? constant(false) : UNKNOWN;
}

function defineAll(m: Machine, target: Value, descriptors: Value, site: TS.Node): void {
  forEachProperty(m, descriptors, site, (key, descriptor) => defineFrom(m, target, key, descriptor, site));
}

function defineFrom(m: Machine, target: Value, key: Key | undefined, descriptor: Value, site: TS.Node): void {
  const [value, get, set] = ["value", "get", "set"].map((part) =>
    descriptor.kind === "traced" ? findInChain(m, descriptor, part) : UNKNOWN,
  );
  const isAccessor = [get, set].some((part) => part?.kind === "closure");
  if (isAccessor) defineProperty(m, target, key, site, { kind: "accessor", get, set });
  else if (value || get || set) defineProperty(m, target, key, site, value ?? UNKNOWN);
  if (descriptor.kind !== "traced") escape(m, descriptor);
}

function describe(m: Machine, holder: Value, key: Key | undefined, site: TS.Node): Value {
  const isThere = hasProperty(m, holder, key, site, true);
  if (isThere.kind !== "constant") {
    // The value can be had from the descriptor.
    escape(m, tracedOf(holder) && !m.loader ? holder : UNKNOWN);
    return UNKNOWN;
  }
  if (!isThere.value) return UNDEFINED;
  const { value } = ownSlot(m, holder, key!)!;
  const descriptor = makeObject(m, "plain");
  const parts = value.kind === "accessor" ? { get: value.get, set: value.set } : { value, writable: UNKNOWN };
  for (const [name, part] of Object.entries({ ...parts, enumerable: UNKNOWN, configurable: UNKNOWN }))
    initialize(descriptor, name, part ?? UNDEFINED);
  return descriptor;
}
