import { readArguments } from "../arguments.ts";
import { noteSyntaxErrors, noteUnadopted } from "../notes.ts";
import { EXIT, type ExitCode } from "../outcome.ts";
import { note, print } from "../terminal/output.ts";
import { printableJson } from "../terminal/text.ts";
import { filesWithSyntaxErrors, openWorkspace, requireRightOptions, WORKSPACE_FLAGS } from "../workspace.ts";
import { classesAsJson } from "./as-json.ts";
import { classesAsMermaid } from "./as-mermaid.ts";
import { changesAsText, classesAsText } from "./as-text.ts";
import { changedFieldsOf, selectClasses } from "./select.ts";

const FLAGS = {
  ...WORKSPACE_FLAGS,
  changes: { type: "boolean" },
  format: { type: "string", choices: ["text", "json", "mermaid"] },
} as const;

export function run(args: readonly string[]): ExitCode {
  const { values: flags, positionals: targets } = readArguments(args, FLAGS);
  // Those who ask for the changes want to know what adopting the plugin would do.
  const workspace = openWorkspace(flags, flags.changes ? "split" : "native");
  requireRightOptions(workspace);
  const projects = workspace.configs.map((config) => workspace.analyse(config));
  const selected = selectClasses(projects, targets);
  const changed = flags.changes ? selected.filter(({ report }) => changedFieldsOf(report).length > 0) : undefined;
  const shown = changed ?? selected.filter(({ report }) => targets.length > 0 || report.fields.length > 0);

  if (flags.format === "json") print(printableJson(classesAsJson(shown)));
  else if (flags.format === "mermaid") print(classesAsMermaid(shown));
  else print(changed ? changesAsText(changed, selected.length) : classesAsText(shown));

  noteSyntaxErrors(projects.flatMap(filesWithSyntaxErrors));
  if (changed && projects.every(({ options }) => options.order === "native")) {
    note("The order is native, which changes no output. --order split shows what the split would change.");
  } else if (flags.format !== "json") {
    noteUnadopted(projects);
  }
  return EXIT.clean;
}
