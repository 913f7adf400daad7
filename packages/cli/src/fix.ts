import { fixAll, type Fix } from "@fieldwise/core";
import type { ProjectConfig } from "@fieldwise/project";
import { readFlags } from "./arguments.ts";
import { readEditable } from "./files/editable.ts";
import { printDiff } from "./files/print-diff.ts";
import { saveChanges, type FileChange } from "./files/save.ts";
import { noteSyntaxErrors, noteUnadopted } from "./notes.ts";
import { EXIT, type ExitCode } from "./outcome.ts";
import { formatTotals, formatWithFrame } from "./problems/as-text.ts";
import { countOf, inOrder, type Problem } from "./problems/problem.ts";
import { cyan } from "./terminal/colour.ts";
import { print, printAside } from "./terminal/output.ts";
import { progress } from "./terminal/progress.ts";
import { counted, printable, shortPath } from "./terminal/text.ts";
import {
  filesWithSyntaxErrors,
  openWorkspace,
  problemsOf,
  requireRightOptions,
  WORKSPACE_FLAGS,
  type AnalysedProject,
  type Workspace,
} from "./workspace.ts";

const FLAGS = { ...WORKSPACE_FLAGS, "dry-run": { type: "boolean" }, "keep-behavior": { type: "boolean" } } as const;

interface Repairs {
  readonly changes: readonly FileChange[];
  readonly applied: readonly { readonly fileName: string; readonly description: string }[];
  readonly left: readonly Problem[];
  readonly unparsed: readonly string[];
}

export function run(args: readonly string[]): ExitCode {
  const flags = readFlags(args, FLAGS);
  const keepsBehavior = flags["keep-behavior"];
  // There is behaviour to keep only under the split, so a project can prepare for it before it has the entry.
  const workspace = openWorkspace(flags, keepsBehavior ? "split" : "native");
  requireRightOptions(workspace);
  const { changes, applied, left, unparsed } = repair(workspace, (fix) =>
    keepsBehavior ? fix.kind === "add-after-super" : fix.safe,
  );
  const amount = `${counted(applied.length, "fix", "fixes")} in ${counted(changes.length, "file")}`;

  if (flags["dry-run"]) {
    changes.forEach(printDiff);
    printAside(`Would apply ${amount}, leaving ${counted(left.length, "problem")}.`);
  } else {
    saveChanges(changes);
    for (const { fileName, description } of applied) print(`${cyan(printable(shortPath(fileName)))}: ${printable(description)}`);
    if (applied.length > 0) print("");
    for (const problem of left) print(formatWithFrame(problem));
    print(`Applied ${amount}, leaving ${formatTotals(left)}.`);
  }
  noteSyntaxErrors(unparsed);
  noteUnadopted(workspace.configs.map((config) => ({ config, options: workspace.optionsOf(config) })));
  return countOf(left, "error") > 0 ? EXIT.errorsFound : EXIT.clean;
}

/** In memory. Each project sees the fixes made in those before it. */
function repair(workspace: Workspace, accept: (fix: Fix) => boolean): Repairs {
  const overlay = new Map<string, string>();
  const changes = new Map<string, FileChange>();
  const results = workspace.configs.map((config) => {
    const project = analyseExactText(workspace, config, overlay);
    const fileNames = project.files.map(({ fileName }) => fileName);
    progress.begin(`Fixing ${shortPath(config.path)}`);
    const { texts, applied, after } = fixAll({ ...project, settings: { checkCancelled: progress.tick } }, fileNames, accept);
    for (const [fileName, text] of texts) {
      const before = changes.get(fileName)?.before ?? project.program.getSourceFile(fileName)!.text;
      changes.set(fileName, { fileName, before, after: text });
      overlay.set(fileName, text);
    }
    return {
      applied: applied.map(({ owner, description }) => ({ fileName: owner.getSourceFile().fileName, description })),
      left: problemsOf({ ...after, config, files: fileNames.map((fileName) => after.program.getSourceFile(fileName)!) }),
      unparsed: filesWithSyntaxErrors(project),
    };
  });
  return {
    changes: [...changes.values()],
    applied: results.flatMap(({ applied }) => applied),
    left: inOrder(results.flatMap(({ left }) => left)),
    unparsed: results.flatMap(({ unparsed }) => unparsed),
  };
}

/** The compiler reads each byte that is not UTF-8 as U+FFFD, and writing that back would lose the byte. */
function analyseExactText(workspace: Workspace, config: ProjectConfig, overlay: Map<string, string>): AnalysedProject {
  const project = workspace.analyse(config, overlay);
  const lossy = project.files.filter(({ fileName, text }) => text.includes("\uFFFD") && !overlay.has(fileName));
  for (const { fileName } of lossy) overlay.set(fileName, readEditable(fileName).text);
  return lossy.length > 0 ? workspace.analyse(config, overlay) : project;
}
