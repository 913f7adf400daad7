import type * as TS from "typescript";
import type { Compiler } from "../api.ts";

export function decoratorsOn(ts: Compiler, node: TS.Node): readonly TS.Decorator[] {
  return (node as { modifiers?: readonly TS.ModifierLike[] }).modifiers?.filter(ts.isDecorator) ?? [];
}

/** The `a.b` of `@a.b` and of `@a.b(…)`. */
export function calleeOf(ts: Compiler, { expression }: TS.Decorator): TS.Expression {
  return ts.isCallExpression(expression) ? expression.expression : expression;
}

export function labelOf(ts: Compiler, decorator: TS.Decorator): string {
  return `@${calleeOf(ts, decorator).getText()}`;
}
