import { readArguments } from "../arguments.ts";
import { noteSyntaxErrors, noteUnadopted } from "../notes.ts";
import { CommandError, EXIT, type ExitCode } from "../outcome.ts";
import { note, print } from "../terminal/output.ts";
import { printableJson } from "../terminal/text.ts";
import { filesWithSyntaxErrors, openWorkspace, requireRightOptions, WORKSPACE_FLAGS } from "../workspace.ts";
import { changesAsJson, classesAsJson } from "./as-json.ts";
import { classesAsMermaid } from "./as-mermaid.ts";
import { classesAsText } from "./as-text.ts";
import { changesAsText } from "./changes-as-text.ts";
import { changedAmong } from "./changes.ts";
import { selectClasses } from "./select.ts";
import { noteUnresolved, unresolvedBases } from "./unresolved.ts";

const FLAGS = {
  ...WORKSPACE_FLAGS,
  changes: { type: "boolean" },
  all: { type: "boolean" },
  format: { type: "string", choices: ["text", "json", "mermaid"] },
} as const;

export function run(args: readonly string[]): ExitCode {
  const { values: flags, positionals: targets } = readArguments(args, FLAGS);
  if (flags.all && !flags.changes) throw new CommandError("--all goes with --changes.");
  // Those who ask for the changes want to know what adopting the plugin would do.
  const workspace = openWorkspace(flags, flags.changes ? "split" : "native");
  requireRightOptions(workspace);
  const projects = workspace.configs.map((config) => workspace.analyse(config));
  const selected = selectClasses(projects, targets);
  const changed = flags.changes ? changedAmong(selected) : undefined;
  const shown = changed ?? selected.filter(({ report }) => targets.length > 0 || report.fields.length > 0);
  const unresolved = unresolvedBases(selected);

  if (flags.format === "mermaid") print(classesAsMermaid(shown));
  else if (flags.format === "json")
    print(printableJson(changed ? changesAsJson(changed, selected.length, unresolved) : classesAsJson(shown)));
  else print(changed ? changesAsText(changed, selected, flags.all || targets.length > 0) : classesAsText(shown));

  noteUnresolved(unresolved);
  noteSyntaxErrors(projects.flatMap(filesWithSyntaxErrors));
  if (changed && projects.every(({ options }) => options.order === "native")) {
    note("The order is native, which changes no output. --order split shows what the split would change.");
  } else if (flags.format !== "json") {
    noteUnadopted(projects);
  }
  return EXIT.clean;
}
