// Reads of a field that has no initializer, where no other class and no order of fields is to blame.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import { firstMentionOf, isEquality } from "../interpreter/conditions.ts";
import type { World } from "../interpreter/machine.ts";
import type { Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import { hasModifier, walk, withWrappers } from "../model/syntax.ts";
import type { OpenRead } from "./object-state.ts";

/** It has no initializer, and its type says that it is never `undefined`. */
export function mustBeAssigned({ isBare, isStatic, node }: Field): boolean {
  return isBare && !isStatic && isNeverUndefined(node);
}

export function isNeverUndefined(declaration: TS.Node): boolean {
  const { questionToken, type } = declaration as TS.PropertyDeclaration;
  const options = type && ((type as TS.UnionTypeNode).types ?? [type]);
  return !questionToken && !!options?.every((option) => !/^(undefined|null|any|unknown|void)$/.test(option.getText()));
}

/** Whether the class's constructor is worth running for its own sake: it hands `this` to some code, and a field needs a value. */
export function mayReadUnsetField({ context: { ts }, resolver }: World, lineage: Lineage): boolean {
  const { ctor } = lineage.model;
  if (!ctor || !lineage.levels.some(({ model }) => model.instance.fields.some(mustBeAssigned))) return false;
  return walk(ts, ctor.body, (node) => {
    if (node.kind !== ts.SyntaxKind.ThisKeyword && node.kind !== ts.SyntaxKind.SuperKeyword)
      return ts.isFunctionLike(node) && !ts.isCallLikeExpression(node.parent) ? "skip" : false;
    const { parent: access } = node;
    const isAssigned = ts.isBinaryExpression(access.parent) && access.parent.left === access;
    if (!ts.isPropertyAccessExpression(access)) return node.kind === ts.SyntaxKind.ThisKeyword;
    return !isAssigned || lineage.memberOf(resolver.keyOfName(access.name), "instance") !== undefined;
  });
}

/** Code that compares a field with something is ready for any answer. */
export function doesHarm(ts: Compiler, { target, fallback, occurrence }: OpenRead): boolean {
  if (fallback || !target || !mustBeAssigned(target)) return false;
  return !isCompared(ts, occurrence.node) && !ts.isSpreadAssignment(withWrappers(ts, occurrence.node.parent).parent);
}

export function isCompared(ts: Compiler, name: TS.Node): boolean {
  const { parent } = withWrappers(ts, name.parent);
  return (ts.isBinaryExpression(parent) && isEquality(ts, parent.operatorToken.kind)) || ts.isSwitchStatement(parent);
}

/** For a field that construction never sets. Passing its `undefined` on may be meant, unless an initializer keeps it. */
export function isSurelyHarmful(ts: Compiler, read: OpenRead): boolean {
  if (!doesHarm(ts, read)) return false;
  const { node: declaration, owner } = read.target!;
  const { node, step, callPath } = read.occurrence;
  // A default on the prototype, or a class decorator, may supply the value.
  if (hasModifier(owner.node, ts.SyntaxKind.Decorator) && !(declaration as TS.PropertyDeclaration).exclamationToken) return false;
  if (owner.semantics === "assign" && owner.file.text.includes("prototype")) return false;
  const access = withWrappers(ts, node.parent);
  return (
    failsOnUndefined(ts, access) ||
    ((declaration as TS.PropertyDeclaration).exclamationToken !== undefined && isPassedOn(ts, access)) ||
    (step.field !== undefined && (!callPath || ts.isReturnStatement(access.parent) || ts.isTemplateSpan(access.parent)))
  );
}

/** The use throws, or gives NaN. */
export function failsOnUndefined(ts: Compiler, expression: TS.Node): boolean {
  const node = withWrappers(ts, expression);
  const { parent } = node;
  if (ts.isVariableDeclaration(parent) || ts.isBindingElement(node)) {
    const { name } = ts.isBindingElement(node) ? node : (parent as TS.VariableDeclaration);
    const mention = firstMentionOf(ts, name);
    return !ts.isIdentifier(name) || (mention !== undefined && failsOnUndefined(ts, mention));
  }
  if (ts.isBinaryExpression(parent)) return /^([-*/%]|\*\*)$/.test(ts.tokenToString(parent.operatorToken.kind)!);
  if (ts.isForOfStatement(parent) || ts.isSpreadElement(parent)) return parent.expression === node;
  return isLeftOfLink(ts, node);
}

function isPassedOn(ts: Compiler, node: TS.Node): boolean {
  return (ts.isCallExpression(node.parent) || ts.isNewExpression(node.parent)) && node.parent.expression !== node;
}

/** Whether the property whose name this is gets called, or has a property of its own read. */
export function isDereferenced(ts: Compiler, name: TS.Node): boolean {
  return isLeftOfLink(ts, withWrappers(ts, name.parent));
}

function isLeftOfLink(ts: Compiler, access: TS.Node): boolean {
  const { parent } = access;
  const isLink = ts.isCallExpression(parent) || ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  return isLink && parent.expression === access;
}
