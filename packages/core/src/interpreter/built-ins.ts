// What the standard library does with `this` and with callbacks, and what to assume of other code that we cannot see.
import type * as TS from "typescript";
import { WAITING_CLASSES } from "../libraries/facts.ts";
import { unwrap } from "../model/syntax.ts";
import { buildObject, callMethod, callValue, type Call } from "./calls.ts";
import { escape, possiblyCall } from "./escape.ts";
import { verdict } from "./exact.ts";
import { callLibrary, newLibraryObject } from "./libraries/entry.ts";
import { callStandard } from "./libraries/standard.ts";
import { STORES, putAway } from "./listeners.ts";
import { forgetKeys, frozenListOf, knownKeysOf } from "./literals.ts";
import type { Machine } from "./machine.ts";
import { keyOf, settle } from "./names.ts";
import { testPresence } from "./operators.ts";
import { itemsOfUnknown, iterate } from "./patterns.ts";
import { readProperty, writeProperty } from "./properties.ts";
import {
  NO_ARGUMENTS,
  TRUTHY,
  UNDEFINED,
  UNKNOWN,
  anyItem,
  isTracked,
  itemAt,
  listOf,
  truthOf,
  type List,
  type Value,
} from "./values.ts";

/** Methods of arrays, collections and strings that call their callback before they return. */
export const CALLS_AT_ONCE = new Set([
  "forEach",
  "map",
  "flatMap",
  "filter",
  "find",
  "findIndex",
  "findLast",
  "findLastIndex",
  "some",
  "every",
  "reduce",
  "reduceRight",
  "sort",
  "toSorted",
  "replace",
  "replaceAll",
  "from",
  "groupBy",
  "getOrInsertComputed",
]);

/** Names that by wide custom keep a callback for later, in whatever library. */
const CALLS_LATER = new Set([
  "setTimeout",
  "setInterval",
  "setImmediate",
  "queueMicrotask",
  "nextTick",
  "requestAnimationFrame",
  "requestIdleCallback",
  "then",
  "catch",
  "finally",
  "off",
  "removeListener",
  "removeEventListener",
  "bind",
  "debounce",
  "throttle",
]);

const ENUMERATORS = new Set([
  "Object.keys",
  "Object.values",
  "Object.entries",
  "Object.getOwnPropertyNames",
  "Object.getOwnPropertySymbols",
  "Object.getOwnPropertyDescriptors",
  "Reflect.ownKeys",
  "structuredClone",
  "console.log",
  "console.dir",
]);

export function keepsForLater(name: string): boolean {
  return STORES.has(name) || CALLS_LATER.has(name);
}

export function callForeign(m: Machine, call: Call, declaration: TS.Declaration | undefined): Value {
  const {
    ts,
    world: { resolver },
  } = m;
  const { holder, args, callee, site } = call;
  const global = resolver.globalName(callee);
  const known = global === undefined ? undefined : callGlobal(m, global, call);
  const followed = known ?? (global === undefined || !resolver.declarationOf(callee) ? callLibrary(m, call) : undefined);
  if (followed) return followed;
  m.watcher.outside?.callUnseen(callee, holder, args);

  const name = call.key ?? (ts.isIdentifier(callee) ? callee.text : "");
  const isStandard =
    holder.kind === "list" ||
    (global !== undefined && resolver.declarationOf(callee) !== undefined) ||
    global === "Array.from" ||
    global?.endsWith(".groupBy") ||
    (declaration !== undefined && resolver.isBuiltIn(declaration));
  const isLazy =
    declaration !== undefined &&
    ts.isInterfaceDeclaration(declaration.parent) &&
    declaration.parent.name.text.includes("Iterator");
  if (isStandard && CALLS_AT_ONCE.has(name) && !isLazy) {
    runForItems(m, call, name === "from" || name === "groupBy" ? iterate(m, itemAt(args, 0), site) : holder);
    return UNKNOWN;
  }
  forgetKeys(m, args);
  // An inherited method of a library base can do anything to the object.
  escape(m, holder.kind === "list" ? UNKNOWN : holder);
  escape(m, args);
  if ([holder, ...args.items].includes(m.watcher.subject)) m.watcher.passedToUnknownCode?.(site);
  if (STORES.has(name)) putAway(m, args);
  if (!keepsForLater(name) && holder.kind !== "list") possiblyCall(m, args, site);
  return UNKNOWN;
}

