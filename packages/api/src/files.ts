// What a file's name says about it.
import fs from "node:fs";
import path from "node:path";

/** Matches module ids too, which may end in a query. */
export const SCRIPT = /^[^?]*\.[cm]?[jt]sx?(\?|$)/;
export const INSTALLED = /[\\/]node_modules[\\/]/;

export function isTypeScript(fileName: string): boolean {
  return /\.[cm]?tsx?$/.test(fileName) && !/\.d\.([cm]|[^\\/]+\.)?ts$/.test(fileName);
}

/** A file without a class is never rewritten, and this tells without a program. */
export function mayHaveClass(code: string): boolean {
  // UTF-16 that was read as UTF-8 has a zero beside each letter.
  return /\bclass\b|\0/.test(code);
}

export function withoutQuery(id: string): string {
  return id.replace(/\?.*$/s, "");
}

/** One name for a file however it was reached, in the compiler's form. Undefined for a virtual module. */
export function realName(fileName: string): string | undefined {
  try {
    return fs.realpathSync.native(fileName).replaceAll(path.sep, "/");
  } catch {
    return undefined;
  }
}

export function nearestConfig(directory: string, name = "tsconfig.json"): string | undefined {
  const parent = path.dirname(directory);
  const candidate = path.join(directory, name);
  if (fs.existsSync(candidate)) return candidate.replaceAll(path.sep, "/");
  return parent === directory ? undefined : nearestConfig(parent, name);
}
