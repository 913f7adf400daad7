import type * as TS from "typescript";
import type { Key } from "../model/resolver.ts";
import { isAssignmentOperator, unwrap } from "../model/syntax.ts";
import { callMethod } from "./calls.ts";
import { assumePresent, compare, isEquality, narrow, useInEquality } from "./conditions.ts";
import { isInstance, verdict } from "./exact.ts";
import { evaluate, placeOf } from "./expressions.ts";
import { hasProperty } from "./libraries/standard.ts";
import { lacksKey } from "./literals.ts";
import type { Machine } from "./machine.ts";
import { keyOf } from "./names.ts";
import { assign } from "./patterns.ts";
import { readProperty } from "./properties.ts";
import { isInstanceOfClass } from "./thorough.ts";
import {
  ANY_ARGUMENTS,
  FALSY,
  MISSING,
  TRUTHY,
  UNKNOWN,
  constant,
  isPresent,
  isTracked,
  join,
  optionsOf,
  truthOf,
  usualOf,
  usually,
  type Value,
} from "./values.ts";
import type { Use } from "./watcher.ts";

type Logic = "and" | "or" | "nullish";

export function evaluateBinary(m: Machine, node: TS.BinaryExpression, use: Use): Value {
  const { ts } = m;
  const { SyntaxKind } = ts;
  const {
    left,
    right,
    operatorToken: { kind: operator },
  } = node;
  if (isAssignmentOperator(ts, operator)) return evaluateAssignment(m, node);
  const logic = logicOf(m, operator);
  if (logic) return shortCircuit(m, logic, left, evaluate(m, left, useOnLeft(logic, use)), () => evaluate(m, right, use));
  if (isEquality(ts, operator)) {
    return compare(
      m,
      operator,
      evaluate(m, left, useInEquality(ts, operator, right)),
      evaluate(m, right, useInEquality(ts, operator, left)),
    );
  }
  if (operator === SyntaxKind.InKeyword) {
    const key = ts.isPrivateIdentifier(left) ? m.world.resolver.keyOfName(left) : keyOf(m, evaluate(m, left));
    const holder = evaluate(m, right);
    if (m.isInLibrary) return hasProperty(m, holder, key, left, false);
    if (m.isThorough && key !== undefined && lacksKey(m, holder, key)) return constant(false);
    const found = holder === m.watcher.subject ? testPresence(m, key, left) : undefined;
    // Nothing but its declaration can add a `#private` member.
    return ts.isPrivateIdentifier(left) && found === MISSING ? constant(false) : UNKNOWN;
  }
  if (operator === SyntaxKind.InstanceOfKeyword) {
    const [value, constructor] = [evaluate(m, left, "truth"), evaluate(m, right)];
    if (m.isInLibrary) return verdict(isInstance(m, value, constructor));
    return m.isThorough ? verdict(isInstanceOfClass(m, value, constructor, left)) : UNKNOWN;
  }
  if (operator === SyntaxKind.CommaToken) {
    evaluate(m, left);
    return evaluate(m, right, use);
  }
  return evaluateArithmetic(m, node);
}

/** Unlike a read, this runs no getter. */
export function testPresence(m: Machine, key: string | undefined, node: TS.Node): Value | undefined {
  const access = { node, use: "presence" } as const;
  return key === undefined ? readProperty(m, m.watcher.subject, key, access) : m.watcher.read(key, access);
}

/** `a + b + c + …` leans left and can be very long, so its spine is walked in a loop. */
function evaluateArithmetic(m: Machine, node: TS.BinaryExpression): Value {
  const { ts } = m;
  const spine = [node];
  for (let next = node.left; ts.isBinaryExpression(next) && next.operatorToken.kind === node.operatorToken.kind; next = next.left)
    spine.push(next);
  let value = evaluate(m, spine.at(-1)!.left);
  for (const { right, operatorToken } of spine.reverse()) {
    const other = evaluate(m, right);
    for (const operand of [value, other]) convertToPrimitive(m, operand, right);
    value = fold(ts.tokenToString(operatorToken.kind)!, value, other);
  }
  return value;
}

/** An operator calls whichever of these methods an object has. */
export function convertToPrimitive(m: Machine, value: Value, site: TS.Node): void {
  if (value.kind !== "object" || !value.tracked) return;
  const has = (key: Key): unknown => m.lineageOf(value)?.memberOf(key, "instance") ?? m.flow.get(value, key);
  if (value === m.watcher.subject) for (const key of CONVERTERS) testPresence(m, key, site);
  const key = CONVERTERS.find(has);
  if (key !== undefined) m.flow.sometimes(() => callMethod(m, value, key, ANY_ARGUMENTS, site));
}

