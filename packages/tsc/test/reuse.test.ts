// A watcher keeps the results that an edit cannot have changed, and only those.
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../../../testing/project.ts";
import { parseOptions } from "../../core/src/index.ts";
import { KeptAnalysis } from "../../reuse/src/index.ts";
import { Results } from "../src/results.ts";

const OPTIONS = { watch: true, strict: true, allowJs: true, target: ts.ScriptTarget.ES2022, lib: ["lib.es5.d.ts"], types: [] };
const BYSTANDER = "export class Bystander { a = this.read(); b = 1; read(): number { return this.b; } }";
const disk = ts.createCompilerHost(OPTIONS);
const parsed = new Map();

/** As in a watcher, a file whose text is unchanged is the same object. */
function resultsOf(files, earlier, options = OPTIONS) {
  const textOf = (name) => files[name.replace("/project/", "")];
  const host = {
    ...disk,
    directoryExists: () => true,
    fileExists: (name) => textOf(name) !== undefined,
    getSourceFile(name, ...rest) {
      const text = textOf(name);
      if (text === undefined) return parsed.get(name) ?? parsed.set(name, disk.getSourceFile(name, ...rest)).get(name);
      const before = earlier?.program.getSourceFile(name);
      return before?.text === text ? before : ts.createSourceFile(name, text, ...rest);
    },
  };
  const program = ts.createProgram(
    Object.keys(files).map((name) => `/project/${name}`),
    options,
    host,
    earlier?.program,
  );
  const results = new Results(ts, program, parseOptions({}).options);
  if (earlier) results.inherit(earlier.results);
  const each = (ask) =>
    Object.fromEntries(Object.keys(files).map((name) => [name, ask(program.getSourceFile(`/project/${name}`))]));
  return { program, results, kept: each((file) => results.of(file)), fingerprints: each((file) => results.fingerprint(file)) };
}

const reader = (imports, initializer) => `${imports}\nexport class Reader { first: unknown = ${initializer}; second = 2; }`;

// In each, `{{old|new}}` is the edit, and it changes the results of main.ts, which is not edited.
const INSIDE_BODIES = {
  "a base constructor": {
    "base.ts": "export class Widget { constructor() { {{|this.paint();}} } paint(): void {} }",
    "main.ts":
      'import { Widget } from "./base"; export class Label extends Widget { text = "a"; paint(): void { this.text.length; } }',
  },
  "an override, which the base does not import": {
    "main.ts": "export class Box { label = this.describe(); size = 3; describe(): number { return 0; } }",
    "crate.ts": 'import { Box } from "./main"; export class Crate extends Box { describe(): number { return {{0|this.size}}; } }',
  },
  "a function that only an override calls": {
    "main.ts": "export class Box { label = this.describe(); size = 3; describe(): number { return 0; } }",
    "crate.ts":
      'import { Box } from "./main"; import { peek } from "./peek"; export class Crate extends Box { describe(): number { return peek(this); } }',
    "peek.ts": "export function peek(box: any): number { return {{0|box.size}}; }",
  },
  "a function with no annotation, behind another and a re-export": {
    "inner.ts": "export function inner(it: any) { {{|it.second.toFixed();}} }",
    "index.ts": 'export * from "./inner";',
    "outer.ts": 'import * as all from "./index"; export function outer(it: unknown): void { all.inner(it); }',
    "main.ts": reader('import { outer } from "./outer";', "outer(this)"),
  },
  "a method that is found by its type": {
    "tool.ts": "export class Tool { use(it: any): void { {{|it.second.toFixed();}} } }",
    "holder.ts": 'import type { Tool } from "./tool"; export declare const tool: Tool;',
    "main.ts": reader('import { tool } from "./holder";', "tool.use(this)"),
  },
  "a function that comes to call one in a file that nothing led to": {
    "peek.ts": "export function peek(it: any): void { it.second.toFixed(); }",
    "relay.ts": 'import { peek } from "./peek"; export function relay(it: any): void { {{const peek = String;|}} peek(it); }',
    "main.ts": reader('import { relay } from "./relay";', "relay(this)"),
  },
  "a step of a path moves": {
    "peek.ts": "export function peek(it: any): number { {{|0;}} return it.second + 1; }",
    "main.ts": reader('import { peek } from "./peek";', "peek(this)"),
  },
};

// In each, the edit decides whether main.ts reads a binding too soon while a cycle loads.
const CYCLE = { "main.ts": 'import { Animal } from "./animal"; export class Cat extends Animal {}' };
const ENTRY = { "entry.ts": 'import "./animal";' };
const LOADING = {
  "an import comes into use": {
    "animal.ts": 'import { Cat } from "./main"; export class Animal { friend(): unknown { return {{0|Cat}}; } }',
  },
  "an import goes out of use": {
    "animal.ts": 'import { Cat } from "./main"; export class Animal { friend(): unknown { return {{Cat|0 as any as Cat}}; } }',
  },
  "a local stops hiding an import": {
    "animal.ts": 'import { Cat } from "./main"; export class Animal { friend(): unknown { {{const Cat = 0;|}} return Cat; } }',
  },
  "a function that runs on loading": {
    "animal.ts":
      'import "./main"; export class Animal {} export function make(run: boolean): void { if ({{run|true}}) new Animal(); }',
    "main.ts": 'import { make } from "./animal"; make(false);',
  },
  "the constructor of a base of what is made on loading": {
    "animal.ts": 'import "./main"; export const list: number[] = [];',
    "base.ts":
      'import { list } from "./animal"; export class Base { constructor(run: boolean) { if ({{run|true}}) list.push(1); } }',
    "main.ts": 'import { Base } from "./base"; class Made extends Base { constructor() { super(false); } } new Made();',
  },
};

