// Which names a piece of code declares and assigns, from its syntax alone.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import { cached } from "../context.ts";
import { isAssignmentOperator, walk } from "../model/syntax.ts";

/** A function, or a file. */
export interface Variables {
  /** Declared with `var`, and so there from the start. */
  readonly hoisted: ReadonlySet<string>;
  /** Assigned by its own statements, other than by a declaration. */
  readonly assigned: ReadonlySet<string>;
  readonly functions: readonly TS.SignatureDeclaration[];
  readonly targets: readonly TS.Identifier[];
}

// These depend on the syntax alone, so they can outlive a program.
const variables = new WeakMap<TS.Node, Variables>();
const outerTargets = new WeakMap<TS.Node, ReadonlySet<string>>();
const innerTargets = new WeakMap<TS.Node, ReadonlySet<string>>();
const blockNames = new WeakMap<TS.Node, ReadonlySet<string>>();
const mentions = new WeakMap<TS.Node, ReadonlySet<string>>();

export function variablesOf(ts: Compiler, owner: TS.Node): Variables {
  return cached(variables, owner, () => {
    const hoisted = new Set<string>();
    const functions: TS.SignatureDeclaration[] = [];
    const targets: TS.Identifier[] = [];
    walk(ts, owner, (node) => {
      if (node !== owner && ts.isFunctionLike(node)) {
        functions.push(node);
        return "skip";
      }
      if (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped))
        for (const { name } of node.declarations) for (const { text } of namesIn(ts, name)) hoisted.add(text);
      const target = targetOf(ts, node);
      if (target) targets.push(...namesIn(ts, target));
      return undefined;
    });
    return { hoisted, functions, targets, assigned: new Set(targets.map(({ text }) => text)) };
  });
}

/** The variables, its own or from further out, that the functions inside `owner` assign. */
export function assignedFromInside(ts: Compiler, owner: TS.Node): ReadonlySet<string> {
  return cached(
    innerTargets,
    owner,
    () => new Set(variablesOf(ts, owner).functions.flatMap((fn) => [...assignedOutwards(ts, fn)])),
  );
}

/** The variables from outside a function that it assigns. */
function assignedOutwards(ts: Compiler, fn: TS.Node): ReadonlySet<string> {
  return cached(outerTargets, fn, () => {
    const { functions, targets } = variablesOf(ts, fn);
    return new Set([
      ...targets.filter((target) => !isDeclaredWithin(ts, fn, target, target.text)).map(({ text }) => text),
      ...functions.flatMap((inner) => [...assignedOutwards(ts, inner)].filter((name) => !isDeclaredWithin(ts, fn, inner, name))),
    ]);
  });
}

/** Every word that may be a variable which the function uses. */
export function mentionedIn(ts: Compiler, fn: TS.Node): ReadonlySet<string> {
  return cached(mentions, fn, () => {
    const names = new Set<string>();
    walk(ts, fn, (node) => {
      if (ts.isIdentifier(node)) names.add(node.text);
      return ts.isPropertyAccessExpression(node) ? [node.expression] : undefined;
    });
    return names;
  });
}

/** The names that a binding or the left side of an assignment gives values to. */
export function namesIn(ts: Compiler, target: TS.Node): TS.Identifier[] {
  if (ts.isIdentifier(target)) return [target];
  if (ts.isBindingElement(target) || ts.isShorthandPropertyAssignment(target)) return namesIn(ts, target.name);
  if (ts.isPropertyAssignment(target)) return namesIn(ts, target.initializer);
  if (ts.isBinaryExpression(target)) return namesIn(ts, target.left);
  if (ts.isObjectLiteralExpression(target)) return target.properties.flatMap((part) => namesIn(ts, part));
  if (ts.isArrayLiteralExpression(target) || ts.isObjectBindingPattern(target) || ts.isArrayBindingPattern(target))
    return [...target.elements].flatMap((part) => namesIn(ts, part));
  const isWrapped = ts.isSpreadElement(target) || ts.isSpreadAssignment(target) || ts.isParenthesizedExpression(target);
  return isWrapped ? namesIn(ts, target.expression) : [];
}

function targetOf(ts: Compiler, node: TS.Node): TS.Node | undefined {
  const { SyntaxKind } = ts;
  if (ts.isBinaryExpression(node)) return isAssignmentOperator(ts, node.operatorToken.kind) ? node.left : undefined;
  if (ts.isForInStatement(node) || ts.isForOfStatement(node)) return node.initializer;
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  return isUnary && (node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken)
    ? node.operand
    : undefined;
}

function isDeclaredWithin(ts: Compiler, fn: TS.Node, from: TS.Node, name: string): boolean {
  for (let node = from.parent; node !== fn.parent; node = node.parent) {
    const declares = ts.isBlock(node) || ts.isIterationStatement(node, false) || node === fn;
    if (declares && cached(blockNames, node, () => declaredBy(ts, node)).has(name)) return true;
  }
  return variablesOf(ts, fn).hoisted.has(name);
}

function declaredBy(ts: Compiler, node: TS.Node): Set<string> {
  const { parameters = [], statements = [], initializer } = node as Partial<TS.FunctionExpression & TS.Block & TS.ForStatement>;
  const lists = [initializer, ...statements.map((statement) => (statement as TS.VariableStatement).declarationList)];
  const declarations = lists.flatMap((list) => (list && ts.isVariableDeclarationList(list) ? [...list.declarations] : []));
  return new Set([...parameters, ...declarations].flatMap(({ name }) => namesIn(ts, name).map(({ text }) => text)));
}
