// Chooses the compiler API that analyses a project.
import { createRequire } from "node:module";
import path from "node:path";
import type { Compiler } from "@fieldwise/core";
import { createCompiler, debug, Server } from "@fieldwise/ts7";

export interface InstalledTypeScript {
  readonly version: string;
  readonly major: number;
  readonly minor: number;
  /** The package's folder. */
  readonly directory: string;
}

export interface CompilerApi {
  readonly ts: Compiler;
  /** The project's own `typescript`, whether or not `ts` comes from it. */
  readonly installed: InstalledTypeScript | undefined;
  /** Set where `ts` is the one that ts-morph carries, whose lib files are in memory. */
  readonly bundledLibs?: { readonly directory: string; readonly files: ReadonlyMap<string, string> };
  /** Set where `ts` is only the part of the API that the analysis needs, over this process of TypeScript 7. */
  readonly server?: Server;
}

const requireFrom = (directory: string): NodeJS.Require => createRequire(path.resolve(directory, "package.json"));

/** Reads the manifest only; no compiler is loaded. */
export function findInstalledTypeScript(directory: string): InstalledTypeScript | undefined {
  const require = requireFrom(directory);
  try {
    const manifest = require.resolve("typescript/package.json");
    const { version } = require(manifest) as { version: string };
    const [major = 0, minor = 0] = version.split(".", 2).map(Number);
    return { version, major, minor, directory: path.dirname(manifest) };
  } catch {
    return undefined;
  }
}

/** The project's own compiler if it is one of 5.5 to 6.x. TypeScript 7 has no such API. */
export function loadCompiler(directory: string): CompilerApi {
  const installed = findInstalledTypeScript(directory);
  const isSupported = installed?.major === 6 || (installed?.major === 5 && installed.minor >= 5);
  return isSupported ? { ts: requireFrom(directory)("typescript"), installed } : { ...loadBundledCompiler(), installed };
}

/**
 * Starts the project's TypeScript 7, if it has one that can hand over its trees. Any work with it may throw, and must then
 * be done again with `loadCompiler`'s. Close its server when done.
 */
export function startTs7(
  directory: string,
  env?: () => NodeJS.ProcessEnv,
): (CompilerApi & { readonly server: Server }) | undefined {
  const installed = findInstalledTypeScript(directory);
  if (!installed || installed.major < 7) return undefined;
  try {
    if (process.env.FIELDWISE_TREES === "javascript") throw new Error("FIELDWISE_TREES is set");
    const server = new Server(installed, env?.());
    let ts: Compiler | undefined;
    return {
      installed,
      server,
      get ts() {
        return (ts ??= createCompiler(server, installed.version));
      },
    };
  } catch (error) {
    return void noteSlowPath(error);
  }
}

/** The results are the same, so only someone who asks is told. */
export function noteSlowPath(cause: unknown): void {
  debug("falling back to the JavaScript compiler: %s", cause instanceof Error ? cause.stack : cause);
}

interface TsMorphCommon {
  readonly ts: Compiler;
  readonly libFolderInMemoryPath: string;
  getLibFiles(): readonly { readonly fileName: string; readonly text: string }[];
}

function loadBundledCompiler(): Omit<CompilerApi, "installed"> {
  // ts-morph exports this same compiler, but not its lib files.
  const common: TsMorphCommon = createRequire(createRequire(import.meta.url).resolve("ts-morph"))("@ts-morph/common");
  const directory = common.libFolderInMemoryPath;
  const files = new Map(common.getLibFiles().map(({ fileName, text }) => [`${directory}/${fileName}`, text]));
  return { ts: common.ts, bundledLibs: { directory, files } };
}
