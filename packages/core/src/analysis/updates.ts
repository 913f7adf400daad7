// Updates of a property: `x++`, `x += y` and `x = x + y`. Each function is given the property's name where it is written.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";

/** Not so `x |= y`, which takes `undefined` for 0. */
export function isUpdateAt(ts: Compiler, name: TS.Node): boolean {
  return /^([-+*/%]|\*\*)$/.test(updateAt(ts, name)?.operator ?? "");
}

/** Its result goes nowhere else, as in the statement `this.edits++`. */
export function onlyUpdates(ts: Compiler, name: TS.Node): boolean {
  const update = updateAt(ts, name);
  return update !== undefined && ts.isExpressionStatement(update.node.parent);
}

function updateAt(ts: Compiler, { parent: access }: TS.Node): { node: TS.Node; operator: string } | undefined {
  const { parent } = access;
  const operatorOf = (node: TS.BinaryExpression): string => ts.tokenToString(node.operatorToken.kind)!;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) return { node: parent, operator: "+" };
  if (!ts.isBinaryExpression(parent) || parent.left !== access) return undefined;
  const compound = /^([-+*/%|&^]|\*\*)=$/.exec(operatorOf(parent));
  if (compound) return { node: parent, operator: compound[1]! };
  const node = operatorOf(parent) === "=" ? parent : parent.parent;
  if (!ts.isBinaryExpression(node) || operatorOf(node) !== "=" || !ts.isBinaryExpression(node.right)) return undefined;
  const operator = operatorOf(node.right);
  return /^([-+*/%|&^]|\*\*)$/.test(operator) && node.left.getText() === node.right.left.getText()
    ? { node, operator }
    : undefined;
}
