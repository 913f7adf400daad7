// What a thorough run knows of the program's values, and a quick run does not ask: its constants, which class an object
// has, and what its collections and strings hold.
import type * as TS from "typescript";
import type { Call } from "./calls.ts";
import { STARTED_EMPTY, callCollectionMethod } from "./libraries/collections.ts";
import { newStandard } from "./libraries/standard.ts";
import type { Machine } from "./machine.ts";
import { enumMemberValue, settle } from "./names.ts";
import { readProperty } from "./properties.ts";
import { initialize } from "./traced.ts";
import { UNKNOWN, constant, isEmpty, type List, type Value } from "./values.ts";

const STRING_METHODS = /^(startsWith|endsWith|includes|indexOf|charAt|slice|trim|toLowerCase|toUpperCase)$/;

/** The constant or the class that a name stands for. Any other value stays as it is. */
export function resolveName(m: Machine, value: Value): Value {
  if (value.kind !== "named") return value;
  const known = enumMemberValue(m, value) ?? settle(m, value);
  return known.kind === "constant" || (known.kind === "object" && known.isClass) ? known : value;
}

export function isInstanceOfClass(m: Machine, value: Value, constructor: Value, node: TS.Node): boolean | undefined {
  if (value.kind === "constant") return false;
  const model = constructor.kind === "object" && constructor.isClass ? constructor.lineage?.model : undefined;
  if (!model || model.statics.members.has("\0Symbol.hasInstance")) return undefined;
  if (value.kind === "closure" || (value.kind === "traced" && value.role === "array")) return false;
  if (value.kind !== "object" || value.isClass) return undefined;
  // The watcher must hear that the run depends on the object's class.
  if (value === m.watcher.subject) readProperty(m, value, "constructor", { node, use: "value" });
  const lineage = m.lineageOf(value);
  if (!lineage) return value.isOpen === false ? false : undefined;
  return lineage.levels.some((level) => level.model === model) || (lineage.foreign ? undefined : false);
}

/** Undefined unless it is `new Set(…)`, `new Map(…)` or `new Array()`. */
export function newCollection(m: Machine, node: TS.NewExpression, args: List): Value | undefined {
  const name = m.world.resolver.globalName(node.expression);
  const isCollection = name === "Set" || name === "Map" || (name === "Array" && isEmpty(args));
  const made = isCollection ? newStandard(m, name, args, node) : undefined;
  if (made?.kind === "traced" && name === "Map" && isEmpty(args)) initialize(made, STARTED_EMPTY, UNKNOWN);
  return made;
}

/** Undefined unless it is a method of a known string or collection, and one that is modelled. */
export function callKnownMethod(m: Machine, { holder, key, args, site }: Call): Value | undefined {
  if (key === undefined) return undefined;
  if (holder.kind === "traced")
    return /^(array|set|map)$/.test(holder.role) ? callCollectionMethod(m, key, holder, args, site) : undefined;
  if (holder.kind !== "constant" || typeof holder.value !== "string" || !STRING_METHODS.test(key) || args.rest) return undefined;
  const given = args.items.flatMap((item) => (item.kind === "constant" ? [item.value] : []));
  if (given.length < args.items.length) return undefined;
  return constant(Reflect.apply(String.prototype[key as "trim"], holder.value, given));
}
