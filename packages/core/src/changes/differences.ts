// Each way in which a class differs from plain TypeScript, for a reader who must decide whether to adopt fieldwise.
import type { MemberFault, Touch } from "../analysis/facts.ts";
import type { Family } from "../analysis/family.ts";
import type { Occurrence } from "../analysis/steps.ts";
import type { Difference, DifferenceCause } from "../api.ts";
import { hopsOf, hopsOfUse, locate, locateMember, placeInBase } from "../diagnostics/paths.ts";
import { nameOf, type Field, type Member } from "../model/classes.ts";
import type { Decision } from "../plan/decide.ts";
import { overtaken } from "../plan/moves.ts";
import type { Comparison } from "./comparison.ts";

const KINDS: Readonly<Record<DifferenceCause, Difference["kind"]>> = {
  "read-too-soon": "mend",
  "erased-value": "mend",
  "parameter-read": "mend",
  "forward-reference": "mend",
  "shared-variable": "change",
  test: "change",
  "surviving-write": "change",
  "surviving-copy": "change",
  "replaced-default": "change",
  "found-by-base": "change",
  "unseen-use": "possible",
  "order-of-calls": "possible",
};

const CAUSES: Readonly<Record<MemberFault["kind"], DifferenceCause>> = {
  test: "test",
  unset: "read-too-soon",
  replaced: "replaced-default",
  "lost-write": "surviving-write",
  "lost-copy": "surviving-copy",
};

/** One for each member that differs: its weightiest. */
export function differencesOf(family: Family, comparison: Comparison, decision: Decision): Difference[] {
  const { model, visibility, kept, hoisted, order, staticOrder } = decision;
  const found = new Map<Field | Member, Difference>();
  function add(target: Field | Member, cause: DifferenceCause, occurrence?: Occurrence, more?: Partial<Difference>): void {
    if (target.owner !== model || found.has(target)) return;
    const path = occurrence ? hopsOf(occurrence, "used") : [];
    const origin = occurrence && placeInBase(occurrence, model);
    found.set(target, {
      kind: KINDS[cause],
      cause,
      name: nameOf(target),
      at: locateMember(target),
      path,
      origin: origin && locate(origin.node),
      ...more,
    });
  }
  const touched: [Field | Member, readonly Touch[]][] = [
    ...visibility.privates,
    ...[...visibility.fields].map(([field, { touches }]): [Field, readonly Touch[]] => [field, touches]),
  ];
  const reads = [model.instance, model.statics]
    .flatMap((side) => family.graphOf(side).edges)
    .filter(({ target }) => target.owner === model);
  const reordered = new Set([order, staticOrder].flatMap((fields) => [...overtaken(fields)]));

  for (const [target, { kind, occurrence }] of comparison.mended)
    add(target, kind === "unset" ? "read-too-soon" : "erased-value", occurrence);
  for (const field of kept) add(field, comparison.isSeenToErase(field) ? "erased-value" : "unseen-use");
  for (const { target, occurrence } of reads) {
    if (target.kind === "parameter" && decision.needsParameters && !decision.blocker) add(target, "parameter-read", occurrence);
    else if (reordered.has(target)) add(target, "forward-reference", occurrence);
  }
  for (const { target, kind, occurrence } of comparison.changes) add(target, CAUSES[kind], occurrence);
  for (const { field, use, otherUse } of comparison.sharedVariables)
    add(field, "shared-variable", undefined, {
      path: hopsOfUse(use),
      origin: locate(otherUse.node),
      variable: use.variable.name,
    });
  for (const [target, touches] of touched) {
    // A write that the baseline does not miss changes nothing: the constructor assigns the field anyway.
    const seen = touches.find(({ isSeen, kind }) => isSeen && (kind === "read" || !comparison.isUnasked(target)));
    add(
      target,
      !seen ? "unseen-use" : seen.kind === "read" ? "found-by-base" : "surviving-write",
      (seen ?? touches[0])?.occurrence,
    );
  }
  for (const field of hoisted) add(field, "order-of-calls");
  for (const field of [...reordered, ...order.filter(({ kind }) => kind === "parameter" && decision.needsParameters)])
    add(field, "unseen-use");
  return [...found.values()].sort((a, b) => a.at.start - b.at.start);
}
