// Properties as library code sees them: those of the platform's globals and of imports, and those of the program's
// objects, whose prototype chains go on into the library.
import type * as TS from "typescript";
import type { Lineage } from "../../model/lineage.ts";
import type { Key } from "../../model/resolver.ts";
import { escape } from "../escape.ts";
import type { Machine } from "../machine.ts";
import { readInherited, readProperty } from "../properties.ts";
import { findInChain, runGetter, runSetter } from "../traced.ts";
import {
  ARGUMENT,
  SELF,
  UNDEFINED,
  UNKNOWN,
  constant,
  global,
  isPresent,
  isSymbolOfLibrary,
  join,
  optionsOf,
  usually,
  type Obj,
  type Value,
} from "../values.ts";
import type { Access } from "../watcher.ts";
import { baseChainOf, findInBase } from "./bases.ts";
import { load } from "./loader.ts";

/** Set on an object once a library has written a key to it that only the run decides. */
const HAS_UNKNOWN_KEYS: Key = "\0unknown keys";

/** Undefined leaves the property to the rules for the program's code. */
export function readInLibrary(m: Machine, holder: Value, key: Key | undefined, access: Access): Value | undefined {
  switch (holder.kind) {
    case "global":
      if (!isPresent(holder)) m.noteEffect("reads");
      return key === undefined ? UNKNOWN : memberOfGlobal(holder.name, key);
    case "imported":
      if (key === undefined) return UNKNOWN;
      if (!m.loader && m.world.libraries.sources.isSmallPart(holder.name)) return readProperty(m, load(m, holder), key, access);
      return holder.loader.import({ ...holder.name, path: [...holder.name.path, key] });
    case "closure":
      if (key === undefined) return UNKNOWN;
      // A function that has a name may have been given properties.
      return (
        findInChain(m, global("Function.prototype"), key) ??
        (m.ts.isArrowFunction(holder.node) && holder.scope ? UNDEFINED : UNKNOWN)
      );
    case "constant":
      if (key === "length" && typeof holder.value === "string") return constant(holder.value.length);
      // That throws, so nothing comes of it.
      return isPresent(holder) ? UNKNOWN : UNDEFINED;
    case "list":
      if (key === "length") return holder.rest ? m.decideBy(holder.rest) && UNKNOWN : constant(holder.items.length);
      return key === undefined || /^\d+$/.test(key) ? undefined : (findInChain(m, global("Array.prototype"), key) ?? UNKNOWN);
    case "object":
      return readProgramObject(m, holder, key, access);
    default:
      return holder === ARGUMENT ? ARGUMENT : UNKNOWN;
  }
}

function memberOfGlobal(name: string, key: Key): Value {
  if (/^(globalThis|window|self|global)$/.test(name)) return global(key);
  if (name === "Symbol" && key !== "for" && key !== "prototype") return constant(`\0Symbol.${key}`);
  const isMethod = /^(call|apply|bind)$/.test(key) && name !== "Reflect";
  return global(isMethod ? `Function.prototype.${key}` : `${name}.${key}`);
}

function readProgramObject(m: Machine, object: Obj, key: Key | undefined, access: Access): Value | undefined {
  if (key === undefined) return undefined;
  const lineage = m.lineageOf(object);
  m.keyUses?.keys.add(key);
  // The program knows a library's symbol only by its declaration, so any member with such a key may be the one.
  if (isSymbolOfLibrary(key) && !m.flow.get(object, key) && lineage && hasSymbolKeys(lineage)) escape(m, object);
  const slot = m.flow.get(object, key);
  if (slot && !slot.isCertain && !lineage?.declarersOf(key).length)
    return join(slot.value, readInherited(m, object, lineage, key, access));
  if (slot || lineage?.memberOf(key, object.isClass ? "statics" : "instance") || key === "constructor") return undefined;
  const found = findInBase(m, object, key);
  return found && optionsOf(found).some(({ kind }) => kind === "accessor") ? runGetter(m, found, object, access) : undefined;
}

/** A key that no class of the program has for this object. */
export function readFromBase(m: Machine, object: Obj, key: Key, access: Access): Value {
  const found = runGetter(m, findInBase(m, object, key) ?? UNDEFINED, object, access);
  if (object.isClass) return optionsOf(found).some(({ kind }) => kind === "closure") ? found : UNKNOWN;
  const isPromised = m.lineageOf(object)?.find("instance", key, ({ promised }) => promised.has(key));
  const mayHaveIt = object !== SELF || m.hasEscaped || isPromised || m.flow.get(object, HAS_UNKNOWN_KEYS);
  if (mayHaveIt && found === UNDEFINED) return isPromised ? UNKNOWN : usually(found);
  return mayHaveIt && optionsOf(found).includes(UNDEFINED) ? join(found, UNKNOWN) : found;
}

/** Runs the library's setters that an assignment to one of the program's objects comes to. True if it is sure to. */
export function writeThroughBase(m: Machine, object: Obj, key: Key | undefined, node: TS.Node, value: Value): boolean {
  const lineage = m.lineageOf(object);
  if (!lineage?.foreign || object.isClass) return false;
  const access = { node, use: "value" } as const;
  const chain = baseChainOf(m, object);
  const isOurs = (name: Key): boolean =>
    m.flow.get(object, name) !== undefined || lineage.memberOf(name, "instance") !== undefined;
  if (key !== undefined) m.keyUses?.keys.add(key);
  if (key !== undefined) return !isOurs(key) && runSetter(m, chain, key, object, value, access);
  // A setter may itself write any key.
  if (m.flow.get(object, HAS_UNKNOWN_KEYS)) return false;
  m.flow.set(object, HAS_UNKNOWN_KEYS, { value: UNKNOWN, isCertain: true, source: 0 });
  for (const name of m.watcher.mindsPossibleCode() ? settersIn(m, chain) : [])
    if (!isOurs(name)) m.flow.possibly(() => runSetter(m, chain, name, object, UNKNOWN, access));
  return false;
}

function settersIn(m: Machine, chain: Value): Set<Key> {
  const keys = new Set<Key>();
  const prototypes = new Set(optionsOf(chain));
  for (const prototype of prototypes) {
    if (prototype.kind !== "traced") continue;
    for (const [key, { value }] of prototype.initial) if (value.kind === "accessor" && value.set) keys.add(key);
    for (const next of optionsOf(load(m, prototype.prototype))) prototypes.add(next);
  }
  return keys;
}

export function hasSymbolKeys({ levels }: Lineage): boolean {
  const keys = levels.flatMap(({ model: { instance } }) => [...instance.members.keys(), ...instance.fieldByKey.keys()]);
  return keys.some((key) => /^\0\??\d+$/.test(key));
}
