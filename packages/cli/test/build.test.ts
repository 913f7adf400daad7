import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { pluginEntry } from "../../../testing/project.ts";
import { CLI, config, createApp, ENCODINGS, expectCouldNotRun, MAYBE, PRICE, SPLIT, UNADOPTED } from "./harness.ts";

const TSC = "node_modules/typescript/bin/tsc";
const CLEAN = { status: 0, output: "" };
const IDLE_BASE = SPLIT["src/base.ts"].replace("this.hook();", "'idle';");

const THROWING = `import { Base } from "./base.js";
function fail(): string { throw new Error("boom"); }
export class Broken extends Base {
  /** Größe 😀 */
  first = "a";
  state = fail();
  constructor(readonly id: number) { super(); }
  hook() { return this.first + this.state + this.id; }
}
export function later() { return fail(); }
`;
const TRACES = `import { Broken, later } from "./broken.js";
for (const run of [() => new Broken(1), later]) {
  try { run(); } catch (error) { console.log((error as { stack: string }).stack.split("\\n")[2]!.replace(/.*[\\\\/]|\\)/g, "")); }
}`;

describe.each(["ts5.9", "ts6.0", "ts7"])("%s", (toolchain) => {
  test("splits, maps a stack to the initializer, and leaves all else as tsc writes it", () => {
    const app = createApp(
      {
        ...SPLIT,
        "tsconfig.json": config({ sourceMap: true, declaration: true, declarationMap: true }, { policy: "graph" }),
        "src/broken.ts": THROWING,
        "src/traces.ts": TRACES,
        "src/sorted.ts": "export class Sorted { a: number = this.b + 1; b = 1; }\nconsole.log(new Sorted().a);",
      },
      toolchain,
    );
    expect(app.fieldwise("build")).toMatchObject(CLEAN);
    expect(["main", "sorted", "traces"].map((name) => app.run(`out/${name}.js`))).toEqual([
      "ready",
      "2",
      "broken.ts:6:11\nbroken.ts:10:34",
    ]);

    expect(app.node(TSC, "--outDir", "tsc").stdout).toContain("TS2729");
    const names = fs.readdirSync(app.path("tsc"));
    expect(fs.readdirSync(app.path("out"))).toEqual(names);
    const differing = names.filter((name) => app.read(`out/${name}`) !== app.read(`tsc/${name}`));
    expect(differing.filter((name) => !/^(base|broken|sorted|sub)\.js(\.map)?$/.test(name))).toEqual([]);
  });

  test("--noCheck rewrites and reports no faults", () => {
    const app = createApp({ ...SPLIT, "src/price.ts": PRICE, "src/maybe.ts": MAYBE }, toolchain);
    expect(app.fieldwise("build", "--noCheck")).toMatchObject(CLEAN);
    expect(app.run()).toBe("ready");
  });

  test("reports the compiler's errors and ours at the user's positions, and only errors fail", () => {
    const app = createApp(
      {
        ...SPLIT,
        "src/sub.ts": `${SPLIT["src/sub.ts"]}/* ü😀 */ export const n: number = "";`,
        "src/price.ts": PRICE,
        "src/maybe.ts": MAYBE,
      },
      toolchain,
    );
    const { status, stdout } = app.fieldwise("build", "--noEmitOnError");
    expect([status, app.has("out")]).toEqual([1, false]);
    expect(stdout.match(/^\S.*?TS\d+/gm).sort()).toEqual([
      expect.stringMatching(/^src\/maybe\.ts\(2,\d+\): warning TS990001/),
      expect.stringMatching(/^src\/price\.ts\(2,\d+\): error TS990001/),
      "src/sub.ts(6,24): error TS2322",
    ]);
    app.write({ ...SPLIT, "src/price.ts": "" });
    expect(app.fieldwise("build", "--noEmitOnError", "--outDir", "lib")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("warning TS990001"),
    });
    expect(app.run("lib/main.js")).toBe("ready");
  });
});

