// Frameworks whose own command compiles the project.
import { pluginSteps } from "./bundlers.ts";
import { flagValue, nameScripts, type Command } from "./scripts.ts";
import { step, unsupported, use, type Stack, type Step, type Use } from "./stack.ts";
import { asJson, type Survey } from "./survey.ts";
import { entrySteps, isPatched, patchSteps, projectsAt, takesPlugins } from "./ts-patch.ts";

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
    const own = commands.filter((command) => builderOf(command) === builder);
    const where = builder === configured ? "nest-cli.json" : nameScripts(own);
    const named = (flags: string[], ...keys: string[]): string | undefined =>
      [...own.flatMap((command) => flagValue(command, ...flags) ?? []), ...keys.flatMap((key) => valuesOf(options, key))][0];
    if (builder === "webpack" || builder === "rspack") {
      const fileName = named([`--${builder}Path`], `${builder}ConfigPath`, "configPath") ?? `${builder}.config.js`;
      return withCheckerRemark(survey, use(`Nest's ${builder} builder`, where, nestBundlerSteps(survey, builder, fileName)));
    }
    if (builder !== "tsc") return unsupported(`Nest's ${builder} builder`, where, "Use its tsc or rspack builder");
    const usual = survey.exists("tsconfig.build.json") ? "tsconfig.build.json" : undefined;
    const configs = projectsAt(survey, named(["-p", "--path"], "tsConfigPath", "configPath") ?? usual);
    return use("Nest's CLI", where, [...entrySteps(survey, configs), ...patchSteps(survey, "Nest's CLI")]);
  });
};

function nestBundlerSteps(survey: Survey, bundler: string, fileName: string): readonly Step[] {
  if (survey.exists(fileName)) return pluginSteps(survey, bundler, fileName);
  const configure = "(options) => ({ ...options, plugins: [fieldwise(), ...options.plugins] });";
  const code =
    survey.manifest.type === "module"
      ? [`import fieldwise from "fieldwise/${bundler}";`, `export default ${configure}`]
      : [`const fieldwise = require("fieldwise/${bundler}");`, `module.exports = ${configure}`];
  return [step(`Create ${fileName}, with the plugin:`, ...code)];
}

const NEXT_SETTINGS = {
  Turbopack: ['turbopack: { rules: { "*.{ts,tsx}": { condition: { not: "foreign" }, loaders: ["fieldwise/loader"] } } },'],
  webpack: [
    "webpack(config) {",
    '  config.module.rules.push({ test: /\\.tsx?$/, enforce: "pre", loader: "fieldwise/loader" });',
    "  return config;",
    "},",
  ],
};

export const next: Stack = (survey) => {
  const [config] = survey.filesLike(/^next\.config\.[cm]?[jt]s$/);
  const commands = survey.running("next").filter(({ words }) => !["start", "lint", "typegen"].includes(words[1] ?? ""));
  if (!config && commands.length === 0) return [];
  // Turbopack is the default from Next.js 16 on.
  const usual = Number(/\d+/.exec(survey.rangeOf("next") ?? "")?.[0]) < 16 ? "webpack" : "Turbopack";
  const bundlerOf = ({ words }: Command): keyof typeof NEXT_SETTINGS =>
    words.includes("--webpack") ? "webpack" : words.some((word) => word.startsWith("--turbo")) ? "Turbopack" : usual;
  const words = config ? survey.wordsIn(config) : [];
  const place = config ? `the configuration in ${config}` : "the default export of a new next.config.mjs";
  return [...new Set<keyof typeof NEXT_SETTINGS>(commands.length > 0 ? commands.map(bundlerOf) : [usual])].map((bundler) => {
    const hasModule = words.includes("fieldwise/loader") || (bundler === "webpack" && words.includes("fieldwise/webpack"));
    const isSetUp = hasModule && words.includes(bundler.toLowerCase());
    const add = step(`Add the loader to ${place}:`, ...NEXT_SETTINGS[bundler]);
    return withCheckerRemark(survey, use(`Next.js with ${bundler}`, config ?? nameScripts(commands), isSetUp ? [] : [add]));
  });
};

/** These check types with the project's TypeScript, apart from compiling. */
function withCheckerRemark(survey: Survey, found: Use): Use {
  if (isPatched(survey, "typescript")) return found;
  const remedy = takesPlugins(survey) ? ", unless you run `ts-patch install`" : "";
  return { ...found, remark: `The build's type check still reports TS2729 for a fault that fieldwise mends${remedy}.` };
}
