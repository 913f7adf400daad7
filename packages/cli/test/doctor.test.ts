import { describe, expect, test } from "vitest";
import { loadCompiler, readConfigs } from "../../project/src/index.ts";
import { survey } from "../src/stacks/survey.ts";
import { usesIn } from "../src/stacks/table.ts";
import { config, createApp, expectCouldNotRun, SPLIT, UNADOPTED } from "./harness.ts";

const manifest = (scripts, rest = {}) => ({ "package.json": JSON.stringify({ scripts, ...rest }) });
const BUNDLED = { "tsconfig.json": config({ noEmit: true }) };
const VITE = 'import fieldwise from "fieldwise/vite";\nexport default { plugins: [fieldwise()] };';

function usesOf(files, toolchain) {
  const app = createApp({ "src/a.ts": "", ...files }, toolchain);
  const api = loadCompiler(app.dir);
  return usesIn(survey(api, readConfigs(api, app.path("tsconfig.json"))));
}
const statesOf = (files) => usesOf({ ...BUNDLED, ...files }).map(({ tool, state }) => `${tool}: ${state}`);
const stepsOf = (files, toolchain) =>
  usesOf(files, toolchain)
    .flatMap(({ steps }) => steps.flatMap(({ sentence, code }) => [sentence, ...code]))
    .join("\n");

describe("a configuration file", () => {
  test.each([
    ["calls the plugin", { "vite.config.ts": VITE }, "set up"],
    ["has it in a comment", { "vite.config.ts": `/* ${VITE} */` }, "not set up"],
    ["imports it and never calls it", { "vite.config.ts": VITE.replace("fieldwise()", "") }, "not set up"],
    ["has another bundler's", { "vite.config.ts": VITE.replace("/vite", "/webpack") }, "not set up"],
    [
      "takes it from a shared module",
      { "vite.config.ts": 'export { default } from "./b/c";', "b/c.mjs": "", "b/c.ts": VITE },
      "set up",
    ],
    ["is UTF-16", { "vite.config.ts": Buffer.from(`\uFEFF${VITE}`, "utf16le") }, "set up"],
  ])("that %s", (_, files, state) => {
    expect(statesOf(files)).toEqual([`vite: ${state}`]);
  });

  test("of vitest's own does not get the plugin from Vite's", () => {
    const files = { "vite.config.ts": VITE, ...manifest({ test: "vitest run" }) };
    expect(statesOf(files)).toEqual(["vite: set up", "vitest: set up"]);
    expect(statesOf({ ...files, "vitest.config.e2e.ts": "" })).toContain("vitest: not set up");
  });

  test("that builds on another needs no step of its own", () => {
    const files = {
      ...BUNDLED,
      "vite.config.ts": "",
      "vitest.config.ts": 'import base from "./vite.config"; export default base;',
    };
    expect(stepsOf(files)).not.toContain("vitest.config.ts");
    expect(statesOf({ ...files, "vite.config.ts": VITE })).toEqual(["vite: set up", "vitest: set up"]);
  });
});

