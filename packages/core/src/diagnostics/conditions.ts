// Names the condition on which a finding depends, where the analysis could not decide it.
import type * as TS from "typescript";
import { isError } from "../analysis/graph.ts";
import type { Occurrence } from "../analysis/steps.ts";
import type { Compiler } from "../api.ts";
import type { TracedFinding } from "./finding.ts";
import { fill } from "./messages.ts";

/** A longer test loses its end. */
const MAX_LENGTH = 60;

export function withCondition(ts: Compiler, finding: TracedFinding, occurrence: Occurrence): TracedFinding {
  const { condition } = occurrence;
  if (!condition || isError(occurrence)) return finding;
  const { test, holds, ofPresence, ofItems, clause } = condition;
  let outcome = ofPresence ? (holds ? "is set" : "is unset") : holds ? "is true" : "is false";
  if (ofItems) outcome = "is not empty";
  if (clause) outcome = ts.isCaseClause(clause) ? `is ${shown(clause.expression)}` : "matches no case";
  const sentence = fill("It happens if '{test}' {outcome}.", { test: shown(test), outcome });
  return { ...finding, message: `${finding.message} ${sentence}` };
}

function shown(node: TS.Node): string {
  const text = node.getText().replace(/\s+/g, " ");
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}