describe.each(["ts6.0", "ts7"])("%s", (toolchain) => {
  test("reads every encoding under a non-ASCII path, with an inline map and no entry", () => {
    const entries = Object.entries(ENCODINGS);
    const source = `${THROWING}try { new Broken(1); } catch (error) { console.log(/:\\d+:\\d+/.exec((error as { stack: string }).stack.split("\\n")[2]!)![0]); }\n`;
    const files = {
      ...SPLIT,
      ...Object.fromEntries(entries.map(([name, encode]) => [`src/größe-${name}.ts`, encode(source)])),
      "src/main.ts": entries.map(([name]) => `import "./größe-${name}.js";\n`).join("") + SPLIT["src/main.ts"],
      "tsconfig.json": ENCODINGS.bom(UNADOPTED),
    };
    const app = createApp(
      Object.fromEntries(Object.entries(files).map(([name, content]) => [`日本 語/${name}`, content])),
      toolchain,
    );
    expect(app.fieldwise("build", "-p", "日本 語", "--inlineSourceMap")).toMatchObject({
      status: 0,
      stdout: "",
      stderr: expect.stringContaining("default options apply"),
    });
    expect(app.run("日本 語/out/main.js")).toBe(`${":6:11\n".repeat(entries.length)}ready`);
  });

  test("builds a solution, and again after plain tsc or an edit to a base's body", () => {
    const app = createApp(
      {
        ...SPLIT,
        "tsconfig.json": JSON.stringify({
          compilerOptions: { plugins: [{ ...pluginEntry, policy: "graph" }] },
          files: [],
          references: [{ path: "app.json" }],
        }),
        "app.json": config({ composite: true, plugins: [] }, {}, { references: [{ path: "lib" }] }),
        "lib/tsconfig.json": config({ composite: true, plugins: [] }),
        "lib/src/price.ts": PRICE.replace("this.format()", "this.format?.()").replace(".toUpperCase()", " + '!'"),
        "src/main.ts": `${SPLIT["src/main.ts"]}import { Price } from "../lib/src/price.js"; export let price: Price;`,
      },
      toolchain,
    );
    const price = () =>
      app.node("--eval", "import('./lib/out/price.js').then(({ Price }) => console.log(new Price().label))").output.trim();
    expect(app.node(TSC, "-b").status).toBe(0);
    expect([app.run(), price()]).toEqual(["undefined", "undefined!"]);
    expect(app.fieldwise("build")).toMatchObject({ status: 0, stdout: "" });
    expect([app.run(), price()]).toEqual(["ready", "eu!"]);
    expect(app.fieldwise("build", "-b", "--verbose").stdout).toContain("'app.json' is up to date");

    app.write({ "src/base.ts": IDLE_BASE });
    expect(app.fieldwise("build", "-b").status).toBe(0);
    expect(app.read("out/sub.js")).toContain("\n    state = 'ready';\n    hook() { return this.state; }\n}");
  });

  test("watches", async () => {
    const app = createApp({ ...SPLIT, "src/base.ts": IDLE_BASE }, toolchain);
    const child = spawn(process.execPath, [CLI, "build", "--watch"], { cwd: app.dir });
    onTestFinished(() => void child.kill());
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
    const after = (files, check) => {
      output = "";
      app.write(files);
      return vi.waitFor(
        () => {
          expect(output).toMatch(/Watching for file changes\.\s*$/);
          check();
        },
        { timeout: 60_000, interval: 200 },
      );
    };
    await after({}, () => expect(app.run()).toBe("idle"));
    await after({ "src/base.ts": SPLIT["src/base.ts"] }, () => expect(app.run()).toBe("ready"));
    await after({ "src/price.ts": PRICE }, () => expect(output).toMatch(/TS990001.*Found 1 error/s));
    await after({ "tsconfig.json": config({}, { policy: "graph" }) }, () => expect(output).toContain("Found 0 errors"));
  });

  test("names what it cannot do", () => {
    const app = createApp({ ...SPLIT, taken: "" }, toolchain);
    const flag = toolchain === "ts7" ? "--explainFiles" : "--showConfig";
    expectCouldNotRun(app.fieldwise("build", flag), `cannot honour ${flag} on TypeScript`);
    expectCouldNotRun(app.fieldwise("build", "--outDri", "x"), "--outDri");
    expectCouldNotRun(app.fieldwise("build", "src/main.ts"), "not single files such as src/main.ts");
    expectCouldNotRun(app.fieldwise("build", "--outDir", "taken"), "taken");
    app.write({ "tsconfig.json": config({ plugins: [pluginEntry, { transform: "typia" }] }) });
    expectCouldNotRun(app.fieldwise("build"), 'cannot run the transformer "typia"');
  });
});

