// What the plugin adds to a build of code on Lit and Angular, where it has the most library code to read.
import fs from "node:fs";
import path from "node:path";
import { runNode } from "../support/process.mjs";
import { interleave, median, pairedRatio } from "../support/sampling.mjs";
import { count, progress, table } from "../support/table.mjs";
import { packageDir, tools } from "../support/workspace.mjs";

/** A command that gave up would look fast. */
function build(dir, config, outDir) {
  fs.rmSync(path.join(dir, outDir), { recursive: true, force: true });
  const run = runNode([tools.tspc, "-p", config], dir);
  if (!fs.existsSync(path.join(dir, outDir))) throw new Error(`${config} was not built in ${dir}:\n${run.stdout}${run.stderr}`);
  return run;
}

export default async function applications({ sets, rounds = 3 }) {
  const results = [];
  for (const { name } of sets.flatMap(({ packages }) => packages).filter(({ fields }) => fields)) {
    progress(name);
    const dir = packageDir(name);
    const contenders = {
      plain: () => build(dir, "tsconfig.json", "out"),
      plugin: () => build(dir, "tsconfig.fieldwise.json", "out-fieldwise"),
    };
    // ts-patch and the compile cache do work on their first run only.
    if (!results.length) contenders.plugin();
    results.push({ name, ...(await interleave(rounds, contenders)) });
  }
  const pooled = {
    name: "**all**",
    plain: results.flatMap(({ plain }) => plain),
    plugin: results.flatMap(({ plugin }) => plugin),
  };
  const rows = [...results, pooled].map((result) => [
    result.name,
    ...["seconds", "megabytes"].flatMap((unit) => {
      const [plain, plugin] = [result.plain, result.plugin].map((runs) => runs.map((run) => run[unit]));
      const absolute = unit === "seconds" ? median(plain).toFixed(2) : count(median(plain));
      return [result === pooled ? "" : absolute, pairedRatio(plugin, plain)];
    }),
  ]);
  return table(["package", "`tspc`, s", "with the plugin", "`tspc`, peak MB", "with the plugin"], rows);
}
