import type * as TS from "typescript";
import { isWrapper, unwrap, usesThis, type FunctionNode } from "../model/syntax.ts";
import { callMethod, evaluateCall, evaluateNew } from "./calls.ts";
import { assumePresent, narrow } from "./conditions.ts";
import { escape } from "./escape.ts";
import { evaluateTracedObject, typeOf } from "./exact.ts";
import { skip } from "./flow.ts";
import { evaluateClass } from "./libraries/classes.ts";
import { knownKeysOf, plainLiteral } from "./literals.ts";
import type { Machine } from "./machine.ts";
import { classObject, keyOf, literalOf, settle } from "./names.ts";
import { convertToPrimitive, evaluateBinary, fold } from "./operators.ts";
import { arrayOf, iterate, keyOfProperty } from "./patterns.ts";
import { ACCESSORS, callSetter, defineProperty, readInherited, readProperty, store, writeProperty } from "./properties.ts";
import { leaveFunction } from "./statements.ts";
import { resolveName } from "./thorough.ts";
import { makeObject, readTraced, runSetter } from "./traced.ts";
import {
  NO_ARGUMENTS,
  UNDEFINED,
  UNKNOWN,
  anyItem,
  constant,
  global,
  isPresent,
  isTracked,
  join,
  lookUp,
  seesTracked,
  truthOf,
  usualOf,
  usually,
  type Closure,
  type List,
  type Named,
  type Obj,
  type Value,
} from "./values.ts";
import { assignVariable, readLocal } from "./variables.ts";
import type { Use } from "./watcher.ts";

/** Something that can be read and assigned, with its object and key already evaluated. */
export interface Place {
  /** The `this` of a call through the place. */
  readonly holder: Value;
  readonly key?: string;
  read(use: Use): Value;
  write(value: Value): void;
}

export function evaluate(m: Machine, node: TS.Expression, use: Use = "value"): Value {
  if (m.flow.isDead) return UNKNOWN;
  m.enter();
  const value = endsOptionalChain(m, node) ? evaluateChain(m, node, use) : dispatch(m, node, use);
  m.leave();
  return value;
}

function dispatch(m: Machine, node: TS.Expression, use: Use): Value {
  const { ts } = m;
  const { SyntaxKind } = ts;
  if (isWrapper(ts, node)) return evaluate(m, node.expression, use);
  switch (node.kind) {
    case SyntaxKind.ThisKeyword:
      return evaluateThis(m, node);
    case SyntaxKind.Identifier:
      return readVariable(m, node as TS.Identifier, use);
    case SyntaxKind.PropertyAccessExpression:
    case SyntaxKind.ElementAccessExpression:
      return placeOf(m, node).read(use);
    case SyntaxKind.CallExpression:
    case SyntaxKind.TaggedTemplateExpression:
      return evaluateCall(m, node as TS.CallExpression | TS.TaggedTemplateExpression, use);
    case SyntaxKind.NewExpression:
      return evaluateNew(m, node as TS.NewExpression);
    case SyntaxKind.BinaryExpression:
      return evaluateBinary(m, node as TS.BinaryExpression, use);
    case SyntaxKind.ArrowFunction:
    case SyntaxKind.FunctionExpression:
      return closureOf(m, node as TS.ArrowFunction | TS.FunctionExpression);
    case SyntaxKind.ObjectLiteralExpression:
      return (m.isInLibrary ? evaluateTracedObject : evaluateObject)(m, node as TS.ObjectLiteralExpression);
    case SyntaxKind.ArrayLiteralExpression:
      return arrayOf(m, evaluateList(m, (node as TS.ArrayLiteralExpression).elements));
    case SyntaxKind.ConditionalExpression:
      return evaluateConditional(m, node as TS.ConditionalExpression, use);
    case SyntaxKind.PrefixUnaryExpression:
    case SyntaxKind.PostfixUnaryExpression:
      return evaluateUnary(m, node as TS.PrefixUnaryExpression | TS.PostfixUnaryExpression);
    case SyntaxKind.TypeOfExpression: {
      const value = m.decideBy(evaluate(m, (node as TS.TypeOfExpression).expression, "absence"));
      const type = m.isExact || value.kind === "constant" || value.kind === "closure" ? typeOf(value) : undefined;
      return type === undefined ? UNKNOWN : constant(type);
    }
    case SyntaxKind.DeleteExpression: {
      const place = placeOf(m, (node as TS.DeleteExpression).expression);
      if (place.key !== undefined || !m.isInLibrary) place.write(UNDEFINED);
      return UNKNOWN;
    }
    case SyntaxKind.VoidExpression:
      return literalOf(ts, node) ?? (evaluate(m, (node as TS.VoidExpression).expression), m.isExact ? UNDEFINED : UNKNOWN);
    case SyntaxKind.AwaitExpression:
      evaluate(m, (node as TS.AwaitExpression).expression);
      if (m.activation.isAsync) leaveFunction(m);
      return UNKNOWN;
    case SyntaxKind.YieldExpression:
      evaluateChildren(m, node);
      m.flow.sometimes(() => leaveFunction(m));
      return UNKNOWN;
    case SyntaxKind.TemplateExpression:
      return evaluateTemplate(m, node as TS.TemplateExpression);
    case SyntaxKind.ClassExpression:
      if (m.isInLibrary) return evaluateClass(m, node as TS.ClassExpression);
      m.watcher.definesClass?.(node as TS.ClassExpression);
      return classObject(m, m.world.hierarchy.lineageOf(node as TS.ClassExpression));
    case SyntaxKind.MetaProperty: {
      const { value } = m.activation.receiver;
      const lineage =
        ts.isMetaProperty(node) && node.keywordToken === SyntaxKind.NewKeyword && value.kind === "object"
          ? m.lineageOf(value)
          : undefined;
      if (!lineage || ts.findAncestor(node, ts.isClassElement)?.kind !== SyntaxKind.Constructor) return UNKNOWN;
      return readProperty(m, value, "constructor", { node, use: "value" });
    }
    default:
      return literalOf(ts, node) ?? evaluateChildren(m, node);
  }
}

