// Diagnostics for the faults that no order of fields mends.
import type * as TS from "typescript";
import type { Fault } from "../analysis/facts.ts";
import { isError } from "../analysis/graph.ts";
import type { FieldNode, Finding, Hop, Subject } from "../api.ts";
import type { Context } from "../context.ts";
import { isField, type Field } from "../model/classes.ts";
import { contains } from "../model/syntax.ts";
import { createFinding, whyLate, type MessageName } from "./finding.ts";
import type { Blanks } from "./messages.ts";
import { baseName, hop, hopsOf, locate, locateMember, originOf, pathText } from "./paths.ts";

export function findingOfFault(context: Context, fault: Fault): Finding {
  const { occurrence } = fault;
  const isWrite = fault.kind === "lost-write" || fault.kind === "hydration";
  const hops = hopsOf(
    occurrence,
    isWrite ? "written" : ["assigned-later", "copied-later", "replaced"].includes(fault.kind) ? "read" : "used",
  );
  const reader = occurrence.step.field;
  const blanks = {
    path: pathText(originOf(occurrence), hops),
    base: baseName(occurrence),
    target: occurrence.name,
    reader: reader?.name ?? "",
  };
  const isCertain = isError(occurrence);

  if (fault.kind === "this") return createFinding("thisBeforeSuper", locate(occurrence.node), isCertain, blanks, hops);
  if (fault.kind === "unpublished") {
    const subject = { flags: [reader!.node as FieldNode] };
    return createFinding("unpublished", locateMember(reader!), false, { ...blanks, base: fault.base.model.name }, hops, subject);
  }
  if (fault.kind === "copied-later") return ofCopy(context, fault, blanks, hops);
  if (fault.kind === "binding") {
    const related = [
      ...hops,
      hop((fault.declaration as TS.NamedDeclaration).name!, occurrence.name, "'{label}' is declared here."),
    ];
    const name = contains(fault.declaration, reader!.node) ? "ownBinding" : "binding";
    return createFinding(name, locateMember(reader!), isCertain, { ...blanks, owner: reader!.owner.name }, related, {
      reader: reader!.node,
    });
  }

  const flag = fault.flags?.find((field) => field !== fault.target);
  const woken = occurrence.step.idleFlags ? "wokenUnderLibrary" : "wokenByFlag";
  const target = fault.target && isField(fault.target) ? fault.target : undefined;
  const subject: Subject = {
    target: target?.node as FieldNode | undefined,
    flags: fault.flags?.map(({ node }) => node as FieldNode),
  };
  if (fault.kind !== "assigned-later") {
    const name = flag && (fault.kind === "unset" || occurrence.step.idleFlags) ? woken : messageFor(context, fault.kind, target);
    const more = {
      owner: fault.target.owner.name,
      flag: flag?.name ?? "",
      mark: target?.reason === "after-super-tag" ? "tag" : "decorator",
      cause: target ? whyLate(target) : "it is decorated",
    };
    return createFinding(
      name,
      locateMember(fault.target),
      isCertain && (fault.kind === "unset" || fault.kind === "lost-write"),
      { ...blanks, ...more },
      hops,
      subject,
    );
  }

  const { writer, write, place, hasDefault } = fault;
  const related = [...hops, hop(write, occurrence.name, "'{label}' is assigned here.")];
  const assignment = context.ts.isStatement(place) ? place : undefined;
  if (reader && writer === occurrence.step.level) {
    return createFinding(
      hasDefault ? "defaultAssignedLater" : "assignedLater",
      locateMember(reader),
      isCertain && !hasDefault,
      blanks,
      related,
      { ...subject, reader: reader.node, assignment },
    );
  }
  const at = target?.owner === writer.model ? locateMember(target) : locate(contains(writer.model.node, write) ? write : place);
  const name = flag ? woken : hasDefault ? "defaultAssignedBySubclass" : "assignedBySubclass";
  return createFinding(
    name,
    at,
    isCertain && !hasDefault,
    { ...blanks, owner: writer.model.name, flag: flag?.name ?? "" },
    related,
    { ...subject, assignment },
  );
}

/** The copy may lack the key, so this is an error only where the compiler's own check would make it one. */
function ofCopy({ ts }: Context, fault: Fault & { kind: "copied-later" }, blanks: Blanks, hops: readonly Hop[]): Finding {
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

function messageFor(
  { options }: Context,
  kind: "unset" | "replaced" | "lost-write" | "hydration",
  target: Field | undefined,
): MessageName {
  const splitWouldMend = options.order === "native" && (target?.isEarly ?? true);
  switch (kind) {
    case "unset":
      return splitWouldMend ? "earlyFieldUnderNative" : target?.reason === "uses-this" ? "lateField" : "fieldMadeLate";
    case "replaced":
      return splitWouldMend ? "replacedDefaultUnderNative" : "replacedDefault";
    case "lost-write":
      return "lostWrite";
    case "hydration":
      return "lostCopy";
  }
}
