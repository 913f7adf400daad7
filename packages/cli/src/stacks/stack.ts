import { cyan } from "../terminal/colour.ts";
import { printable } from "../terminal/text.ts";
import type { Survey } from "./survey.ts";

export interface Step {
  readonly sentence: string;
  /** Lines to run or to write. */
  readonly code: readonly string[];
}

/** One place where a project uses a tool. */
export interface Use {
  readonly tool: string;
  /** The file or the scripts that show it. */
  readonly where: string;
  /** `not needed`: nothing that it emits is known to run, so its steps are only advice. */
  readonly state: "set up" | "not set up" | "not supported" | "not needed";
  /** What is missing. */
  readonly steps: readonly Step[];
  /** Worth knowing, though nothing has to be done. */
  readonly remark?: string;
}

/** Finds the uses of one tool. */
export type Stack = (survey: Survey) => Use[];

export function step(sentence: string, ...code: string[]): Step {
  return { sentence, code };
}

export function use(tool: string, where: string, missing: readonly Step[]): Use {
  return { tool, where, state: missing.length > 0 ? "not set up" : "set up", steps: missing };
}

export function unsupported(tool: string, where: string, remedy = "Compile with another tool and run its output"): Use {
  const sentence = `fieldwise has no set-up for ${tool}, so classes keep JavaScript's order there. ${remedy}, or set "order": "native", which changes no output.`;
  return { tool, where, state: "not supported", steps: [step(sentence)] };
}

/** Numbered, each once: two tools may need the same one. */
export function formatSteps(steps: readonly Step[]): string {
  const texts = steps.map(({ sentence, code }) =>
    [printable(sentence), ...code.map((line) => cyan(printable(line)))].join("\n     "),
  );
  return [...new Set(texts)].map((text, index) => `${index + 1}. ${text}`).join("\n\n");
}
