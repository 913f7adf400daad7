import { createRequire } from "node:module";
import path from "node:path";

/** The real folder of the fieldwise that a tsconfig would load, if there is one. None of its code is run. */
export function findInstalled(configPath: string): string | undefined {
  try {
    return path.dirname(createRequire(configPath).resolve("fieldwise/package.json"));
  } catch {
    return undefined;
  }
}
