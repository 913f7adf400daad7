// Tests: how they use their operands, what they come to, and what they show about the watched object.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import { isWrapper, unwrap, walk } from "../model/syntax.ts";
import { isIdentical } from "./exact.ts";
import { load } from "./libraries/loader.ts";
import type { Machine } from "./machine.ts";
import { enumValueOf, literalOf } from "./names.ts";
import { UNKNOWN, constant, isPresent, usualOf, usually, type Value } from "./values.ts";
import { readLocal } from "./variables.ts";
import type { Use } from "./watcher.ts";

export function isEquality({ SyntaxKind }: Compiler, operator: TS.SyntaxKind): boolean {
  return operator >= SyntaxKind.EqualsEqualsToken && operator <= SyntaxKind.ExclamationEqualsEqualsToken;
}

function isStrict({ SyntaxKind }: Compiler, operator: TS.SyntaxKind): boolean {
  return operator === SyntaxKind.EqualsEqualsEqualsToken || operator === SyntaxKind.ExclamationEqualsEqualsToken;
}

function isNegated({ SyntaxKind }: Compiler, operator: TS.SyntaxKind): boolean {
  return operator === SyntaxKind.ExclamationEqualsToken || operator === SyntaxKind.ExclamationEqualsEqualsToken;
}

/** How one side of an equality is used, given the other. */
export function useInEquality(ts: Compiler, operator: TS.SyntaxKind, other: TS.Expression): Use {
  const literal = literalOf(ts, other);
  if (!literal) return "value";
  if (literal.value === undefined || (literal.value === null && !isStrict(ts, operator))) return "absence";
  return literal.value === true ? "truth" : "value";
}

/** Functions that are made to be given `undefined`. */
export function useOfArguments(m: Machine, callee: TS.Expression): Use {
  const name = m.ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  if (!m.ts.isIdentifier(name)) return "value";
  if (/^(clear(Timeout|Interval|Immediate)|cancel(AnimationFrame|IdleCallback))$/.test(name.text)) return "absence";
  const mayTest = name.text === "isArray" || name.text === "Boolean";
  return mayTest && /^(Array\.isArray|Boolean)$/.test(m.world.resolver.globalName(callee) ?? "") ? "truth" : "value";
}

export function compare(m: Machine, operator: TS.SyntaxKind, first: Value, second: Value): Value {
  if (usualOf(first) !== first || usualOf(second) !== second)
    return usually(compare(m, operator, usualOf(first), usualOf(second)));
  const [left, right] = m.loader
    ? [load(m, first), load(m, second)]
    : [enumValueOf(m, first, second), enumValueOf(m, second, first)];
  let isEqual: boolean | undefined;
  const [a, b] = [isPresent(m.decideBy(left)), isPresent(m.decideBy(right))];
  if (a !== undefined && b !== undefined && a !== b) isEqual = false;
  else if (left.kind === "constant" && right.kind === "constant") {
    if (left.value === right.value || (a === false && !isStrict(m.ts, operator))) isEqual = true;
    else if (isStrict(m.ts, operator) || typeof left.value === typeof right.value) isEqual = false;
  }
  if (m.isExact && isStrict(m.ts, operator)) isEqual ??= isIdentical(left, right);
  return isEqual === undefined ? UNKNOWN : constant(isEqual !== isNegated(m.ts, operator));
}

/** In `const cache = this.cache; if (cache) …` the read is as good as tested. */
export function firstUseOf(ts: Compiler, name: TS.BindingName): Use {
  const mention = firstMentionOf(ts, name);
  return mention ? useByParent(ts, mention) : "value";
}

/** For a variable that a statement declares. */
export function firstMentionOf(ts: Compiler, name: TS.BindingName): TS.Identifier | undefined {
  const statement = ts.isIdentifier(name) ? ts.findAncestor(name, ts.isStatement) : undefined;
  const siblings = (statement?.parent as TS.Block | undefined)?.statements;
  if (!statement || !siblings || !ts.isVariableStatement(statement)) return undefined;
  const { text } = name as TS.Identifier;
  const source = statement.getSourceFile().text;
  const mention = source.indexOf(text, statement.end);
  if (mention < 0 || mention > siblings.end) return undefined;
  let first: TS.Identifier | undefined;
  siblings.some(
    (next) =>
      next.end > mention &&
      walk(ts, next, (node) => {
        if (
          !ts.isIdentifier(node) ||
          node.text !== text ||
          (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node)
        )
          return false;
        first = node;
        return true;
      }),
  );
  return first;
}

