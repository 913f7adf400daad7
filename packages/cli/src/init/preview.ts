// What switching the plugin on does to the code that is there.
import { ProjectError } from "@fieldwise/project";
import { commandLine } from "../command-line.ts";
import { changedAmong, countsOf, formatCounts } from "../explain/changes.ts";
import { selectClasses } from "../explain/select.ts";
import { noteUnresolved, unresolvedBases } from "../explain/unresolved.ts";
import { noteSyntaxErrors } from "../notes.ts";
import { CommandError } from "../outcome.ts";
import { cyan } from "../terminal/colour.ts";
import { note, print } from "../terminal/output.ts";
import { printable } from "../terminal/text.ts";
import { filesWithSyntaxErrors, openWorkspace, requireRightOptions, type AnalysedProject } from "../workspace.ts";

export function printPreview(configPath: string): void {
  const projects = analyseAll(configPath);
  if (projects.every(({ options }) => options.order === "native")) return;
  const classes = selectClasses(projects, []);
  const changed = changedAmong(classes);
  const counts = countsOf(changed);
  const advise = (sentence: string, command: string): void =>
    print(`${sentence}\n     ${cyan(printable(commandLine(command, configPath)))}`);

  print(`\n${formatCounts(counts, classes.length)}`);
  if (changed.length > 0) advise("To see which, and why:", "explain --changes");
  if (
    changed.some(({ options, differences }) => options.order === "split" && differences.some(({ kind }) => kind === "change"))
  ) {
    advise("To keep working code as it is, either mend only the faults:", "init --order minimal");
    advise("or keep the split, and hold back each field that has warning 990011:", "fix --keep-behavior");
  }
  noteSyntaxErrors(projects.flatMap(filesWithSyntaxErrors));
  noteUnresolved(unresolvedBases(classes));
}

/** The entry is written by now, and a project that has no sources yet still needs its steps. */
function analyseAll(project: string): AnalysedProject[] {
  try {
    const workspace = openWorkspace({ project }, "native");
    requireRightOptions(workspace);
    return workspace.configs.map((config) => workspace.analyse(config));
  } catch (error) {
    if (!(error instanceof CommandError || error instanceof ProjectError)) throw error;
    note(`The classes that change were not counted. ${error.message}`);
    return [];
  }
}
