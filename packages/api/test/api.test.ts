// The built package, as a tool's author gets it.
import { createRequire, SourceMap } from "node:module";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { createProject, tsconfig } from "../../../testing/project.ts";

const IDLE_BASE =
  "export class Base {\n  seen: unknown;\n  constructor() { this.seen = 0; }\n  hook(): unknown { return 0; }\n}\n";
const BASE = IDLE_BASE.replace("= 0;", "= this.hook();");
const SUB = `import { Base } from "./base.js";
export class Sub extends Base {
  state = String("ready");
  hook() { return this.state; }
}
export const last = 1;`;

function setUp(files, entry = {}, compilerOptions = {}) {
  const config = tsconfig({ lib: ["es5"], ...compilerOptions }, entry);
  const folder = createProject({ "tsconfig.json": config, "src/base.ts": BASE, "src/sub.ts": SUB, ...files });
  onTestFinished(folder.remove);
  const api = createRequire(folder.path("package.json"))("fieldwise/api");
  return { folder, api, project: api.openProject({ root: folder.dir }) };
}

const compile = (code) => ts.transpile(code, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext });

function print(folder, project, expression, options) {
  for (const name of ["base", "sub"])
    folder.write({ [`out/${name}.js`]: compile(project.rewrite(`src/${name}.ts`, options).code) });
  folder.write({ "out/main.js": `import { Sub } from "./sub.js"; console.log(${expression});` });
  return folder.node("out/main.js").output.trim();
}

test("rewritten files run, and their maps lead back to the source", () => {
  const { folder, project } = setUp();
  expect(print(folder, project, "new Sub().seen")).toBe("ready");
  const { code, map } = project.rewrite("src/sub.ts");
  const line = code.split("\n").indexOf("export const last = 1;");
  expect(new SourceMap(map).findEntry(line, 0)).toMatchObject({ originalSource: folder.path("src/sub.ts"), originalLine: 5 });
});

test("an edit to a dependency changes the fingerprint once the project is refreshed", () => {
  const { folder, project } = setUp({ "src/base.ts": IDLE_BASE, "src/sub.ts": SUB.replace('String("ready")', "1") });
  const before = project.rewrite("src/sub.ts");
  expect(before).toMatchObject({ code: folder.read("src/sub.ts"), map: null, diagnostics: [] });
  expect(before.dependencies).toEqual(expect.arrayContaining([folder.path("src/base.ts"), folder.path("tsconfig.json")]));
  expect(project.refresh()).toEqual([]);
  folder.write({ "src/base.ts": BASE });
  expect(project.refresh()).toEqual([folder.path("src/sub.ts")]);
  expect(project.rewrite("src/sub.ts").fingerprint).not.toBe(before.fingerprint);
});

test("the caller's compiler decides how fields are lowered", () => {
  const sub = `import { Base } from "./base.js"; export class Sub extends Base { kept: unknown; hook() { return (this.kept = "kept"); } }`;
  const { folder, project } = setUp({ "src/sub.ts": sub }, {}, { target: "es2020" });
  expect(print(folder, project, "new Sub().kept", { compile })).toBe("kept");
});

test("check gives every file's diagnostics, under the entry's options", () => {
  const files = { "src/a.ts": "export class A {\n  first = this.second + 1;\n  second = 1;\n}" };
  const { api, project } = setUp(files);
  expect(project.check().map(api.formatDiagnostic)).toEqual([
    expect.stringMatching(/src\/a\.ts\(2,3\): error TS990001: .*\n {2}\S/),
  ]);
  expect(setUp(files, { policy: "graph" }).project.check()).toEqual([]);
  expect(setUp(files, { severity: { 990001: "warning" } }).project.check()).toMatchObject([{ severity: "warning" }]);
});

test("each project's `exclude` starts at its own tsconfig", () => {
  const faulty = "export class A { first = this.second + 1; second = 1; }";
  const { folder, project } = setUp({
    "tsconfig.json": tsconfig({ lib: ["es5"] }, {}, { references: [{ path: "lib" }] }),
    "lib/tsconfig.json": tsconfig({ composite: true }, { exclude: ["src/old.ts"] }),
    "lib/src/old.ts": faulty,
    "lib/src/new.ts": faulty,
    "src/old.ts": faulty,
  });
  expect(project.check().map(({ place }) => place.file)).toEqual(["lib/src/new.ts", "src/old.ts"].map(folder.path));
});

test("a base in a referenced project is read and not rewritten, as under tsc -b", () => {
  const { folder, project } = setUp({
    "tsconfig.json": tsconfig({ lib: ["es5"] }, {}, { references: [{ path: "lib" }] }),
    "lib/tsconfig.json": tsconfig({ composite: true }),
    "lib/src/base.ts": BASE,
    "src/sub.ts": SUB.replace("./base", "../lib/src/base"),
  });
  expect(project.rewrite("lib/src/base.ts").map).toBeNull();
  folder.write({ "lib/src/base.js": compile(BASE) });
  expect(print(folder, project, "new Sub().seen")).toBe("ready");
});

test("a linked package's JavaScript is among the dependencies", () => {
  const { folder, project } = setUp({
    "linked/package.json": '{ "name": "linked", "type": "module", "main": "index.js" }',
    "linked/index.d.ts": "export class Base { seen: unknown; hook(): unknown; }",
    "linked/index.js": compile(IDLE_BASE),
    "src/sub.ts": SUB.replace("./base.js", "linked").replace('String("ready")', "1"),
  });
  folder.link("linked", folder.path("linked"));
  expect(project.rewrite("src/sub.ts")).toMatchObject({
    map: null,
    dependencies: expect.arrayContaining([folder.path("linked/index.js")]),
  });
  folder.write({ "linked/index.js": compile(BASE) });
  expect(project.refresh()).toEqual([folder.path("src/sub.ts")]);
});

test("a subclass outside the tsconfig must be named before its base is rewritten", () => {
  const { folder, api, project } = setUp({ "src/sub.ts": "", "test/sub.ts": SUB.replace("./base", "../src/base") });
  expect(project.rewrite("src/base.ts").map).toBeNull();
  expect(() => project.rewrite("test/sub.ts")).toThrow(/base\.ts was compiled before/);
  expect(api.openProject({ root: folder.dir, files: ["test/sub.ts"] }).rewrite("src/base.ts").map).not.toBeNull();
});

test("bad input is named", () => {
  const { folder, api, project } = setUp({ "node_modules/library/index.ts": BASE });
  expect(project.rewrite("node_modules/library/index.ts")).toBeUndefined();
  expect(() => project.rewrite("src/absent.ts")).toThrow(/absent\.ts does not exist/);
  expect(() => api.openProject({ project: "." })).toThrow(api.ProjectError);
  expect(() => api.openProject({ root: folder.dir, tsconfig: "absent.json" }).check()).toThrow(/absent\.json does not exist/);
  expect(() => setUp({}, { order: "splt" }).project.check()).toThrow(/TS990009/);
});

test("the types serve ES modules and CommonJS", () => {
  const use = `import { openProject } from "fieldwise/api";
    export const code: string | undefined = openProject({ files: ["a.ts"] }).rewrite("a.ts")?.code;
    export const wrong: string = openProject().check()[0]!.place.line;`;
  const { folder } = setUp({ "src/use.mts": use, "src/use.cts": use });
  const { output } = folder.node("node_modules/typescript/bin/tsc", "--noEmit");
  expect(output.match(/^\S+ error TS\d+/gm)).toEqual(["src/use.cts(3,18): error TS2322", "src/use.mts(3,18): error TS2322"]);
});
