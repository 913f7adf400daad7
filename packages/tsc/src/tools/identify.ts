// A patched compiler serves every tool in the project, and tells a plugin nothing about which one is calling.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";
import { angularAheadOfTime, angularJustInTime } from "./angular.ts";
import type { Tool } from "./tool.ts";

/** In the environment, since checkers run in workers and child processes. */
const PLUGIN_LOADED = "FIELDWISE_PLUGIN_LOADED";

/** Tells a checker that runs beside a bundler that the bundler has our plugin. */
export function announcePlugin(): void {
  process.env[PLUGIN_LOADED] = "1";
}

interface Checker {
  readonly name: string;
  /** Part of the path of its code. */
  readonly path: string;
  readonly remedy: string;
  readonly isSetUp?: () => boolean;
}

const NEXT = { name: "Next.js", path: "/next/dist/", remedy: `Add "fieldwise/loader" to next.config.`, isSetUp: nextHasLoader };

/** Tools that check with TypeScript, and compile with something else. */
const CHECKERS: readonly Checker[] = [
  NEXT,
  {
    name: "The bundler",
    path: "/fork-ts-checker-webpack-plugin/",
    remedy: `Add fieldwise/webpack or fieldwise/rspack to its "plugins".`,
  },
  { name: "Rspack", path: "/ts-checker-rspack-plugin/", remedy: `Add fieldwise/rspack to its "plugins".` },
  { name: "Vite", path: "/vite-plugin-checker/", remedy: `Add fieldwise/vite to its "plugins".` },
  {
    name: "SWC",
    path: "/@nestjs/cli/lib/compiler/swc/",
    remedy: `Use Nest's "tsc" builder, or its "rspack" builder with fieldwise/rspack.`,
  },
];

export function identifyTool(ts: Compiler, program: TS.Program): Tool {
  // Next.js checks by running tsc.
  if (isRunningTsc()) return process.env.NEXT_RUNTIME ? beside(NEXT) : {};
  const callers = callingFiles();
  const caller = (part: string): string | undefined => callers.find((file) => file.includes(`/node_modules${part}`));

  const angular = caller("/@angular/compiler-cli/");
  if (angular) return angularAheadOfTime(ts, program, angular);
  if (caller("/@angular/build/")) return angularJustInTime(ts, program);

  const checker = CHECKERS.find(({ path }) => caller(path));
  return checker ? beside(checker) : { isUnknown: true };
}

function beside(checker: Checker): Tool {
  if (process.env[PLUGIN_LOADED] || checker.isSetUp?.()) return {};
  return { bypass: () => [`${checker.name} compiles without fieldwise, so no class is rewritten.`, checker.remedy] };
}

export function isRunningTsc(): boolean {
  return /tsp?c(\.js)?$/.test(process.argv[1] ?? "");
}

function callingFiles(): string[] {
  const { stackTraceLimit, prepareStackTrace } = Error;
  Object.assign(Error, { stackTraceLimit: 50, prepareStackTrace: (_error: Error, sites: NodeJS.CallSite[]) => sites });
  const sites = new Error().stack as unknown as NodeJS.CallSite[];
  Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  return sites
    .map((site) => site.getFileName() ?? "")
    .map((name) => (name.startsWith("file:") ? fileURLToPath(name) : name).replaceAll(path.sep, "/"));
}

/** Turbopack runs loaders in processes of their own, which cannot announce themselves. */
function nextHasLoader(): boolean {
  return fs
    .readdirSync(".")
    .some((name) => name.startsWith("next.config.") && fs.readFileSync(name, "utf8").includes("fieldwise/"));
}
