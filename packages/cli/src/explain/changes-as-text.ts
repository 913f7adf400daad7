// A section for each kind of difference, a paragraph for each cause, and a line for each class.
import { describeDifference, describePath, type Difference } from "@fieldwise/core";
import { formatPlace } from "../problems/as-text.ts";
import { placeOf } from "../problems/problem.ts";
import { bold, cyan, dim } from "../terminal/colour.ts";
import { abridged, counted, printable } from "../terminal/text.ts";
import { countsOf, formatCounts, type Changed, type Kind } from "./changes.ts";
import { summarizeLibraryBases } from "./library-bases.ts";
import type { Explained } from "./select.ts";

const HEADINGS: Readonly<Record<Kind, string>> = {
  mend: "Mended",
  change: "Behaves differently",
  possible: "Possibly different",
};

interface Entry {
  readonly owner: Changed;
  readonly difference: Difference;
}

export function changesAsText(changed: readonly Changed[], all: readonly Explained[], listsAll: boolean): string {
  const counts = countsOf(changed);
  const entries = changed.flatMap((owner) => owner.differences.map((difference) => ({ owner, difference })));
  const sections = (["mend", "change", "possible"] as const)
    .filter((kind) => counts[kind] > 0)
    .flatMap((kind) => {
      const heading = bold(`${HEADINGS[kind]}: ${counted(counts[kind], "class", "classes")}`);
      if (kind === "possible" && !listsAll)
        return [heading, "  Only code that fieldwise cannot see could tell. --all lists them."];
      const ofKind = entries.filter(({ difference }) => difference.kind === kind);
      return [heading, ...grouped(ofKind, ({ difference }) => difference.cause).map(paragraph)];
    });
  const bases = summarizeLibraryBases(all, listsAll).map((line) => `  ${line}`);
  const libraries = bases.length > 0 ? [bold("Library bases"), bases.join("\n")] : [];
  return [...sections, ...libraries, formatCounts(counts, all.length)].join("\n\n");
}

function paragraph(entries: readonly Entry[]): string {
  const originOf = ({ difference: { origin } }: Entry): string => (origin ? formatPlace(placeOf(origin)) : "");
  const byOrigin = grouped(entries, originOf).map((group) => ({ origin: originOf(group[0]!), group, classes: byClass(group) }));
  const shared = byOrigin.filter(({ origin, classes }) => origin && classes.length > 1);
  const single = byOrigin.filter((group) => !shared.includes(group)).flatMap(({ group }) => group);
  return [
    `  ${describeDifference(entries[0]!.difference.cause, printable)}`,
    ...byClass(single).map((group) => `    ${classLine(group)}`),
    ...shared.flatMap(({ origin, classes }) => [
      `    Through ${cyan(origin)}, in ${classes.length} classes:`,
      ...classes.map((group) => `      ${classLine(group)}`),
    ]),
  ].join("\n");
}

/** The place and the path are those of its first member. */
function classLine(entries: readonly Entry[]): string {
  const [{ owner, difference }] = entries as [Entry];
  const names = entries.map((entry) => printable(entry.difference.name));
  const members = `${bold(printable(owner.report.name))}: ${abridged(names)}`;
  const path = difference.path.length > 1 || difference.variable ? [dim(describePath(difference.path, printable))] : [];
  return [members, cyan(formatPlace(placeOf(difference.at))), ...path].join("  ");
}

function byClass(entries: readonly Entry[]): Entry[][] {
  return grouped(entries, ({ owner }) => owner);
}

function grouped<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
