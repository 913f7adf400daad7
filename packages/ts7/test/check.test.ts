// `fieldwise check` as a user runs it on TypeScript 7.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { pluginEntry } from "../../../testing/project.ts";
import { CLI, config, createApp, PRICE } from "../../cli/test/harness.ts";

const sharing = (entry) => JSON.stringify({ compilerOptions: { plugins: [{ ...pluginEntry, ...entry }] } });
const extending = (names) => config({ plugins: undefined }, {}, { extends: names });

test.for([
  ["its own entry", {}, "TS990001"],
  ["syntax errors", { "src/broken.ts": "class A { a = ; }" }, "broken.ts has syntax errors"],
  ["a directive", { "src/price.ts": PRICE.replace("  label", "  // @ts-expect-error\n  label") }, "no problems"],
  [
    "an entry from the last of two bases, one of them a package",
    {
      "tsconfig.json": extending(["./base", "shared"]),
      "base.json": sharing({}),
      "node_modules/shared/package.json": "{}",
      "node_modules/shared/tsconfig.json": sharing({ policy: "graph" }),
    },
    "no problems",
  ],
  ["a wrong option", { "tsconfig.json": config({}, { policy: "grahp" }) }, "grahp", /entry .* has problems/],
  ["a broken tsconfig", { "tsconfig.json": "{" }, "tsconfig.json(1,2)", /falling back/],
])("with %s, it says what the JavaScript compiler would", ([, files, said, slowPath]) => {
  const app = createApp({ "src/price.ts": PRICE, ...files }, "ts7");
  const check = (env) => {
    const settings = { cwd: app.dir, encoding: "utf8", env: { ...process.env, ...env } };
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, "check"], settings);
    return { status, output: stdout + stderr };
  };
  const result = check({});
  expect(result).toEqual(check({ FIELDWISE_TREES: "javascript" }));
  expect(result.output).toContain(said);
  expect(check({ NODE_DEBUG: "fieldwise" }).output).toEqual(slowPath ? expect.stringMatching(slowPath) : result.output);
});
