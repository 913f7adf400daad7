// Whether a file may be in a project with the entry, found out without a compiler and without running the project's code.
import fs from "node:fs";
import path from "node:path";
import { parseTsconfig } from "get-tsconfig";
import { findPluginEntry } from "@fieldwise/core";

const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

/** The nearest tsconfig with the entry, among those above the file and those that they reference. */
export function findAdoptingConfig(fileName: string): string | undefined {
  const seen = new Set<string>();

  function search(configPath: string): string | undefined {
    if (seen.has(configPath) || !fs.existsSync(configPath)) return undefined;
    seen.add(configPath);
    try {
      const { compilerOptions = {}, references = [] } = parseTsconfig(configPath);
      if (findPluginEntry(compilerOptions)) return configPath;
      const referenced = references
        .map((reference) => path.resolve(configPath, "..", reference.path))
        .map((target) => (target.endsWith(".json") ? target : path.join(target, "tsconfig.json")));
      return first(referenced, search);
    } catch {
      // TypeScript reports a broken tsconfig.
      return undefined;
    }
  }

  const above: string[] = [];
  for (let folder = fileName; folder !== path.dirname(folder);) {
    folder = path.dirname(folder);
    above.push(...CONFIG_NAMES.map((name) => path.join(folder, name)));
  }
  return first(above, search);
}

function first(candidates: readonly string[], search: (candidate: string) => string | undefined): string | undefined {
  for (const candidate of candidates) {
    const found = search(candidate);
    if (found) return found;
  }
  return undefined;
}
