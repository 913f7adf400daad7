// A run skips every call that is given nothing tracked, and so cannot decide a condition that hangs on one. Before a
// fault behind a condition is reported, a thorough run must find it too. That run also knows which listeners
// come out of a collection again, and what they do is all that it adds.
import type { ClassModel } from "../model/classes.ts";
import type { Edge, Facts, Fault, Verdicts } from "./facts.ts";
import { isError } from "./graph.ts";
import type { Occurrence } from "./steps.ts";

/** For each finding that needs confirmation, the classes that an object must have to show it. */
export function doubtsIn({ faults, edges }: Verdicts): ClassModel[][] {
  const ofFaults = faults
    .filter(({ occurrence }) => isInDoubt(occurrence))
    .map((fault) => [fault.occurrence.step.level.model, ...("target" in fault && fault.target ? [fault.target.owner] : [])]);
  return [...ofFaults, ...edges.filter(mayBeReported).map(({ reader }) => [reader.owner])];
}

export function confirmed(found: Verdicts, thorough: Verdicts, facts: Facts): Verdicts {
  const isAlike = ({ step, name }: Occurrence, other: Occurrence): boolean =>
    name === other.name && step.level === other.step.level && step.field === other.step.field;
  const targetOf = (fault: Fault): unknown => ("target" in fault ? fault.target : undefined);
  const faults = found.faults.filter(
    (fault) =>
      !isInDoubt(fault.occurrence) ||
      thorough.faults.some((other) => isAlike(fault.occurrence, other.occurrence) && targetOf(other) === targetOf(fault)),
  );
  const edges = found.edges.filter(
    (edge) =>
      !mayBeReported(edge) || thorough.edges.some(({ reader, target }) => reader === edge.reader && target === edge.target),
  );
  const added = thorough.faults
    .filter(({ occurrence }) => isInListener(facts, occurrence))
    .map((fault) => ({ ...fault, occurrence: { ...fault.occurrence, isCertain: false, written: [] } }));
  return { ...found, faults: [...faults, ...added], edges };
}

export function isInListener({ listeners }: Facts, { callPath }: Occurrence): boolean {
  for (let call = callPath; call; call = call.parent) if (call.callee && listeners.has(call.callee)) return true;
  return false;
}

function isInDoubt(occurrence: Occurrence): boolean {
  return occurrence.condition !== undefined && !isError(occurrence);
}

function mayBeReported({ reader, target, occurrence }: Edge): boolean {
  return isInDoubt(occurrence) && reader.owner === target.owner && target.index >= reader.index;
}
