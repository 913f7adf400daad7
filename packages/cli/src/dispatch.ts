// Runs the command that the arguments name, and turns its failure into an exit code.
import { nearest } from "@fieldwise/core";
import { ProjectError } from "@fieldwise/project";
import { COMMAND_HELP, OVERVIEW, type CommandName } from "./help.ts";
import { CommandError, EXIT, type ExitCode } from "./outcome.ts";
import { printable } from "./terminal/text.ts";
import { print, printAside } from "./terminal/output.ts";
import { VERSION } from "./version.ts";

interface Command {
  run(args: readonly string[]): ExitCode | Promise<ExitCode>;
}

// Each command loads only what it needs.
const COMMANDS: Readonly<Record<CommandName, () => Promise<Command>>> = {
  check: () => import("./check/check.ts"),
  explain: () => import("./explain/explain.ts"),
  fix: () => import("./fix.ts"),
  build: () => import("./build/build.ts"),
  init: () => import("./init/init.ts"),
  doctor: () => import("./doctor/doctor.ts"),
  lsp: () => import("./lsp.ts"),
};

const isHelpFlag = (argument: string): boolean => argument === "--help" || argument === "-h";

function commandNamed(name: string): CommandName {
  if (Object.hasOwn(COMMANDS, name)) return name as CommandName;
  const names = Object.keys(COMMANDS);
  if (name.startsWith("-")) throw new CommandError(`A command must come before ${name}: one of ${names.join(", ")}.`);
  const meant = nearest(name, names);
  const hint = meant ? `Did you mean "${meant}"?` : `The commands are ${names.join(", ")}.`;
  throw new CommandError(`Unknown command "${name}". ${hint}`);
}

async function dispatch([first, ...args]: readonly string[]): Promise<ExitCode> {
  if (first === undefined) {
    printAside(OVERVIEW);
    return EXIT.couldNotRun;
  }
  if (first === "--version" || first === "-v") print(VERSION);
  else if (first === "help" && args[0] !== undefined) print(COMMAND_HELP[commandNamed(args[0])]);
  else if (first === "help" || isHelpFlag(first)) print(OVERVIEW);
  else if (args.some(isHelpFlag)) print(COMMAND_HELP[commandNamed(first)]);
  else return (await COMMANDS[commandNamed(first)]()).run(args);
  return EXIT.clean;
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  printAside(`fieldwise: Cannot write the output: ${error.message}`);
  process.exit(EXIT.couldNotRun);
});
// There is nowhere left to say that this failed, and a crash would exit with the code for errors found.
process.stderr.on("error", () => {});

try {
  process.exitCode = await dispatch(process.argv.slice(2));
} catch (error) {
  if (error instanceof CommandError || error instanceof ProjectError) printAside(`fieldwise: ${printable(error.message)}`);
  else
    printAside(
      `fieldwise: Internal error. Please report it.\n${String((error as Error)?.stack ?? error)
        .split("\n")
        .map(printable)
        .join("\n")}`,
    );
  process.exitCode = EXIT.couldNotRun;
}
