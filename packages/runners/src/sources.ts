import fs from "node:fs";
import path from "node:path";
import { isTypeScript } from "@fieldwise/api";

/** The TypeScript files in a folder and below it, but for hidden and installed ones. */
export function sourcesUnder(directory: string): string[] {
  return entriesOf(directory).flatMap((entry) => {
    const name = path.join(directory, entry.name).replaceAll(path.sep, "/");
    if (!entry.isDirectory()) return isTypeScript(name) ? [name] : [];
    return entry.name === "node_modules" || entry.name.startsWith(".") ? [] : sourcesUnder(name);
  });
}

function entriesOf(directory: string): fs.Dirent[] {
  try {
    return fs.readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}
