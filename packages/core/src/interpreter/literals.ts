// An object literal that is written as an argument has known keys, until some code may have added one.
import type * as TS from "typescript";
import type { Key } from "../model/resolver.ts";
import { saysAsConst, unwrap, withWrappers } from "../model/syntax.ts";
import type { Machine } from "./machine.ts";
import { literalOf } from "./names.ts";
import { initialize, makeCollection, makeObject } from "./traced.ts";
import { ARGUMENT, TRUTHY, UNKNOWN, isPresent, type List, type Obj, type Value } from "./values.ts";

/** A literal can be made to hold itself. */
const MAX_NESTING = 4;

/** The value of a literal that holds nothing tracked. */
export function plainLiteral({ ts }: Machine, node: TS.ObjectLiteralExpression): Value {
  const { parent } = withWrappers(ts, node);
  const isArgument = ts.isCallExpression(parent) || ts.isNewExpression(parent) || ts.isParameter(parent);
  return isArgument ? { kind: "unknown", truth: true, literal: node } : TRUTHY;
}

export function knownKeysOf(m: Machine, value: Value): Key[] | undefined {
  const { ts } = m;
  if (isPresent(m.decideBy(value)) === false) return [];
  if (value.kind === "object" && isClosedLiteral(m, value)) return m.flow.keysOf(value);
  const node = value.kind === "unknown" ? value.literal : value.kind === "object" ? frozenLiteralOf(m, value) : undefined;
  if (!node || m.changedLiterals.has(node)) return undefined;
  const keys = node.properties.map(({ name }) => (name && !ts.isComputedPropertyName(name) ? name.text : undefined));
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

/** A thorough run has seen it made, and has seen all that was done to it since. */
function isClosedLiteral(m: Machine, value: Obj): boolean {
  return value.isOpen === false && !value.lineage && !m.changedLiterals.has(value.origin!);
}

/** A constant of the program that says `as const`. */
export function frozenLiteralOf({ ts, isThorough }: Machine, { origin, isOpen }: Obj): TS.ObjectLiteralExpression | undefined {
  if (!isThorough || isOpen !== undefined || !origin || !ts.isObjectLiteralExpression(origin)) return undefined;
  return saysAsConst(ts, origin) ? origin : undefined;
}

/** The items of `const STEPS = ["load", "draw"] as const`. */
export function frozenListOf({ ts, world, isThorough }: Machine, value: Value): List | undefined {
  const node = isThorough && value.kind === "named" ? world.resolver.definitionOf(value.node) : undefined;
  if (!node || !ts.isArrayLiteralExpression(node) || !saysAsConst(ts, node)) return undefined;
  const items = node.elements.map((element) => literalOf(ts, element));
  return items.every((item) => item !== undefined) ? { kind: "list", items, isWhole: true } : undefined;
}

export function lacksKey(m: Machine, value: Value, key: Key): boolean {
  const isLiteral = (value.kind === "unknown" && value.literal !== undefined) || value.kind === "object";
  return isLiteral && !(key in Object.prototype) && knownKeysOf(m, value)?.includes(key) === false;
}

export function forgetKeys(m: Machine, value: Value): void {
  if (value.kind === "list") for (const item of value.items) forgetKeys(m, item);
  else if (value.kind === "unknown" && value.literal) m.changedLiterals.add(value.literal);
  else if (value.kind === "object" && value.origin && !value.lineage) m.changedLiterals.add(value.origin);
}

/** A traced copy of a literal, for code that is followed in full. Any other value stays as it is. */
export function traceLiteral(m: Machine, value: Value, depth = 0): Value {
  const { ts } = m;
  const inner = (item: Value): Value => traceLiteral(m, item, depth + 1);
  if (depth > MAX_NESTING) return value;
  if (value.kind === "list") return makeCollection(m, "array", { ...value, items: value.items.map(inner) });
  const node = value.kind === "unknown" ? value.literal : value.kind === "object" && !value.lineage ? value.origin : undefined;
  const isPlain =
    node && ts.isObjectLiteralExpression(node) && !m.changedLiterals.has(node) && !node.properties.some(ts.isAccessor);
  if (!isPlain || (value.kind === "object" && m.standing.has(node))) return value;
  const copy = makeObject(m, "plain");
  for (const property of node.properties) {
    const { name } = property;
    if (!name || ts.isComputedPropertyName(name)) {
      copy.rest = ARGUMENT;
      for (const key of copy.initial.keys()) initialize(copy, key, UNKNOWN);
    } else {
      const given = ts.isPropertyAssignment(property) ? unwrap(ts, property.initializer) : undefined;
      const isObject =
        given && (ts.isObjectLiteralExpression(given) || ts.isArrayLiteralExpression(given) || ts.isFunctionLike(given));
      initialize(copy, name.text, (given && literalOf(ts, given)) ?? (isObject ? TRUTHY : UNKNOWN));
    }
  }
  if (value.kind === "object")
    for (const key of m.flow.keysOf(value)) initialize(copy, key, inner(m.flow.get(value, key)!.value));
  return copy;
}
