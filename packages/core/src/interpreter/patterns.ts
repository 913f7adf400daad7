// Giving values to names: declarations, parameters, assignments and destructuring.
import type * as TS from "typescript";
import { ITERATOR_KEY, type Key } from "../model/resolver.ts";
import { unwrap, type FunctionNode } from "../model/syntax.ts";
import { callMethod } from "./calls.ts";
import { firstUseOf } from "./conditions.ts";
import { evaluate, placeOf } from "./expressions.ts";
import { callUnknown } from "./libraries/calls.ts";
import { append } from "./libraries/collections.ts";
import { forEachProperty } from "./libraries/standard.ts";
import { frozenListOf, lacksKey } from "./literals.ts";
import type { Machine } from "./machine.ts";
import { keyOf } from "./names.ts";
import { readProperty } from "./properties.ts";
import { contentsOf, define, makeCollection, makeObject, writeAnyKey } from "./traced.ts";
import {
  ANY_ARGUMENTS,
  ARGUMENT,
  NO_ARGUMENTS,
  UNDEFINED,
  UNKNOWN,
  anyItem,
  isEmpty,
  isPresent,
  itemAt,
  itemOf,
  joinLists,
  listOf,
  type List,
  type Scope,
  type Value,
} from "./values.ts";
import { declareVariable } from "./variables.ts";
import type { Use } from "./watcher.ts";

export function bindParameters(m: Machine, { parameters }: FunctionNode, args: List): void {
  let index = 0;
  for (const { name, dotDotDotToken, initializer } of parameters) {
    if (m.ts.isIdentifier(name) && name.text === "this") continue;
    const value = dotDotDotToken ? arrayOf(m, { ...args, items: args.items.slice(index) }) : itemAt(args, index++);
    bind(m, m.activation.scope, name, withDefault(m, value, initializer));
  }
}

export function bind(m: Machine, scope: Scope, name: TS.BindingName, value: Value): void {
  const { ts } = m;
  if (ts.isIdentifier(name)) return declareVariable(m, scope, name.text, value);
  const items = ts.isArrayBindingPattern(name) ? iterate(m, value, name) : undefined;
  name.elements.forEach((element, index) => {
    if (ts.isOmittedExpression(element)) return;
    const property = (element.propertyName ?? element.name) as TS.PropertyName;
    const use = element.initializer ? "absence" : firstUseOf(m.ts, element.name);
    let part: Value;
    if (items) part = element.dotDotDotToken ? arrayOf(m, { ...items, items: items.items.slice(index) }) : itemAt(items, index);
    else if (element.dotDotDotToken && m.isInLibrary) part = restOf(m, value, name as TS.ObjectBindingPattern);
    else if (element.initializer && !ts.isComputedPropertyName(property) && lacksKey(m, value, property.text)) part = UNDEFINED;
    else part = readProperty(m, value, element.dotDotDotToken ? undefined : keyOfProperty(m, property), { node: property, use });
    bind(m, scope, element.name, withDefault(m, part, element.initializer));
  });
}

function restOf(m: Machine, source: Value, pattern: TS.ObjectBindingPattern): Value {
  const taken = pattern.elements.map(
    ({ name, propertyName = name, dotDotDotToken }) => !dotDotDotToken && propertyName.getText(),
  );
  const rest = makeObject(m, "plain");
  forEachProperty(m, source, pattern, (key, value) => {
    if (key === undefined) writeAnyKey(m, rest, value);
    else if (!taken.includes(key)) define(m, rest, key, value);
  });
  return rest;
}

/** Code that is followed in full goes on to change its arrays. */
export function arrayOf(m: Machine, list: List): Value {
  return m.isExact ? makeCollection(m, "array", list) : list;
}

export function assign(m: Machine, expression: TS.Expression, value: Value): void {
  const { ts } = m;
  const target = unwrap(ts, expression);
  if (ts.isBinaryExpression(target)) {
    assign(m, target.left, withDefault(m, value, target.right));
  } else if (ts.isArrayLiteralExpression(target)) {
    const items = iterate(m, value, target);
    target.elements.forEach((element, index) =>
      ts.isSpreadElement(element) ? assign(m, element.expression, UNKNOWN) : assign(m, element, itemAt(items, index)),
    );
  } else if (ts.isObjectLiteralExpression(target)) {
    for (const property of target.properties) assignProperty(m, property, value);
  } else {
    placeOf(m, target).write(value);
  }
}

function assignProperty(m: Machine, property: TS.ObjectLiteralElementLike, source: Value): void {
  const { ts } = m;
  const read = (use: Use): Value =>
    readProperty(m, source, property.name && keyOfProperty(m, property.name), { node: property.name ?? property, use });
  if (ts.isSpreadAssignment(property)) {
    assign(m, property.expression, read("value"));
  } else if (ts.isPropertyAssignment(property)) {
    assign(m, property.initializer, read(ts.isBinaryExpression(property.initializer) ? "absence" : "value"));
  } else if (ts.isShorthandPropertyAssignment(property)) {
    const fallback = property.objectAssignmentInitializer;
    assign(m, property.name, withDefault(m, read(fallback ? "absence" : "value"), fallback));
  }
}

export function keyOfProperty(m: Machine, name: TS.PropertyName): Key | undefined {
  return m.ts.isComputedPropertyName(name) ? keyOf(m, evaluate(m, name.expression)) : m.world.resolver.keyOfName(name);
}

export function iterate(m: Machine, value: Value, site: TS.Node): List {
  if (value.kind === "list") return value;
  if (value.kind === "traced" && (value.role === "array" || value.role === "set"))
    return m.isExact ? contentsOf(m, value) : append(contentsOf(m, value), ANY_ARGUMENTS);
  if (value.kind === "traced" && value.role === "map") {
    const contents = contentsOf(m, value);
    const item = anyItem(contents);
    return m.isExact && isEmpty(contents) ? contents : { kind: "list", items: [], rest: listOf(item, item) };
  }
  if (m.isInLibrary && value.kind === "either") {
    const lists = value.options.filter((option) => isPresent(option) !== false).map((option) => iterate(m, option, site));
    return lists.length > 0 ? lists.reduce(joinLists) : NO_ARGUMENTS;
  }
  if (m.isInLibrary) {
    // Its iterator may do anything.
    if (value.kind === "traced" || value.kind === "object") callUnknown(m, value, NO_ARGUMENTS, site);
    return { kind: "list", items: [], rest: value === ARGUMENT ? ARGUMENT : UNKNOWN };
  }
  const fixed = frozenListOf(m, value);
  if (fixed) return fixed;
  m.watcher.outside?.readProperty(value, undefined, { node: site, use: "value" }, UNKNOWN);
  if (value.kind === "object" && value.tracked) callMethod(m, value, ITERATOR_KEY, NO_ARGUMENTS, site);
  return itemsOfUnknown(m, value);
}

/** Whoever watches effects must know whose items they are. */
export function itemsOfUnknown(m: Machine, collection: Value): List {
  return m.watcher.outside && collection.kind === "named" ? { ...ANY_ARGUMENTS, rest: itemOf(collection) } : ANY_ARGUMENTS;
}

function withDefault(m: Machine, value: Value, fallback: TS.Expression | undefined): Value {
  if (!fallback) return value;
  const isGiven = value.kind === "constant" ? value.value !== undefined : isPresent(m.decideBy(value));
  return isGiven === false
    ? evaluate(m, fallback)
    : m.choose(
        isGiven,
        () => value,
        () => evaluate(m, fallback),
      );
}
