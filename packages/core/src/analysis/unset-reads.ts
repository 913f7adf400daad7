// Reads of a field that has no initializer, where no other class and no order of fields is to blame.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import { isEquality } from "../interpreter/conditions.ts";
import type { Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import { hasModifier, walk, withWrappers } from "../model/syntax.ts";
import type { OpenRead } from "./object-state.ts";

/** It has no initializer, and its type says that it is never `undefined`. */
export function mustBeAssigned({ isBare, isStatic, node }: Field): boolean {
  const { questionToken, type } = node as TS.PropertyDeclaration;
  const options = type && ((type as TS.UnionTypeNode).types ?? [type]);
  return (
    isBare &&
    !isStatic &&
    !questionToken &&
    !!options?.every((option) => !/^(undefined|null|any|unknown|void)$/.test(option.getText()))
  );
}

/** Whether the class's constructor is worth running for its own sake: it hands `this` to some code, and a field needs a value. */
export function mayReadUnsetField(ts: Compiler, { model: { ctor }, levels }: Lineage): boolean {
  if (!ctor || !levels.some(({ model }) => model.instance.fields.some(mustBeAssigned))) return false;
  return walk(ts, ctor.body, (node) => {
    if (node.kind !== ts.SyntaxKind.ThisKeyword && node.kind !== ts.SyntaxKind.SuperKeyword)
      return ts.isFunctionLike(node) && !ts.isCallLikeExpression(node.parent) ? "skip" : false;
    const { parent: access } = node;
    const isAssigned = ts.isBinaryExpression(access.parent) && access.parent.left === access;
    return ts.isPropertyAccessExpression(access) ? !isAssigned : node.kind === ts.SyntaxKind.ThisKeyword;
  });
}

/** Code that compares a field with something is ready for any answer. */
export function doesHarm(ts: Compiler, { target, fallback, occurrence }: OpenRead): boolean {
  if (fallback || !target || !mustBeAssigned(target)) return false;
  const { parent } = withWrappers(ts, occurrence.node.parent);
  const isCompared = ts.isBinaryExpression(parent) && isEquality(ts, parent.operatorToken.kind);
  return !isCompared && !ts.isSpreadAssignment(parent) && !ts.isSwitchStatement(parent);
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
    isDereferenced(ts, node) ||
    (step.field !== undefined && (!callPath || ts.isReturnStatement(access.parent) || ts.isTemplateSpan(access.parent)))
  );
}

/** Whether the property whose name this is gets called, or has a property of its own read. */
export function isDereferenced(ts: Compiler, name: TS.Node): boolean {
  const access = withWrappers(ts, name.parent);
  const { parent } = access;
  const isLink = ts.isCallExpression(parent) || ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  return isLink && parent.expression === access;
}