function evaluateTemplate(m: Machine, { head, templateSpans }: TS.TemplateExpression): Value {
  let text = m.isExact ? head.text : undefined;
  for (const { expression, literal } of templateSpans) {
    const value = evaluate(m, expression);
    if (value.kind === "object" && m.lineageOf(value)?.memberOf("\0Symbol.toPrimitive", "instance"))
      convertToPrimitive(m, value, expression);
    else if (value.kind === "object" && value.tracked) callMethod(m, value, "toString", NO_ARGUMENTS, expression);
    text = text !== undefined && value.kind === "constant" ? `${text}${value.value}${literal.text}` : undefined;
  }
  return text === undefined ? UNKNOWN : constant(text);
}

/** For syntax with no meaning of its own to us, such as JSX. */
function evaluateChildren(m: Machine, node: TS.Node): Value {
  const { ts } = m;
  if (ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node)) m.watcher.outside?.runUnseen();
  ts.forEachChild(node, (child) => {
    const isName = ts.isIdentifier(child) && (ts.isJsxAttribute(node) || ts.isJsxClosingElement(node));
    if (isName || ts.isTypeNode(child)) return;
    if (ts.isExpression(child)) escape(m, evaluate(m, child));
    else if (!ts.isJsxClosingElement(child)) evaluateChildren(m, child);
  });
  return UNKNOWN;
}

function evaluateThis(m: Machine, node: TS.Node): Value {
  const { value, isBound } = m.activation.receiver;
  if (isBound) return value;
  if (value === m.watcher.subject) m.watcher.thisTooSoon?.(node);
  return UNKNOWN;
}

function readVariable(m: Machine, node: TS.Identifier, use: Use): Value {
  const local = readLocal(m, node.text);
  if (local) return local;
  if (node.text === "undefined") return UNDEFINED;
  if (m.isInLibrary) return global(node.text);
  m.watcher.outside?.useName(node, use);
  return m.watcher.isUnready?.(node, use) ? UNKNOWN : (m.watcher.valueOutside?.(node) ?? named(m, { kind: "named", node }));
}

function named(m: Machine, name: Named): Value {
  return m.isThorough ? resolveName(m, name) : name;
}

export function closureOf(m: Machine, node: FunctionNode): Closure {
  const { scope, receiver, home, homeObject } = m.activation;
  if (m.isInLibrary) {
    const own = makeObject(m, "function");
    const isArrow = m.ts.isArrowFunction(node);
    const tracked = isArrow && isTracked(receiver.value) && usesThis(m.ts, node);
    return isArrow
      ? { kind: "closure", node, scope, own, tracked, receiver, homeObject }
      : { kind: "closure", node, scope, own, tracked };
  }
  if (!m.ts.isArrowFunction(node)) return { kind: "closure", node, scope, tracked: seesTracked(scope) };
  const tracked = seesTracked(scope) || (isTracked(receiver.value) && usesThis(m.ts, node));
  return { kind: "closure", node, scope, receiver, home, tracked };
}

