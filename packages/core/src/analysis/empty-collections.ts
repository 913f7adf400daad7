// Fields that start as an empty array, object, set or map.
import type * as TS from "typescript";
import type { Machine } from "../interpreter/machine.ts";
import type { Field } from "../model/classes.ts";
import { unwrap, walk, withWrappers } from "../model/syntax.ts";

/** What an empty collection answers with `undefined`, and what with `false` or 0. */
const GIVES_UNDEFINED = /^(get|find|findLast|at|pop|shift|forEach|clear)$/;
const GIVES_FALSY = /^(has|includes|some|delete|length|size)$/;

export function emptyKindOf({ ts, world }: Machine, expression: TS.Expression): string | undefined {
  const node = unwrap(ts, expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements.length === 0 ? "[]" : undefined;
  if (ts.isObjectLiteralExpression(node)) return node.properties.length === 0 ? "{}" : undefined;
  const name = ts.isNewExpression(node) && !node.arguments?.length ? world.resolver.globalName(node.expression) : undefined;
  return /^(Weak)?(Map|Set)$/.test(name ?? "") ? name : undefined;
}

/** `this.listeners?.forEach(…)` comes to the same whether the field is unset or still empty. */
export function findsNothingEitherWay(m: Machine, { initializer }: Field, name: TS.Node): boolean {
  const { ts } = m;
  const kind = initializer && emptyKindOf(m, initializer);
  const { parent: access } = withWrappers(ts, name.parent);
  if (kind === undefined || kind === "{}" || !ts.isPropertyAccessExpression(access) || !access.questionDotToken) return false;
  const use = ts.isCallExpression(access.parent) && access.parent.expression === access ? access.parent : access;
  // The arguments are evaluated only once the field is set.
  const acts = (node: TS.Node): boolean | "skip" =>
    ts.isFunctionLike(node)
      ? "skip"
      : [
          ts.isCallExpression,
          ts.isNewExpression,
          ts.isBinaryExpression,
          ts.isPrefixUnaryExpression,
          ts.isPostfixUnaryExpression,
        ].some((is) => is(node));
  if (ts.isCallExpression(use) && use.arguments.some((argument) => walk(ts, argument, acts))) return false;
  return GIVES_UNDEFINED.test(access.name.text) || (GIVES_FALSY.test(access.name.text) && isOnlyTested(m, use));
}

function isOnlyTested({ ts }: Machine, expression: TS.Node): boolean {
  const node = withWrappers(ts, expression);
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  return (
    ts.isIfStatement(parent) ||
    ts.isExpressionStatement(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === node)
  );
}
