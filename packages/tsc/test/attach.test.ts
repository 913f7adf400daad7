// The plugin's entry, and its guards against a compiler or an analysis that lets it down.
import path from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { createProject, repositoryRoot } from "../../../testing/project.ts";
import { attach } from "../src/index.ts";

const SOURCE = `class Widget { constructor() { this.paint(); } paint(): void {} }
export class Label extends Widget { text = "ready"; paint(): void { this.text.length; } }
export class Report {
  title = this.makeTitle();
  author = "Ada";
  makeTitle(): string { return Date.now() < 0 ? this.author.trim() : ""; }
}`;

function projectOf(files) {
  const project = createProject(files);
  onTestFinished(project.remove);
  return project;
}

function programOf() {
  return ts.createProgram([projectOf({ "main.ts": SOURCE }).path("main.ts")], {
    lib: ["lib.es5.d.ts"],
    types: [],
    skipLibCheck: true,
  });
}

const texts = (diagnostics) =>
  diagnostics.map(({ code, messageText }) => `${code} ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);

test("the entry loads no package but two small ones: not ts-morph, not unplugin, not a compiler of its own", () => {
  const { stdout } = projectOf().node("--input-type=commonjs", "-p", 'require("fieldwise"); Object.keys(require.cache).join()');
  const loaded = stdout.trim().split(",");
  expect(loaded.filter((file) => !/picomatch|enhanced-resolve/.test(file))).toEqual([
    path.join(repositoryRoot, "dist", "plugin.cjs"),
  ]);
});

test("attaching twice and asking twice reports a warning once", () => {
  const program = programOf();
  const warnings = [];
  attach(ts, program, {});
  attach(ts, program, {}, { onWarning: (warning) => warnings.push(warning.code) });
  expect([...program.getSemanticDiagnostics(), ...program.getSemanticDiagnostics()]).toEqual([]);
  expect(warnings).toEqual([990001]);
});

test.for([
  [{ version: "5.4.5" }, "fieldwise does not support TypeScript 5.4.5"],
  [{ BuilderState: {} }, "lacks the internal function BuilderState.create"],
])("a compiler with %j is refused by name", ([change, reason]) => {
  const program = programOf();
  attach({ ...ts, ...change }, program, {});
  expect(texts(program.getOptionsDiagnostics())).toEqual([expect.stringContaining(reason)]);
});

test("a failed analysis is an error on the file, from the check and from the emit", () => {
  const program = programOf();
  const failing = new Proxy(ts, {
    get(target, key) {
      if (/^is[A-Z]/.test(String(key))) throw new Error("out of order");
      return target[key];
    },
  });
  attach(failing, program, {});
  const failure = [expect.stringMatching(/^990010 fieldwise failed on this file.*out of order/)];
  expect(texts(program.getSemanticDiagnostics())).toEqual(failure);
  expect(texts(program.emit(undefined, () => {}).diagnostics)).toEqual(failure);
});

test("a tool that compiles one file at a time is warned once, on standard error", () => {
  const project = projectOf({
    "transpile.cjs": `const ts = require("ts-patch/compiler");
      const { compilerOptions } = require("./tsconfig.json");
      const options = { ...ts.convertCompilerOptionsFromJson(compilerOptions, ".").options, configFilePath: require.resolve("./tsconfig.json") };
      for (const fileName of ["a.ts", "b.ts"]) ts.transpileModule("export class A {}", { fileName, compilerOptions: options });`,
  });
  const { status, stdout, stderr } = project.node("transpile.cjs");
  expect([status, stdout]).toEqual([0, ""]);
  expect(stderr.match(/warning TS990010: This tool compiles one file at a time/g)).toHaveLength(1);
});