export function placeOf(m: Machine, expression: TS.Expression): Place {
  const { ts } = m;
  const node = unwrap(ts, expression);
  if (ts.isIdentifier(node)) {
    return {
      holder: UNDEFINED,
      read: (use) => readVariable(m, node, use),
      write(value) {
        if (!m.isInLibrary && !lookUp(m.activation.scope, node.text)) {
          m.watcher.isUnready?.(node, "presence");
          m.watcher.outside?.useName(node, "value", value);
        }
        assignVariable(m, node, value);
      },
    };
  }
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) {
    return { holder: UNDEFINED, read: (use) => evaluate(m, expression, use), write: skip };
  }
  const isSuper = node.expression.kind === ts.SyntaxKind.SuperKeyword;
  let holder = isSuper ? evaluateThis(m, node.expression) : evaluateLink(m, node);
  // A static initializer's subject goes by a name.
  if ((m.watcher.caresFor || m.isThorough) && !m.isInLibrary) holder = settle(m, holder);
  const name = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  const key = ts.isPropertyAccessExpression(node) ? m.world.resolver.keyOfName(node.name) : evaluateKey(m, holder, name);
  if (isSuper) return superPlace(m, holder, key, name);
  return {
    holder,
    key,
    read(use) {
      const value = readProperty(m, holder, key, { node: name, use });
      return holder.kind === "named" && !m.isInLibrary ? named(m, { kind: "named", node, holder }) : value;
    },
    write(value) {
      const keys = key === undefined && holder === m.watcher.subject ? keysOfChoice(m, name) : undefined;
      if (keys) m.flow.fork(keys.map((each) => () => writeProperty(m, holder, each, name, value)));
      else writeProperty(m, holder, key, name, value);
    },
  };
}

/** `this[isWide ? "width" : "height"]` */
function keysOfChoice(m: Machine, expression: TS.Expression): string[] | undefined {
  const node = unwrap(m.ts, expression);
  if (m.ts.isStringLiteralLike(node)) return [node.text];
  const sides = m.ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse].map((side) => keysOfChoice(m, side)) : [];
  return sides[0] && sides[1] && [...sides[0], ...sides[1]];
}

function evaluateKey(m: Machine, holder: Value, expression: TS.Expression): string | undefined {
  const value = evaluate(m, expression);
  return holder.kind === "unknown" || holder.kind === "constant" ? undefined : keyOf(m, value);
}

function superPlace(m: Machine, holder: Value, key: string | undefined, node: TS.Node): Place {
  const { homeObject } = m.activation;
  if (homeObject) {
    const { prototype } = homeObject;
    const read = (use: Use): Value => (key === undefined ? UNKNOWN : readTraced(m, prototype, key, holder, { node, use }));
    const write = (value: Value): void => {
      if (key === undefined || !runSetter(m, prototype, key, holder, value, { node, use: "value" }))
        defineProperty(m, holder, key, node, value);
    };
    return { holder, key, read, write };
  }
  const base = m.activation.home?.lineage.parent;
  const isKnown = holder.kind === "object" && key !== undefined;
  return {
    holder,
    key,
    read: (use) => (isKnown && base ? readInherited(m, holder, base, key, { node, use }) : UNKNOWN),
    write(value) {
      if (!isKnown || !callSetter(m, holder, base, key, node, value)) writeProperty(m, holder, key, node, value);
    },
  };
}

/** Evaluates the left of a `.`, `[]` or call, and leaves the chain at a `?.` that finds nothing. */
function evaluateLink(m: Machine, node: TS.PropertyAccessExpression | TS.ElementAccessExpression): Value {
  const value = evaluate(m, node.expression, node.questionDotToken ? "absence" : "value");
  if (node.questionDotToken) leaveChainIfAbsent(m, node.expression, value);
  return value;
}

export function leaveChainIfAbsent(m: Machine, tested: TS.Expression, value: Value): void {
  const { chainEnd } = m;
  const isThere = isPresent(m.decideBy(value));
  if (chainEnd)
    m.branch(
      isThere,
      () => isThere === undefined && assumePresent(m, tested),
      () => m.flow.jump(chainEnd),
    );
}

function endsOptionalChain({ ts }: Machine, node: TS.Expression): boolean {
  if (!(node.flags & ts.NodeFlags.OptionalChain)) return false;
  return !ts.isOptionalChain(node.parent) || node.parent.expression !== node;
}

function evaluateChain(m: Machine, node: TS.Expression, use: Use): Value {
  const { flow, chainEnd: outer } = m;
  const end = (m.chainEnd = flow.open());
  const value = dispatch(m, node, use);
  const isCompleted = flow.reach === end.entryReach;
  const isCut = end.arrivals.some(({ reach }) => reach === end.entryReach);
  m.chainEnd = outer;
  flow.land(end);
  return !isCut ? value : isCompleted ? join(value, UNDEFINED) : UNDEFINED;
}

