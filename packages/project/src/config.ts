// Finds and reads tsconfig files.
import fs from "node:fs";
import path from "node:path";
import type * as TS from "typescript";
import { findPluginEntry, parseOptions, type Compiler, type ParsedOptions } from "@fieldwise/core";
import type { CompilerApi } from "./compiler.ts";
import { ProjectError } from "./error.ts";
import { readTs7Config } from "./ts7-config.ts";

/** `options` and `problems` are those of `entry`, or the defaults where there is none. */
export interface ProjectConfig extends ParsedOptions {
  /** Absolute, with forward slashes, as all of the compiler's file names are. */
  readonly path: string;
  /** `fileNames` may be empty: a solution has none. */
  readonly parsed: TS.ParsedCommandLine;
  /** The files that it extends, directly or not. */
  readonly extended: readonly string[];
  /** Our entry in `compilerOptions.plugins`, if the project has adopted the plugin. */
  readonly entry: Readonly<Record<string, unknown>> | undefined;
}

const NO_INPUTS = [18002, 18003];
const UNKNOWN_OPTION = [5023, 5025];
const UNKNOWN_VALUE = 6046;

/** `project` is a file or a folder, as for `tsc -p`. Without it, the nearest tsconfig.json at or above `directory`. */
export function findConfig(directory: string, project?: string): string {
  if (project !== undefined) {
    const given = path.resolve(directory, project);
    if (isFile(given)) return given;
    const inside = path.join(given, "tsconfig.json");
    if (isFile(inside)) return inside;
    throw new ProjectError(fs.existsSync(given) ? `There is no tsconfig.json in ${given}.` : `${given} does not exist.`);
  }
  for (let folder = path.resolve(directory); ; folder = path.dirname(folder)) {
    const candidate = path.join(folder, "tsconfig.json");
    if (isFile(candidate)) return candidate;
    if (folder === path.dirname(folder))
      throw new ProjectError(`There is no tsconfig.json in ${path.resolve(directory)} or above it.`);
  }
}

function isFile(fileName: string): boolean {
  return fs.existsSync(fileName) && fs.statSync(fileName).isFile();
}

/** `overrides` win over the file, as flags of tsc do. */
export function readConfig(api: CompilerApi, configPath: string, overrides?: TS.CompilerOptions): ProjectConfig {
  const fileName = path.resolve(configPath).replaceAll(path.sep, "/");
  if (api.server) return readTs7Config(api.server, fileName, overrides);
  const { ts, installed } = api;
  const text = ts.sys.readFile(fileName);
  if (text === undefined) throw new ProjectError(`${fileName} ${fs.existsSync(fileName) ? "cannot be read" : "does not exist"}.`);
  const source = ts.readJsonConfigFile(fileName, () => text);
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, path.dirname(fileName), overrides, fileName);

  // TypeScript 7 has options and values that the compiler which stands in for it has never heard of.
  const tolerated = (installed?.major ?? 0) >= 7 ? [...NO_INPUTS, ...UNKNOWN_OPTION, UNKNOWN_VALUE] : NO_INPUTS;
  const fault = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !tolerated.includes(code));
  if (fault) throw new ProjectError(describe(ts, fault, fileName));
  if (parsed.errors.some(({ code, messageText }) => code === UNKNOWN_VALUE && String(messageText).includes("--lib"))) {
    parsed.options.lib = [...(parsed.options.lib ?? []).filter(Boolean), "lib.esnext.d.ts"];
  }

  const entry = findPluginEntry({ plugins: parsed.options.plugins });
  return { path: fileName, parsed, extended: source.extendedSourceFiles ?? [], entry, ...parseOptions(entry ?? {}) };
}

/** A config and all that it references, each once and after its own references. The given one is last. */
export function readConfigs(api: CompilerApi, configPath: string, overrides?: TS.CompilerOptions): ProjectConfig[] {
  const configs: ProjectConfig[] = [];
  const seen = new Set<string>();
  const visit = (fileName: string): void => {
    if (seen.has(fileName)) return;
    seen.add(fileName);
    const config = readConfig(api, fileName, overrides);
    for (const reference of config.parsed.projectReferences ?? []) {
      const target = path.resolve(configPathOf(reference));
      if (!isFile(target)) throw new ProjectError(`${config.path} references ${target}, which does not exist.`);
      visit(target);
    }
    configs.push(config);
  };
  visit(path.resolve(configPath));
  return configs;
}

export function configPathOf({ path: given }: TS.ProjectReference): string {
  return given.endsWith(".json") ? given : path.posix.join(given, "tsconfig.json");
}

function describe(ts: Compiler, { file, start, messageText }: TS.Diagnostic, configPath: string): string {
  const position = file && start !== undefined ? file.getLineAndCharacterOfPosition(start) : undefined;
  const place = (file?.fileName ?? configPath) + (position ? `(${position.line + 1},${position.character + 1})` : "");
  return `${place}: ${ts.flattenDiagnosticMessageText(messageText, " ").replace(/\s+/g, " ")}`;
}
