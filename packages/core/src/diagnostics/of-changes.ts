// Warnings for working code that behaves differently under `split`.
import type { MemberFault } from "../analysis/facts.ts";
import type { Family } from "../analysis/family.ts";
import type { FieldNode, Subject } from "../api.ts";
import type { Comparison } from "../changes/comparison.ts";
import type { SharedVariable } from "../effects/crossings.ts";
import { isField, type Field, type Member } from "../model/classes.ts";
import { createFinding, type MessageName, type TracedFinding } from "./finding.ts";
import { baseName, hop, hopsOf, hopsOfUse, locateMember, originOf, pathText, placeInBase } from "./paths.ts";

export function findingsOfChanges(family: Family, comparison: Comparison): TracedFinding[] {
  const named = new Set(
    family.faults.flatMap((fault) => ("flags" in fault && fault.kind !== "test" ? [fault.target, ...(fault.flags ?? [])] : [])),
  );
  const warns = (target: Field | Member): boolean =>
    family.timing.order === "split" && comparison.isUnasked(target) && !named.has(target);
  const shared = comparison.sharedVariables.filter(({ field, otherUse }) => otherUse.publishes || warns(field));
  const changes = comparison.changes.filter(
    ({ kind, target }) => kind !== "replaced" && warns(target) && !shared.some(({ field }) => field === target),
  );
  return [...shared.map(ofSharedVariable), ...changes.map(ofChange)];
}

function ofSharedVariable({ field, use, piece, otherUse }: SharedVariable): TracedFinding {
  const hops = hopsOfUse(use);
  const base = piece.level.model.name;
  let other = `the construction of '${base}'`;
  if (piece.kind === "arguments" && piece.level.model === field.owner) other = "the arguments of super(…)";
  else if (piece.field?.owner === field.owner) other = `the initializer of '${piece.field.name}'`;
  const blanks = { reader: field.name, target: use.variable.name, base, other, path: pathText(field.name, hops) };
  const related = [
    ...hops,
    hop(otherUse.node, otherUse.variable.name, `'{label}' is also ${otherUse.kind === "write" ? "written" : "read"} here.`),
  ];
  const name: MessageName = otherUse.publishes
    ? "unpublished"
    : otherUse.kind === "write"
      ? "findsVariableSooner"
      : "writesVariableSooner";
  const finding = createFinding(name, locateMember(field), false, blanks, related, tagging(field));
  // Each initializer that needs the published object is a fault of its own.
  return otherUse.publishes || piece.level.model === field.owner
    ? finding
    : { ...finding, cause: { node: otherUse.node, isDirect: true } };
}

function ofChange({ kind, target, occurrence }: MemberFault): TracedFinding {
  const hops = hopsOf(occurrence, kind === "test" ? "tested" : "written");
  const { field } = occurrence.step;
  const blanks = {
    target: occurrence.name,
    owner: target.owner.name,
    during:
      field?.owner === target.owner ? `the initialization of '${field.name}'` : `the construction of '${baseName(occurrence)}'`,
    first: isField(target) ? firstValueOf(target) : "",
    path: pathText(originOf(occurrence), hops),
  };
  const name =
    kind === "lost-write"
      ? "writeSurvives"
      : kind === "lost-copy"
        ? "copySurvives"
        : isField(target)
          ? "testTurns"
          : "testOfMethodTurns";
  const finding = createFinding(name, locateMember(target), false, blanks, hops, tagging(target));
  // What a test guards is the subclass's own business.
  return kind === "test" ? finding : { ...finding, cause: placeInBase(occurrence, target.owner) };
}

function firstValueOf({ initializer, kind }: Field): string {
  const text = initializer?.getText() ?? "undefined";
  return kind === "parameter" ? "its argument" : text.length <= 24 && !text.includes("\n") ? text : "its initializer's value";
}

/** A `#private` method takes no tag of its own. */
function tagging(target: Field | Member): Subject {
  const fields = isField(target) ? [target.node as FieldNode] : [];
  return { flags: fields, beforeSuper: fields, owner: target.owner.node };
}
