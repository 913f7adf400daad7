// The steps that all tools share which take the plugin from the tsconfig, through ts-patch.
import fs from "node:fs";
import path from "node:path";
import { findConfig, isSolution, readConfigs, type ProjectConfig } from "@fieldwise/project";
import { commandLine } from "../command-line.ts";
import { keysLackingIn } from "../init/entry.ts";
import { shortPath } from "../terminal/text.ts";
import { step, type Step } from "./stack.ts";
import type { Survey } from "./survey.ts";

/** The project's TypeScript has an API for plugins. */
export function takesPlugins({ api }: Survey): boolean {
  return !api.bundledLibs;
}

/** As in a fresh clone, where nothing can be said about the compiler's version. */
export function awaitsInstall({ api, declares }: Survey): boolean {
  return !api.installed && declares("typescript");
}

export function isPatched({ api: { installed } }: Survey, module: "tsc" | "typescript"): boolean {
  const files = [`_${module}.js`, `${module}.js`].map((name) => path.join(installed?.directory ?? "", "lib", name));
  const file = installed && files.find((name) => fs.existsSync(name));
  return file !== undefined && fs.readFileSync(file).subarray(0, 200).includes("/// tsp-");
}

export function installTsPatch(survey: Survey): string[] {
  return survey.isInstalled("ts-patch") ? [] : [`${survey.install} ts-patch@${survey.api.installed?.major === 5 ? 3 : 4}`];
}

/** For a tool that loads the project's TypeScript itself. */
export function patchSteps(survey: Survey, tool: string, module: "tsc" | "typescript" = "typescript"): Step[] {
  if (takesPlugins(survey) && isPatched(survey, module)) return [];
  const { install, scripts } = survey;
  const isKept = survey.running("ts-patch").length > 0;
  const prepare = [scripts.prepare, "ts-patch install"].filter(Boolean).join(" && ");
  return [
    ...(takesPlugins(survey) || awaitsInstall(survey)
      ? []
      : [step(`${tool} takes plugins through TypeScript 5.9 or 6.0:`, `${install} typescript@6.0`)]),
    step(`Patch the TypeScript that ${tool} compiles with:`, ...installTsPatch(survey), "npx ts-patch install"),
    ...(isKept
      ? []
      : [step('Keep it patched after each install, by "scripts" in package.json:', `"prepare": ${JSON.stringify(prepare)}`)]),
  ];
}

/** The projects that `-p` with this value names, or the survey's. None if it is missing, which the tool will say itself. */
export function projectsAt(survey: Survey, project: string | undefined): readonly ProjectConfig[] {
  if (project === undefined) return survey.configs;
  const exists = survey.exists(project) || survey.exists(path.join(project, "tsconfig.json"));
  return exists ? readConfigs(survey.api, findConfig(survey.folder, project)) : [];
}

/** ts-patch reads only the tsconfig that the tool is given, which need not extend the main one. */
export function entrySteps(survey: Survey, configs: readonly ProjectConfig[]): Step[] {
  const root = configs.at(-1);
  if (!root) return [];
  const compiled = isSolution(root) ? configs.filter((config) => !isSolution(config)) : [root];
  const entries = compiled.flatMap(({ entry }) => (entry ? [entry] : []));
  const isWhole = entries.length > 0 && entries.every((entry) => keysLackingIn(entry).every((key) => key === "name"));
  // Where the survey's own tsconfig has no entry, adding that one usually serves this one too.
  const isFirstStep = !survey.configs.some(({ entry }) => entry);
  return isWhole ? [] : [initStep(isFirstStep ? survey.configs.at(-1)! : root)];
}

export function initStep(config: ProjectConfig): Step {
  return step(`Put the whole fieldwise entry in ${shortPath(config.path)}:`, commandLine("init", config.path));
}
