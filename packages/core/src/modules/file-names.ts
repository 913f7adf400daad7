// The compiler's file names, which have forward slashes on every system.
import { posix } from "node:path";

export const { dirname: directoryOf, join: joinPaths, relative: relativePath } = posix;

export function withoutExtension(fileName: string): string {
  return fileName.replace(/(\.d)?\.[cm]?[jt]sx?$/, "");
}

/** The deepest folder that holds all the files. */
export function commonDirectoryOf(fileNames: readonly string[]): string {
  let common = directoryOf(fileNames[0] ?? ".");
  for (const name of fileNames) {
    while (!name.startsWith(`${common}/`) && directoryOf(common) !== common) common = directoryOf(common);
  }
  return common;
}
