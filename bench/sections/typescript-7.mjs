// Whole commands on TypeScript 7, from a cold start, on the packages of 40,000 lines or more.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { linesOf, measure, onTs7, ts7Version, tsc7 } from "../scale/typescript-7.mjs";
import { interleave, median, pairedRatio } from "../support/sampling.mjs";
import { count, progress, table } from "../support/table.mjs";
import { packageDir, tools } from "../support/workspace.mjs";

const PACKAGES = ["mongodb", "xterm", "hls", "maplibre", "theia"];
/** esbuild refuses its source. */
const UNBUNDLED = "theia";
const WITH_PLUGIN = ["-p", "tsconfig.fieldwise.json"];
const BUNDLE = [
  fileURLToPath(new URL("../scale/bundle.mjs", import.meta.url)),
  createRequire(import.meta.url).resolve("esbuild"),
];
const COMMANDS = {
  tsc: { args: [tsc7], writes: "out" },
  build: { args: [tools.fieldwise, "build", ...WITH_PLUGIN], writes: "out-fieldwise" },
  noEmit: { args: [tsc7, "--noEmit"] },
  check: { args: [tools.fieldwise, "check", ...WITH_PLUGIN] },
  bundle: { args: BUNDLE, writes: "out-bundle" },
  plugin: { args: [...BUNDLE, path.join(path.dirname(tools.fieldwise), "esbuild.mjs")], writes: "out-bundle" },
};

function run({ args, writes }, dir) {
  if (writes) fs.rmSync(path.join(dir, writes), { recursive: true, force: true });
  const result = measure(args, dir);
  if (writes && !fs.existsSync(path.join(dir, writes))) throw new Error(`${args.join(" ")} wrote nothing in ${dir}.`);
  return result;
}

function prepare(name) {
  const dir = onTs7(packageDir(name));
  const sources = JSON.parse(measure([tsc7, "--showConfig"], dir).stdout).files.filter((file) => /(?<!\.d)\.tsx?$/.test(file));
  const imports = sources.map((file, index) => `export * as m${index} from ${JSON.stringify(file)};\n`);
  fs.writeFileSync(path.join(dir, "everything.txt"), imports.join(""));
  return dir;
}

export default async function typescript7({ selected, rounds = 5 }) {
  const rows = [];
  for (const name of PACKAGES.filter(selected)) {
    progress(name);
    const dir = prepare(name);
    const commands = Object.entries(COMMANDS).filter(([, { writes }]) => writes !== "out-bundle" || name !== UNBUNDLED);
    const contenders = Object.fromEntries(commands.map(([key, command]) => [key, () => run(command, dir)]));
    if (rows.length === 0) await interleave(1, contenders);
    const samples = await interleave(rounds, contenders);
    const [tsc, build, noEmit, check, bundle, plugin] = Object.values(samples).map((runs) => runs.map(({ seconds }) => seconds));
    const added = plugin?.map((seconds, round) => seconds - bundle[round]);
    rows.push([
      ...[name, count(linesOf(dir))],
      ...[median(tsc).toFixed(2), pairedRatio(build, tsc)],
      ...[median(noEmit).toFixed(2), pairedRatio(check, noEmit), added ? pairedRatio(added, noEmit) : ""],
    ]);
  }
  const header = ["`tsc`, s", "`fieldwise build`", "`tsc --noEmit`, s", "`fieldwise check`", "added by the esbuild plugin"];
  return `TypeScript ${ts7Version}\n\n${table(["package", "lines", ...header], rows)}`;
}
