import fs from "node:fs";
import { formatDiagnostic, type Message } from "@fieldwise/api";
import { ProjectError } from "@fieldwise/project";

/** An error keeps the file from running. */
export function report(messages: readonly Message[]): void {
  const lines = (severity: string): string[] => messages.filter((each) => each.severity === severity).map(formatDiagnostic);
  // Node's thread for hooks would lose what it writes to `process.stderr` just before the process ends.
  for (const warning of lines("warning")) fs.writeSync(2, `${warning}\n`);
  if (lines("error").length > 0) throw new ProjectError(lines("error").join("\n"));
}

/** A fault of the set-up or of the user's code needs none of our frames. */
export function withoutFrames(error: unknown): unknown {
  if (error instanceof ProjectError) error.stack = `fieldwise: ${error.message}`;
  return error;
}
