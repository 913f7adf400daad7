// Diagnostics for the faults that no order of fields mends.
import type * as TS from "typescript";
import type { Fault, MemberFault } from "../analysis/facts.ts";
import type { Family } from "../analysis/family.ts";
import { isError } from "../analysis/graph.ts";
import { endsWithArgument, isRestoredAtEnd } from "../analysis/reassigned.ts";
import { canRunEarly } from "../analysis/timing.ts";
import type { FieldNode, Hop, Subject } from "../api.ts";
import type { Context } from "../context.ts";
import { isField, type Field } from "../model/classes.ts";
import { contains } from "../model/syntax.ts";
import { createFinding, whyLate, type MessageName, type TracedFinding } from "./finding.ts";
import type { Blanks } from "./messages.ts";
import { baseName, hop, hopsOf, locate, locateMember, originOf, pathText, placeInBase } from "./paths.ts";

const VERBS: Partial<Record<Fault["kind"], string>> = {
  "lost-write": "written",
  "lost-copy": "written",
  "assigned-later": "read",
  "copied-later": "read",
  "never-set": "read",
  replaced: "read",
};

/** What each finding of a fault starts from. */
interface Draft {
  readonly hops: readonly Hop[];
  readonly blanks: Blanks;
}

export function findingOfFault(context: Context, family: Family, fault: Fault): TracedFinding {
  const { occurrence } = fault;
  const hops = hopsOf(occurrence, VERBS[fault.kind] ?? "used");
  const reader = occurrence.step.field;
  const base = baseName(occurrence);
  const blanks = { path: pathText(originOf(occurrence), hops), base, target: occurrence.name, reader: reader?.name ?? "" };
  switch (fault.kind) {
    case "this":
      return createFinding("thisBeforeSuper", locate(occurrence.node), isError(occurrence), blanks, hops);
    case "binding": {
      const related = [
        ...hops,
        hop((fault.declaration as TS.NamedDeclaration).name!, occurrence.name, "'{label}' is declared here."),
      ];
      const name = contains(fault.declaration, reader!.node) ? "ownBinding" : "binding";
      return createFinding(name, locateMember(reader!), isError(occurrence), { ...blanks, owner: reader!.owner.name }, related, {
        reader: reader!.node,
      });
    }
    case "never-set": {
      if (!fault.target) {
        const more = {
          reader: reader ? `'${reader.name}'` : `The constructor of '${base}'`,
          source: occurrence.step.level.foreign!.name,
        };
        return createFinding("filledLater", reader ? locateMember(reader) : hops[0]!, false, { ...blanks, ...more }, hops);
      }
      const subject = { reader: reader?.node, target: fault.target.node as FieldNode };
      return createFinding(
        reader ? "neverSet" : "neverSetInConstructor",
        reader ? locateMember(reader) : hops[0]!,
        false,
        blanks,
        hops,
        subject,
      );
    }
    case "copied-later":
      return ofLaterCopy(context, fault, { hops, blanks });
    case "assigned-later":
      return ofLaterAssignment(context, fault, { hops, blanks });
    default:
      return ofMember(context, family, fault, { hops, blanks });
  }
}

function ofMember(context: Context, family: Family, fault: MemberFault, { hops, blanks }: Draft): TracedFinding {
  const { kind, target, occurrence } = fault;
  const field = isField(target) ? target : undefined;
  const flag = fault.flags?.find((other) => other !== target);
  const isWoken = flag !== undefined && (kind === "unset" || occurrence.step.idleFlags !== undefined);
  const name = isWoken ? wokenMessage(fault) : messageFor(context, family, fault);
  const isTagged = field ? field.reason === "after-super-tag" : target.owner.tag === "afterSuper";
  const more = {
    owner: target.owner.name,
    flag: flag?.name ?? "",
    mark: isTagged ? "tag" : "decorator",
    cause: field ? whyLate(field) : isTagged ? "its class is tagged @afterSuper" : "it is decorated",
  };
  // Of the lost writes, only those that `native` has always reported fail a build.
  const isGrave =
    kind === "unset"
      ? field !== undefined || !isTagged
      : kind === "lost-write" &&
        !family.timing.rewrites &&
        field?.isEarly === true &&
        field.kind !== "parameter" &&
        !(field.isBare && field.owner.semantics === "assign");
  const subject: Subject = {
    ...subjectOf(fault),
    owner: target.owner.node,
    ...(name.endsWith("UntilTagged") && { beforeSuper: [field!.node as FieldNode] }),
  };
  const finding = createFinding(
    name,
    locateMember(target),
    isGrave && isError(occurrence),
    { ...blanks, ...more },
    hops,
    subject,
  );
  return isWoken ? finding : { ...finding, cause: placeInBase(occurrence, target.owner) };
}

