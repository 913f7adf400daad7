// The esbuild plugin reads TypeScript 7's own trees, and falls back where they would not give the bundler's program.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { bundlerConfig, createApp, IDLE_BASE, require, SPLIT } from "./harness.ts";

const SCRIPT = `
const fs = require("node:fs");
const options = { entryPoints: ["src/main.ts"], bundle: true, outfile: "out/main.mjs", plugins: [require("fieldwise/esbuild")()] };
require(${JSON.stringify(require.resolve("esbuild"))}).context(options).then(async (context) => {
  await context.rebuild();
  fs.copyFileSync("out/main.mjs", "out/first.mjs");
  fs.writeFileSync("src/base.ts", ${JSON.stringify(SPLIT["src/base.ts"])});
  await context.rebuild();
  await context.dispose();
});`;

test.for([
  ["a bundler's resolution", {}, /^$/],
  ["imports that the tsconfig cannot resolve", { module: "nodenext", moduleResolution: undefined }, /only a bundler resolves/],
])("%s", ([, options, said]) => {
  const files = { ...SPLIT, "src/base.ts": IDLE_BASE, "tsconfig.json": bundlerConfig(options), "bundle.cjs": SCRIPT };
  const app = createApp(files, "ts7");
  const env = { ...process.env, NODE_DEBUG: "fieldwise" };
  const { status, stderr } = spawnSync(process.execPath, ["bundle.cjs"], { cwd: app.dir, encoding: "utf8", env });
  expect([status, stderr]).toEqual([0, expect.stringMatching(said)]);
  expect([app.run("out/first.mjs"), app.run()]).toEqual(["idle", "ready"]);
});
