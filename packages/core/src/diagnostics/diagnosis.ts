// A family's diagnostics, file by file, as the user is to see them.
import type * as TS from "typescript";
import { groupBy } from "../analysis/order.ts";
import type { Finding, Superseded } from "../api.ts";
import type { Comparison } from "../changes/comparison.ts";
import { cached, type Context } from "../context.ts";
import type { ClassModel } from "../model/classes.ts";
import type { FamilyPlan } from "../plan/plan.ts";
import { applySettings, isChecked } from "./directives.ts";
import type { TracedFinding } from "./finding.ts";
import { findingsOf } from "./findings.ts";
import { mergeByCause } from "./merge.ts";
import { findingsOfChanges } from "./of-changes.ts";
import { supersededIn } from "./superseded.ts";

export interface Diagnosis {
  readonly findings: readonly Finding[];
  /** The same before those with one cause are merged. */
  readonly separate: readonly Finding[];
  readonly superseded: readonly Superseded[];
}

export function diagnoseFamily(context: Context, plan: FamilyPlan, comparison: Comparison): (file: TS.SourceFile) => Diagnosis {
  const { family } = plan;
  const dropped = new Map<TS.SourceFile, Superseded[]>();
  for (const { file, code, start } of supersededIn(context, family)) cached(dropped, file, () => []).push({ code, start });
  const shown = <F extends Finding>(finding: F): F[] => {
    const kept = applySettings(
      context,
      finding,
      cached(dropped, finding.file, () => []),
    );
    return kept ? [kept] : [];
  };
  const blockerOf = (model: ClassModel): string | undefined => (model.heritage ? undefined : plan.decisionOf(model)?.blocker);
  const separate: TracedFinding[] = [...findingsOf(context, family, blockerOf), ...findingsOfChanges(family, comparison)].flatMap(
    shown,
  );
  // Only a file with a class of the family asks for its diagnostics.
  const files = new Set([...family.lineages.keys()].map(({ file }) => file));
  const merged = mergeByCause(separate, (file) => files.has(file) && isChecked(context, file)).flatMap((finding) =>
    finding.parts ? shown(finding) : finding,
  );
  const byFile = groupBy(merged, ({ file }) => file);
  const partsByFile = groupBy(
    merged.flatMap((finding) => finding.parts ?? finding),
    ({ file }) => file,
  );
  return (file) => ({
    findings: byFile.get(file) ?? [],
    separate: partsByFile.get(file) ?? [],
    superseded: dropped.get(file) ?? [],
  });
}

/** For findings in one file that no family of classes gives. */
export function diagnoseAlone(context: Context, all: readonly Finding[]): Diagnosis {
  const superseded: Superseded[] = [];
  const findings = all.flatMap((finding) => applySettings(context, finding, superseded) ?? []);
  return { findings, separate: findings, superseded };
}
