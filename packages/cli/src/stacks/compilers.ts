// tsc and its kin.
import { isSolution, type ProjectConfig } from "@fieldwise/project";
import { flagValue, nameScripts, programOf, unquoted, type Command } from "./scripts.ts";
import { step, use, type Step, type Use } from "./stack.ts";
import type { Survey } from "./survey.ts";
import { awaitsInstall, entrySteps, installTsPatch, isPatched, patchSteps, projectsAt, takesPlugins } from "./ts-patch.ts";

/** `others` are the uses of every other tool. */
export function tsc(survey: Survey, others: readonly Use[]): Use[] {
  const builds = survey.running("fieldwise").filter(({ words }) => words[1] === "build");
  const commands = [...survey.running("tsc", "tspc", "tsgo"), ...builds];
  const uses = [
    ...commands.map((command) => scriptUse(survey, command)),
    ...survey.running("vue-tsc").map((command) => checkerUse(command)),
  ];
  return uses.length > 0 ? uses : unscriptedUses(survey, others);
}

function scriptUse(survey: Survey, command: Command): Use {
  const program = programOf(command.words[0]!);
  const where = nameScripts([command]);
  if (program === "fieldwise") return use("fieldwise build", where, upgradeSteps(survey));
  const configs = projectsOf(survey, command);
  const isHooked = takesPlugins(survey) && (program === "tspc" || (program === "tsc" && isPatched(survey, "tsc")));
  const replacement = ["fieldwise build", ...command.words.slice(1)].join(" ");
  if (!isHooked && !mayEmit(command, configs)) {
    const canReplace = upgradeSteps(survey).length === 0 && !hasComponentFiles(survey);
    return checkerUse(command, canReplace ? replacement : undefined);
  }
  if (!isHooked && program === "tsc" && survey.running("ts-patch").length > 0)
    return use(program, where, [...entrySteps(survey, configs), ...patchSteps(survey, "tsc", "tsc")]);
  if (!isHooked) {
    const replace = step(`${program} ignores the plugin without a word. In ${where}, run this in its place:`, replacement);
    return use(program, where, [...upgradeSteps(survey), replace]);
  }
  const install = installTsPatch(survey).map((line) => step("Install ts-patch, which brings tspc:", line));
  return use(program, where, [...(program === "tspc" ? install : []), ...entrySteps(survey, configs)]);
}

function checkerUse(command: Command, replacement?: string): Use {
  const tool = programOf(command.words[0]!);
  const remark =
    `${tool} only checks types here, so it can stay. It still reports TS2729 for a fault that fieldwise mends` +
    (replacement ? `; \`${replacement}\` does not.` : ".");
  return { tool, where: `${nameScripts([command])}, which emits no JavaScript`, state: "not needed", steps: [], remark };
}

/** No script names a compiler, so the tsconfig has to show whether tsc is meant to emit. */
function unscriptedUses(survey: Survey, others: readonly Use[]): Use[] {
  const { configs } = survey;
  const isAlone = others.length === 0;
  const isTaken = hasComponentFiles(survey) || others.some(({ tool }) => /^(Angular|Nest|Next)/.test(tool));
  if (isTaken || !configs.some((config) => emits(config) && (isAlone || config.parsed.options.outDir))) return [];
  const where = "no script runs it";
  if (takesPlugins(survey) && isPatched(survey, "tsc")) return [use("tsc", where, entrySteps(survey, configs))];
  const mode = configs.length > 1 ? " -b" : "";
  const name = survey.api.installed ? `The tsc of TypeScript ${survey.api.installed.version}` : "tsc";
  const hasTspc = takesPlugins(survey) && survey.isInstalled("ts-patch");
  const sentence = `${name} ignores the plugin without a word. Wherever you run it, run ${hasTspc ? "either of these" : "this"} instead, and name it in a script:`;
  const steps = [...upgradeSteps(survey), step(sentence, `npx fieldwise build${mode}`, ...(hasTspc ? [`npx tspc${mode}`] : []))];
  return [{ tool: "tsc", where, state: isAlone && !hasTspc ? "not set up" : "not needed", steps }];
}

/** What `fieldwise build` needs. */
function upgradeSteps(survey: Survey): Step[] {
  const { installed } = survey.api;
  if (awaitsInstall(survey)) return [];
  if (!installed) return [step("No TypeScript is installed here. Install it:", `${survey.install} typescript`)];
  const name = `TypeScript ${installed.version}`;
  if (installed.major === 7 && installed.minor === 0)
    return [
      step(
        `${name} has no API to compile through, so fieldwise build needs 7.1 or later:`,
        `${survey.install} typescript@latest`,
      ),
    ];
  if (installed.major >= 7 || takesPlugins(survey)) return [];
  return [step(`${name} is too old for the plugin. Upgrade it:`, `${survey.install} typescript@6`)];
}

function projectsOf(survey: Survey, command: Command): readonly ProjectConfig[] {
  const isBuild = ["-b", "--build"].includes(command.words[1] ?? "");
  const named = isBuild ? command.words.slice(2).filter((word) => !word.startsWith("-")) : [];
  if (named.length > 0) return named.flatMap((word) => projectsAt(survey, unquoted(word)));
  return projectsAt(survey, flagValue(command, "-p", "--project"));
}

function mayEmit({ words }: Command, configs: readonly ProjectConfig[]): boolean {
  const values = words.flatMap((word, index) => (/^--(noEmit|emitDeclarationOnly|clean)$/i.test(word) ? [words[index + 1]] : []));
  if (values.length > 0) return values.every((value) => value === "false");
  // A tsconfig that is missing may be one that an earlier step makes.
  return configs.length === 0 || configs.some(emits);
}

function emits(config: ProjectConfig): boolean {
  return !isSolution(config) && !config.parsed.options.noEmit && !config.parsed.options.emitDeclarationOnly;
}

/** Files that only the framework's own checker can resolve. */
function hasComponentFiles(survey: Survey): boolean {
  return ["vue", "svelte", "astro"].some(survey.declares);
}