const BOX = "export class Box { label = this.describe(); size = 3; describe(): number { return 0; } }";
const TOOLS = "export class Idle { use(_it: any): void {} }\nexport class Nosy { use(it: any): void { it.second.toFixed(); } }";

const BEYOND_BODIES = {
  "a subclass appears inside a function": {
    "main.ts": BOX,
    "make.ts":
      'import { Box } from "./main"; export function make(): void { {{|class Crate extends Box { describe(): number { return this.size; } } }} }',
  },
  "a subclass leaves a function": {
    "main.ts": BOX,
    "make.ts":
      'import { Box } from "./main"; export function make(): void { {{class Crate extends Box { describe(): number { return this.size; } } |}} }',
  },
  "a function applies a mixin": {
    "main.ts": BOX,
    "mixin.ts":
      "export function Sized(base: any) { return class extends base { describe(): number { return this.size + 1; } }; }",
    "make.ts":
      'import { Box } from "./main"; import { Sized } from "./mixin"; export function make(): void { {{|new (Sized(Box))();}} }',
  },
  "a function returns another base": {
    "main.ts": BOX,
    "pick.ts": 'import { Box } from "./main"; export function pick(): any { return {{Object|Box}}; }',
    "crate.ts":
      'import { pick } from "./pick"; export class Crate extends pick() { describe(): number { return this.size + 1; } }',
  },
  "an inferred return type": {
    "tools.ts": TOOLS,
    "make.ts": 'import { Idle, Nosy } from "./tools"; export function make() { return new {{Idle|Nosy}}(); }',
    "holder.ts": 'import type { make } from "./make"; export declare const tool: ReturnType<typeof make>;',
    "main.ts": reader('import { tool } from "./holder";', "tool.use(this)"),
  },
  "a field's type that a constructor decides": {
    "tools.ts": TOOLS,
    "kit.ts":
      'import { Idle, Nosy } from "./tools"; export class Kit { tool; constructor() { this.tool = new {{Idle|Nosy}}(); } }',
    "holder.ts": 'import type { Kit } from "./kit"; export declare const tool: Kit["tool"];',
    "main.ts": reader('import { tool } from "./holder";', "tool.use(this)"),
  },
  "a brace that ends the body early": {
    "main.ts": BOX,
    "make.ts":
      'import { Box } from "./main"; export function make(): void { {{|} class Crate extends Box { describe(): number { return this.size; } } function rest(): void {}} }',
  },
};

function version(files, side) {
  const pick = (text) => text.replace(/\{\{(.*?)\|(.*?)\}\}/, `$${side}`);
  return { ...Object.fromEntries(Object.entries(files).map(([name, text]) => [name, pick(text)])), "bystander.ts": BYSTANDER };
}

const edits = (table, keeps) => Object.entries(table).map(([name, files]) => [name, files, keeps]);

const cycles = Object.fromEntries(Object.entries(LOADING).map(([name, files]) => [name, { ...ENTRY, ...CYCLE, ...files }]));

test.for([...edits(INSIDE_BODIES, true), ...edits(cycles, true), ...edits(BEYOND_BODIES, false)])(
  "%s",
  ([, files, keepsBystander]) => {
    const start = resultsOf(version(files, 1));
    // What is known of references must last through a rebuild that analyses nothing of the scene.
    const bystander = { "bystander.ts": BYSTANDER.replace("return", "0; return") };
    const between = resultsOf({ ...version(files, 1), ...bystander }, start);
    const failsToLoad = start.kept["main.ts"].warnings.some(({ code }) => code === 990006);
    expect(between.kept["main.ts"] === start.kept["main.ts"]).toBe(!failsToLoad);

    const edited = { ...version(files, 2), ...bystander };
    const after = resultsOf(edited, between);
    expect(after.fingerprints).toEqual(resultsOf(edited).fingerprints);
    expect(after.fingerprints["main.ts"]).not.toBe(start.fingerprints["main.ts"]);
    expect(after.kept["bystander.ts"] === between.kept["bystander.ts"]).toBe(keepsBystander);
  },
);

test("nothing is kept once the options change", () => {
  const files = { "main.ts": "export class Plot { area = this.side * 2; constructor(readonly side: number) {} }" };
  const start = resultsOf(files);
  expect(start.kept["main.ts"].plan).toBeDefined();
  expect(resultsOf(files, start, { ...OPTIONS, useDefineForClassFields: false }).kept["main.ts"].plan).toBeUndefined();
});

test("nothing is kept once a library's JavaScript changes", () => {
  const library = (body) => ({ "node_modules/ui/index.js": `export class View { constructor() { ${body} } paint() {} }` });
  const project = createProject({
    ...library(""),
    "node_modules/ui/package.json": '{ "name": "ui", "type": "module" }',
    "node_modules/ui/index.d.ts": "export declare class View { paint(): void }",
    "main.ts": 'import { View } from "ui"; export class Label extends View { text = "a"; paint(): void { this.text.length; } }',
  });
  onTestFinished(project.remove);
  const program = ts.createProgram([project.path("main.ts")], { ...OPTIONS, allowJs: false });
  const after = (earlier) => {
    const kept = new KeptAnalysis(ts, program, parseOptions({}).options);
    if (earlier) kept.inherit(earlier);
    return [kept, kept.of(program.getSourceFile(project.path("main.ts")))];
  };
  const [first, result] = after();
  expect([result.plan, first.consulted()]).toEqual([
    undefined,
    expect.arrayContaining([project.path("node_modules/ui/index.js")]),
  ]);
  expect(after(first)[1]).toBe(result);
  project.write(library("this.paint();"));
  expect(after(first)[1].plan).toBeDefined();
});
