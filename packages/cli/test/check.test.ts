import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { pluginEntry } from "../../../testing/project.ts";
import { config, createApp, ENCODINGS, MAYBE, PRICE, SPLIT, UNADOPTED, utf16 } from "./harness.ts";

const json = (app, ...args) => JSON.parse(app.fieldwise("check", "--format", "json", ...args).stdout);
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

test("an error has a code frame, its path and its remedy, and type errors are left to tsc", () => {
  const app = createApp({ ...SPLIT, "src/price.ts": `${PRICE}export const n: number = "";` });
  const { status, stdout, stderr } = app.fieldwise("check");
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout).toMatch(
    /^src\/price\.ts\(2,\d+\): error TS990001: 'label' reads 'region' .*label → format\(\) → region\.\n {2}Move 'region' above 'label'/,
  );
  expect(stdout).toMatch(/\n {3}2 \| {3}label = this\.format\(\);\n {5}\| +~+\n/);
  expect(stdout).toMatch(/src\/price\.ts\(5,\d+\): .*\n +5 \| {3}format\(\)/);
  expect(stdout).toMatch(/Checked 4 files: 1 error\.\n$/);
  expect(stdout).not.toContain("\x1b");
});

test("warnings fail a run only past --max-warnings", () => {
  const app = createApp({ "src/maybe.ts": MAYBE });
  expect(app.fieldwise("check")).toMatchObject({ status: 0, stdout: expect.stringContaining("warning TS990001") });
  expect(app.fieldwise("check", "--max-warnings=1").status).toBe(0);
  expect(app.fieldwise("check", "--max-warnings", "0")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("--max-warnings 0"),
  });
});

test.each(["ts5.9", "ts7", "none"])("under %s, a project without the entry is checked as it runs today", (toolchain) => {
  const app = createApp({ ...SPLIT, "tsconfig.json": UNADOPTED }, toolchain);
  expect(app.fieldwise("check")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("error TS990004"),
    stderr: expect.stringMatching(/^note: There is no fieldwise entry/),
  });
  expect(app.fieldwise("check", "--order", "split")).toMatchObject({ status: 0, output: "Checked 3 files: no problems.\n" });
});

test("the JSON form", () => {
  const app = createApp({ "src/price.ts": PRICE, "src/maybe.ts": MAYBE, "src/broken.ts": "class {{" });
  const result = app.fieldwise("check", "--format", "json");
  const place = (file, line) => ({ file, line, column: expect.any(Number), endLine: line, endColumn: expect.any(Number) });
  expect(result.status).toBe(1);
  expect(JSON.parse(result.stdout)).toEqual({
    version: 1,
    projects: [{ tsconfig: "tsconfig.json", adopted: true, order: "split", policy: "lexical" }],
    fileCount: 3,
    filesWithSyntaxErrors: ["src/broken.ts"],
    errorCount: 1,
    warningCount: 1,
    diagnostics: [
      expect.objectContaining({ severity: "warning", location: place("src/maybe.ts", 2) }),
      {
        code: 990001,
        severity: "error",
        location: place("src/price.ts", 2),
        message: expect.stringContaining("'label' reads 'region'"),
        remedy: expect.stringMatching(/^Move 'region'/),
        related: expect.arrayContaining([{ message: expect.any(String), location: place("src/price.ts", 5) }]),
      },
    ],
  });
  expect(codesOf(json(app, "--policy", "graph"))).toEqual([]);
});

test("a file that does not parse is named, and a wrong option is an error at its key", () => {
  const app = createApp({
    "src/broken.ts": "class {{",
    "src/legacy.ts": Buffer.from("class Café {}", "latin1"),
    "src/price.ts": PRICE,
    "tsconfig.json": config({}, { policy: "grph" }),
  });
  const { status, stdout, stderr } = app.fieldwise("check");
  expect(status).toBe(1);
  expect(stdout).toMatch(/tsconfig\.json\(\d+,\d+\): error TS990009: .*\n {2}Did you mean "graph"/);
  // It would be a finding of a policy that the user never chose.
  expect(stdout).not.toContain("TS990001");
  expect(stderr).toMatch(/src\/broken\.ts has syntax errors.*analysed\.\n.*src\/legacy\.ts has syntax errors.*not UTF-8/);
});

test("every encoding gives the same finding, also under a non-ASCII path", () => {
  const source = PRICE.replaceAll("region", "größe");
  const files = Object.entries({ clean: (text) => text, ...ENCODINGS }).map(([name, encode]) => [
    `proj ü/src/日本 ${name}.ts`,
    encode(source),
  ]);
  const app = createApp({ ...Object.fromEntries(files), "proj ü/tsconfig.json": utf16(config()) });
  const { diagnostics } = json(app, "-p", "proj ü");
  expect(diagnostics.map(({ location }) => location.file)).toEqual(files.map(([name]) => name).sort());
  const nameless = diagnostics.map((diagnostic) =>
    JSON.stringify(diagnostic, (key, value) => (key === "file" ? undefined : value)),
  );
  expect([...new Set(nameless)]).toEqual([expect.stringContaining("'label' reads 'größe'")]);
});

test("each project of a solution is checked under its own options, and a shared file is reported once", () => {
  const references = ["a", "b", "c"].map((name) => ({ path: `${name}.json` }));
  const app = createApp({
    "tsconfig.json": JSON.stringify({ files: [], references }),
    "a.json": config(),
    "b.json": config(),
    "c.json": config({}, { policy: "graph" }, { include: ["sorted"] }),
    "src/price.ts": PRICE,
    "sorted/price.ts": PRICE,
  });
  expect(json(app)).toMatchObject({ fileCount: 2, diagnostics: [{ location: { file: "src/price.ts" } }] });

  const plugins = [{ ...pluginEntry, policy: "graph" }];
  app.write({
    "tsconfig.json": JSON.stringify({ compilerOptions: { plugins }, files: [], references: [references[0]] }),
    "a.json": UNADOPTED,
  });
  expect(app.fieldwise("check")).toMatchObject({ status: 0, stderr: expect.stringContaining("`fieldwise init` copies it") });
});