function evaluateConditional(m: Machine, { condition, whenTrue, whenFalse }: TS.ConditionalExpression, use: Use): Value {
  const test = m.decideBy(evaluate(m, condition, "truth"));
  const known = truthOf(test);
  const side = (outcome: boolean, expression: TS.Expression) => (): Value => {
    if (known !== undefined) return evaluate(m, expression, use);
    narrow(m, condition, outcome);
    return m.given({ test: condition, holds: outcome }, () => evaluate(m, expression, use));
  };
  return m.choose(known, side(true, whenTrue), side(false, whenFalse), truthOf(usualOf(test)));
}

function evaluateUnary(m: Machine, node: TS.PrefixUnaryExpression | TS.PostfixUnaryExpression): Value {
  const { operator, operand } = node;
  const { SyntaxKind } = m.ts;
  if (operator === SyntaxKind.ExclamationToken) {
    const value = m.decideBy(evaluate(m, operand, "truth"));
    const truth = truthOf(usualOf(value));
    return truth === undefined ? UNKNOWN : usualOf(value) === value ? constant(!truth) : usually(constant(!truth));
  }
  const place = placeOf(m, operand);
  const value = place.read("value");
  convertToPrimitive(m, value, operand);
  if (operator === SyntaxKind.PlusPlusToken || operator === SyntaxKind.MinusMinusToken) {
    const next = m.isExact ? fold(operator === SyntaxKind.PlusPlusToken ? "+" : "-", value, constant(1)) : UNKNOWN;
    place.write(next);
    return m.isExact && node.kind === SyntaxKind.PostfixUnaryExpression ? fold("+", value, constant(0)) : next;
  }
  if (operator === SyntaxKind.TildeToken && m.isExact) return fold("^", value, constant(-1));
  return operator === SyntaxKind.MinusToken && value.kind === "constant" && typeof value.value === "number"
    ? constant(-value.value)
    : UNKNOWN;
}

/** The items of an array literal, or the arguments of a call. */
export function evaluateList(
  m: Machine,
  elements: readonly TS.Expression[],
  useAt: (index: number) => Use = () => "value",
): List {
  const items: Value[] = [];
  let rest: Value | undefined;
  for (const element of elements) {
    const isSpread = m.ts.isSpreadElement(element);
    const value = evaluate(m, isSpread ? element.expression : element, isSpread || rest ? "value" : useAt(items.length));
    const added: List = isSpread ? iterate(m, value, element.expression) : { kind: "list", items: [value] };
    if (rest) rest = join(rest, anyItem(added));
    else {
      for (const item of added.items) items.push(item);
      rest = added.rest;
    }
  }
  return { kind: "list", items, rest };
}

function evaluateObject(m: Machine, node: TS.ObjectLiteralExpression): Value {
  const { ts } = m;
  const accessors: Closure[] = [];
  const entries: [string | undefined, Value][] = [];
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      const source = evaluate(m, property.expression);
      const access = { node: property.expression, use: "value" } as const;
      const known = m.isThorough ? settle(m, source) : undefined;
      const keys = known && knownKeysOf(m, known);
      if (keys) {
        for (const key of keys) entries.push([key, readProperty(m, known, key, access)]);
        continue;
      }
      entries.push([undefined, readProperty(m, source, undefined, access)]);
      // What came before may be overwritten.
      for (const entry of entries) entry[1] = join(entry[1], UNKNOWN);
      if (source.kind === "object" && source !== m.watcher.subject) {
        for (const key of m.flow.keysOf(source)) entries.push([key, m.flow.get(source, key)!.value]);
      }
      continue;
    }
    const key = keyOfProperty(m, property.name);
    if (ts.isPropertyAssignment(property)) entries.push([key, evaluate(m, property.initializer)]);
    else if (ts.isShorthandPropertyAssignment(property)) entries.push([key, evaluate(m, property.name)]);
    else if (ts.isMethodDeclaration(property) && property.body) entries.push([key, closureOf(m, property)]);
    else if (property.body) accessors.push({ ...closureOf(m, property), tracked: true });
  }
  // A copy runs the getters, and so may any code that gets the object.
  if (accessors.length > 0) entries.push([ACCESSORS, accessors.reduce<Value>(join, accessors[0]!)]);
  const tracked = entries.some(([, value]) => isTracked(value));
  if (!tracked && !m.watcher.caresFor && !m.isThorough) return plainLiteral(m, node);
  const object: Obj = { kind: "object", origin: node, tracked, isOpen: m.isThorough ? false : undefined };
  for (const [key, value] of entries) {
    if (key !== undefined) store(m, object, key, value);
    else if (value !== UNKNOWN) escape(m, value);
    if (key === undefined || key === ACCESSORS || key === "__proto__") m.changedLiterals.add(node);
  }
  return object;
}