export function newForeign(m: Machine, node: TS.NewExpression, args: List): Value {
  const global = m.world.resolver.globalName(node.expression);
  if (global === "Proxy") {
    m.hasProxy ||= isTracked(itemAt(args, 0));
    possiblyCall(m, listOf(itemAt(args, 1)), node);
    return itemAt(args, 0);
  }
  const made = newLibraryObject(m, node, args);
  if (made) return made;
  m.watcher.outside?.callUnseen(node.expression, UNDEFINED, args);
  if (global === "Promise") callValue(m, itemAt(args, 0), UNDEFINED, { kind: "list", items: [TRUTHY, TRUTHY] }, node);
  else {
    escape(m, args);
    if (global === undefined || !WAITING_CLASSES.test(global)) possiblyCall(m, args, node);
    if (global === undefined && args.items.includes(m.watcher.subject)) m.watcher.passedToUnknownCode?.(node);
  }
  return TRUTHY;
}

function runForItems(m: Machine, { callee, key, args, site }: Call, source: Value): void {
  const index = key === "from" || key === "groupBy" || key?.startsWith("replace") || key === "getOrInsertComputed" ? 1 : 0;
  const isFold = key === "reduce" || key === "reduceRight";
  const list = source.kind === "list" ? source : (frozenListOf(m, source) ?? itemsOfUnknown(m, source));
  const run = (item: Value): void => {
    const given: List = {
      kind: "list",
      items: isFold ? [isTracked(itemAt(args, 1)) ? itemAt(args, 1) : UNKNOWN, item] : [item],
      rest: UNKNOWN,
    };
    callValue(m, itemAt(args, index), isFold ? UNDEFINED : itemAt(args, index + 1), given, site);
  };
  const visitsAll = key === "forEach" || key === "map" || key === "flatMap" || key === "filter" || key === "from";
  if (visitsAll && !list.rest && (list.items.length > 0 || list.isWhole) && list.items.length <= 32) list.items.forEach(run);
  else {
    const any = (): void => m.flow.sometimes(() => run(anyItem(list)));
    if (index > 0 || !m.ts.isPropertyAccessExpression(callee)) any();
    else m.given({ test: callee.expression, holds: true, ofItems: true }, any);
  }
}