describe("on TypeScript 7's own trees", () => {
  const build = (app, env, ...flags) =>
    spawnSync(process.execPath, [CLI, "build", ...flags], {
      cwd: app.dir,
      encoding: "utf8",
      env: { ...process.env, NODE_DEBUG: "fieldwise", ...env },
    });
  const outputsOf = (app, folder) =>
    Object.fromEntries(fs.readdirSync(app.path(folder)).map((name) => [name, app.read(`${folder}/${name}`)]));

  test("the results are those of the JavaScript compiler, which takes over where they cannot be read", () => {
    const app = createApp({ ...SPLIT, "src/price.ts": PRICE, "src/broken.ts": THROWING }, "ts7");
    const run = (env) => {
      const { status, stdout, stderr } = build(app, env, "--sourceMap");
      return [stderr, { status, stdout, outputs: outputsOf(app, "out") }];
    };
    const [quiet, own] = run({});
    expect([quiet, own.stdout, app.run()]).toEqual([
      expect.not.stringContaining("falling back"),
      expect.stringContaining("TS990001"),
      "ready",
    ]);
    expect(run({ FIELDWISE_TREES: "javascript" })).toEqual([expect.stringContaining("falling back"), own]);

    // A character that is cut short: one for Node, and two for TypeScript 7.
    app.write({ "src/price.ts": Buffer.concat([Buffer.from(`${PRICE}// `), Buffer.of(0xe2, 0x82, 0x0a)]) });
    const [cause, { stdout }] = run({});
    expect([cause, stdout, app.run()]).toEqual([expect.stringContaining("has other text"), own.stdout, "ready"]);
  });

  const START = {
    ...SPLIT,
    "src/base.ts": IDLE_BASE,
    "src/size.ts":
      "export const enum Size { Small = 1 }\nexport function area(): number { return 1; }\nexport function kind() { return 1; }",
    "src/index.ts": 'export * from "./size.js";',
    "src/user.ts":
      'import { area, kind, Size } from "./index.js";\nexport const total: number = area() + Size.Small, sort = kind();',
    "src/alone.ts": "export const limit: number = LIMIT;",
    "src/limit.ts": "export {};\ndeclare global { const LIMIT: number; }",
  };
  /** Each edit, and the sources that the compiler must then check again; all if none are named. */
  const EDITS = [
    [["size", "return 1;", "return 2;"], ["size"]],
    [["base", "'idle';", "this.hook();"], ["base"]],
    [
      ["size", "Small = 1", "Small = 5"],
      ["index", "size", "user"],
    ],
    [
      ["size", "{ return 1; }", "{ return 'one'; }"],
      ["index", "size", "user"],
    ],
    [
      ["size", "area(): number", "area(): string"],
      ["index", "size", "user"],
    ],
    [["base", "this.hook();", "'idle';"], ["base"]],
    [
      ["size", "area(): string", "area(): number"],
      ["index", "size", "user"],
    ],
    [
      ["size", "kind() { return 'one'; }", "kind(count: number) { return count; }"],
      ["index", "size", "user"],
    ],
    // The error in user.ts points at `count`, which this moves.
    [
      ["size", "{ return 2; }", "{\n  return 2;\n}"],
      ["size", "user"],
    ],
    [["limit", "number", "string"]],
    [["limit", "string", "number"]],
    [["size", "return 2;", "using it = {} as any; return it;"]],
    [["size", "using it", "const it"]],
    [["user", "kind()", "kind(1)"], ["user"]],
  ];

  test.for([{}, { noEmitOnError: true }])("an incremental build does only what an edit needs, with %o", (more) => {
    const options = { lib: ["es2022"], declaration: true, sourceMap: true, ...more };
    const app = createApp({ ...START, "tsconfig.json": config(options) }, "ts7");
    const again = () => build(app, {}, "--incremental", "--tsBuildInfoFile", "record.json");
    again();
    for (const [[name, from, to], checked] of EDITS) {
      app.write({ [`src/${name}.ts`]: app.read(`src/${name}.ts`).replace(from, to) });
      const { stdout, stderr } = again();
      expect(
        stderr
          .match(/checking (.*)/)[1]
          .replace(/\S*\/|\.ts/g, "")
          .split(" ")
          .sort(),
        to,
      ).toEqual(checked ?? ["all"]);
      expect(stdout, to).toBe(build(app, {}, "--outDir", "new").stdout);
      expect(outputsOf(app, "out"), to).toEqual(outputsOf(app, "new"));
    }
    fs.rmSync(app.path("out/sub.js"));
    app.write({ "out/user.d.ts": "" });
    again();
    expect(outputsOf(app, "out")).toEqual(outputsOf(app, "new"));
  });

  test("so does a watcher", async () => {
    const app = createApp({ ...START, "tsconfig.json": config({ lib: ["es2022"] }) }, "ts7");
    const env = { ...process.env, NODE_DEBUG: "fieldwise" };
    const child = spawn(process.execPath, [CLI, "build", "--watch"], { cwd: app.dir, env });
    onTestFinished(() => void child.kill());
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
    const round = () => vi.waitFor(() => expect(output).toMatch(/^(?=.*checking).*Watching for/s), { timeout: 60_000 });
    await round();
    for (const [[name, from, to], checked] of EDITS.slice(0, 10)) {
      output = "";
      app.write({ [`src/${name}.ts`]: app.read(`src/${name}.ts`).replace(from, to) });
      await round();
      expect(output).not.toContain("falling back");
      expect(
        output
          .match(/checking (.*)/)[1]
          .replace(/\S*\/|\.ts/g, "")
          .split(" ")
          .sort(),
        to,
      ).toEqual(checked ?? ["all"]);
      expect(output).toContain(build(app, {}, "--outDir", "new").stdout);
      expect(outputsOf(app, "out"), to).toEqual(outputsOf(app, "new"));
    }
  });
});

test("a build needs the project's own compiler", () => {
  expectCouldNotRun(createApp(SPLIT, "none").fieldwise("build"), "typescript is not installed");
});
