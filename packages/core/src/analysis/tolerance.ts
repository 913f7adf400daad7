// Which reads of a field that is not set yet do no harm.
import { isEquality, useOfArguments } from "../interpreter/conditions.ts";
import type { Machine } from "../interpreter/machine.ts";
import { glanceAt, settle } from "../interpreter/names.ts";
import { UNDEFINED, UNKNOWN, isSame, truthOf, type Value } from "../interpreter/values.ts";
import type { Access, Use } from "../interpreter/watcher.ts";
import { isField, isHidden, type Field, type Member } from "../model/classes.ts";
import { withWrappers } from "../model/syntax.ts";
import { findsNothingEitherWay } from "./empty-collections.ts";
import { canRunEarly } from "./timing.ts";

export function isTolerant(m: Machine, field: Field, use: Use): boolean {
  if (use === "absence" || use === "presence") return true;
  const first = literalValueOf(m, field);
  // A decorator that supplies the value is given no initializer to replace.
  const written = field.isDecorated && field.initializer ? glanceAt(m, field.initializer) : first;
  return (first === UNDEFINED && !field.isBare) || (use !== "value" && truthOf(written) === false);
}

/** Whether the read goes another way once the field has its first value. */
export function canTell(m: Machine, field: Field, use: Use): boolean {
  if (isHidden(field) || use === "presence") return true;
  const first = literalValueOf(m, field);
  return first !== UNDEFINED && (use !== "truth" || truthOf(first) !== false);
}

/** Whether a test that finds the member missing would have another outcome if the member ran early. */
export function goesTheOtherWay(m: Machine, target: Field | Member, { node, use }: Access): boolean {
  const { ts } = m;
  if (!canRunEarly(target)) return false;
  if (use === "value")
    return comparesWithFalse(m, { node, use }) && isField(target) && truthOf(literalValueOf(m, target)) !== true;
  if (use === "presence" || !isField(target)) return !isField(target) || !target.isBare || isHidden(target);
  const first = literalValueOf(m, target);
  if (use !== "absence") return truthOf(first) !== false;
  if (findsNothingEitherWay(m, target, node)) return false;
  const { parent } = withWrappers(ts, node.parent);
  // A literal is the handle of no timer.
  if (first.kind === "constant" && ts.isCallExpression(parent) && useOfArguments(m, parent.expression) === "absence")
    return false;
  if (first.kind !== "constant" || first.value !== null) return first !== UNDEFINED;
  // Most tests for absence take `null` for absent too.
  const operator = ts.isBinaryExpression(parent) ? ts.tokenToString(parent.operatorToken.kind) : undefined;
  return operator === "===" || operator === "!==" || ts.isTypeOfExpression(parent) || ts.isBindingElement(node.parent);
}

/** `this.muted === false` is a test too, though no tolerant one: it tells `false` from unset. */
export function comparesWithFalse({ ts }: Machine, { node }: Access): boolean {
  const { parent } = withWrappers(ts, node.parent);
  if (!ts.isBinaryExpression(parent) || !isEquality(ts, parent.operatorToken.kind)) return false;
  return [parent.left, parent.right].some(({ kind }) => kind === ts.SyntaxKind.FalseKeyword);
}

/** Whether the declaration gives the field this very value anyway. Two unknown values need not be the same. */
export function isFirstValue(m: Machine, field: Field, value: Value): boolean {
  return value.kind !== "unknown" && isSame(literalValueOf(m, field), value);
}

export function literalValueOf(m: Machine, { initializer, isBare, isDecorated }: Field): Value {
  if (isBare) return UNDEFINED;
  const value = initializer && !isDecorated ? glanceAt(m, initializer) : UNKNOWN;
  return value.kind === "named" && !value.isObject && isFixed(m, value) ? settle(m, value) : value;
}

function isFixed({ ts }: Machine, value: Value): boolean {
  return value.kind === "named" && (ts.isIdentifier(value.node) || ts.isPropertyAccessExpression(value.node));
}