/** A remedy may name `split` or the tag only if that would keep the value. */
function messageFor({ ts }: Context, family: Family, { kind, target, isOption }: MemberFault): MessageName {
  const field = isField(target) ? target : undefined;
  const { timing } = family;
  if (kind === "unset") {
    if (canRunEarly(target)) return timing.rewrites && field ? "earlyFieldUntilTagged" : "earlyFieldUnderNative";
    return field?.reason === "uses-this" ? "lateField" : "fieldMadeLate";
  }
  if (isOption)
    return !canRunEarly(target) ? "lostCopyOfLateField" : timing.rewrites ? "lostCopyUntilTagged" : "lostOptionUnderNative";
  const isRestored = isRestoredAtEnd(family, field!) || (kind === "lost-write" && endsWithArgument(ts, family, field!));
  const wouldBeKept = canRunEarly(target) && !timing.runsEarly(target) && !isRestored;
  if (kind === "replaced") {
    if (wouldBeKept) return timing.rewrites ? "replacedDefaultUntilTagged" : "replacedDefaultUnderNative";
    return isRestored || field!.reason !== "uses-this" ? "replacedAssignment" : "replacedDefault";
  }
  if (!wouldBeKept) return kind === "lost-copy" ? "lostCopyOfLateField" : "lostWriteOfLateField";
  if (timing.rewrites) return kind === "lost-copy" ? "lostCopyUntilTagged" : "lostWriteUntilTagged";
  return kind === "lost-copy" ? "lostCopy" : "lostWrite";
}

function wokenMessage({ occurrence }: Fault): MessageName {
  return occurrence.step.idleFlags ? "wokenUnderLibrary" : "wokenByFlag";
}

function subjectOf({ target, flags }: { target: MemberFault["target"] | undefined; flags?: readonly Field[] }): Subject {
  return {
    target: target && isField(target) ? (target.node as FieldNode) : undefined,
    flags: flags?.map(({ node }) => node as FieldNode),
  };
}

function ofLaterAssignment({ ts }: Context, fault: Fault & { kind: "assigned-later" }, { hops, blanks }: Draft): TracedFinding {
  const { occurrence, target, writer, write, place, hasDefault } = fault;
  const reader = occurrence.step.field;
  const related = [...hops, hop(write, occurrence.name, "'{label}' is assigned here.")];
  const subject = { ...subjectOf(fault), assignment: ts.isStatement(place) ? place : undefined };
  const isCertain = isError(occurrence) && !hasDefault && !fault.isIndirect;
  if (writer.depth === occurrence.step.depth) {
    if (!reader)
      return createFinding("assignedBelow", hops[0]!, false, blanks, related, { ...subject, statement: occurrence.place });
    return createFinding(
      hasDefault ? "defaultAssignedLater" : "assignedLater",
      locateMember(reader),
      isCertain,
      blanks,
      related,
      { ...subject, reader: reader.node },
    );
  }
  const flag = fault.flags.find((field) => field !== target);
  const isOwn = target?.owner === writer.model;
  const at = isOwn ? locateMember(target) : locate(contains(writer.model.node, write) ? write : place);
  const name = flag ? wokenMessage(fault) : hasDefault ? "defaultAssignedBySubclass" : "assignedBySubclass";
  const finding = createFinding(name, at, isCertain, { ...blanks, owner: writer.model.name, flag: flag?.name ?? "" }, related, {
    ...subject,
    owner: writer.model.node,
  });
  return flag ? finding : { ...finding, cause: placeInBase(occurrence, writer.model) };
}

/** The copy may lack the key, so this is an error only where the compiler's own check would make it one. */
function ofLaterCopy({ ts }: Context, fault: Fault & { kind: "copied-later" }, { hops, blanks }: Draft): TracedFinding {
  const { occurrence, target, write, place } = fault;
  const reader = occurrence.step.field!;
  const { questionToken, exclamationToken } = target.node as TS.PropertyDeclaration;
  return createFinding(
    "copiedLater",
    locateMember(reader),
    occurrence.written.length > 0 && !questionToken && !exclamationToken,
    blanks,
    [...hops, hop(write, occurrence.name, "Values are copied here.")],
    { reader: reader.node, target: target.node as FieldNode, assignment: ts.isStatement(place) ? place : undefined },
  );
}
