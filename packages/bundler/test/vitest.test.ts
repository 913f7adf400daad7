import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { repositoryRoot, WATCHING } from "../../../testing/project.ts";
import { createApp, eventually, IDLE_BASE, require, SPLIT } from "./harness.ts";

const VITEST = "node_modules/vitest/vitest.mjs";
const config = (settings) => `import fieldwise from "fieldwise/vite";
  export default { plugins: [fieldwise()], test: { globals: true, maxWorkers: 1, pool: "threads", ${settings} } };`;
const subclassTest = (name) => `import { Base } from "../src/base";
  class Fake extends Base { state = "${name}"; hook() { return this.state; } }
  test("${name}", () => expect(new Fake().seen).toBe("${name}"));`;

function createVitestApp(files, toolchain) {
  const app = createApp(files, toolchain);
  for (const name of ["vite", "vitest"]) app.link(name, path.dirname(require.resolve(`${name}/package.json`)));
  return app;
}

test("the example builds and passes its tests, and fails them without the plugin", () => {
  const app = createVitestApp({}, "ts7");
  fs.rmSync(app.path("src"), { recursive: true });
  fs.cpSync(path.join(repositoryRoot, "examples/vite"), app.dir, {
    recursive: true,
    filter: (file) => !/[\\/](node_modules|dist)$/.test(file),
  });
  expect(app.node(VITEST, "run")).toMatchObject({ status: 0 });
  expect(app.node("node_modules/vite/bin/vite.js", "build")).toMatchObject({ status: 0 });
  expect(app.node("node_modules/typescript/bin/tsc", "-b")).toMatchObject({ status: 0 });

  app.write({ "vite.config.ts": "export default {};" });
  expect(app.node(VITEST, "run")).toMatchObject({ status: 1, output: expect.stringContaining("TypeError") });
});

test("a test outside the tsconfig can subclass a base that an earlier test loaded, also with the disk cache", () => {
  const app = createVitestApp({
    "vitest.config.mjs": config("experimental: { fsModuleCache: true }"),
    "src/base.ts": SPLIT["src/base.ts"],
    // vitest starts with the largest file.
    "test/first.test.ts": `import { Base } from "../src/base"; test("base", () => expect(new Base().seen).toBe("base")); // ${"-".repeat(500)}`,
  });
  expect(app.node(VITEST, "run", "--no-color").output).toMatch(/Tests +1 passed \(1\)/);
  app.write({
    "test/second.test.ts": subclassTest("second"),
    "test/third.test.ts": `import { Base } from "../src/base";
      class Broken extends Base {
        state = JSON.parse("{");
        hook() { return this.state; }
      }
      test("throws", () => new Broken());`,
  });
  const { output } = app.node(VITEST, "run", "--no-color");
  expect(output).toMatch(/Tests +1 failed \| 2 passed \(3\)/);
  expect(output).toContain("test/third.test.ts:3:22");
});

test("watch mode follows an edit to a base, and a new test", WATCHING, async () => {
  const app = createVitestApp({
    ...SPLIT,
    "vitest.config.mjs": config(""),
    "src/base.ts": IDLE_BASE,
    "test/sub.test.ts": 'import { Sub } from "../src/sub"; test("sub", () => console.log("saw", new Sub().seen));',
  });
  const child = spawn(process.execPath, [VITEST, "--watch", "--no-color", "--reporter=verbose"], { cwd: app.dir });
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));

  await eventually(() => expect(output).toMatch(/saw idle.*Waiting for file changes/s));
  app.write({ "src/base.ts": SPLIT["src/base.ts"] });
  await eventually(() => expect(output).toMatch(/saw ready.*Waiting for file changes/s));
  app.write({ "test/new.test.ts": subclassTest("new") });
  await eventually(() => expect(output).toContain("✓ test/new.test.ts"));
  expect(output).not.toMatch(/saw undefined|FAIL/);
});

test("files that a test writes and imports are rewritten, and one that would change a loaded base is refused", () => {
  const app = createVitestApp({
    ...SPLIT,
    "vitest.config.mjs": config(""),
    "src/plain.ts": "export class Plain { constructor() { this.hook(); } hook() {} }",
    "test/made.test.ts": `import fs from "node:fs";
      import "../src/plain";
      import "../src/sub";
      function make(files) {
        fs.mkdirSync("made", { recursive: true });
        for (const [name, text] of Object.entries(files)) fs.writeFileSync("made/" + name + ".ts", text);
        return import(/* @vite-ignore */ "/made/" + Object.keys(files)[0] + ".ts");
      }
      const subclass = (base, from) => \`import { \${base} } from "\${from}";
        export class Made extends \${base} { state = "made"; hook() { return this.state.slice(0); } }\`;
      test("no class", async () => expect((await make({ one: "export default 1;" })).default).toBe(1));
      test("a base and its subclass behind a file with no class", async () => {
        const index = 'import "./base"; export * from "./sub";';
        const { Made } = await make({ index, base: fs.readFileSync("src/base.ts"), sub: subclass("Base", "./base") });
        expect(new Made().seen).toBe("made");
      });
      test("a subclass of a base that serves one already", async () => {
        expect(new (await make({ more: subclass("Base", "../src/base") })).Made().seen).toBe("made");
      });
      test("a fault", () => expect(make({ cycle: "export class C { a = this.b + 1; b = this.a; }" })).rejects.toThrow("TS990002"));
      test("too late", () => expect(make({ late: subclass("Plain", "../src/plain") })).rejects.toThrow("was compiled before"));`,
  });
  expect(app.node(VITEST, "run", "--no-color").output).toMatch(/Tests +5 passed \(5\)/);
});
