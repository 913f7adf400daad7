// Frameworks whose own command compiles the project.
import { flagValue, nameScripts, type Command } from "./scripts.ts";
import { step, unsupported, use, type Stack, type Use } from "./stack.ts";
import { asJson, type Survey } from "./survey.ts";
import { entrySteps, patchSteps, projectsAt } from "./ts-patch.ts";

export const angular: Stack = (survey) => {
  if (!survey.exists("angular.json")) return [];
  const tsconfigs = new Set(valuesOf(survey.json("angular.json"), "tsConfig"));
  const entries = [...tsconfigs].flatMap((tsconfig) => entrySteps(survey, projectsAt(survey, tsconfig)));
  return [use("Angular's CLI", "angular.json", [...entries, ...patchSteps(survey, "Angular's CLI")])];
};

function valuesOf(json: unknown, key: string): string[] {
  return Object.entries(asJson(json)).flatMap(([name, value]) =>
    name === key && typeof value === "string" ? value : valuesOf(value, key),
  );
}

export const nest: Stack = (survey) => {
  const commands = survey.running("nest").filter(({ words }) => ["build", "start"].includes(words[1] ?? ""));
  if (!survey.exists("nest-cli.json") && commands.length === 0) return [];
  const options = asJson(survey.json("nest-cli.json").compilerOptions);
  const configured = options.webpack ? "webpack" : String(asJson(options.builder).type ?? options.builder ?? "tsc");
  const builderOf = (command: Command): string =>
    command.words.includes("--webpack") ? "webpack" : (flagValue(command, "-b", "--builder") ?? configured);
  const builders = new Set(commands.length > 0 ? commands.map(builderOf) : [configured]);
  return [...builders].map((builder) => {
    const where =
      builder === configured ? "nest-cli.json" : nameScripts(commands.filter((command) => builderOf(command) === builder));
    return nestUse(survey, builder, where, options.tsConfigPath);
  });
};

function nestUse(survey: Survey, builder: string, where: string, tsconfig: unknown): Use {
  if (builder !== "tsc") return unsupported(`Nest's ${builder} builder`, where, "Use its tsc builder");
  const usual = survey.exists("tsconfig.build.json") ? "tsconfig.build.json" : undefined;
  const configs = projectsAt(survey, typeof tsconfig === "string" ? tsconfig : usual);
  return use("Nest's CLI", where, [...entrySteps(survey, configs), ...patchSteps(survey, "Nest's CLI")]);
}

export const next: Stack = (survey) => {
  const [config] = survey.filesLike(/^next\.config\.[cm]?[jt]s$/);
  const commands = survey.running("next").filter(({ words }) => !["start", "lint", "typegen"].includes(words[1] ?? ""));
  if (!config && commands.length === 0) return [];
  const strings = config ? survey.stringsIn(config) : [];
  const place = config ? `the configuration in ${config}` : "the default export of a new next.config.mjs";
  const rules = step(
    `Add the loader to ${place}:`,
    'turbopack: { rules: { "*.{ts,tsx}": { condition: { not: "foreign" }, loaders: ["fieldwise/loader"] } } },',
  );
  return [use("Next.js", config ?? nameScripts(commands), strings.includes("fieldwise/loader") ? [] : [rules])];
};
