import { serve, serveWithTypeScript } from "@fieldwise/lsp";
import { readArguments } from "./arguments.ts";
import { CommandError, type ExitCode } from "./outcome.ts";
import { VERSION } from "./version.ts";

const FLAGS = {
  "with-typescript": { type: "boolean" },
  // Editors pass these by convention. vscode-languageserver reads the second from the command line itself.
  stdio: { type: "boolean" },
  clientProcessId: { type: "string" },
} as const;

export function run(args: readonly string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, FLAGS);
  if (positionals.length > 0) throw new CommandError(`Unexpected argument "${positionals[0]}". The editor names the files.`);
  return values["with-typescript"] ? serveWithTypeScript() : serve(VERSION);
}
