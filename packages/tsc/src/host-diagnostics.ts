// Diagnostics about the set-up and about fieldwise itself, not about the user's classes.
import type * as TS from "typescript";
import { CODES, type Compiler } from "@fieldwise/core";

function diagnostic(
  category: TS.DiagnosticCategory,
  code: number,
  lines: readonly string[],
  file?: TS.SourceFile,
): TS.Diagnostic {
  const position = file && 0;
  return { category, code, messageText: lines.join("\n  "), file, start: position, length: position };
}

export function internalError(ts: Compiler, file: TS.SourceFile, error: unknown): TS.Diagnostic {
  const cause =
    error instanceof Error
      ? error.stack
          ?.split("\n")
          .slice(0, 2)
          .map((line) => line.trim())
          .join(" ")
      : undefined;
  const lines = [
    `fieldwise failed on this file, so its classes were neither checked nor rewritten: ${cause ?? String(error)}`,
    "This is a bug in fieldwise. Please report it, with the file if you can.",
  ];
  return diagnostic(ts.DiagnosticCategory.Error, CODES.limit, lines, file);
}

export function unsupportedCompiler(ts: Compiler, reason: string): TS.Diagnostic {
  const lines = [`${reason}, so no class was checked or rewritten.`, "Use TypeScript 5.9 or 6.0."];
  return diagnostic(ts.DiagnosticCategory.Error, CODES.limit, lines);
}

export function oneFileAtATime(ts: Compiler): TS.Diagnostic {
  const lines = [
    "This tool compiles one file at a time, so fieldwise sees no base class or subclass in another file, and reports no faults.",
    "Turn off its transpile-only mode, or use one of fieldwise's bundler plugins.",
  ];
  return diagnostic(ts.DiagnosticCategory.Warning, CODES.limit, lines);
}

export function notRewritten(ts: Compiler, lines: readonly string[], file?: TS.SourceFile): TS.Diagnostic {
  return diagnostic(ts.DiagnosticCategory.Warning, CODES.limit, lines, file);
}

export const NEVER_EMITTED = [
  "fieldwise hid this error from the tool, which then emitted nothing through the program, so the fault is not mended.",
  `Rewrite the code with fieldwise/api or a bundler plugin. If the tool only checks, give it "noEmit".`,
];

/** One of the compiler's errors, with the reason why it stands. */
export function explained(original: TS.Diagnostic, lines: readonly string[]): TS.Diagnostic {
  const { code, category, messageText } = original;
  const head = typeof messageText === "string" ? { messageText, code, category } : messageText;
  const next = [...(head.next ?? []), ...lines.map((line) => ({ messageText: line, code, category }))];
  return { ...original, messageText: { ...head, next } };
}

export const NOT_A_PROGRAM_TRANSFORMER = [
  `The fieldwise entry in "plugins" lacks "transformProgram": true, so no class was checked or rewritten.`,
  `Write it as { "name": "fieldwise", "transform": "fieldwise", "transformProgram": true }.`,
];

export function notAProgramTransformer(ts: Compiler): TS.Diagnostic {
  return diagnostic(ts.DiagnosticCategory.Error, CODES.option, NOT_A_PROGRAM_TRANSFORMER);
}
