import path from "node:path";
import picomatch from "picomatch";
import type * as TS from "typescript";
import type { Options } from "./options.ts";

/** As in a tsconfig's own `exclude`, a glob that names a folder covers all that is in it. */
export function createExcluder(program: TS.Program, { exclude = [] }: Options): (fileName: string) => boolean {
  if (exclude.length === 0) return () => false;
  const { configFilePath } = program.getCompilerOptions();
  const current = program.getCurrentDirectory();
  const root = typeof configFilePath === "string" ? path.resolve(current, configFilePath, "..") : current;
  const fromRoot = (name: string): string => path.relative(root, name).replaceAll(path.sep, "/");
  const globs = exclude.map((glob) => fromRoot(path.resolve(root, glob)) || "**");
  const matches = picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true });
  return (fileName) => matches(fromRoot(path.resolve(current, fileName)));
}
