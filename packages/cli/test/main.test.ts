import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { expect, test } from "vitest";
import { repositoryRoot } from "../../../testing/project.ts";
import { COMMAND_HELP } from "../src/help.ts";
import { CLI, config, createApp, expectCouldNotRun, PRICE, SPLIT, UNADOPTED } from "./harness.ts";

test("help and version need no project", () => {
  const app = createApp({}, "none");
  fs.rmSync(app.path("tsconfig.json"));
  expect(app.fieldwise("--help")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/check.*explain.*fix.*build.*init/s),
  });
  expect(app.fieldwise("fix", "-h")).toMatchObject({ status: 0, stdout: expect.stringContaining("--dry-run") });
  expect(app.fieldwise("help", "check").stdout).toContain("--max-warnings");
  expect(app.fieldwise("--version").stdout.trim()).toBe(JSON.parse(app.read("node_modules/fieldwise/package.json")).version);
  expect(app.fieldwise()).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("Usage") });
});

test("the manual has every flag that the help has", () => {
  const manual = fs.readFileSync(`${repositoryRoot}/docs/cli.md`, "utf8");
  const flags = Object.values(COMMAND_HELP)
    .join()
    .match(/--[a-z][\w-]*/g);
  expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
});

test.each([
  ["chek", 'Did you mean "check"?'],
  ["-p .", "A command must come before -p"],
  ["check --fromat json", "Did you mean --format?"],
  ["lint", 'Unknown command "lint". The commands are check, explain,'],
  ["check --watch", "Unknown flag --watch. The flags are --project, --order,"],
  ["fix --dry", "Did you mean --dry-run?"],
  ["check --format xml", "The values are text, json, github, sarif."],
  ["check --max-warnings -1", "takes a whole number"],
  ["check -p", "-p needs a value."],
  ["check src/a.ts", "src/a.ts does not exist."],
  ["fix src/a.ts", "Name a project with -p."],
  ["check --order native --policy graph", "--policy cannot be used with --order native"],
  ["fix --dry-run=no", "takes no value"],
  ["build -p gone", "gone does not exist."],
])("fieldwise %s could not run", (args, text) => {
  expectCouldNotRun(createApp({}, "none").fieldwise(...args.split(" ")), text);
});

test.each(["check", "explain", "fix", "build", "init", "doctor"])("%s names a broken or missing tsconfig", (command) => {
  const app = createApp({ "tsconfig.json": '{ "compilerOptions": { "strict": tru } }', "src/a.ts": "" });
  expectCouldNotRun(app.fieldwise(command), "tsconfig.json(1,34)");
  fs.rmSync(app.path("tsconfig.json"));
  expectCouldNotRun(app.fieldwise(command), "There is no tsconfig.json in");
});

test("a project without sources is not reported as clean", () => {
  const app = createApp();
  expectCouldNotRun(app.fieldwise("check"), "matches no source files");
  app.write({ "tsconfig.json": config({}, {}, { files: ["gone.ts"] }) });
  expectCouldNotRun(app.fieldwise("check"), "names gone.ts, which cannot be read");
});

test("a reader that closes both pipes does not change the exit code", async () => {
  const app = createApp({ "tsconfig.json": UNADOPTED, "src/a.ts": "export class A { a = 1; }" });
  const child = spawn(process.execPath, [CLI, "check"], { cwd: app.dir });
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("nothing loads a dependency that it does not need", () => {
  const app = createApp({
    ...SPLIT,
    "src/price.ts": PRICE,
    "hooks.mjs": `import fs from "node:fs";
      export function resolve(name, context, next) { fs.appendFileSync("loaded", name + "\\n"); return next(name, context); }`,
    "spy.cjs": `const module_ = require("node:module");
      module_.register("./hooks.mjs", require("node:url").pathToFileURL(__filename));
      process.on("exit", () => require("node:fs").appendFileSync("loaded", Object.keys(require.cache).join("\\n")));`,
  });
  const loadedBy = (...args) => {
    app.write({ loaded: "" });
    app.node("--require", "./spy.cjs", ...args);
    return ["typescript", "ts-morph", "unplugin", "magic-string"].filter((name) =>
      new RegExp(`(^|[\\\\/])${name}([\\\\/]|$)`, "m").test(app.read("loaded")),
    );
  };
  expect(loadedBy("--eval", "require('fieldwise')")).toEqual([]);
  expect(loadedBy(CLI, "--help")).toEqual([]);
  expect(loadedBy(CLI, "check")).toEqual(["typescript"]);
  expect(loadedBy(CLI, "build")).toEqual(["typescript"]);
  expect(loadedBy("--eval", "import('fieldwise/vite')")).toEqual(["unplugin", "magic-string"]);
});