test.each([
  ["tsx src/a.ts", "tsx: not set up"],
  ["cross-env A=1 node --import tsx --import fieldwise/register --test", "node with tsx: set up"],
  ["NODE_OPTIONS='--import fieldwise/register' mocha 'test/*.ts'", "mocha: set up"],
  ['concurrently "node src/a.ts" "node server.js"', "node: not set up"],
  ["rimraf out&&npx ts-node src/a.ts", "ts-node: not set up"],
  ["mocha --import=tsx --require fieldwise/register test/*.ts", "mocha: set up"],
  ["mocha test/*.js", undefined],
  ["ts-node -C ts-patch/compiler src/a.ts", "ts-node: set up"],
  ["ts-node -C ts-patch/compiler -T src/a.ts", "ts-node's transpile-only mode: not supported"],
  ["node --experimental-vm-modules node_modules/jest/bin/jest.js", "Jest: not set up"],
  ["next build", "Next.js with Turbopack: not set up"],
  ["nest build -b swc", "Nest's swc builder: not supported"],
  ["nest start --builder=rspack", "Nest's rspack builder: not set up"],
  ["tsup src/a.ts", "tsup: not set up"],
  ["tsdown", "tsdown: not set up"],
  ["rspack build", "rspack: not set up"],
  ["esbuild src/a.ts --bundle", "the esbuild command: not supported"],
  ["bun test", "Bun: not supported"],
  ["tsc -b && tsc", "tsc: not needed"],
  ["tsc --noEmit false", "tsc: not set up"],
  ["tsc -p generated.json", "tsc: not set up"],
  ["echo tsc && npm run jest && node out/a.js && bun install", undefined],
])("the script %s", (line, state) => {
  expect(statesOf(manifest({ go: line }))).toEqual(state ? [state] : []);
});

test("Next.js needs the loader in each bundler that its scripts run", () => {
  const files = {
    "next.config.ts": 'export default { turbopack: { rules: { "*.ts": { loaders: ["fieldwise/loader"] } } } };',
    ...manifest({ dev: "next dev --turbopack", build: "next build" }, { dependencies: { next: "^15.5.0" } }),
  };
  expect(statesOf(files)).toEqual(["Next.js with Turbopack: set up", "Next.js with webpack: not set up"]);
});

test("dependencies show the tools only where no script does", () => {
  const devDependencies = { jest: "30", tsx: "4", webpack: "5" };
  expect(statesOf(manifest({}, { devDependencies }))).toEqual(["webpack: not set up", "Jest: not set up", "tsx: not set up"]);
  expect(statesOf(manifest({ lint: "eslint" }, { devDependencies }))).toEqual([]);
  expect(statesOf({ ".mocharc.json": '{ "import": ["tsx", "fieldwise/register"] }' })).toEqual(["mocha: set up"]);
});

test("a tsc that is meant to be patched, and is not, needs the patch", () => {
  expect(stepsOf(manifest({ prepare: "ts-patch install", build: "tsc" }))).toMatch(/^Patch .*\nnpx ts-patch install$/);
});

test("esbuild is found in the script that calls it", () => {
  const files = {
    "tools/make.mjs": 'import { build } from "esbuild"; build({});',
    ...manifest({ build: "node ./tools/make.mjs" }),
  };
  expect(stepsOf(files)).toMatch(/to tools\/make\.mjs:\nimport fieldwise from "fieldwise\/esbuild"/);
});

describe("the steps", () => {
  test("for Angular have no command that would write beside the sources", () => {
    const steps = stepsOf({ "angular.json": "{}", ...manifest({ prepare: "husky" }, { devDependencies: { vitest: "5" } }) });
    expect(steps).toContain("npx ts-patch install");
    expect(steps).toContain('"prepare": "husky && ts-patch install"');
    expect(steps).not.toMatch(/fieldwise build|tspc|vitest/);
  });

  test("for Vue keep vue-tsc", () => {
    const files = { ...BUNDLED, "vite.config.ts": "", ...manifest({ build: "vue-tsc -b && vite build" }) };
    expect(stepsOf(files)).toContain("fieldwise/vite");
    expect(stepsOf(files)).not.toMatch(/fieldwise build|tspc/);
  });

  test("for Vite leave TypeScript 7.0 as it is", () => {
    const typescript = { "node_modules/typescript/package.json": '{ "version": "7.0.2" }' };
    const steps = stepsOf({ ...BUNDLED, ...typescript, ...manifest({ build: "tsc && vite build" }) }, "none");
    expect(steps).toContain("Create vite.config.mjs");
    expect(steps).not.toMatch(/typescript@|fieldwise build/);
  });

  test("name the transformer that Jest has, and the place of the hook after tsx's", () => {
    const jest = { transform: { "\\.ts$": ["@swc/jest", {}] } };
    const steps = stepsOf(manifest({ a: "jest", b: "node --import=tsx --test" }, { jest, devDependencies: { "ts-jest": "29" } }));
    expect(steps).toContain('{ "transformer": "@swc/jest" }');
    expect(steps).toContain("node --import=tsx --import fieldwise/register --test");
    expect(stepsOf({ ".mocharc.yml": "import: tsx", ...manifest({ test: "mocha" }) })).toContain(
      "mocha --require fieldwise/register",
    );
  });

  test("ask for the entry in a tsconfig that does not inherit it", () => {
    const steps = stepsOf({ "lib.json": UNADOPTED, ...manifest({ a: "tspc", b: "tspc -p lib.json" }) });
    expect(steps).toMatch(/^Put the whole fieldwise entry in \S*lib\.json:\nnpx fieldwise init -p \S*lib\.json$/);
  });
});

