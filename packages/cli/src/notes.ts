// What the reader must know to trust a result.
import type { Options } from "@fieldwise/core";
import { readSource, speakerFor, type ProjectConfig } from "@fieldwise/project";
import { keysLackingIn } from "./init/entry.ts";
import { note } from "./terminal/output.ts";
import { shortPath } from "./terminal/text.ts";

export function noteUnadopted(projects: readonly { readonly config: ProjectConfig; readonly options: Options }[]): void {
  const unadopted = projects.filter(({ config, options }) => !config.entry && options.order === "native");
  if (unadopted.length === 0) return;
  const names = unadopted.map(({ config }) => shortPath(config.path)).join(", ");
  note(`There is no fieldwise entry in ${names}, so this is how the code runs today. --order split previews the plugin.`);
}

export function noteIncompleteEntries(configs: readonly ProjectConfig[]): void {
  for (const { path, entry } of configs) {
    const lacking = entry ? keysLackingIn(entry).filter((key) => key !== "name") : [];
    if (lacking.length === 0) continue;
    const keys = lacking.map((key) => `"${key}"`).join(" and ");
    note(
      `The fieldwise entry in ${shortPath(path)} lacks ${keys}, so ts-patch does not apply it. \`fieldwise init\` completes it.`,
    );
  }
}

export function noteSyntaxErrors(fileNames: Iterable<string>): void {
  for (const fileName of new Set(fileNames)) {
    const cause = readSource(fileName).text.includes("\uFFFD")
      ? " It has bytes that are not UTF-8: save it in that encoding."
      : "";
    note(`${shortPath(fileName)} has syntax errors, so its classes may not have been analysed.${cause}`);
  }
}

export function noteSharedEntry(configs: readonly ProjectConfig[]): void {
  const speaker = speakerFor(configs);
  if (!speaker) return;
  note(
    `tspc and editors do not apply the entry in ${shortPath(speaker.path)} to the projects that it lists. \`fieldwise init\` copies it to them.`,
  );
}
