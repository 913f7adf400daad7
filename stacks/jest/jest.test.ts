import { describe, expect, test } from "vitest";
import { createApp, eventually } from "../app.ts";
import { CALLING_BASE, FAULTY, GREETER, IDLE_BASE, sub, tsconfig, WARNED } from "../sample.ts";

const BABEL = { presets: ["@babel/preset-typescript"], plugins: ["@babel/plugin-transform-modules-commonjs"] };
const SET_UPS = [
  { name: "ts-jest", transformer: "ts-jest" },
  { name: "ts-jest with isolatedModules", transformer: "ts-jest", compilerOptions: { isolatedModules: true } },
  { name: "ts-jest on a patched compiler", transformer: "ts-jest", options: { compiler: "ts-patch/compiler" } },
  { name: "@swc/jest", transformer: "@swc/jest" },
  { name: "babel-jest", transformer: "babel-jest", options: BABEL },
];

function appOf({ transformer, options, compilerOptions }, files, jest = {}) {
  return createApp(import.meta.url, {
    "package.json": {
      jest: {
        transform: { "\\.tsx?$": ["fieldwise/jest", { transformer, options }] },
        cacheDirectory: "<rootDir>/.cache",
        watchman: false,
        ...jest,
      },
    },
    "tsconfig.json": tsconfig({ module: "commonjs", types: ["jest"], rootDir: ".", ...compilerOptions }),
    "src/base.ts": CALLING_BASE,
    "src/sub.ts": sub(),
    "src/greeter.ts": GREETER,
    ...files,
  });
}

const TESTS = `import { Greeter } from "../src/greeter";
  import { Broken, fail, Sub } from "../src/sub";
  test("greets", () => expect(new Greeter({ name: "Ada" }).text).toBe("Ada"));
  test("sees", () => { throw new Error("saw " + new Sub().seen); });
  test("breaks", () => void new Broken());
  test("fails", () => fail());`;

describe.for(SET_UPS)("$name", (setUp) => {
  test("rewrites, keeps positions, and its cache follows an edit to a base", () => {
    const app = appOf(setUp, { "src/base.ts": IDLE_BASE, "test/sub.test.ts": TESTS });
    expect(app.run("jest").output).toMatch(/^ +saw idle$/m);
    app.write({ "src/base.ts": CALLING_BASE });
    const { output } = app.run("jest");
    expect(output).toMatch(/^ +saw ready$/m);
    expect(output).toMatch(/3 failed, 1 passed/);
    expect(output).toMatch(/src\/sub\.ts:10:\d+[^]*src\/sub\.ts:14:9/);
  });
});

test.for([SET_UPS[0], SET_UPS[3], SET_UPS[4]].flatMap((setUp) => ["babel", "v8"].map((provider) => ({ ...setUp, provider }))))(
  "$name gives $provider coverage of the user's own lines",
  (setUp) => {
    const app = appOf(setUp, { "test/sub.test.ts": `import { Sub } from "../src/sub"; test("sub", () => void new Sub());` });
    const flags = ["--coverage", "--coverageReporters=lcovonly", `--coverageProvider=${setUp.provider}`];
    app.succeed("jest", ...flags);
    const record = /SF:src\/sub\.ts[^]*?end_of_record/.exec(app.read("coverage/lcov.info"))[0];
    const hits = Object.fromEntries([...record.matchAll(/^DA:(\d+),(\d+)/gm)].map(([, line, count]) => [line, count !== "0"]));
    expect(hits).toMatchObject({ 4: true, 8: false, 14: false });
    expect(Math.max(...Object.keys(hits))).toBeLessThanOrEqual(15);
  },
);

test.for([SET_UPS[0], SET_UPS[3]])("$name runs ES modules", (setUp) => {
  const esm = setUp.transformer === "ts-jest" ? { options: { useESM: true }, compilerOptions: { module: "esnext" } } : {};
  const app = appOf({ ...setUp, ...esm }, { "test/sub.test.ts": TESTS }, { extensionsToTreatAsEsm: [".ts"] });
  const { output } = app.run("node", "--experimental-vm-modules", "../node_modules/jest/bin/jest.js");
  expect(output).toMatch(/^ +saw ready$[^]*3 failed, 1 passed/m);
});

test("the Node that started the run, which may be version 20, loads the transformer too", () => {
  const app = appOf(SET_UPS[3], { "test/sub.test.ts": TESTS });
  expect(app.run(process.env.STACKS_FIRST_NODE, "../node_modules/jest/bin/jest.js").output).toMatch(/^ +saw ready$/m);
});

test("a test outside the tsconfig can subclass a base that an earlier test loaded", () => {
  const app = appOf(SET_UPS[3], {
    "src/sub.ts": "",
    // Jest starts with the largest file.
    "test/a.test.ts": `import { Base } from "../src/base"; test("base", () => void new Base()); // ${"-".repeat(500)}`,
    "test/b.test.ts": `import { Base } from "../src/base";
      class Fake extends Base { state = "fake"; hook() { return this.state; } }
      test("fake", () => expect(new Fake().seen).toBe("fake"));`,
  });
  expect(app.run("jest", "--runInBand").output).toContain("2 passed, 2 total");
});

test.for([SET_UPS[0], SET_UPS[3]])("$name rewrites what only a later test file loads, and warns once", (setUp) => {
  const app = appOf(setUp, {
    "src/warned.ts": WARNED,
    "test/a.test.ts": `import "../src/warned"; test("a", () => {}); // ${"-".repeat(500)}`,
    "test/b.test.ts": `import "../src/warned"; import { Sub } from "../src/sub"; test("b", () => expect(new Sub().seen).toBe("ready"));`,
  });
  const { status, output } = app.run("jest", "--runInBand");
  expect([status, output.match(/warning TS990001/g)?.length]).toEqual([0, 1]);
});

test("ts-jest still reports type errors, and ours fail the test that loads the file", () => {
  const app = appOf(SET_UPS[0], {
    "src/greeter.ts": `${GREETER}export const count: number = "";`,
    "src/faulty.ts": FAULTY,
    "test/a.test.ts": `import "../src/greeter";`,
    "test/b.test.ts": `import "../src/faulty";`,
  });
  const { output } = app.run("jest", "--runInBand");
  expect(output.match(/TS\d+/g).sort()).toEqual(["TS2322", expect.stringMatching(/^TS99000/)]);
  expect(output).toContain("src/faulty.ts(2,3): error");
});

test("--watchAll in one process does not run a file that an edit to its base has outdated", async () => {
  const app = appOf(SET_UPS[3], { "src/base.ts": IDLE_BASE, "test/sub.test.ts": TESTS });
  const jest = app.start("jest", "--watchAll", "--runInBand");
  await eventually(() => expect(jest.output()).toMatch(/saw idle[^]*Ran all/));
  app.write({ "src/base.ts": CALLING_BASE });
  await eventually(() => expect(jest.output()).toMatch(/Jest has kept .*sub\.ts[^]*Ran all/));
  await eventually(() => {
    if (!/^ +saw ready$/m.test(jest.output())) app.write({ "test/sub.test.ts": TESTS });
    expect(jest.output()).toMatch(/^ +saw ready$/m);
  }, 3000);
  expect(jest.output()).not.toContain("saw undefined");
});

test.for([
  [{}, "needs the transformer"],
  [{ transformer: "no-such-transformer" }, 'cannot find the transformer "no-such-transformer"'],
])("the settings %j are refused", ([settings, message]) => {
  const app = appOf(settings, { "test/sub.test.ts": TESTS });
  expect(app.run("jest")).toEqual({ status: 1, output: expect.stringContaining(message) });
});
