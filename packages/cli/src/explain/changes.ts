// Sorts what the plugin changes by its weight and its cause.
import type { Difference } from "@fieldwise/core";
import { counted } from "../terminal/text.ts";
import type { Explained } from "./select.ts";

export type Kind = Difference["kind"];

export interface Changed extends Explained {
  readonly differences: readonly Difference[];
}

export function changedAmong(classes: readonly Explained[]): Changed[] {
  return classes
    .map((explained) => ({ ...explained, differences: explained.report.differences() }))
    .filter(({ report, differences }) => differences.length > 0 || report.fields.some(({ changes }) => changes.length > 0));
}

/** A class counts once for each kind that it has. */
export function countsOf(changed: readonly Changed[]): Record<Kind, number> {
  const count = (kind: Kind): number => changed.filter(({ differences }) => differences.some((one) => one.kind === kind)).length;
  return { mend: count("mend"), change: count("change"), possible: count("possible") };
}

export function formatCounts({ mend, change, possible }: Record<Kind, number>, total: number): string {
  const groups = [
    `${mend} mended`,
    `${change} ${change === 1 ? "behaves" : "behave"} differently`,
    `${possible} possibly different`,
  ];
  return `Of ${counted(total, "class", "classes")}: ${groups.join(", ")}.`;
}