export function useByParent(ts: Compiler, node: TS.Node): Use {
  const { SyntaxKind } = ts;
  const { parent } = node;
  if (isWrapper(ts, parent)) return useByParent(ts, parent);
  if (
    ts.isTypeOfExpression(parent) ||
    (ts.isOptionalChain(parent) && parent.expression === node && "questionDotToken" in parent && parent.questionDotToken)
  )
    return "absence";
  if (
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === node)
  )
    return "truth-or-value";
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken ? "truth-or-value" : "value";
  if (!ts.isBinaryExpression(parent)) return "value";
  const operator = parent.operatorToken.kind;
  if (isEquality(ts, operator))
    return useInEquality(ts, operator, parent.left === node ? parent.right : parent.left) === "absence" ? "absence" : "value";
  const isLogical = operator === SyntaxKind.AmpersandAmpersandToken || operator === SyntaxKind.BarBarToken;
  if (parent.left !== node) return isLogical ? useByParent(ts, parent) : "value";
  return operator === SyntaxKind.QuestionQuestionToken ? "absence" : isLogical ? "truth-or-value" : "value";
}

/** Tells the watcher which properties must be there, given that a test came out this way. */
export function narrow(m: Machine, test: TS.Expression, outcome: boolean): void {
  const { ts } = m;
  const { SyntaxKind } = ts;
  const node = unwrap(ts, test);
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken) return narrow(m, node.operand, !outcome);
  if (ts.isCallExpression(node) && node.arguments[0] && useOfArguments(m, node.expression) === "truth")
    return outcome ? assumePresent(m, node.arguments[0]) : undefined;
  if (!ts.isBinaryExpression(node)) return outcome ? assumePresent(m, node) : undefined;
  const {
    left,
    right,
    operatorToken: { kind: operator },
  } = node;
  if (operator === (outcome ? SyntaxKind.AmpersandAmpersandToken : SyntaxKind.BarBarToken)) {
    narrow(m, left, outcome);
    narrow(m, right, outcome);
  } else if (operator === SyntaxKind.InKeyword && outcome && isSubjectName(m, right)) {
    if (ts.isPrivateIdentifier(left) || ts.isStringLiteralLike(left)) m.watcher.assumeSet(m.world.resolver.keyOfName(left));
  } else if (operator === SyntaxKind.InstanceOfKeyword && outcome) {
    assumePresent(m, left);
  } else if (isEquality(ts, operator)) {
    const isEqual = outcome !== isNegated(ts, operator);
    const [tested, other] = literalOf(ts, left) ? [unwrap(ts, right), left] : [unwrap(ts, left), right];
    const literal = literalOf(ts, other);
    const isTypeTest = ts.isTypeOfExpression(tested);
    const meansAbsent = isTypeTest ? literal?.value === "undefined" : useInEquality(ts, operator, other) === "absence";
    if (literal && isEqual !== meansAbsent) assumePresent(m, isTypeTest ? tested.expression : tested);
  }
}

export function assumePresent(m: Machine, expression: TS.Expression): void {
  const { ts } = m;
  const node = unwrap(ts, expression);
  if (ts.isPropertyAccessExpression(node) && isSubjectName(m, node.expression))
    m.watcher.assumeSet(m.world.resolver.keyOfName(node.name));
  else if (ts.isElementAccessExpression(node) && isSubjectName(m, node.expression)) {
    const key = m.world.resolver.keyOfExpression(node.argumentExpression);
    if (key !== undefined) m.watcher.assumeSet(key);
  } else if (ts.isOptionalChain(node)) assumePresent(m, node.expression);
}

export function isSubjectName(m: Machine, expression: TS.Expression): boolean {
  const {
    ts,
    activation,
    watcher: { subject },
  } = m;
  const node = unwrap(ts, expression);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return activation.receiver.value === subject;
  if (!ts.isIdentifier(node)) return false;
  const local = readLocal(m, node.text);
  return local ? local === subject : !m.isInLibrary && node.text === subject.lineage?.model.name;
}
