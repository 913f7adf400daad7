// The compiler's exports are getters on an object of thousands, and its enums are hash tables, so each
// `ts.SyntaxKind.Identifier` costs two searches and a call. The interpreter makes dozens of those for each node.
import type { Compiler } from "./api.ts";

/** Nearly nine in ten of an analysis's reads. To copy every guard would take longer than it saves. */
const READ_MOST = [
  "forEachChild",
  "isBinaryExpression",
  "isCallExpression",
  "isComputedPropertyName",
  "isElementAccessExpression",
  "isFunctionDeclaration",
  "isFunctionLike",
  "isIdentifier",
  "isPrefixUnaryExpression",
  "isPrivateIdentifier",
  "isPropertyAccessExpression",
  "isPropertyDeclaration",
  "isSpreadElement",
  "isVariableStatement",
] as const;

const copies = new WeakMap<Compiler, Compiler>();

/** The same API, with the members that are read most at fixed places. */
export function quickCompiler(ts: Compiler): Compiler {
  let copy = copies.get(ts);
  if (copy) return copy;
  const members = Object.fromEntries(READ_MOST.map((name) => [name, ts[name]]));
  const [SyntaxKind, NodeFlags] = [ts.SyntaxKind, ts.NodeFlags].map((values) => inFrontOf(values, { ...values }));
  copy = inFrontOf(ts, { ...members, SyntaxKind, NodeFlags });
  copies.set(ts, copy).set(copy, copy);
  return copy;
}

function inFrontOf<T extends object>(source: T, members: object): T {
  // V8 lays an object out in fixed places once it has served as a prototype.
  for (const name in Object.create(members)) void name;
  return Object.setPrototypeOf(members, source);
}