const CONVERTERS: readonly Key[] = ["\0Symbol.toPrimitive", "valueOf", "toString"];

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "**": (a, b) => a ** b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

export function fold(operator: string, left: Value, right: Value): Value {
  if (usualOf(left) !== left || usualOf(right) !== right) return usually(fold(operator, usualOf(left), usualOf(right)));
  if (left.kind !== "constant" || right.kind !== "constant") return UNKNOWN;
  const [a, b] = [left.value, right.value];
  if (operator === "+" && typeof a === "string") return constant(`${a}${b}`);
  const apply = ARITHMETIC[operator];
  return apply && typeof a === "number" && typeof b === "number" ? constant(apply(a, b)) : UNKNOWN;
}

function evaluateAssignment(m: Machine, { left, right, operatorToken: { kind: operator } }: TS.BinaryExpression): Value {
  const { ts } = m;
  const target = unwrap(ts, left);
  if (ts.isObjectLiteralExpression(target) || ts.isArrayLiteralExpression(target)) {
    const source = evaluate(m, right);
    assign(m, target, source);
    return source;
  }
  const place = placeOf(m, target);
  const put = (value: Value): Value => {
    if (!m.flow.isDead) place.write(value);
    return value;
  };
  if (operator === ts.SyntaxKind.EqualsToken) return put(evaluate(m, right));
  const logic = logicOf(m, operator);
  if (logic) return shortCircuit(m, logic, left, place.read(useOnLeft(logic, "value")), () => put(evaluate(m, right)));
  const result = fold(ts.tokenToString(operator)!.slice(0, -1), place.read("value"), evaluate(m, right));
  return put(m.isExact ? result : UNKNOWN);
}

function shortCircuit(m: Machine, logic: Logic, left: TS.Expression, first: Value, second: () => Value): Value {
  m.decideBy(first);
  const holds = logic === "nullish" ? isPresent(first) : truthOf(first);
  const usual = logic === "nullish" ? isPresent(usualOf(first)) : truthOf(usualOf(first));
  const after = (outcome: boolean, result: () => Value) => (): Value => {
    if (holds === undefined && logic !== "nullish") narrow(m, left, outcome);
    else if (holds === undefined && outcome) assumePresent(m, left);
    return holds === undefined ? m.given({ test: left, holds: outcome, ofPresence: logic === "nullish" }, result) : result();
  };
  // Where the left operand is the result, we know its truth if not its value.
  const kept = (): Value => {
    if (holds === undefined && m.isInLibrary) return remainsOf(first, logic);
    return holds !== undefined || logic === "nullish" || isTracked(first) ? first : logic === "or" ? TRUTHY : FALSY;
  };
  return logic === "and"
    ? m.choose(holds, after(true, second), after(false, kept), usual)
    : m.choose(holds, after(true, kept), after(false, second), usual);
}

/** What the left operand may be, given that it is the result. */
function remainsOf(left: Value, logic: Logic): Value {
  if (usualOf(left) !== left) return left;
  const remains = optionsOf(left).flatMap((option) => {
    if ((logic === "nullish" ? isPresent(option) : truthOf(option)) === (logic === "and")) return [];
    if (logic === "and") return option.kind === "constant" ? option : FALSY;
    return logic === "or" && option === UNKNOWN ? TRUTHY : option;
  });
  return remains.length > 0 ? remains.reduce(join) : left;
}

function useOnLeft(logic: Logic, use: Use): Use {
  if (logic === "nullish") return "absence";
  return logic === "or" || use === "truth" ? "truth" : "truth-or-value";
}

function logicOf({ ts: { SyntaxKind } }: Machine, operator: TS.SyntaxKind): Logic | undefined {
  switch (operator) {
    case SyntaxKind.AmpersandAmpersandToken:
    case SyntaxKind.AmpersandAmpersandEqualsToken:
      return "and";
    case SyntaxKind.BarBarToken:
    case SyntaxKind.BarBarEqualsToken:
      return "or";
    case SyntaxKind.QuestionQuestionToken:
    case SyntaxKind.QuestionQuestionEqualsToken:
      return "nullish";
    default:
      return undefined;
  }
}
