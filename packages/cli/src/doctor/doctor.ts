import { withSharedEntry } from "@fieldwise/project";
import { PROJECT_FLAG, readFlags } from "../arguments.ts";
import { EXIT, type ExitCode } from "../outcome.ts";
import { formatSteps, step, use, type Use } from "../stacks/stack.ts";
import type { Survey } from "../stacks/survey.ts";
import { installSteps, usesIn } from "../stacks/table.ts";
import { initStep } from "../stacks/ts-patch.ts";
import { bold, dim, green, red, type Paint } from "../terminal/colour.ts";
import { print } from "../terminal/output.ts";
import { counted, printable, shortPath } from "../terminal/text.ts";
import { surveyPackages } from "./packages.ts";

const FLAGS = { ...PROJECT_FLAG, skip: { type: "string" } } as const;

const PAINTS: Readonly<Record<Use["state"], Paint>> = {
  "set up": green,
  "not set up": red,
  "not supported": red,
  "not needed": dim,
};

export function run(args: readonly string[]): ExitCode {
  const flags = readFlags(args, FLAGS);
  const surveys = surveyPackages(flags.project);
  const reports = surveys.map((survey) => ({ survey, ...examine(survey, flags.skip?.split(",") ?? []) }));
  for (const { survey, basics, tools } of reports) {
    const uses = [...basics, ...tools];
    const steps = uses.filter(isMissing).flatMap((missing) => missing.steps);
    if (surveys.length > 1) print(bold(printable(shortPath(survey.folder))));
    print(`${formatRows(uses)}\n`);
    if (isNative(survey)) print('The order is "native", which changes no output, so no tool needs the plugin.\n');
    if (steps.length > 0) print(`${formatSteps(steps)}\n`);
  }
  const tools = reports.flatMap((report) => report.tools).filter(({ state }) => state !== "not needed");
  const missing = reports.flatMap((report) => [...report.basics, ...report.tools]).filter(isMissing);
  if (missing.length > 0)
    print(`fieldwise is not running everywhere: ${missing.length} of these ${missing.length === 1 ? "needs" : "need"} a step.`);
  else if (tools.length > 0)
    print(`fieldwise is set up in each tool that compiles TypeScript here (${counted(tools.length, "place")}).`);
  else print("No script or configuration file here shows a tool that must be set up.");
  return missing.length > 0 ? EXIT.errorsFound : EXIT.clean;
}

function examine(survey: Survey, skipped: readonly string[]): { basics: Use[]; tools: Use[] } {
  const install = installSteps(survey);
  const basics = [...(install.length > 0 ? [use("packages", "node_modules", install)] : []), entryUse(survey)];
  const isSkipped = ({ tool, where }: Use): boolean =>
    skipped.some((name) => tool.toLowerCase().split(/[ ']/).includes(name.toLowerCase()) || where.includes(`"${name}"`));
  const tools = usesIn(survey).map((found): Use =>
    isMissing(found) && (isNative(survey) || isSkipped(found)) ? { ...found, state: "not needed" } : found,
  );
  return { basics, tools };
}

function entryUse({ configs }: Survey): Use {
  const adopted = configs.filter(({ entry }) => entry);
  const shown = adopted.length > 0 ? adopted : configs.slice(-1);
  const wrong = adopted.flatMap(({ path, problems }) =>
    problems.map(({ message, remedy }) => step(`Correct ${shortPath(path)}. ${message} ${remedy}`)),
  );
  return use("the entry", shown.map(({ path }) => shortPath(path)).join(", "), adopted.length > 0 ? wrong : shown.map(initStep));
}

function isNative({ configs }: Survey): boolean {
  const adopted = withSharedEntry(configs).filter(({ entry }) => entry);
  return adopted.length > 0 && adopted.every(({ options }) => options.order === "native");
}

function isMissing({ state }: Use): boolean {
  return state === "not set up" || state === "not supported";
}

function formatRows(uses: readonly Use[]): string {
  const widthOf = (key: "state" | "tool"): number => Math.max(...uses.map((found) => found[key].length));
  return uses
    .map(
      ({ state, tool, where }) =>
        `${PAINTS[state](state.padEnd(widthOf("state")))}  ${printable(tool.padEnd(widthOf("tool")))}  ${printable(where)}`,
    )
    .join("\n");
}
