// Operators and literals in code that is followed in full, where values have identities and types.
import type * as TS from "typescript";
import type { Key } from "../model/resolver.ts";
import { closureOf, evaluate } from "./expressions.ts";
import { baseChainOf } from "./libraries/bases.ts";
import { addMember, prototypeOf } from "./libraries/classes.ts";
import { load } from "./libraries/loader.ts";
import { forEachProperty } from "./libraries/standard.ts";
import type { Machine } from "./machine.ts";
import { keyOfProperty } from "./patterns.ts";
import { MAX_CHAIN, define, makeObject, setPrototype, tracedOf, writeAnyKey } from "./traced.ts";
import { SELF, UNKNOWN, agreed, constant, global, isPresent, type Value } from "./values.ts";

export function evaluateTracedObject(m: Machine, node: TS.ObjectLiteralExpression): Value {
  const { ts } = m;
  const object = makeObject(m, "plain");
  const put = (key: Key | undefined, value: Value): void =>
    key === undefined
      ? writeAnyKey(m, object, value)
      : key === "__proto__"
        ? setPrototype(m, object, value)
        : define(m, object, key, value);
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      forEachProperty(m, evaluate(m, property.expression), property.expression, put);
      continue;
    }
    const key = keyOfProperty(m, property.name);
    if (ts.isPropertyAssignment(property)) put(key, evaluate(m, property.initializer));
    else if (ts.isShorthandPropertyAssignment(property)) put(key, evaluate(m, property.name));
    else if (key === undefined || ts.isMethodDeclaration(property)) put(key, closureOf(m, property));
    else addMember(m, object, key, property);
  }
  return object;
}

export function typeOf(value: Value): string | undefined {
  switch (value.kind) {
    case "constant":
      return typeof value.value === "string" && value.value.startsWith("\0") ? "symbol" : typeof value.value;
    case "closure":
      return "function";
    case "traced":
      return value.role === "function" ? "function" : "object";
    case "object":
      return value.isClass ? "function" : "object";
    case "list":
      return "object";
    case "global":
      return !isPresent(value)
        ? undefined
        : /^(Reflect|Math|JSON|globalThis)$|\.prototype$/.test(value.name)
          ? "object"
          : "function";
    case "either": {
      const [first, ...others] = value.options.map(typeOf);
      return others.every((type) => type === first) ? first : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether two values, not both of them constants, are the same. */
export function isIdentical(a: Value, b: Value): boolean | undefined {
  if (a.kind === "either") return agreed(a.options.map((option) => isIdentical(option, b)));
  if (a.kind === "global" && b.kind === "global") return a.name === b.name || (isPresent(a) && isPresent(b) ? false : undefined);
  if (a.kind === "constant" && b.kind === "constant") return undefined;
  if (a.kind === "object" && b.kind === "object" && a.isClass && b.isClass) return a.lineage?.model === b.lineage?.model;
  const [first, second] = [a, b].map((value) => tracedOf(value) ?? (value === SELF ? value : undefined));
  if (first && second) return first === second;
  return (first ?? second) && [a, b].some(({ kind }) => kind === "constant" || kind === "global") ? false : undefined;
}

export function isInstance(m: Machine, value: Value, constructor: Value): boolean | undefined {
  if (value.kind === "constant") return false;
  const start =
    value.kind === "object"
      ? baseChainOf(m, value)
      : (tracedOf(value)?.prototype ?? (value.kind === "closure" ? global("Function.prototype") : undefined));
  const wanted = start && constructor.kind !== "object" && constructor.kind !== "named" ? prototypeOf(m, constructor) : undefined;
  if (!start || (wanted?.kind !== "traced" && wanted?.kind !== "global")) return undefined;
  const search = (link: Value, depth: number): boolean | undefined => {
    const prototype = load(m, link);
    if (prototype.kind === "either") return agreed(prototype.options.map((option) => search(option, depth)));
    if (isIdentical(prototype, wanted)) return true;
    if (prototype.kind === "traced") return depth < MAX_CHAIN ? search(prototype.prototype, depth + 1) : undefined;
    const isEnd =
      prototype.kind === "constant" || (prototype.kind === "global" && (wanted.kind === "traced" || isPresent(prototype)));
    return !isEnd ? undefined : wanted.kind === "global" && wanted.name === "Object.prototype" && prototype.kind === "global";
  };
  return search(start, 0);
}

export function verdict(truth: boolean | undefined): Value {
  return truth === undefined ? UNKNOWN : constant(truth);
}