test("doctor fails until its steps are taken, and then the build has the split", () => {
  const app = createApp({ ...SPLIT, "tsconfig.json": UNADOPTED, ...manifest({ build: "tsc -p ." }, { type: "module" }) });
  expect(app.fieldwise("doctor")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /not set up +the entry.*\nnot set up +tsc +script "build"\n.*fieldwise init\n.*fieldwise build -p \.\n/s,
    ),
  });
  app.fieldwise("init");
  expect(app.fieldwise("doctor").status).toBe(1);
  app.write(manifest({ build: "fieldwise build -p ." }, { type: "module" }));
  expect(app.fieldwise("doctor")).toMatchObject({ status: 0, stdout: expect.stringMatching(/set up +fieldwise build/) });
  app.fieldwise("build", "-p", ".");
  expect(app.run()).toBe("ready");
});

test("under native no tool needs the plugin, but a wrong option fails", () => {
  const app = createApp({ "tsconfig.json": config({}, { order: "native" }), ...manifest({ test: "bun test" }) });
  expect(app.fieldwise("doctor")).toMatchObject({ status: 0, stdout: expect.stringContaining("changes no output") });
  app.write({ "tsconfig.json": config({}, { order: "native", polcy: "graph" }) });
  expect(app.fieldwise("doctor")).toMatchObject({ status: 1, stdout: expect.stringContaining('Did you mean "policy"?') });
});

test("--skip takes tools and scripts", () => {
  const app = createApp({ ...BUNDLED, ...manifest({ e2e: "playwright test", seed: "tsx seed.ts" }) });
  expect(app.fieldwise("doctor", "--skip", "playwright").status).toBe(1);
  expect(app.fieldwise("doctor", "--skip", "playwright,seed").status).toBe(0);
});

test("doctor covers the workspaces of a monorepo, and names a manifest that it cannot read", () => {
  const member = (name, build) => ({
    [`packages/${name}/tsconfig.json`]: config(),
    [`packages/${name}/package.json`]: JSON.stringify({ scripts: { build } }),
  });
  const app = createApp({
    ...BUNDLED,
    ...member("a", "tspc"),
    ...member("b", "tsc"),
    "pnpm-workspace.yaml": "packages:\n  # ours\n  - 'packages/*'\n",
  });
  const listing = /packages\/a\n.*\nset up +tspc.*\n\npackages\/b\n.*\nnot set up +tsc/;
  expect(app.fieldwise("doctor")).toMatchObject({ status: 1, stdout: expect.stringMatching(listing) });
  app.write({ "pnpm-workspace.yaml": "", ...manifest({}, { workspaces: ["packages/*", "!packages/b"] }) });
  expect(app.fieldwise("doctor")).toMatchObject({ status: 0, stdout: expect.stringContaining("packages/a") });
  app.write({ "packages/a/package.json": "{ scripts" });
  expectCouldNotRun(app.fieldwise("doctor"), "Cannot read packages/a/package.json: it is not JSON");
});
