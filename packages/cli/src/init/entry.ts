// Puts our entry in the text of a tsconfig.
import type * as TS from "typescript";
import type { Compiler, Options } from "@fieldwise/core";
import type { ProjectConfig } from "@fieldwise/project";
import { createJsonEditor } from "./json-editor.ts";

const ENTRY = { name: "fieldwise", transform: "fieldwise", transformProgram: true };

/** Editors go by `name`, and ts-patch by the other two. */
export function keysLackingIn(entry: NonNullable<ProjectConfig["entry"]>): string[] {
  return Object.keys(ENTRY).filter((key) => !entry[key]);
}

/**
 * Returns `text` itself if the config has the whole entry, or inherits it. An entry that lacks a key gains it.
 * `shared` is the entry of a solution that has spoken for this config so far. `order` replaces the entry's own.
 */
export function withEntry(
  ts: Compiler,
  config: ProjectConfig,
  text: string,
  shared: ProjectConfig["entry"],
  order?: Options["order"],
): string {
  const existing = config.entry ?? {};
  const wanted = { ...ENTRY, ...shared, ...ENTRY, ...(order && { order }) };
  const missing = Object.entries(wanted).filter(
    ([key]) => !existing[key] || (key === "order" && order && existing[key] !== order),
  );
  if (missing.length === 0) return text;

  const present: readonly unknown[] = (config.parsed.options.plugins as TS.PluginImport[] | undefined) ?? [];
  const index = present.indexOf(existing);
  const json = createJsonEditor(ts, text);
  if (!json.isArray(["compilerOptions", "plugins"])) {
    // `plugins` replaces the list that it inherits, so the inherited entries must be repeated.
    const entry = { ...existing, ...Object.fromEntries(missing) };
    json.set(["compilerOptions", "plugins"], index < 0 ? [...present, entry] : present.with(index, entry));
  } else if (index < 0) {
    json.append(["compilerOptions", "plugins"], wanted);
  } else {
    for (const [key, value] of missing) json.set(["compilerOptions", "plugins", index, key], value);
  }
  return json.text();
}
