// Whole commands, once each, on the corpus copied until it has a million and a half lines.
import fs from "node:fs";
import path from "node:path";
import { corpusCopies } from "../scale/corpus-copies.mjs";
import { linesOf, measure, onTs7, tsc7 } from "../scale/typescript-7.mjs";
import { count, progress, table } from "../support/table.mjs";
import { tools } from "../support/workspace.mjs";

const COPIES = 7;
const ROOMY = "--max-old-space-size=8192";
const fieldwise = (command) => [ROOMY, tools.fieldwise, command, "-p", "tsconfig.fieldwise.json"];

export default function million({ selected }) {
  const on6 = corpusCopies(COPIES);
  const on7 = onTs7(on6);
  const commands = [
    ["`fieldwise check`, TypeScript 7", fieldwise("check"), on7],
    ["`fieldwise check`, TypeScript 6", fieldwise("check"), on6],
    ["`tsc --noEmit`, TypeScript 7", [tsc7, "--noEmit"], on7],
    ["`fieldwise build`, TypeScript 7", fieldwise("build"), on7, "out-fieldwise"],
    ["`tsc`, TypeScript 7", [tsc7], on7, "out"],
  ];
  const reports = new Set();
  const rows = commands
    .filter(([name]) => selected(name))
    .map(([name, args, dir, writes]) => {
      progress(name);
      const { seconds, processorSeconds, megabytes, stdout } = measure(args, dir);
      if (writes && !fs.existsSync(path.join(dir, writes))) throw new Error(`${name} wrote nothing.`);
      if (args.includes("check")) reports.add(stdout);
      // The launcher of tsc waits for its child, which then cannot be asked.
      const isCounted = args[0] !== tsc7;
      return [name, seconds.toFixed(1), ...(isCounted ? [processorSeconds.toFixed(1), count(megabytes)] : ["", ""])];
    });
  if (reports.size > 1) process.exitCode = 1;
  const warning = reports.size > 1 ? " **The two compilers' trees gave different findings.**" : "";
  return `${count(linesOf(on7))} lines.${warning}\n\n${table(["command", "wall, s", "processor, s", "peak, MB"], rows)}`;
}
