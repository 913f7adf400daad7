// Which bases outside the program were read from a library's code, and why the others were not.
import type { BaseReport, ClassReport } from "@fieldwise/core";
import { abridged, counted, printable } from "../terminal/text.ts";
import type { Explained } from "./select.ts";

/** Undefined for a built-in too, which has no code to read. */
export function libraryBaseOf({ bases }: ClassReport): BaseReport | undefined {
  const last = bases.at(-1);
  return last?.isRead || last?.unread ? last : undefined;
}

export function describeReading({ unread }: BaseReport): string {
  return unread ? `not read in full, because ${printable(unread)}` : "read from the library's code";
}

/** One line for each way in which bases were read, those that were read in full first. */
export function summarizeLibraryBases(classes: readonly Explained[], namesAll: boolean): string[] {
  const readings = new Map<string, BaseReport[]>();
  const bases = classes.flatMap(({ report }) => libraryBaseOf(report) ?? []);
  for (const base of bases.sort((a, b) => Number(b.isRead) - Number(a.isRead))) {
    const reading = describeReading(base);
    if (!readings.get(reading)?.push(base)) readings.set(reading, [base]);
  }
  return [...readings].map(([reading, group]) => {
    const names = abridged([...new Set(group.map(nameOf))], namesAll ? Infinity : undefined);
    return `${names} (${counted(group.length, "class", "classes")}): ${reading}`;
  });
}

/** The name of a mixin's result is its call, in whatever layout. */
function nameOf({ name }: BaseReport): string {
  return printable(name.replace(/\(\s+/g, "(").replace(/,?\s+\)/g, ")"));
}
