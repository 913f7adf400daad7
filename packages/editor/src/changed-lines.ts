import type * as TS from "typescript";

/** Replaces the lines from the first to the last that differ, so that the cursor and marks elsewhere stay put. */
export function changedLines(before: string, after: string): TS.TextChange {
  const oldLines = before.split(/(?<=\n)/);
  const newLines = after.split(/(?<=\n)/);
  const shorter = Math.min(oldLines.length, newLines.length);
  let head = 0;
  while (head < shorter && oldLines[head] === newLines[head]) head++;
  let tail = 0;
  while (head + tail < shorter && oldLines.at(-1 - tail) === newLines.at(-1 - tail)) tail++;
  const middle = (lines: string[]): string => lines.slice(head, lines.length - tail).join("");
  return { span: { start: oldLines.slice(0, head).join("").length, length: middle(oldLines).length }, newText: middle(newLines) };
}
