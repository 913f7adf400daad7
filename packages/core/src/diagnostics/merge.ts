// One cause, one diagnostic: findings that lead to one place in a base are reported there.
import type * as TS from "typescript";
import { groupBy } from "../analysis/order.ts";
import type { Finding } from "../api.ts";
import type { TracedFinding } from "./finding.ts";
import { fill } from "./messages.ts";
import { locate, shorten } from "./paths.ts";

/** A base's call of an override is the cause only once it shows itself as a pattern: one override is its own class's fault. */
const MIN_OVERRIDES = 3;
const MIN_FIELDS = 5;

/** `isReported` tells whether diagnostics are shown in a file. */
export function mergeByCause(findings: readonly TracedFinding[], isReported: (file: TS.SourceFile) => boolean): Finding[] {
  return [...groupBy(findings, (finding) => finding.cause?.node ?? finding).values()]
    .flatMap((group) => [...groupBy(group, ({ wording }) => wording).values()])
    .flatMap((group) => {
      const owners = new Set(group.map(({ subject }) => subject.owner));
      const isMerged = group[0]!.cause?.isDirect ? group.length > 1 : owners.size >= MIN_OVERRIDES || group.length >= MIN_FIELDS;
      return isMerged ? merged(group, owners.size, isReported) : group;
    });
}

function merged(parts: readonly TracedFinding[], classes: number, isReported: (file: TS.SourceFile) => boolean): Finding {
  const example = parts.find(({ severity }) => severity === "error") ?? parts[0]!;
  const { node } = example.cause!;
  const where = classes === 1 ? "1 subclass" : `${classes} subclasses`;
  const affected = parts.map(({ file, start, length }) => {
    const label = fill("{label}", { label: file.text.slice(start, start + length) });
    return { file, start, length, label, message: `'${label}' is affected.` };
  });
  return {
    ...example,
    ...(isReported(node.getSourceFile()) && locate(node)),
    message: `${parts.length} fields of ${where} are affected in the same way. ${example.message}`,
    remedy: `${example.remedy} The same goes for the ${parts.length === 2 ? "other" : "others"}.`,
    related: [...example.related, ...shorten(affected)],
    parts,
  };
}
