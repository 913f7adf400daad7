// All diagnostics of a family, one for each fault.
import type { Fault } from "../analysis/facts.ts";
import type { Family } from "../analysis/family.ts";
import type { Context } from "../context.ts";
import type { ClassModel } from "../model/classes.ts";
import { withCondition } from "./conditions.ts";
import { createFinding, type TracedFinding } from "./finding.ts";
import { findingsOfGraph } from "./of-edges.ts";
import { findingOfFault } from "./of-faults.ts";
import { findingsOfTags } from "./of-tags.ts";
import { locateClass } from "./paths.ts";

export function findingsOf(
  context: Context,
  family: Family,
  blockerOf: (model: ClassModel) => string | undefined,
): TracedFinding[] {
  const { limits } = family.facts;
  const ofClasses = [...family.lineages].flatMap(([model, lineages]) => {
    const cause = limits.get(model);
    const isFirstLimit = cause !== undefined && !lineages.some(({ parent }) => parent && limits.has(parent.model));
    return [
      ...findingsOfTags(context, model),
      ...findingsOfGraph(context, family, model.instance, blockerOf(model)),
      ...findingsOfGraph(context, family, model.statics, undefined),
      ...(isFirstLimit ? [createFinding("limit", locateClass(model), false, { owner: model.name, cause })] : []),
    ];
  });

  // Many subclasses, or many steps of one construction, can show the same fault.
  const ofFaults = new Map<string, TracedFinding>();
  for (const fault of reportedFaults(family)) {
    const finding = withCondition(context.ts, findingOfFault(context, family, fault), fault.occurrence);
    const id = [finding.file.fileName, finding.start, finding.code, fault.occurrence.name].join();
    const known = ofFaults.get(id);
    if (!known || (known.severity === "warning" && finding.severity === "error")) ofFaults.set(id, finding);
  }
  return [...ofClasses, ...ofFaults.values()];
}

/** A test is no fault, and a read that some subclass comes too late for is reported as that. */
export function reportedFaults({ faults, edges }: Family): Fault[] {
  const explained = new Set(
    [...faults.filter(({ kind }) => kind !== "never-set"), ...edges.filter(({ target }) => !target.isBare)].map(
      ({ occurrence }) => occurrence.node,
    ),
  );
  return faults.filter(({ kind, occurrence }) => kind !== "test" && !(kind === "never-set" && explained.has(occurrence.node)));
}
