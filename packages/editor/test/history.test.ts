// tsserver reuses the nodes of an edited file, and we reuse results. Neither may show: after any run of edits, the
// diagnostics must be those of a program that was parsed afresh.
import ts from "typescript";
import { expect, test } from "vitest";
import { analyze, parseOptions } from "@fieldwise/core";
import { locationAt } from "../../../testing/tsserver.mjs";
import { config, dedent, folder, useEditor } from "./harness.ts";

/** `«a|b»` is a place that holds one of these texts. */
const TEMPLATES = {
  "main.ts": `
    «import "./unit.js";|»
    import "./price.js";
    import "./icon.js";`,
  "unit.ts": `
    import { Price } from "./price.js";
    export function first(): void { «|void 0;|void (» }
    export class Unit {
      price?: Price;
      make(): void { «void Price;||const Price = 1; void Price;» }
    }
    export function last(): void { «|void Price;» }`,
  "price.ts": `
    import { Unit } from "./unit.js";
    function prepare(): void { «new Unit();||idle();|new Unit(» }
    function idle(): void { «|void Unit;|void 1;» }
    export class Price {
      static ready = «prepare()|1»;
      static later(): void { «|new Unit();» }
    }`,
  "view.ts": `
    export function register(view: View): void { «view.draw();|» }
    export class View {
      scale = 2;
      constructor() { «this.draw();||register(this);|this.» }
      draw(): void {}
    }`,
  "icon.ts": `
    import { View } from "./view.js";
    export class Icon extends View {
      label = this.describe();
      width = this.scale * 8;
      describe(): string { «|this.width.toFixed();» return ""; }
      override draw(): void { «this.width.toFixed();|» }
    }`,
};

/** For each file, its parts: each has the texts that it may hold, and the one that it does. */
const files = Object.entries(TEMPLATES).map(([name, template]) => ({
  name: `app/src/${name}`,
  parts: dedent(template)
    .split(/[«»]/)
    .map((part) => ({ choices: part.split("|"), text: part.split("|")[0] })),
}));
const joined = (parts) => parts.map(({ text }) => text).join("");

const editor = useEditor("ts6.0", {
  ...folder("app", config({}, { lib: ["es5"] }), {}),
  ...Object.fromEntries(files.map(({ name, parts }) => [name, joined(parts)])),
});

const libs = new Map();

function afresh() {
  const { project } = editor;
  project.write(Object.fromEntries(files.map(({ name, parts }) => [name, joined(parts)])));
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(project.path("app/tsconfig.json"), {}, ts.sys);
  const disk = ts.createCompilerHost(options);
  const getSourceFile = (name, ...rest) => {
    if (!name.endsWith(".d.ts")) return disk.getSourceFile(name, ...rest);
    if (!libs.has(name)) libs.set(name, disk.getSourceFile(name, ...rest));
    return libs.get(name);
  };
  const program = ts.createProgram(fileNames, options, { ...disk, getSourceFile });
  const analysis = analyze(ts, program, parseOptions({}).options);
  return files.flatMap(({ name }) =>
    analysis.findings(program.getSourceFile(project.path(name))).map(({ code, message }) => `${name} ${code} ${message}`),
  );
}

async function shown() {
  const all = [];
  for (const { name } of files) {
    const ours = (await editor.diagnostics(name)).filter(({ source }) => source === "fieldwise");
    all.push(...ours.map(({ code, text }) => `${name} ${code} ${text.split("\n")[0]}`));
  }
  return all;
}

test("the diagnostics never depend on the edits that led to the text", async () => {
  let seed = 1;
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
  const places = files.flatMap((file) => file.parts.filter(({ choices }) => choices.length > 1).map((part) => ({ file, part })));
  for (const { name } of files) await editor.open(name);

  const codes = new Set();
  for (let step = 0; step < 200; step++) {
    const { file, part } = pick(places);
    const start = joined(file.parts.slice(0, file.parts.indexOf(part))).length;
    const [from, to] = [start, start + part.text.length].map((position) => locationAt(joined(file.parts), position));
    part.text = pick(part.choices.filter((choice) => choice !== part.text));
    await editor.apply([{ fileName: file.name, textChanges: [{ start: from, end: to, newText: part.text }] }]);
    // Some programs are never asked about.
    if (pick([true, false, false, false])) continue;
    const expected = afresh();
    expect(await shown(), `step ${step}:\n${joined(file.parts)}`).toEqual(expected);
    for (const line of expected) codes.add(line.split(" ")[1]);
  }
  expect([...codes].sort()).toEqual(["990001", "990004", "990006"]);
  expect(editor.failures()).toEqual([]);
});
