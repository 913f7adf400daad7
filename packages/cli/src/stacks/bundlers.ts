// Tools that take fieldwise as a plugin in their configuration.
import { flagValue, nameScripts, unquoted } from "./scripts.ts";
import { step, unsupported, use, type Stack, type Step, type Use } from "./stack.ts";
import type { Survey } from "./survey.ts";

interface Bundler {
  /** Of its package, its command and its configuration files. */
  readonly name: string;
  readonly module: string;
  /** Other modules that work in it too. */
  readonly accepts?: readonly string[];
  readonly setting?: string;
  readonly commands?: readonly string[];
}

const VITE: Bundler = { name: "vite", module: "fieldwise/vite" };
const VITEST: Bundler = { name: "vitest", module: "fieldwise/vite" };
const ESBUILD: Bundler = { name: "esbuild", module: "fieldwise/esbuild" };
const OTHERS: readonly Bundler[] = [
  { name: "rollup", module: "fieldwise/rollup" },
  { name: "rolldown", module: "fieldwise/rolldown", accepts: ["fieldwise/rollup"] },
  { name: "tsdown", module: "fieldwise/rolldown", accepts: ["fieldwise/rollup"] },
  { name: "tsup", module: "fieldwise/esbuild", setting: "esbuildPlugins", commands: ["tsup-node"] },
  {
    name: "webpack",
    module: "fieldwise/webpack",
    accepts: ["fieldwise/loader"],
    commands: ["webpack-cli", "webpack-dev-server"],
  },
  { name: "rspack", module: "fieldwise/rspack", accepts: ["fieldwise/loader"] },
];

export const vite: Stack = (survey) => [
  ...usesOf(survey, VITE),
  ...(configFilesOf(survey, VITEST).length > 0 ? usesOf(survey, VITEST) : vitestWithoutConfig(survey)),
];

/** It reads Vite's. Angular's CLI, which declares it too, compiles the tests itself. */
function vitestWithoutConfig(survey: Survey): Use[] {
  const shared = configFilesOf(survey, VITE);
  if (shared.length === 0) return usesOf(survey, VITEST, survey.declares("vitest") && !survey.exists("angular.json"));
  return survey.running("vitest").length > 0 ? [fileUse(survey, VITEST, shared[0]!)] : [];
}

export const bundlers: Stack = (survey) => OTHERS.flatMap((bundler) => usesOf(survey, bundler));

/** esbuild has no configuration file: a script of the project calls its API. */
export const esbuild: Stack = (survey) => {
  const scripted = survey.running("node", "tsx", "bun").flatMap(({ words }) => words.slice(1).map(unquoted));
  const candidates = new Set([...survey.filesLike(/^(esbuild|build).*\.[cm]?[jt]s$/), ...scripted.map(withoutDot)]);
  const callers = [...candidates].filter((name) => /\.[cm]?[jt]s$/.test(name) && survey.importsPackage(name, "esbuild"));
  const commands = survey.running("esbuild").filter(({ words }) => words.some((word) => /\.[cm]?tsx?\b/.test(word)));
  const remedy = 'Call its API with the plugin of "fieldwise/esbuild"';
  return [
    ...callers.map((fileName) => fileUse(survey, ESBUILD, fileName)),
    ...(commands.length > 0 ? [unsupported("the esbuild command", nameScripts(commands), remedy)] : []),
  ];
};

/** For a framework that runs one of these bundlers with a configuration file of the user's. */
export function pluginSteps(survey: Survey, bundler: string, fileName: string): readonly Step[] {
  return fileUse(
    survey,
    OTHERS.find(({ name }) => name === bundler)!,
    fileName,
  ).steps;
}

function usesOf(survey: Survey, bundler: Bundler, isImplied = false): Use[] {
  const files = configFilesOf(survey, bundler);
  if (files.length > 0) return files.map((fileName) => fileUse(survey, bundler, fileName));
  const commands = survey.running(bundler.name, ...(bundler.commands ?? []));
  if (commands.length === 0 && !isImplied) return [];
  const { name, module, setting = "plugins" } = bundler;
  const create = step(
    `Create ${name}.config.mjs, with the plugin:`,
    `import fieldwise from "${module}";`,
    `export default { ${setting}: [fieldwise()] };`,
  );
  return [use(name, nameScripts(commands), [create])];
}

function configFilesOf(survey: Survey, { name, commands = [] }: Bundler): string[] {
  const named = survey.running(name, ...commands).flatMap((command) => flagValue(command, "-c", "--config") ?? []);
  const usual = survey.filesLike(new RegExp(`^${name}\\.(.+\\.)?config(\\..+)?(?<!\\.d)\\.[cm]?[jt]s$`));
  // Beside others, a file such as webpack.config.base.js is a part of them, unless a script names it.
  const whole = usual.filter((fileName) => usual.length === 1 || !/\.(base|common|shared)\./.test(fileName));
  return [...new Set([...whole, ...named.filter(survey.exists).map(withoutDot)])];
}

function fileUse(survey: Survey, bundler: Bundler, fileName: string): Use {
  const modules = [bundler.module, ...(bundler.accepts ?? [])];
  const isSetUp = survey.wordsIn(fileName).some((text) => modules.includes(text));
  // A configuration that builds on another, as vitest's often does on Vite's, gets the plugin from there.
  const others = [...(bundler === VITEST ? configFilesOf(survey, VITE) : []), ...configFilesOf(survey, bundler)];
  const place = others.find((other) => survey.imports(fileName, other)) ?? fileName;
  return use(bundler.name, fileName, isSetUp ? [] : [pluginStep(survey, bundler, place)]);
}

function pluginStep(survey: Survey, { module, setting = "plugins" }: Bundler, fileName: string): Step {
  return step(
    `Add the plugin, ahead of the others, to ${fileName}:`,
    survey.isCommonJs(fileName) ? `const fieldwise = require("${module}");` : `import fieldwise from "${module}";`,
    `${setting}: [fieldwise()]`,
  );
}

function withoutDot(fileName: string): string {
  return fileName.replace(/^\.\//, "");
}
