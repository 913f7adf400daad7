import picomatch from "picomatch";
import { sourcesUnder } from "../sources.ts";
import type { JestConfig } from "./types.ts";

/** What Jest may load that no import leads to. Its subclasses must be known before the first base is compiled. */
export function testFilesOf(config: JestConfig): string[] {
  const globs = config.testMatch.filter((glob) => !/^![^(]/.test(glob));
  const ignore = config.testMatch.filter((glob) => !globs.includes(glob)).map((glob) => glob.slice(1));
  const matchesGlob = picomatch(globs, { dot: true, ignore });
  const matches = (patterns: readonly (string | RegExp)[], name: string): boolean =>
    patterns.some((pattern) => new RegExp(pattern).test(name));
  const found = config.roots
    .flatMap(sourcesUnder)
    .filter((name) => matchesGlob(name) || matches(config.testRegex, name) || name.includes("/__mocks__/"))
    .filter((name) => !matches(config.testPathIgnorePatterns, name));
  return [...found, ...config.setupFiles, ...config.setupFilesAfterEnv];
}
