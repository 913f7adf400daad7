import { expect, test } from "vitest";
import { createApp } from "../app.ts";
import { CALLING_BASE, FAULTY, GREETER, IDLE_BASE, main, REPORT, reportOf, sub, tsconfig } from "../sample.ts";

const REGISTER = ["--import", "fieldwise/register"];
const TSX = ["--import", "tsx"];
/** Node 20 has hooks only on a thread of their own, so the Node that started the run is tried too. */
const NODES = [...new Set([process.execPath, process.env.STACKS_FIRST_NODE])].map((node) => ({ node }));

const appOf = (type, more = {}) =>
  createApp(import.meta.url, {
    "package.json": { type },
    "tsconfig.json": tsconfig({ allowImportingTsExtensions: true, noEmit: true }),
    "src/base.ts": CALLING_BASE,
    "src/sub.ts": sub("./base.ts"),
    "src/main.ts": main("./sub.ts"),
    ...more,
  });

test.for(NODES.flatMap(({ node }) => ["module", "commonjs"].map((type) => ({ node, type }))))(
  "tsx runs $type code on $node, in either order, and its cache follows an edit to a base",
  ({ node, type }) => {
    const app = appOf(type, { "src/base.ts": IDLE_BASE });
    expect(app.run(node, ...TSX, ...REGISTER, "src/main.ts").output).toBe(reportOf("idle"));
    app.write({ "src/base.ts": CALLING_BASE });
    expect(app.run(node, ...TSX, "src/main.ts").output).toBe(reportOf("undefined"));
    expect(app.run(node, ...TSX, ...REGISTER, "src/main.ts").output).toBe(reportOf("ready"));
    expect(app.run(node, ...REGISTER, ...TSX, "src/main.ts").output).toBe(reportOf("ready"));
  },
);

test.for(NODES)("an ES module imports CommonJS classes through the tsx command on $node", ({ node }) => {
  const app = appOf("commonjs", { "src/main.mts": main("./sub.ts") });
  expect(app.run(node, "../node_modules/tsx/dist/cli.mjs", ...REGISTER, "src/main.mts").output).toMatch(/^ready /);
  expect(app.run(node, ...REGISTER, ...TSX, "src/main.mts").output).toMatch(/^ready /);
});

test("Node's type stripping runs ES modules", () => {
  expect(appOf("module").run("node", ...REGISTER, "src/main.ts").output).toBe(reportOf("ready"));
});

test("Node's type stripping runs CommonJS", () => {
  const app = appOf("commonjs", {
    "src/base.ts": `${CALLING_BASE.replace("export ", "")}module.exports = { Base };\nexport type { Base };`,
    "src/main.ts": `const { Broken, fail, Sub } = require("./sub.ts");\n${REPORT}`,
    "src/sub.ts": `${sub()
      .replace(/import.*/, `const { Base } = require("./base.ts");`)
      .replaceAll("export ", "")}
      module.exports = { Sub, Broken, fail };`,
  });
  expect(app.run("node", ...REGISTER, "src/main.ts").output).toBe(reportOf("ready"));
});

test("Node defines fields whatever the tsconfig says", () => {
  const app = appOf("module", { "tsconfig.json": tsconfig({ target: "es2020" }) });
  app.write({
    "src/base.ts": CALLING_BASE,
    "src/main.ts": `import { Base } from "./base.ts";
    class Kept extends Base { value: unknown; hook() { this.value = "kept"; } }
    console.log(new Kept().value);`,
  });
  expect(app.run("node", ...REGISTER, "src/main.ts").output).toBe("kept");
});

test("--experimental-transform-types runs parameter properties", () => {
  const app = appOf("module", { "src/main.ts": `${main("./sub.ts")}${GREETER}console.log(new Greeter({ name: "Ada" }).text);` });
  const { output } = app.run("node", "--no-warnings", "--experimental-transform-types", ...REGISTER, "src/main.ts");
  expect(output).toBe(`${reportOf("ready")}\nAda`);
});

const subclassTest = (header, name) => `${header}import { Base } from "../src/base.ts";
  class Fake extends Base { state = "${name}"; hook() { return this.state; } }
  it("${name}", () => { if (new Fake().seen !== "${name}") throw new Error("unset"); });`;

test("node:test runs tests that are outside the tsconfig", () => {
  const app = appOf("module", { "test/a.test.ts": subclassTest('import { it } from "node:test";', "first") });
  expect(app.run("node", ...REGISTER, "--test")).toMatchObject({ status: 0, output: expect.stringContaining("pass 1") });
  expect(app.run("node", "--test").status).toBe(1);
});

test.for(["module", "commonjs"])("mocha's second test can subclass a base that its first loaded, as %s", (type) => {
  const app = appOf(type, {
    ".mocharc.json": { import: ["tsx", "fieldwise/register"], spec: "test/*.ts" },
    "src/sub.ts": "",
    "src/main.ts": "",
    "test/a.ts": `import { Base } from "../src/base.ts"; it("base", () => new Base());`,
    "test/b.ts": subclassTest("", "second"),
    // Node's own type stripping would refuse this.
    "test/c.ts": `${GREETER}it("tsx", () => new Greeter({ name: "Ada" }));`,
  });
  expect(app.run("mocha")).toMatchObject({ status: 0, output: expect.stringContaining("3 passing") });
});

test("a subclass that turns up after its base has run stops the program", () => {
  const app = appOf("module", {
    "src/sub.ts": "",
    "src/main.ts": `import "./base.ts"; await import("../plugins/" + "late.ts");`,
    "plugins/late.ts": sub("../src/base.ts"),
  });
  const { status, output } = app.run("node", ...REGISTER, "src/main.ts");
  expect([status, output]).toEqual([1, expect.stringMatching(/base\.ts was compiled before .*late\.ts to "include"/)]);
});

test.for(NODES)("a fault is reported in tsc's form on $node", ({ node }) => {
  const { status, output } = appOf("module", { "src/main.ts": FAULTY }).run(node, ...TSX, ...REGISTER, "src/main.ts");
  expect([status, output]).toEqual([1, expect.stringMatching(/src\/main\.ts\(2,3\): error TS99000/)]);
});

test("ts-node runs on the patched compiler", () => {
  const app = appOf("commonjs", {
    "tsconfig.json": tsconfig({ module: "node16", rootDir: "src" }),
    "src/sub.ts": sub(),
    "src/main.ts": main(),
  });
  expect(app.run("ts-node", "-C", "ts-patch/compiler", "src/main.ts").output).toBe(reportOf("ready"));
});
