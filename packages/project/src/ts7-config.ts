// Reads a tsconfig through TypeScript 7. Whatever is wrong with one is left to the JavaScript compiler to put into words.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as TS from "typescript";
import { findPluginEntry, parseOptions } from "@fieldwise/core";
import { Unsupported, type Server } from "@fieldwise/ts7";
import type { ProjectConfig } from "./config.ts";

interface RawConfig {
  readonly extends?: string | readonly string[];
  readonly compilerOptions?: { readonly plugins?: readonly { readonly name?: string }[] | null };
}

type Plugins = NonNullable<RawConfig["compilerOptions"]>["plugins"];

const NO_INPUTS = [18002, 18003];

/** Of `parsed`, only `fileNames`, `options` and `projectReferences` are set. */
export function readTs7Config(server: Server, fileName: string, overrides?: TS.CompilerOptions): ProjectConfig {
  const { fileNames, options, projectReferences, errors, raw } = server.ask("parseConfigFile", { file: fileName });
  const fault = errors?.find(({ code }) => !NO_INPUTS.includes(code));
  if (fault) throw new Unsupported(fault.text);

  // The compiler keeps only the name of a plugin's entry, and does not say which files a config extends.
  const extended = new Set<string>();
  function pluginsOf(config: RawConfig, from: string): Plugins {
    const inherited = [config.extends ?? []].flat().map((name) => {
      const file = findExtended(name, from);
      const { config: base, error } = server.ask("readConfigFile", { file });
      if (error) throw new Unsupported(error.text);
      extended.add(file);
      return pluginsOf(base as RawConfig, file);
    });
    return [...inherited, config.compilerOptions?.plugins].findLast((plugins) => plugins !== undefined);
  }
  const plugins = pluginsOf(raw as RawConfig, fileName) ?? undefined;
  const namesOf = (entries: Plugins): string => (entries ?? []).flatMap((entry) => entry?.name || []).join();
  if (namesOf(plugins) !== namesOf(options.plugins)) throw new Unsupported(`Cannot tell the plugins of ${fileName}.`);

  const entry = findPluginEntry({ plugins });
  const ours = parseOptions(entry ?? {});
  if (ours.problems.length > 0) throw new Unsupported(`The entry in ${fileName} has problems.`);
  const parsed = { fileNames: fileNames ?? [], projectReferences, options: { ...options, plugins, ...overrides }, errors: [] };
  return { path: fileName, parsed: parsed as TS.ParsedCommandLine, extended: [...extended], entry, ...ours };
}

function findExtended(name: string, from: string): string {
  if (path.isAbsolute(name) || /^\.\.?\//.test(name)) {
    const file = path.resolve(path.dirname(from), name);
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? file : `${file}.json`;
  }
  const { resolve } = createRequire(from);
  const attempt = (request: string): string | undefined => {
    try {
      return resolve(request);
    } catch {
      return undefined;
    }
  };
  const manifest = attempt(`${name}/package.json`);
  const file = [name, `${name}/tsconfig.json`].map(attempt).find((found) => found?.endsWith(".json"));
  if (!file || (manifest && JSON.parse(fs.readFileSync(manifest, "utf8")).tsconfig))
    throw new Unsupported(`Cannot tell which file ${name} is.`);
  return file;
}
