// Finds the commands in a package's scripts, without running any.
import path from "node:path";

export interface Command {
  /** The name of the script that holds it, unless only a dependency shows it. */
  readonly script?: string;
  /** From the program on, as they are written. */
  readonly words: readonly string[];
  /** The words before the program: variables, and wrappers such as npx. */
  readonly prefix: readonly string[];
}

/** Programs that run the command in their arguments. */
const WRAPPERS = [
  ...["npx", "pnpm", "pnpx", "yarn", "bunx", "env", "cross-env", "dotenv", "dotenvx", "env-cmd"],
  ...["c8", "nyc", "nodemon", "concurrently", "time", "xvfb-run"],
];
const TOKEN = /[&|;()\n]+|(?:"[^"]*"|'[^']*'|[^\s&|;()])+/g;

export function commandsRunning(scripts: Readonly<Record<string, string>>, programs: readonly string[]): Command[] {
  const isProgram = (word: string): boolean => programs.includes(programOf(word));
  const commandsIn = (script: string, line: string): Command[] =>
    split(line).flatMap((words) => {
      const start = words.findIndex((word) => !/^\w+=/.test(word));
      const first = programOf(words[start] ?? "");
      const from = (index: number): Command[] => [{ script, words: words.slice(index), prefix: words.slice(0, index) }];
      if (programs.includes(first)) return from(start);
      if (first === "node" && words.some((word) => word.includes("node_modules/") && isProgram(word)))
        return from(words.findIndex(isProgram));
      if (!WRAPPERS.includes(first)) return [];
      const index = words.findIndex(isProgram);
      // `yarn tsc` runs the script of that name, if there is one.
      const namesScript =
        ["yarn", "pnpm"].includes(first) && Object.hasOwn(scripts, words[index] ?? "") && words[index] !== script;
      if (index > 0) return namesScript ? [] : from(index);
      return words.filter((word) => /^["']/.test(word)).flatMap((word) => commandsIn(script, unquoted(word)));
    });
  return Object.entries(scripts).flatMap(([script, line]) => commandsIn(script, line));
}

/** By the package that brings them. */
const USUAL_COMMANDS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    ["jest", "mocha", "next", "rolldown", "rollup", "ts-node", "tsdown", "tsup", "tsx", "vite", "webpack"].map((name) => [
      name,
      name,
    ]),
  ),
  "@nestjs/cli": "nest build",
  "@rspack/cli": "rspack",
};

/** For a package without scripts. In one that has some, a tool that none of them runs is more likely there for another's sake. */
export function impliedCommands(dependencies: readonly string[], programs: readonly string[]): Command[] {
  return Object.entries(USUAL_COMMANDS)
    .map(([name, line]) => ({ name, words: line.split(" ") }))
    .filter(({ name, words }) => dependencies.includes(name) && programs.includes(words[0]!))
    .map(({ words }) => ({ words, prefix: [] }));
}

export function programOf(word: string): string {
  return path.posix.basename(word).replace(/\.[cm]?js$/, "");
}

export function unquoted(word: string): string {
  return word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2");
}

/** The value of the first of these flags that is given. */
export function flagValue({ words }: Command, ...flags: string[]): string | undefined {
  const parts = words.flatMap((word) => (word.startsWith("--") ? word.split(/=(.*)/s, 2) : word));
  const value = parts.find((_, index) => flags.includes(parts[index - 1] ?? ""));
  return value && unquoted(value);
}

export function nameScripts(commands: readonly Command[]): string {
  if (commands.every(({ script }) => script === undefined)) return "package.json";
  const names = [...new Set(commands.map(({ script }) => `"${script}"`))];
  return `${names.length === 1 ? "script" : "scripts"} ${names.join(", ")}`;
}

function split(line: string): string[][] {
  const commands: string[][] = [[]];
  for (const token of line.match(TOKEN) ?? []) {
    if (/^[&|;()\n]/.test(token)) commands.push([]);
    else commands.at(-1)!.push(token);
  }
  return commands;
}
