// What each form of generated code costs when it runs, and in bytes.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import { FORMS } from "../runtime/forms.mjs";
import { runForJson } from "../support/process.mjs";
import { importSource, openProject, ts } from "../support/program.mjs";
import { interleave, median, pairedRatio, sum } from "../support/sampling.mjs";
import { progress, table } from "../support/table.mjs";
import { generateProject } from "../support/workspace.mjs";

const { attach } = await importSource("packages/tsc/src/index.ts");
const script = fileURLToPath(new URL("../runtime/time-once.mjs", import.meta.url));

/** In this process: starting a compiler for each would take most of the section's time. */
function compile(name, files, compilerOptions, withPlugin) {
  const dir = generateProject(name, files, { compilerOptions: { ...compilerOptions, noCheck: true } });
  const program = openProject(dir)();
  if (withPlugin) attach(ts, program, {});
  if (program.emit().emitSkipped) throw new Error(`${dir} does not compile.`);
  return path.join(dir, "out");
}

const minifiedBytes = (out) =>
  sum(
    fs
      .readdirSync(out)
      .map((file) => transformSync(fs.readFileSync(path.join(out, file)), { minify: true, format: "esm" }).code.length),
  );

async function measure(form, useDefineForClassFields, rounds) {
  const build = (name, files, withPlugin) => compile(name, files, { useDefineForClassFields }, withPlugin);
  const plain = build("form-plain", form.files, false);
  const plugin = build("form-plugin", form.files, true);
  const baseline = form.baseline ? build("form-baseline", form.baseline, false) : plain;
  const added = minifiedBytes(plugin) - minifiedBytes(plain);
  const time = (out) => () => runForJson([script, path.join(out, "thing.js")]);
  const samples = await interleave(rounds, { baseline: time(baseline), plugin: time(plugin) });
  if (added === 0 || !samples.plugin.every(({ ready }) => ready))
    throw new Error(`"${form.name}" was not rewritten as it should be.`);
  const figures = ["construct", "call"].map((key) =>
    [samples.plugin, samples.baseline].map((runs) => runs.map((run) => run[key])),
  );
  return [
    form.name,
    useDefineForClassFields ? "define" : "set",
    median(figures[0][1]).toFixed(1),
    median(figures[0][0].map((time, round) => time - figures[0][1][round])).toFixed(1),
    pairedRatio(...figures[1]),
    added,
  ];
}

export default async function runtime({ selected, rounds = 3 }) {
  const rows = [];
  for (const form of FORMS.filter(({ name }) => selected(name))) {
    progress(form.name);
    for (const define of [false, true]) rows.push(await measure(form, define, rounds));
  }
  return table(["form", "fields", "plain `new`, ns", "more with the plugin, ns", "later call", "bytes added, minified"], rows);
}
