// What the table of stacks can ask about one package.
import fs from "node:fs";
import path from "node:path";
import { readSource, type CompilerApi, type ProjectConfig } from "@fieldwise/project";
import { ancestors } from "../files/ancestors.ts";
import { fileError } from "../files/file-error.ts";
import { wordsIn } from "./config-text.ts";
import { commandsRunning, impliedCommands, type Command } from "./scripts.ts";

const INSTALL_BY_LOCKFILE = {
  "pnpm-lock.yaml": "pnpm add -D",
  "yarn.lock": "yarn add -D",
  "bun.lock": "bun add -d",
  "bun.lockb": "bun add -d",
  "package-lock.json": "npm install -D",
};

type Json = Readonly<Record<string, unknown>>;

export interface Survey {
  /** Where package.json is. File names here start from it. */
  readonly folder: string;
  readonly api: CompilerApi;
  /** The tsconfig and those that it references, the tsconfig last. */
  readonly configs: readonly ProjectConfig[];
  readonly manifest: Json;
  readonly scripts: Readonly<Record<string, string>>;
  /** The package manager's command for adding a development dependency. */
  readonly install: string;
  /** In package.json. Vite brings other bundlers into node_modules, so being there does not mean being used. */
  declares(name: string): boolean;
  rangeOf(name: string): string | undefined;
  isInstalled(name: string): boolean;
  filesLike(pattern: RegExp): string[];
  exists(fileName: string): boolean;
  /** Empty where the file is missing. */
  json(fileName: string): Json;
  wordsIn(fileName: string): string[];
  /** Directly or not. */
  imports(fileName: string, imported: string): boolean;
  importsPackage(fileName: string, name: string): boolean;
  isCommonJs(fileName: string): boolean;
  running(...programs: string[]): Command[];
}

export function packageFolderOf(configPath: string): string {
  const folder = path.resolve(path.dirname(configPath));
  return ancestors(folder).find((parent) => fs.existsSync(path.join(parent, "package.json"))) ?? folder;
}

export function survey(api: CompilerApi, configs: readonly ProjectConfig[]): Survey {
  const folder = packageFolderOf(configs.at(-1)!.path);
  const folders = ancestors(folder);
  const entries = fs.readdirSync(folder).sort();
  const json = (fileName: string): Json => readJson(api, path.resolve(folder, fileName));
  const textOf = (fileName: string): string => api.ts.sys.readFile(path.resolve(folder, fileName)) ?? "";
  const manifest = json("package.json");
  const declared = { ...asJson(manifest.dependencies), ...asJson(manifest.devDependencies) };
  const scripts = Object.fromEntries(Object.entries(asJson(manifest.scripts)).map(([name, line]) => [name, String(line)]));
  const installs = folders.flatMap((parent) =>
    Object.entries(INSTALL_BY_LOCKFILE).filter(([lockfile]) => fs.existsSync(path.join(parent, lockfile))),
  );
  return {
    folder,
    api,
    configs,
    manifest,
    scripts,
    json,
    install: installs[0]?.[1] ?? "npm install -D",
    declares: (name) => Object.hasOwn(declared, name),
    rangeOf: (name) => declared[name]?.toString(),
    isInstalled: (name) =>
      folders.some((parent) => fs.existsSync(path.join(parent, "node_modules", name))) ||
      // Yarn's Plug'n'Play has no node_modules.
      (process.versions.pnp !== undefined && Object.hasOwn(declared, name)),
    filesLike: (pattern) => entries.filter((entry) => pattern.test(entry)),
    exists: (fileName) => api.ts.sys.fileExists(path.resolve(folder, fileName)),
    wordsIn: (fileName) => wordsIn(api.ts, path.resolve(folder, fileName)),
    imports(fileName, imported) {
      const seen = new Set<string>();
      wordsIn(api.ts, path.resolve(folder, fileName), seen);
      return fileName !== imported && seen.has(path.resolve(folder, imported));
    },
    importsPackage: (fileName, name) =>
      api.ts.preProcessFile(textOf(fileName), true, true).importedFiles.some((imported) => imported.fileName === name),
    isCommonJs: (fileName) =>
      fileName.endsWith(".cjs") || (/\bmodule\.exports\b|= require\(/.test(textOf(fileName)) && !/\.m[jt]s$/.test(fileName)),
    running: (...programs) =>
      Object.keys(scripts).length > 0 ? commandsRunning(scripts, programs) : impliedCommands(Object.keys(declared), programs),
  };
}

export function asJson(value: unknown): Json {
  return typeof value === "object" && value !== null ? (value as Json) : {};
}

/** Comments are allowed, as Angular's and Nest's readers allow them, but not in package.json, where Node refuses them. */
export function readJson({ ts }: CompilerApi, fileName: string): Json {
  if (!ts.sys.fileExists(fileName)) return {};
  const { text } = readSource(fileName);
  const lenient = path.basename(fileName) === "package.json" ? undefined : ts.parseConfigFileTextToJson(fileName, text);
  try {
    return asJson(lenient && !lenient.error ? lenient.config : JSON.parse(text));
  } catch (error) {
    throw fileError("read", fileName, `it is not JSON: ${(error as Error).message}`);
  }
}
