import { readArguments } from "../arguments.ts";
import { describeStray, readTarget } from "../files/targets.ts";
import { noteIncompleteEntries, noteSyntaxErrors, noteUnadopted } from "../notes.ts";
import { CommandError, EXIT, type ExitCode } from "../outcome.ts";
import { formatAnnotation } from "../problems/as-github.ts";
import { JSON_VERSION, problemAsJson } from "../problems/as-json.ts";
import { problemsAsSarif } from "../problems/as-sarif.ts";
import { formatTotals, formatWithFrame } from "../problems/as-text.ts";
import { countOf, inOrder, type Problem } from "../problems/problem.ts";
import { note, print, printAside } from "../terminal/output.ts";
import { counted, printableJson, shortPath } from "../terminal/text.ts";
import { WORKSPACE_FLAGS } from "../workspace.ts";
import { checkTargets, checkWorkspace } from "./gather.ts";

const FLAGS = {
  ...WORKSPACE_FLAGS,
  format: { type: "string", choices: ["text", "json", "github", "sarif"] },
  "max-warnings": { type: "string" },
} as const;

export function run(args: readonly string[]): ExitCode {
  const { values: flags, positionals } = readArguments(args, FLAGS);
  const maxWarnings = readLimit(flags["max-warnings"]);
  const { results, strays } =
    positionals.length > 0 ? checkTargets(flags, positionals.map(readTarget)) : { results: checkWorkspace(flags), strays: [] };
  const problems = inOrder(results.flatMap((result) => result.problems));
  const unparsed = [...new Set(results.flatMap((result) => result.unparsed))];
  const fileCount = new Set(results.flatMap((result) => result.fileNames)).size;
  const errorCount = countOf(problems, "error");
  const warningCount = countOf(problems, "warning");

  if (flags.format === "json") {
    print(
      printableJson({
        version: JSON_VERSION,
        projects: results.map(({ config, options: { order, policy } }) => ({
          tsconfig: shortPath(config.path),
          adopted: config.entry !== undefined,
          order,
          policy,
        })),
        fileCount,
        filesWithSyntaxErrors: unparsed.map(shortPath),
        errorCount,
        warningCount,
        diagnostics: problems.map(problemAsJson),
      }),
    );
  } else {
    if (flags.format === "sarif") print(printableJson(problemsAsSarif(problems)));
    else problems.map(flags.format === "github" ? formatAnnotation : formatWithFrame).forEach(print);
    const say = flags.format === "sarif" ? printAside : print;
    say(`Checked ${counted(fileCount, "file")}: ${formatTotals(problems)}.`);
    if (warningCount > maxWarnings) say(`That is more warnings than --max-warnings ${maxWarnings} allows.`);
    noteSyntaxErrors(unparsed);
    noteUnadopted(results);
  }
  noteIncompleteEntries(results.map(({ config }) => config));
  for (const stray of strays) note(`${describeStray(stray)} of a project here, so it was not checked.`);
  noteElsewhere(inOrder(results.flatMap(({ elsewhere }) => elsewhere)));
  return errorCount > 0 || warningCount > maxWarnings ? EXIT.errorsFound : EXIT.clean;
}

/** An edit to a base can break a subclass that the commit does not touch. */
function noteElsewhere(problems: readonly Problem[]): void {
  const names = new Set(problems.flatMap(({ place }) => (place ? shortPath(place.fileName) : [])));
  if (names.size > 0) note(`These files take part in ${counted(problems.length, "problem")} in ${[...names].join(", ")}.`);
}

function readLimit(value: string | undefined): number {
  if (value === undefined) return Infinity;
  if (!/^\d+$/.test(value)) throw new CommandError(`--max-warnings takes a whole number from 0 up, not "${value}".`);
  return Number(value);
}
