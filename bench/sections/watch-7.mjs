// What a build on TypeScript 7 takes after an edit, against one from nothing.
import fs from "node:fs";
import path from "node:path";
import { measure, onTs7, tsc7 } from "../scale/typescript-7.mjs";
import { startWatcher } from "../scale/watcher.mjs";
import { EDITS, editableCopy } from "../support/edited-project.mjs";
import { interleave, median } from "../support/sampling.mjs";
import { count, table } from "../support/table.mjs";
import { tools } from "../support/workspace.mjs";

const COMMANDS = [
  { name: "plain", args: [tsc7], withPlugin: false },
  { name: "plugin", args: [tools.fieldwise, "build"], withPlugin: true },
];

function copyOn7(name, withPlugin) {
  const source = editableCopy(name, withPlugin);
  fs.rmSync(path.join(source, "node_modules/typescript"));
  return onTs7(source);
}

export default async function watch7({ rounds = 5 }) {
  const sides = COMMANDS.map((command) => ({ ...command, dir: copyOn7(`watch-7-${command.name}`, command.withPlugin) }));
  const medians = async (times, run) => {
    const samples = await interleave(times, Object.fromEntries(sides.map((side) => [side.name, () => run(side)])));
    return sides.map(({ name }) => count(median(samples[name])));
  };
  const incremental = ({ args, dir }) => 1000 * measure([...args, "--incremental"], dir).seconds;
  const rows = [["the first build", ...(await medians(1, incremental))]];
  for (const { name, file, anchor } of EDITS) {
    const edited = (side) => {
      const fileName = path.join(side.dir, file);
      fs.writeFileSync(fileName, fs.readFileSync(fileName, "utf8").replace(anchor, `${anchor} void 0;`));
      return incremental(side);
    };
    rows.push([name, ...(await medians(rounds, edited))]);
  }

  for (const side of sides) side.watcher = startWatcher(side.args, side.dir, side.withPlugin);
  try {
    rows[0].push(...(await medians(1, ({ watcher }) => watcher.nextBuild())));
    for (const [index, edit] of EDITS.entries())
      rows[index + 1].push(...(await medians(rounds, ({ watcher }) => watcher.edit(edit))));
  } finally {
    for (const { watcher } of sides) watcher.stop();
  }
  const header = ["--incremental", "--watch"].flatMap((flag) => [`\`tsc ${flag}\`, ms`, `\`fieldwise build ${flag}\`, ms`]);
  return table(["edit", ...header], rows);
}
