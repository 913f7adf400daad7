// Whoever comes first fills a cache or makes a singleton, and both find the same in it. This tells such a write from others.
import type * as TS from "typescript";
import type { Machine } from "../interpreter/machine.ts";
import { contains, returnsIn, walk, type FunctionNode } from "../model/syntax.ts";

/** `place` is the assigned name or property, or the `cache.set` of a call. Its function has tested the variable. */
export function fillsCache({ ts, condition, callPath }: Machine, place: TS.Node): boolean {
  const code = callPath?.callee;
  // Unlike a count, a cache is written only if the test says so.
  if (!condition || (code && !contains(code, condition.test))) return false;
  const { parent } = place;
  const method = ts.isCallExpression(parent) && ts.isPropertyAccessExpression(place) ? place : undefined;
  const isAssigned = ts.isBinaryExpression(parent) && /^(\?\?|\|\|)?=$/.test(ts.tokenToString(parent.operatorToken.kind)!);
  if (method ? !/^(set|add)$/.test(method.name.text) : !isAssigned) return false;
  const value = method ? (parent as TS.CallExpression).arguments[1] : (parent as TS.BinaryExpression).right;
  const { body, parameters = [] } = (code && ts.isFunctionLike(code) ? code : {}) as Partial<FunctionNode>;

  // A flag says who came first, unless the function keeps that to itself.
  const isFlag = !value || value.kind === ts.SyntaxKind.TrueKeyword || value.kind === ts.SyntaxKind.FalseKeyword;
  if (isFlag) return body !== undefined && ts.isBlock(body) && returnsIn(ts, body).every(({ expression }) => !expression);
  const keyed = method ?? (ts.isElementAccessExpression(place) ? place : undefined);
  // What goes under a key may depend on the key, though not on the cache. A single value may not depend on the caller.
  const forbidden = keyed ? [keyed.expression.getText()] : parameters.map(({ name }) => name.getText());
  return !walk(
    ts,
    value,
    (node) => (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && forbidden.includes(node.getText()),
  );
}
