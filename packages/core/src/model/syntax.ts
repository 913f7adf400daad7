// Questions that the syntax tree answers alone.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";

export type FunctionNode = TS.FunctionLikeDeclaration;

/** The expression under parentheses and type-only wrappers. */
export function unwrap(ts: Compiler, node: TS.Expression): TS.Expression {
  while (isWrapper(ts, node)) node = node.expression;
  return node;
}

export function isWrapper(ts: Compiler, node: TS.Node): node is TS.ParenthesizedExpression {
  const { SyntaxKind } = ts;
  switch (node.kind) {
    case SyntaxKind.ParenthesizedExpression:
    case SyntaxKind.AsExpression:
    case SyntaxKind.SatisfiesExpression:
    case SyntaxKind.NonNullExpression:
    case SyntaxKind.TypeAssertionExpression:
    case SyntaxKind.ExpressionWithTypeArguments:
      return true;
    default:
      return false;
  }
}

/** The outermost wrapper around an expression, or the expression itself. */
export function withWrappers(ts: Compiler, node: TS.Node): TS.Node {
  while (isWrapper(ts, node.parent)) node = node.parent;
  return node;
}

export function hasModifier(node: TS.Node, kind: TS.SyntaxKind): boolean {
  return (node as { modifiers?: readonly TS.ModifierLike[] }).modifiers?.some((modifier) => modifier.kind === kind) ?? false;
}

export function contains(outer: TS.Node, inner: TS.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end && outer.getSourceFile() === inner.getSourceFile();
}

/**
 * Visits a tree in text order, leaving out types, without recursion: generated code can nest deeper than the stack.
 * `visit` answers true to stop, "skip" to pass over the children, or the nodes to visit in their place.
 */
export function walk(ts: Compiler, root: TS.Node, visit: (node: TS.Node) => boolean | "skip" | TS.Node[] | void): boolean {
  const stack = [root];
  let children: TS.Node[] = [];
  const collect = (child: TS.Node): void => {
    if (child.kind < ts.SyntaxKind.FirstTypeNode || child.kind > ts.SyntaxKind.LastTypeNode) children.push(child);
  };
  for (let node = stack.pop(); node; node = stack.pop()) {
    const answer = visit(node);
    if (answer === true) return true;
    if (answer === "skip") continue;
    if (answer) children = answer;
    else ts.forEachChild(node, collect);
    while (children.length > 0) stack.push(children.pop()!);
  }
  return false;
}

/** Like `walk`, over the code that shares the root's `this`. */
export function walkThisScope(ts: Compiler, root: TS.Node, visit: (node: TS.Node) => boolean | void): boolean {
  return walk(ts, root, (node) => {
    if (visit(node)) return true;
    const bindsThis = ts.isFunctionLike(node)
      ? !ts.isArrowFunction(node)
      : ts.isPropertyDeclaration(node) || ts.isClassStaticBlockDeclaration(node);
    if (!bindsThis) return undefined;
    // A member's decorators and computed name belong to the code around it.
    const { name, modifiers = [] } = node as TS.MethodDeclaration;
    return [...modifiers.filter(ts.isDecorator), ...(name && ts.isComputedPropertyName(name) ? [name] : [])];
  });
}

export function isDirectEval(ts: Compiler, node: TS.Node): boolean {
  if (!ts.isCallExpression(node) || node.questionDotToken) return false;
  const callee = unwrap(ts, node.expression);
  return ts.isIdentifier(callee) && callee.text === "eval";
}

export function isNewTarget(ts: Compiler, node: TS.Node): boolean {
  return ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.NewKeyword;
}

export function usesThis(ts: Compiler, root: TS.Node): boolean {
  return walkThisScope(
    ts,
    root,
    (node) =>
      node.kind === ts.SyntaxKind.ThisKeyword ||
      node.kind === ts.SyntaxKind.SuperKeyword ||
      isNewTarget(ts, node) ||
      isDirectEval(ts, node),
  );
}

