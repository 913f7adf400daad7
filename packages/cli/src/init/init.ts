import path from "node:path";
import { findConfig, isSolution, loadCompiler, readConfig, readConfigs, speakerFor } from "@fieldwise/project";
import { PROJECT_FLAG, readFlags } from "../arguments.ts";
import { readEditable } from "../files/editable.ts";
import { printDiff } from "../files/print-diff.ts";
import { saveChanges } from "../files/save.ts";
import { EXIT, type ExitCode } from "../outcome.ts";
import { formatSteps, step } from "../stacks/stack.ts";
import { survey, type Survey } from "../stacks/survey.ts";
import { installSteps, usesIn } from "../stacks/table.ts";
import { print, printAside } from "../terminal/output.ts";
import { printable, shortPath } from "../terminal/text.ts";
import { withEntry } from "./entry.ts";

const FLAGS = { ...PROJECT_FLAG, "dry-run": { type: "boolean" } } as const;

export function run(args: readonly string[]): ExitCode {
  const flags = readFlags(args, FLAGS);
  const configPath = findConfig(process.cwd(), flags.project);
  const folder = path.dirname(configPath);
  const api = loadCompiler(folder);
  const root = readConfig(api, configPath);
  // The options of a solution, such as the tsconfig.json of Vite's templates, reach none of its projects.
  const configs = isSolution(root) ? readConfigs(api, root.path) : [root];
  const shared = speakerFor(configs)?.entry;
  const edits = configs
    .filter((config) => !isSolution(config))
    .map((config) => {
      const before = readEditable(config.path).text;
      return { fileName: config.path, before, after: withEntry(api.ts, config, before, shared) };
    });
  const changes = edits.filter(({ before, after }) => before !== after);

  if (flags["dry-run"]) {
    changes.forEach(printDiff);
    if (changes.length === 0) printAside("The fieldwise entry is already there.");
    return EXIT.clean;
  }
  saveChanges(changes);
  for (const edit of edits) {
    const name = printable(shortPath(edit.fileName));
    print(changes.includes(edit) ? `Added the fieldwise entry to ${name}.` : `${name} already has the fieldwise entry.`);
  }
  printNextSteps(survey(api, readConfigs(api, configPath)));
  return EXIT.clean;
}

function printNextSteps(project: Survey): void {
  const uses = usesIn(project);
  const steps = [
    ...installSteps(project),
    ...uses.flatMap((use) => use.steps),
    step("In VS Code, install the fieldwise extension. node_modules/fieldwise/docs/editor.md has that, and the other editors."),
    step("See that it runs in each tool, and what is still wrong:", "npx fieldwise doctor", "npx fieldwise check"),
  ];
  print(`\nNext:\n\n${formatSteps(steps)}`);
  for (const remark of new Set(uses.flatMap((use) => use.remark ?? []))) print(`\n${printable(remark)}`);
}
