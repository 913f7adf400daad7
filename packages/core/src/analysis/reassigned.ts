// Fields that get their value a second time, after base construction has had them.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import type { Field } from "../model/classes.ts";
import { contains, isAssignmentTarget, walk } from "../model/syntax.ts";
import type { Family } from "./family.ts";

/**
 * JavaScript states a default as `this.kind = "thing"`. So where base code assigns a redeclared field by name, or may
 * because a library declares it, the subclass's value wins at the end, whatever was written meanwhile.
 */
export function isRestoredAtEnd(family: Family, field: Field): boolean {
  return (
    family.facts.assignedByName.has(field) ||
    isDeclaredByLibrary(family, field) ||
    redeclaredBy(family, field).some(({ kind }) => kind === "parameter")
  );
}

/** A copy must not beat a parameter property, and a closure may change the parameter at any moment of base construction. */
export function endsWithArgument(ts: Compiler, { facts }: Family, field: Field): boolean {
  if (field.kind !== "parameter") return false;
  return (
    facts.touches.some(({ target, kind }) => target === field && kind === "copy") ||
    isAssigned(ts, field, (node) => ts.findAncestor(node, ts.isFunctionLike) !== field.owner.ctor)
  );
}

/** The parameter may get another value between the start of `super(…)` and the assignment of its property. */
export function isReassignedParameter(ts: Compiler, field: Field): boolean {
  const { ctor, superCalls } = field.owner;
  const runsMeanwhile = (node: TS.Node): boolean =>
    superCalls.some((call) => contains(call, node)) || ts.findAncestor(node, ts.isFunctionLike) !== ctor;
  return field.kind === "parameter" && isAssigned(ts, field, runsMeanwhile);
}

function isAssigned(ts: Compiler, { name, owner }: Field, counts: (node: TS.Node) => boolean): boolean {
  const assigns = (node: TS.Node): boolean => ts.isIdentifier(node) && node.text === name && isAssignmentTarget(ts, node);
  return walk(ts, owner.ctor!.body, (node) => assigns(node) && counts(node));
}

export function isDeclaredByLibrary(family: Family, { owner, key }: Field): boolean {
  const lineages = family.lineages.get(owner)!;
  // A mixin's own base is only a type. The bases that it is applied to say more.
  const isApplied = lineages.length > 1 && !lineages[0]!.parent && lineages.at(-1)!.parent;
  return lineages.slice(isApplied ? 1 : 0).some(({ foreign }) => (foreign?.member(key) ?? "abstract") !== "abstract");
}

/** The declarations of the same field in the program's bases that put a value on the object. */
export function redeclaredBy(family: Family, { owner, key }: Field): Field[] {
  const levels = family.lineages.get(owner)!.flatMap(({ parent }) => parent?.declarersOf(key) ?? []);
  return [...new Set(levels.map((level) => level.fieldOf(key)!))].filter(
    (field) => field.kind !== "accessor" && (!field.isBare || field.owner.semantics !== "assign"),
  );
}