function callGlobal(m: Machine, name: string, call: Call): Value | undefined {
  const { args, site } = call;
  const [first, second] = [itemAt(args, 0), itemAt(args, 1)];
  if (ENUMERATORS.has(name)) {
    m.watcher.outside?.callUnseen(call.callee, call.holder, args);
    for (const arg of args.items) readProperty(m, arg, undefined, { node: site, use: "value" });
    return UNKNOWN;
  }
  switch (name) {
    case "Object.assign":
      args.items.slice(1).forEach((source, index) => copyInto(m, call, m.isThorough ? settle(m, source) : source, index + 1));
      if (args.rest) writeProperty(m, first, undefined, site, UNKNOWN);
      return first;
    case "Object.defineProperty":
    case "Reflect.defineProperty":
    case "Reflect.set":
      if (name === "Reflect.set") writeProperty(m, first, keyOf(m, second), site, itemAt(args, 2));
      else if (first === m.watcher.subject && m.watcher.definesAccessor && (partOf(m, args, "get") ?? partOf(m, args, "set")))
        m.watcher.definesAccessor(keyOf(m, second), site, partOf(m, args, "set"));
      else if (!onlySetsAttributes(m, itemAt(args, 2))) writeProperty(m, first, keyOf(m, second), site, UNKNOWN);
      return name === "Object.defineProperty" ? first : UNKNOWN;
    case "Object.defineProperties":
      writeProperty(m, first, undefined, site, UNKNOWN);
      return first;
    case "Reflect.get":
      return readProperty(m, first, keyOf(m, second), { node: site, use: "value" });
    case "Object.hasOwn":
    case "Object.getOwnPropertyDescriptor":
    case "Object.prototype.hasOwnProperty.call":
    case "Reflect.has":
      if (first === m.watcher.subject) testPresence(m, keyOf(m, second), site);
      return UNKNOWN;
    case "Reflect.construct": {
      const { isBehindCondition } = m;
      m.isBehindCondition = true;
      const made = buildObject(m, call.node, first, iterate(m, second, site));
      m.isBehindCondition = isBehindCondition;
      return made;
    }
    case "Reflect.apply":
      return callValue(m, first, second, iterate(m, itemAt(args, 2), site), site);
    case "JSON.stringify":
    case "String":
      possiblyCall(m, args, site);
      return stringify(m, first, name === "String" ? "toString" : "toJSON", site);
    case "Object.freeze":
    case "Object.seal":
    case "Object.preventExtensions":
    case "Object.setPrototypeOf":
      return first;
    case "Array.isArray":
      return callStandard(m, name, UNDEFINED, args, site);
    case "Boolean":
      return verdict(truthOf(first));
    case "Object.getPrototypeOf":
    case "Error.captureStackTrace":
      return UNKNOWN;
    default:
      return undefined;
  }
}

/** A property of the descriptor that is given to `defineProperty`. */
function partOf(m: Machine, args: List, key: string): Value | undefined {
  const descriptor = itemAt(args, 2);
  return descriptor.kind === "object" ? m.flow.get(descriptor, key)?.value : undefined;
}

function onlySetsAttributes(m: Machine, descriptor: Value): boolean {
  return knownKeysOf(m, descriptor)?.every((key) => ["writable", "enumerable", "configurable"].includes(key)) ?? false;
}

function stringify(m: Machine, value: Value, method: string, site: TS.Node): Value {
  if (value.kind !== "object") return UNKNOWN;
  if (value === m.watcher.subject) testPresence(m, method, site);
  if (m.lineageOf(value)?.memberOf(method, "instance")) callMethod(m, value, method, NO_ARGUMENTS, site);
  else if (method === "toJSON") readProperty(m, value, undefined, { node: site, use: "value" });
  return UNKNOWN;
}

/** One source of an `Object.assign`. A literal shows which keys it has. */
function copyInto(m: Machine, { node, args, site }: Call, source: Value, position: number): void {
  const { ts } = m;
  const target = itemAt(args, 0);
  readProperty(m, source, undefined, { node: site, use: "value" });
  const argument =
    ts.isCallExpression(node) && !node.arguments.some(ts.isSpreadElement) ? unwrap(ts, node.arguments[position]!) : undefined;
  if (!argument || !ts.isObjectLiteralExpression(argument)) {
    for (const key of source.kind === "constant" ? [] : (knownKeysOf(m, source) ?? [undefined]))
      writeProperty(
        m,
        target,
        key,
        site,
        m.isThorough && key ? readProperty(m, source, key, { node: site, use: "value" }) : UNKNOWN,
      );
    return;
  }
  for (const { name } of argument.properties) {
    const key =
      name &&
      (ts.isComputedPropertyName(name) ? m.world.resolver.keyOfExpression(name.expression) : m.world.resolver.keyOfName(name));
    const value = source.kind === "object" && key !== undefined ? m.flow.get(source, key)?.value : undefined;
    writeProperty(m, target, key, site, value ?? UNKNOWN);
  }
}
