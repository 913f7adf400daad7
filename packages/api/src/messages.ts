// Findings in a form that each bundler's own can be filled from.
import type { Finding, Location, Severity } from "@fieldwise/core";
import type { Unit } from "./snapshot.ts";

export interface Place {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 0. */
  readonly column: number;
  /** Within the line. */
  readonly length: number;
  readonly lineText: string;
}

export interface Message {
  readonly severity: Severity;
  /** As in `TS990001`. */
  readonly code: string;
  readonly text: string;
  readonly remedy: string;
  readonly place: Place;
  readonly related: readonly { readonly text: string; readonly place: Place }[];
}

export function toMessage(finding: Finding): Message {
  const related = finding.related.map((hop) => ({ text: hop.message, place: placeOf(hop) }));
  return {
    severity: finding.severity,
    code: `TS${finding.code}`,
    text: finding.message,
    remedy: finding.remedy,
    place: placeOf(finding),
    related,
  };
}

function placeOf({ file, start, length }: Location): Place {
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const lineText = file.text.slice(start - character, file.getLineEndOfPosition(start));
  return {
    file: file.fileName,
    line: line + 1,
    column: character,
    length: Math.min(length, lineText.length - character),
    lineText,
  };
}

export function describeMessage({ code, text, remedy }: Message): string {
  return `${code}: ${text}\n  ${remedy}`;
}

/** Whether we mend or report the fault of a compiler's diagnostic. `line` is from 1 and `column` from 0. */
export function supersedes({ file, superseded }: Unit, code: string, line: number, column: number): boolean {
  return superseded.some((dropped) => {
    const place = placeOf({ file, start: dropped.start, length: 0 });
    return `TS${dropped.code}` === code && place.line === line && place.column === column;
  });
}
