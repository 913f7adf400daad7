// Findings in a form that each bundler's own can be filled from.
import path from "node:path";
import type { Finding, Location } from "@fieldwise/core";
import type { Diagnostic as Message, Place } from "../../../types/api.cjs";
import type { Unit } from "./snapshot.ts";

export type { Message, Place };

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

export function formatDiagnostic(message: Message): string {
  const { file, line, column } = message.place;
  return `${path.relative(".", file)}(${line},${column + 1}): ${message.severity} ${describeMessage(message)}`;
}

/** Whether we mend or report the fault of a compiler's diagnostic. `line` is from 1 and `column` from 0. */
export function supersedes({ file, superseded }: Unit, code: string, line: number, column: number): boolean {
  return superseded.some((dropped) => {
    const place = placeOf({ file, start: dropped.start, length: 0 });
    return `TS${dropped.code}` === code && place.line === line && place.column === column;
  });
}
