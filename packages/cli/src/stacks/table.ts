// The one table of the tools that compile TypeScript. `init` prints its missing steps, and `doctor` all that it finds.
import { VERSION } from "../version.ts";
import { bundlers, esbuild, vite } from "./bundlers.ts";
import { tsc } from "./compilers.ts";
import { angular, nest, next } from "./frameworks.ts";
import { jest, node } from "./runners.ts";
import { nameScripts, type Command } from "./scripts.ts";
import { step, unsupported, type Stack, type Step, type Use } from "./stack.ts";
import type { Survey } from "./survey.ts";
import { awaitsInstall } from "./ts-patch.ts";

const namesTypeScript = ({ words }: Command): boolean => words.some((word) => /\.[cm]?tsx?\b/.test(word));

function withoutHook(tool: string, program: string, compiles: (command: Command) => boolean = () => true): Stack {
  return (survey) => {
    const commands = survey.running(program).filter(compiles);
    return commands.length > 0 ? [unsupported(tool, nameScripts(commands))] : [];
  };
}

const STACKS: readonly Stack[] = [
  angular,
  nest,
  next,
  vite,
  esbuild,
  bundlers,
  jest,
  node,
  withoutHook("the swc command", "swc"),
  withoutHook("the babel command", "babel", namesTypeScript),
  withoutHook("Bun", "bun", (command) => command.words[1] === "test" || namesTypeScript(command)),
  withoutHook("Deno", "deno", (command) => command.words[1] === "test" || namesTypeScript(command)),
  withoutHook("Parcel", "parcel"),
  withoutHook("ts-node-dev", "ts-node-dev"),
  withoutHook("Rsbuild", "rsbuild"),
  withoutHook("Nuxt", "nuxt"),
  withoutHook("Astro", "astro"),
  withoutHook("Expo", "expo"),
  withoutHook("React Native", "react-native"),
  withoutHook("Playwright", "playwright", ({ words }) => words[1] === "test"),
];

export function usesIn(survey: Survey): Use[] {
  const others = STACKS.flatMap((stack) => stack(survey));
  // A script may run one tool twice.
  return [
    ...new Map(
      [...tsc(survey, others), ...others].map((use) => [JSON.stringify([use.tool, use.where, use.steps]), use]),
    ).values(),
  ];
}

export function installSteps(survey: Survey): Step[] {
  // The registry has no package of this name that is ours, and pnpm refuses to build one from git.
  const ours = step(
    "Install fieldwise, from the file that npm pack makes in a clone of it:",
    `${survey.install} /path/to/fieldwise-${VERSION}.tgz`,
  );
  const theirs = step("Install the project's packages:", `${survey.install.split(" ")[0]} install`);
  return [...(awaitsInstall(survey) ? [theirs] : []), ...(survey.isInstalled("fieldwise") ? [] : [ours])];
}