export function isCallee(ts: Compiler, expression: TS.Node): boolean {
  const outer = withWrappers(ts, expression);
  return ts.isCallExpression(outer.parent) && outer.parent.expression === outer;
}

/** Whether the node spells out the key of an access, as the `x` of `a.x` does, and the `assign` of `Object.assign(…)` does not. */
export function namesProperty(ts: Compiler, node: TS.Node): boolean {
  const { parent } = node;
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === node && ts.isLiteralExpression(node);
  return ts.isPropertyAccessExpression(parent) && parent.name === node && !isCallee(ts, parent);
}

export function isSuperCall(ts: Compiler, node: TS.Node): node is TS.CallExpression {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;
}

export function isAssignmentOperator(ts: Compiler, kind: TS.SyntaxKind): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether the expression is written to: by an assignment, an update, a loop, or as part of a pattern. */
export function isAssignmentTarget(ts: Compiler, expression: TS.Node): boolean {
  const node = withWrappers(ts, expression);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left === node && isAssignmentOperator(ts, parent.operatorToken.kind);
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) return isAssignmentTarget(ts, parent);
  const isProperty = ts.isPropertyAssignment(parent)
    ? parent.initializer === node
    : ts.isShorthandPropertyAssignment(parent)
      ? parent.name === node
      : ts.isSpreadAssignment(parent);
  return isProperty && isAssignmentTarget(ts, parent.parent);
}

/** A function or class that takes its name from where it is put. */
export function isAnonymousDefinition(ts: Compiler, expression: TS.Expression): boolean {
  const node = unwrap(ts, expression);
  return ts.isArrowFunction(node) || ((ts.isFunctionExpression(node) || ts.isClassExpression(node)) && !node.name);
}

/** The nodes that pass a test, looking only where the text has a word. Far quicker than a whole walk. */
export function nodesNearWord<T extends TS.Node>(
  ts: Compiler,
  file: TS.SourceFile,
  word: string,
  test: (node: TS.Node) => node is T,
): T[] {
  const found: T[] = [];
  let next = file.text.indexOf(word);
  if (next < 0) return found;
  walk(ts, file, (node) => {
    if (next < node.pos) next = file.text.indexOf(word, node.pos);
    if (next < 0) return true;
    if (next >= node.end) return "skip";
    if (test(node)) found.push(node);
    return undefined;
  });
  return found;
}

/** The expression that a mixin returns, if it returns in one place only. Handing back its base as it is does not count. */
export function soleReturn(ts: Compiler, { body, parameters }: FunctionNode): TS.Expression | undefined {
  if (!body || !ts.isBlock(body)) return body;
  const all = returnsIn(ts, body);
  const isParameter = ({ expression }: TS.ReturnStatement): boolean =>
    expression !== undefined && parameters.some(({ name }) => name.getText() === unwrap(ts, expression).getText());
  const returns = all.length > 1 ? all.filter((statement) => !isParameter(statement)) : all;
  return returns.length === 1 ? returns[0]!.expression : undefined;
}

export function returnsIn(ts: Compiler, body: TS.Statement): TS.ReturnStatement[] {
  const returns: TS.ReturnStatement[] = [];
  walk(ts, body, (node) => {
    if (ts.isReturnStatement(node)) returns.push(node);
    return ts.isFunctionLike(node) || ts.isExpression(node) ? "skip" : undefined;
  });
  return returns;
}

/** The assignments to a property of this name, on whatever object. */
export function assignmentsTo(ts: Compiler, file: TS.SourceFile, name: string): TS.BinaryExpression[] {
  return nodesNearWord(
    ts,
    file,
    `.${name}`,
    (node): node is TS.BinaryExpression =>
      ts.isBinaryExpression(node) &&
      isAssignmentOperator(ts, node.operatorToken.kind) &&
      ts.isPropertyAccessExpression(node.left) &&
      node.left.name.text === name,
  );
}

export function saysAsConst(ts: Compiler, { parent }: TS.Node): boolean {
  return ts.isAsExpression(parent) && ts.isConstTypeReference(parent.type);
}
