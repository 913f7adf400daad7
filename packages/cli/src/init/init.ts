import path from "node:path";
import { ORDERS } from "@fieldwise/core";
import { findConfig, isSolution, loadCompiler, readConfig, readConfigs, speakerFor } from "@fieldwise/project";
import { PROJECT_FLAG, readFlags } from "../arguments.ts";
import { commandLine } from "../command-line.ts";
import { readEditable } from "../files/editable.ts";
import { printDiff } from "../files/print-diff.ts";
import { saveChanges } from "../files/save.ts";
import { CommandError, EXIT, type ExitCode } from "../outcome.ts";
import { formatSteps, step } from "../stacks/stack.ts";
import { survey, type Survey } from "../stacks/survey.ts";
import { installSteps, usesIn } from "../stacks/table.ts";
import { print, printAside } from "../terminal/output.ts";
import { printable, shortPath } from "../terminal/text.ts";
import { withEntry } from "./entry.ts";
import { printPreview } from "./preview.ts";

const FLAGS = { ...PROJECT_FLAG, order: { type: "string", choices: ORDERS }, "dry-run": { type: "boolean" } } as const;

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
      if (flags.order === "native" && (config.entry ?? shared)?.policy !== undefined)
        throw new CommandError(
          `--order native takes no "policy". Remove that from the entry of ${shortPath(config.path)} first.`,
        );
      const before = readEditable(config.path).text;
      return {
        fileName: config.path,
        isNew: !config.entry,
        before,
        after: withEntry(api.ts, config, before, shared, flags.order),
      };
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
    if (!changes.includes(edit)) print(`${name} already has the fieldwise entry.`);
    else if (flags.order && !edit.isNew) print(`The fieldwise entry in ${name} now has "order": "${flags.order}".`);
    else print(`Added the fieldwise entry to ${name}.`);
  }
  printNextSteps(survey(api, readConfigs(api, configPath)), configPath);
  printPreview(configPath);
  return EXIT.clean;
}

function printNextSteps(project: Survey, configPath: string): void {
  const uses = usesIn(project);
  const steps = [
    ...installSteps(project),
    ...uses.flatMap((use) => use.steps),
    step("In VS Code, install the fieldwise extension. node_modules/fieldwise/docs/editor.md has that, and the other editors."),
    step(
      "See that it runs in each tool, and what is still wrong:",
      commandLine("doctor", configPath),
      commandLine("check", configPath),
    ),
  ];
  print(`\nNext:\n\n${formatSteps(steps)}`);
  for (const remark of new Set(uses.flatMap((use) => use.remark ?? []))) print(`\n${printable(remark)}`);
}