test("a terminal gets colour and progress, but none of the escapes in a user's source", () => {
  const name = "\x1b]0;title\x07\u202e";
  const source = `export class A {\n  a = this.read(); // ${name}\n  "${name}" = 1;\n  read() { return this["${name}"] + 1; }\n}`;
  const app = createApp({ "src/a.ts": source });
  const { stdout, stderr } = app.onTerminal("check");
  expect(stdout).toContain("\x1b[31merror");
  expect(stdout).toContain("// \\u001b]0;title\\u0007\\u202e");
  expect(stderr).toContain("Reading 1 file");
  expect(stderr.endsWith("\r\x1b[K")).toBe(true);
  const asJson = app.fieldwise("check", "--format", "json").stdout;
  for (const character of ["\x1b]", "\x07", "\u202e"]) expect(stdout + asJson).not.toContain(character);
});

test("named files are checked against the whole project, and alone decide the exit code", () => {
  const app = createApp({ ...SPLIT, "tsconfig.json": config({}, { order: "native" }), "src/price.ts": PRICE, "src/ok/a.ts": "" });
  const filesOf = (...args) => json(app, ...args).diagnostics.map(({ location }) => location.file);
  expect(filesOf(app.path("src/sub.ts"))).toEqual(["src/sub.ts"]);
  expect(filesOf("src/price.ts", "src/ok")).toEqual(["src/price.ts"]);
  expect(app.fieldwise("check", "src/base.ts", "src/ok")).toMatchObject({
    status: 0,
    stdout: "Checked 2 files: no problems.\n",
    stderr: "note: These files take part in 1 problem in src/sub.ts.\n",
  });
});

test("a hook at the root of a monorepo may name files of several projects, and of none", () => {
  const app = createApp({
    "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "a" }] }),
    "a/tsconfig.json": config({}, {}, { include: ["src/main.ts"] }),
    "a/src/main.ts": 'import "./imported.js";',
    "a/src/imported.ts": PRICE,
    "b/tsconfig.json": config({}, { policy: "graph" }),
    "b/src/price.ts": PRICE,
    "b/src/globals.d.ts": "",
    "b/vite.config.ts": PRICE,
  });
  const { status, stdout, stderr } = app.fieldwise("check", "a/src/imported.ts", "b/src/price.ts", "b/src/globals.d.ts");
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout).toMatch(/^a\/src\/imported\.ts\(2,.*Checked 2 files: 1 error\.\n$/s);
  expect(app.fieldwise("check", "b/vite.config.ts")).toMatchObject({
    status: 0,
    stderr: "note: b/vite.config.ts is not a source file of a project here, so it was not checked.\n",
  });
});

test("GitHub's annotations are one line each, placed from the root of the checkout", () => {
  const app = createApp({ "src/a,b%.ts": PRICE, "src/maybe.ts": MAYBE });
  vi.stubEnv("GITHUB_WORKSPACE", app.path("src"));
  onTestFinished(vi.unstubAllEnvs);
  const { status, stdout } = app.fieldwise("check", "--format", "github");
  expect(status).toBe(1);
  expect(stdout.split("\n")).toEqual([
    expect.stringMatching(
      /^::error file=a%2Cb%25\.ts,line=2,endLine=2,col=\d+,endColumn=\d+,title=fieldwise TS990001::'label' reads .*%0AMove 'region'.*%0Aa,b%25\.ts:5: /,
    ),
    expect.stringMatching(/^::warning file=maybe\.ts,line=2,/),
    "Checked 2 files: 1 error and 1 warning.",
    "",
  ]);
});

test("the SARIF form", () => {
  const app = createApp({ "src/größe #1.ts": PRICE });
  vi.stubEnv("GITHUB_WORKSPACE", "");
  onTestFinished(vi.unstubAllEnvs);
  const { status, stdout } = app.fieldwise("check", "--format", "sarif");
  const { version, runs } = JSON.parse(stdout);
  const [{ tool, results, originalUriBaseIds }] = runs;
  expect([status, version]).toEqual([1, "2.1.0"]);
  expect(tool.driver.rules).toContainEqual({ id: "TS990001", shortDescription: { text: "Forward reference" } });
  expect(results).toMatchObject([
    { ruleId: "TS990001", level: "error", message: { text: expect.stringContaining("Move 'region'") } },
  ]);
  const { artifactLocation, region } = results[0].locations[0].physicalLocation;
  const url = new URL(artifactLocation.uri, originalUriBaseIds[artifactLocation.uriBaseId].uri);
  expect([fileURLToPath(url), region.startLine]).toEqual([app.path("src/größe #1.ts"), 2]);
  expect(results[0].relatedLocations.at(-1).physicalLocation.region.startLine).toBeGreaterThan(2);
});

test("an entry that ts-patch would pass by is noted", () => {
  const app = createApp({ ...SPLIT, "tsconfig.json": config({ plugins: [{ name: "fieldwise" }] }) });
  expect(app.fieldwise("check")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('tsconfig.json lacks "transform" and "transformProgram"'),
  });
  app.write({ "tsconfig.json": config({}, { transformProgram: false }) });
  expect(app.fieldwise("check").stderr).toContain('lacks "transformProgram",');
});
