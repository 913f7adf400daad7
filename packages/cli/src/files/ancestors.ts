import path from "node:path";

/** The folder itself, then each one above it. */
export function ancestors(folder: string): string[] {
  return folder === path.dirname(folder) ? [folder] : [folder, ...ancestors(path.dirname(folder))];
}
