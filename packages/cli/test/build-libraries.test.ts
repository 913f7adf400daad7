// Output depends on code that the compiler never reads: the bodies in other projects, and packages' JavaScript.
import { spawn } from "node:child_process";
import { expect, onTestFinished, test, vi } from "vitest";
import { CLI, CONSOLE, config, createApp } from "./harness.ts";

const IDLE = "'idle'";
const CALLING = "this.hook()";
const typed = (seen) =>
  `export class Base {\n  seen: unknown;\n  constructor() { this.seen = ${seen}; }\n  hook(): unknown { return 'base'; }\n}\n`;
const untyped = (seen) => `exports.Base = class { constructor() { this.seen = ${seen}; } hook() {} };\n`;
const main = (from) => ({
  ...CONSOLE,
  "src/main.ts": `import { Base } from "${from}";
class Sub extends Base { state = 'ready'; hook() { return this.state; } }
console.log(new Sub().seen);\n`,
});
const referring = (path, options) => config(options, {}, { references: [{ path }] });

const LIB = { "lib/tsconfig.json": config({ composite: true }), "lib/src/base.ts": typed(IDLE) };
const PACKAGE = {
  ...main("ui"),
  "node_modules/ui/package.json": '{ "name": "ui", "main": "index" }',
  "node_modules/ui/index.d.ts": "export declare class Base { seen: unknown; hook(): unknown }",
};
/** Each has the files, and the edit after which the base calls the override. */
const PLACES = {
  "a referenced project": [
    { ...LIB, ...main("../lib/out/base.js"), "tsconfig.json": referring("lib") },
    { "lib/src/base.ts": typed(CALLING) },
  ],
  "a project that a referenced one refers to": [
    {
      ...LIB,
      ...main("../middle/out/index.js"),
      "tsconfig.json": referring("middle"),
      "middle/tsconfig.json": referring("../lib", { composite: true }),
      "middle/src/index.ts": 'export { Base } from "../../lib/out/base.js";',
    },
    { "lib/src/base.ts": typed(CALLING) },
  ],
  "a package": [{ ...PACKAGE, "node_modules/ui/index.js": untyped(IDLE) }, { "node_modules/ui/index.js": untyped(CALLING) }],
  "a package's new file, which takes the place of another": [
    { ...PACKAGE, "node_modules/ui/index/index.js": untyped(IDLE) },
    { "node_modules/ui/index.js": untyped(CALLING) },
  ],
};

const [DIRECT, INDIRECT, EDITED, SHADOWED] = Object.keys(PLACES);

// On TypeScript 6 the compiler decides when to build, and takes no notice of packages.
test.for([...[DIRECT, INDIRECT, EDITED, SHADOWED].map((place) => ["ts7", place]), ["ts6.0", DIRECT], ["ts6.0", INDIRECT]])(
  "on %s, -b builds again after an edit to a base in %s",
  ([toolchain, place]) => {
    const [files, edit] = PLACES[place];
    const app = createApp(files, toolchain);
    expect([app.fieldwise("build", "-b").output, app.run()]).toEqual(["", "idle"]);
    if (toolchain === "ts7") expect(app.fieldwise("build", "-b", "--verbose").stdout).toContain("'tsconfig.json' is up to date");
    app.write(edit);
    expect([app.fieldwise("build", "-b").output, app.run()]).toEqual(["", "ready"]);
  },
);

test.for([
  ["-b", DIRECT],
  ["-b", INDIRECT],
  ["-b", EDITED],
  ["--incremental", INDIRECT],
])("on ts7, a watcher with %s builds again after an edit to a base in %s", async ([flag, place]) => {
  const [files, edit] = PLACES[place];
  const app = createApp(files, "ts7");
  app.fieldwise("build", "-b");
  const before = app.read("out/main.js");
  const child = spawn(process.execPath, [CLI, "build", flag, "--watch"], { cwd: app.dir });
  onTestFinished(() => void child.kill());
  let output = "";
  child.stdout.on("data", (data) => (output += data));
  await vi.waitFor(() => expect(output).toContain("Watching for"), { timeout: 60_000 });
  expect(app.read("out/main.js")).toBe(before);
  app.write(edit);
  await vi.waitFor(() => expect(app.read("out/main.js")).not.toBe(before), { timeout: 60_000 });
});
