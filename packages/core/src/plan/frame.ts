// What a class needs besides its values to answer base construction.
import type * as TS from "typescript";
import type { Family } from "../analysis/family.ts";
import { isDeclaredByLibrary, redeclaredBy } from "../analysis/reassigned.ts";
import type { Context } from "../context.ts";
import { isField, isHidden, type ClassModel, type Field, type Member } from "../model/classes.ts";
import { contains, hasModifier, isAssignmentOperator, isAssignmentTarget, walk, withWrappers } from "../model/syntax.ts";
import type { ClassVisibility } from "./visibility.ts";

const MAX_TELLING_FIELDS = 3;

/**
 * How a class under a library tells the object that it is building from its finished instances: those have one of its
 * `#private` members, or all of some fields, or else were added to a set.
 */
export type FinishedTest =
  | { readonly by: "private"; readonly name: string }
  | { readonly by: "fields"; readonly fields: readonly Field[] }
  | { readonly by: "set" };

/** A use of a `#private` member in code that base construction runs. */
export interface PrivateUse {
  readonly target: Field | Member;
  readonly name: TS.PrivateIdentifier;
  /** All but `reference` and `presence` are on `this`, and cost a finished object next to nothing. */
  readonly form: "read" | "assignment" | "update" | "reference" | "presence";
}

export function finishedTestOf({ ts }: Context, family: Family, model: ClassModel, visibility: ClassVisibility): FinishedTest {
  const { fields } = model.instance;
  const isUntyped = family.lineages.get(model)!.some(({ foreign }) => foreign?.kind === "any");
  const isOurs = (field: Field): boolean =>
    !isUntyped && !isDeclaredByLibrary(family, field) && redeclaredBy(family, field).length === 0;
  const telling = fields.filter((field) => !field.isBare && !isHidden(field) && !field.isDecorated && isOurs(field));
  // An object that passes for finished by mistake must not lack a member that an override needs.
  if (telling.length > 0 && visibility.privates.size === 0)
    return { by: "fields", fields: [...new Set([...telling.slice(0, MAX_TELLING_FIELDS), ...visibility.fields.keys()])] };
  const member = model.node.members.find(
    (node) => node.name && ts.isPrivateIdentifier(node.name) && !hasModifier(node, ts.SyntaxKind.StaticKeyword),
  );
  return member ? { by: "private", name: member.name!.getText() } : { by: "set" };
}

/** Every use in a member that base construction reaches. The other members use the real ones. */
export function privateUsesOf({ ts }: Context, model: ClassModel, { privates }: ClassVisibility): PrivateUse[] {
  const byName = new Map([...privates.keys()].map((target) => [target.key.slice(target.key.indexOf("#")), target]));
  const reached = new Set([...privates.values()].flat().flatMap(({ nodes }) => [...nodes]));
  const declares = (node: TS.Node, text: string): boolean =>
    ts.isClassLike(node) && node.members.some(({ name }) => name?.getText() === text);
  const uses: PrivateUse[] = [];
  for (const member of model.node.members.filter((node) => [...reached].some((use) => contains(node, use)))) {
    walk(ts, member, (name) => {
      if (!ts.isPrivateIdentifier(name) || ts.findAncestor(name, (node) => declares(node, name.text)) !== model.node) return;
      const [target, { parent }] = [byName.get(name.text), name];
      if (target && ts.isBinaryExpression(parent)) uses.push({ target, name, form: "presence" });
      if (!target || !ts.isPropertyAccessExpression(parent)) return;
      if (parent.expression.kind === ts.SyntaxKind.ThisKeyword) uses.push({ target, name, form: formOnThis(ts, target, parent) });
      else if (reached.has(name)) uses.push({ target, name, form: "reference" });
    });
  }
  return uses;
}

function formOnThis(ts: Context["ts"], target: Field | Member, access: TS.Node): PrivateUse["form"] {
  const outer = withWrappers(ts, access);
  const { parent } = outer;
  if (!isAssignmentTarget(ts, outer)) return "read";
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) return isField(target) ? "update" : "reference";
  const isAssignment = ts.isBinaryExpression(parent) && isAssignmentOperator(ts, parent.operatorToken.kind);
  // In a pattern, `this.#x = 1` gives a default.
  return isAssignment && !isAssignmentTarget(ts, parent) ? "assignment" : "reference";
}
