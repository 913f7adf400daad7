// Tools that compile each file as it is loaded.
import { flagValue, nameScripts, programOf, unquoted, type Command } from "./scripts.ts";
import { step, unsupported, use, type Stack, type Use } from "./stack.ts";
import { asJson, type Survey } from "./survey.ts";
import { entrySteps, installTsPatch, isPatched, projectsAt, takesPlugins } from "./ts-patch.ts";

const REGISTER = "fieldwise/register";
const JEST_TRANSFORMERS = ["ts-jest", "@swc/jest", "babel-jest"];
const MOCHA_RC = /^\.mocharc\./;
const TYPESCRIPT_FILE = /\.[cm]?tsx?\b|\{[\w,]*\bts\b/;

export const jest: Stack = (survey) => {
  const commands = survey.running("jest");
  const named = commands.flatMap((command) => flagValue(command, "-c", "--config") ?? []).filter(survey.exists);
  const files = new Set([
    ...survey.filesLike(/^jest\.config\.([cm]?[jt]s|json)$/),
    ...named.map((name) => name.replace(/^\.\//, "")),
  ]);
  const uses = [...files].map((fileName) => jestUse(survey, fileName, survey.wordsIn(fileName)));
  if (survey.manifest.jest) return [jestUse(survey, '"jest" in package.json', stringsOf(survey.manifest.jest)), ...uses];
  return uses.length === 0 && commands.length > 0 ? [jestUse(survey, "a new jest.config.json", [])] : uses;
};

function jestUse(survey: Survey, where: string, words: readonly string[]): Use {
  if (words.includes("fieldwise/jest")) return use("Jest", where, []);
  const preset = ["next/jest", "jest-preset-angular", "jest-expo"].find((name) => words.some((text) => text.startsWith(name)));
  if (preset)
    return unsupported(`Jest with ${preset}`, where, `Wrap one of ${JEST_TRANSFORMERS.join(", ")} in "fieldwise/jest" instead`);
  const transformer =
    JEST_TRANSFORMERS.find((name) => words.some((text) => text.startsWith(name))) ??
    JEST_TRANSFORMERS.find(survey.declares) ??
    "babel-jest";
  const sentence = `Wrap ${transformer} in ${where}, in place of the present transform or preset for TypeScript files. Its own settings go in "options", beside "transformer":`;
  return use("Jest", where, [
    step(sentence, `"transform": { "\\\\.tsx?$": ["fieldwise/jest", { "transformer": "${transformer}" }] }`),
  ]);
}

function stringsOf(json: unknown): string[] {
  return typeof json === "string" ? [json] : Object.values(asJson(json)).flatMap(stringsOf);
}

export const node: Stack = (survey) => {
  const commands = survey.running("node", "tsx", "mocha", "ts-node", "ts-node-esm");
  const hasOnlyMochaRc = survey.running("mocha").length === 0 && survey.filesLike(MOCHA_RC).length > 0;
  return [...commands, ...(hasOnlyMochaRc ? [{ words: ["mocha"], prefix: [] }] : [])].flatMap(
    (command) => nodeUse(survey, command) ?? [],
  );
};

function nodeUse(survey: Survey, command: Command): Use | undefined {
  const program = programOf(command.words[0]!);
  const words = [...command.prefix, ...command.words].map(unquoted);
  const settings = [
    ...words.flatMap((word) => word.split(/[\s=]/)),
    ...(program === "mocha" ? mochaSettings(survey, command) : []),
  ];
  const loads = (name: string): boolean => settings.some((word) => word === name || word.startsWith(`${name}/`));
  const where = nameScripts([command]);
  if (program.startsWith("ts-node") || loads("ts-node")) return tsNodeUse(survey, command, settings);
  const runsTypeScript =
    program === "tsx" ||
    loads("tsx") ||
    settings.some(
      (word) => TYPESCRIPT_FILE.test(word) || word === "ts" || /^--experimental-(strip|transform)-types/.test(word),
    ) ||
    (command.words.at(-1) === "--test" && survey.configs.some(({ parsed }) => parsed.fileNames.some(isNodeTest)));
  if (!runsTypeScript) return undefined;
  const tool = program === "node" && loads("tsx") ? "node with tsx" : program;
  const sentence =
    command.script === undefined ? `Run ${program} with fieldwise, from a script:` : `In ${where}, load fieldwise:`;
  return use(tool, where, loads(REGISTER) ? [] : [step(sentence, withRegister(command, program))]);
}

function isNodeTest(fileName: string): boolean {
  return /([._-]test|\/test\/[^/]+)\.[cm]?ts$/.test(fileName);
}

function mochaSettings(survey: Survey, command: Command): string[] {
  const files = [flagValue(command, "--config") ?? survey.filesLike(MOCHA_RC)].flat();
  return [...files.flatMap(survey.wordsIn), ...stringsOf(survey.manifest.mocha)].flatMap((text) => text.split("="));
}

/** After tsx's own hook, so that fieldwise's runs first. */
function withRegister({ prefix, words }: Command, program: string): string {
  const tsx = words.findLastIndex((word, index) => index > 0 && /(^|=)tsx(\/\w+)?$/.test(word));
  const index = tsx > 0 ? tsx + 1 : program === "tsx" && words[1] === "watch" ? 2 : 1;
  // Mocha hands only one `--import` on to Node, which would lose tsx.
  const flag = program === "mocha" ? `--require ${REGISTER}` : `--import ${REGISTER}`;
  return [...prefix, ...words.toSpliced(index, 0, flag)].join(" ");
}

function tsNodeUse(survey: Survey, command: Command, settings: readonly string[]): Use {
  const configs = projectsAt(survey, flagValue(command, "-P", "--project"));
  const { compiler, transpileOnly, swc } = asJson(asJson(configs.at(-1)?.parsed.raw)["ts-node"]);
  if (transpileOnly || swc || settings.some((word) => /^(-T|--swc|TS_NODE_TRANSPILE_ONLY)$|transpile-?only/i.test(word)))
    return unsupported(
      "ts-node's transpile-only mode",
      nameScripts([command]),
      `Let it check types, or run tsx --import ${REGISTER}`,
    );
  const isHooked =
    takesPlugins(survey) && ([compiler, ...settings].includes("ts-patch/compiler") || isPatched(survey, "typescript"));
  const steps = [
    ...installTsPatch(survey).map((line) => step("Install ts-patch:", line)),
    ...(isHooked
      ? []
      : [
          step('Name its compiler in tsconfig.json, beside "compilerOptions":', '"ts-node": { "compiler": "ts-patch/compiler" }'),
        ]),
  ];
  return use("ts-node", nameScripts([command]), [...entrySteps(survey, configs), ...steps]);
}
