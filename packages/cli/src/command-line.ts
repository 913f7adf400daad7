import { shortPath } from "./terminal/text.ts";

/** A fieldwise command for the user to run on this project, from the current folder. */
export function commandLine(command: string, configPath: string): string {
  const name = shortPath(configPath);
  const flag = name === "tsconfig.json" ? "" : ` -p ${/^[\w./-]+$/.test(name) ? name : JSON.stringify(name)}`;
  return `npx fieldwise ${command}${flag}`;
}
