// Finding and following the code behind a declaration, in packages that each test writes for itself.
import fs from "node:fs";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import { analyze, parseOptions } from "../../packages/core/src/index.ts";
import { createProject } from "../../testing/project.ts";

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2022.d.ts"],
  types: [],
  strict: true,
};

const TYPINGS = "export declare class Base { constructor(options?: object); init(): void; render(): void }";

// `init` is called by the bases that call in, and `render` by none.
const MAIN = `
import { Base } from "kit";
export class Hooked extends Base { name = "a"; override init() { void this.name.length; } }
export class Idle extends Base { rows = [1]; override render() { void this.rows.length; } }`;

const libs = new Map();

function analyse(files: Record<string, string>, prepare?, settings = {}) {
  const project = createProject({ "src/main.ts": MAIN, ...files });
  onTestFinished(project.remove);
  prepare?.(project);
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => {
    if (name.startsWith(project.dir)) return getSourceFile(name, ...rest);
    if (!libs.has(name)) libs.set(name, getSourceFile(name, ...rest));
    return libs.get(name);
  };
  const program = ts.createProgram([project.path("src/main.ts")], OPTIONS, host);
  const file = program.getSourceFile(project.path("src/main.ts"));
  const analysis = analyze(ts, program, parseOptions({}).options, settings);
  const classes = analysis.classes(file);
  return {
    rewritten: classes.filter(({ rewritten }) => rewritten).map(({ name }) => name),
    findings: analysis.findings(file),
    base: classes[0].bases.at(-1),
    opened: analysis.libraryFiles().map((name) => name.replace(/.*node_modules\//, "")),
  };
}

function kit(files: Record<string, string>, manifest = {}, folder = "node_modules/kit") {
  const all = {
    "package.json": JSON.stringify({ name: "kit", types: "index.d.ts", ...manifest }),
    "index.d.ts": TYPINGS,
    ...files,
  };
  return Object.fromEntries(Object.entries(all).map(([name, text]) => [`${folder}/${name}`, text]));
}

const CLASS = "class Base { constructor() { this.init(); } init() {} render() {} }";
const QUIET = "class Base { init() {} render() {} }";
const FUNCTION = "function Base() { this.init(); } Base.prototype.init = Base.prototype.render = function () {};";

describe("a base is read", () => {
  test.each<[string, Record<string, string>]>([
    ["an ES module", { "index.js": `export ${CLASS}` }],
    [
      "a barrel",
      { "index.js": `export * from "./other.js"; export * from "./a.js";`, "other.js": "", "a.js": `export ${CLASS}` },
    ],
    ["a default export", { "index.js": `export { default as Base } from "./a.js";`, "a.js": `export default ${CLASS}` }],
    [
      "private methods that tsc has lowered",
      {
        "index.js": ts.transpile(
          "export class Base { #id = 1; constructor() { this.#start(); } #start() { this.#id++; this.init(); } init() {} render() {} }",
          {
            target: ts.ScriptTarget.ES2017,
          },
        ),
      },
    ],
    ["CommonJS", { "index.js": `${CLASS} module.exports = { Base };` }],
    [
      "a wrapper for CommonJS",
      { "index.js": `import all from "./a.cjs"; export const { Base } = all;`, "a.cjs": `exports.Base = ${CLASS}` },
    ],
    [
      "tsc's CommonJS barrel",
      {
        "index.js": `function __exportStar() {} __exportStar(require("./a"), exports);`,
        "a.js": `${CLASS} exports.Base = Base;`,
      },
    ],
    [
      "exports that are defined in a loop",
      {
        "index.js": `var all = { Base: () => Base }; for (var name in all) Object.defineProperty(exports, name, { get: all[name] }); var Base = ${CLASS}`,
      },
    ],
    [
      "UMD",
      {
        "index.js": `(function (root, make) { typeof exports === "object" ? make(exports) : make(root.Kit = {}); })(this, function (e) { ${FUNCTION} e.Base = Base; });`,
      },
    ],
    [
      "functions that inherit",
      {
        "index.js": `function inherit(d, b) { function F() { this.constructor = d; } F.prototype = b.prototype; d.prototype = new F(); }
          var Root = require("./a.js");
          exports.Base = (function (_super) { inherit(Sub, _super); function Sub() { return _super !== null && _super.apply(this, arguments) || this; } return Sub; })(Root);`,
        "a.js": `${FUNCTION} module.exports = Base;`,
      },
    ],
    [
      "methods that are copied onto the prototype",
      {
        "index.js": `function Base() { this.start(); } Object.assign(Base.prototype, { start() { this.init(); }, init() {} }); exports.Base = Base;`,
      },
    ],
    [
      "minified code",
      { "index.js": `var t=class{constructor(t){var n;t=this,null==(n=t.init)||n.call(t)}render(){}};export{t as Base};` },
    ],
    [
      "a switch on NODE_ENV",
      {
        "index.js": `if (process.env.NODE_ENV === "production") module.exports = require("./a.js"); else module.exports = require("./b.js");`,
        "a.js": `exports.Base = ${QUIET}`,
        "b.js": `exports.Base = ${CLASS}`,
      },
    ],
  ])("from %s", (_, files) => {
    expect(analyse(kit(files))).toMatchObject({ rewritten: ["Hooked"], findings: [], base: { isRead: true } });
  });

  test("under pnpm's layout, where only the package can see what it depends on", () => {
    const store = "node_modules/.pnpm/kit@1/node_modules";
    const files = {
      ...kit({ "index.js": `export { Base } from "inner";` }, {}, `${store}/kit`),
      ...kit({ "index.js": `export ${CLASS}` }, { name: "inner" }, `${store}/inner`),
    };
    const link = (project) => project.link("kit", project.path(`${store}/kit`));
    expect(analyse(files, link)).toMatchObject({ rewritten: ["Hooked"], base: { isRead: true } });
  });

  test("through a barrel of the program and a library's mixin", () => {
    const files = {
      ...kit({
        "index.js": `export ${QUIET}; export const Started = (B) => class extends B { constructor() { super(); this.init(); } };`,
        "index.d.ts": `${TYPINGS} export declare function Started<T>(base: T): T;`,
      }),
      "src/barrel.ts": `export * from "kit";`,
      "src/main.ts": MAIN.replace(
        `import { Base } from "kit";`,
        `import * as kit from "./barrel"; const Base = kit.Started(kit.Base);`,
      ),
    };
    expect(analyse(files)).toMatchObject({ rewritten: ["Hooked"], base: { isRead: true } });
  });

  test("without opening files that construction does not reach", () => {
    const files = kit({
      "index.js": `import { paint } from "./far.js"; export ${CLASS.replace("render() {", "render() { paint(this);")}`,
      "far.js": "",
    });
    expect(analyse(files).opened).toEqual(["kit/index.js"]);
  });

  test("from the file system that the host gives", () => {
    const libraryFileSystem = {
      stat: (name) => (fs.existsSync(name) ? { isDirectory: fs.statSync(name).isDirectory(), size: 1 } : undefined),
      readFile: (name) => (name.endsWith("index.js") ? `export ${QUIET}` : fs.readFileSync(name, "utf8")),
      realPath: (name) => name,
    };
    expect(analyse(kit({ "index.js": `export ${CLASS}` }), undefined, { libraryFileSystem }).rewritten).toEqual([]);
  });
});

describe("of several builds", () => {
  const exports = { types: "./index.d.ts", worker: "./worker.js", default: "./index.js" };

  test("any may be the one that calls in", () => {
    const files = kit({ "index.js": `export ${QUIET}`, "worker.js": `export ${CLASS}` }, { exports });
    expect(analyse(files)).toMatchObject({ rewritten: ["Hooked"], base: { isRead: true } });
  });

  test("one that cannot be read brings back the cautious rule", () => {
    const files = kit({ "index.js": `export ${QUIET}`, "worker.js": "export class {{" }, { exports });
    expect(analyse(files)).toMatchObject({ rewritten: ["Hooked", "Idle"], base: { unread: "worker.js does not parse" } });
  });
});

test.each<[string, Record<string, string>]>([
  ["no JavaScript was found for 'kit'", {}],
  ["index.js does not parse", { "index.js": "export class Base { constructor( }" }],
  ["index.js is larger than 2 MB", { "index.js": `export ${QUIET} //${"x".repeat(2_000_000)}` }],
  [
    "following it takes more than 40000 steps",
    {
      "index.js": `export class Base { constructor() { for (let a = 0; a < 999; a++) for (let b = 0; b < 999; b++) this.n = b; } }`,
    },
  ],
  [
    "its constructor hands the object to code that cannot be followed",
    { "index.js": `export class Base { constructor() { globalThis.plugin(this); } }` },
  ],
  [
    "its constructor hands the object to code that cannot be followed",
    { "index.js": `export const plugins = []; export class Base { constructor() { for (const add of plugins) add(this); } }` },
  ],
  [
    "its constructor hands the object to code that cannot be followed",
    { "index.js": `export const config = { made() {} }; export class Base { constructor() { config.made(this); } }` },
  ],
  ["its constructor may return another object", { "index.js": `export class Base { constructor() { return {}; } }` }],
])("every override is served, with no diagnostic, where %s (%#)", (unread, files) => {
  expect(analyse(kit(files))).toMatchObject({ rewritten: ["Hooked", "Idle"], findings: [], base: { isRead: false, unread } });
});

test("a broken manifest, and modules that export all of each other, are only unreadable", () => {
  const circle = kit({ "index.js": `export * from "./a.js";`, "a.js": `export * from "./index.js";` });
  for (const files of [circle, kit({ "package.json": "{" })]) expect(analyse(files).rewritten).toEqual(["Hooked", "Idle"]);
});

test("a finding is a warning in the program's code, and its path names the library's hops", () => {
  const { findings } = analyse({
    ...kit({ "index.js": `export class Base { constructor() { this.start(); } start() { this.init(); } init() {} }` }),
    "src/main.ts": `import { Base } from "kit"; export class Late extends Base { self = [this]; override init() { void this.self.length; } }`,
  });
  expect(findings).toMatchObject([
    { code: 990004, severity: "warning", message: expect.stringContaining("start() → init() → self") },
  ]);
  expect(findings[0].related.map(({ file }) => file)).toEqual(Array(3).fill(findings[0].file));
});

test("a method that a base of the program calls is followed into the overrides", () => {
  const { rewritten } = analyse({
    ...kit({ "index.js": `export class Base { init() { this.render(); } render() {} }` }),
    "src/main.ts": `import { Base } from "kit";
      class Eager extends Base { constructor() { super(); this.init(); } }
      export class Table extends Eager { rows = [1]; override render() { void this.rows.length; } }`,
  });
  expect(rewritten).toContain("Table");
});

test("an optional hook of the program's is no way back into the library", () => {
  const main = `import { Base } from "kit";
    class Panel extends Base { setUp?(): void; constructor() { super(); if (this.setUp) this.setUp(); } }
    export class Idle extends Panel { rows = [1]; override render() { void this.rows.length; } }
    export class Hooked extends Panel { name = "a"; override setUp() { void this.name.length; } }`;
  expect(analyse({ ...kit({ "index.js": `export ${QUIET}` }), "src/main.ts": main }).rewritten).toEqual(["Panel", "Hooked"]);
});

test.each([
  ["a field", "class Panel { store = make(); stop = this.store.watch(() => this.rows.length);"],
  ["a constant", "const store = make(); class Panel { stop = store.watch(() => this.rows.length);"],
])("a method of what a library's function has made for %s is followed", (_, start) => {
  const library = (body) => ({
    "index.js": `export const make = () => ({ watch(listener) { ${body} } });`,
    "index.d.ts": "export declare function make(): { watch(listener: () => void): void };",
  });
  const main = `import { make } from "kit"; ${start} rows: number[]; constructor() { this.rows = []; } }`;
  const codes = (body) => analyse({ ...kit(library(body)), "src/main.ts": main }).findings.map(({ code }) => code);
  expect([codes("listener();"), codes("this.listener = listener;")]).toEqual([[990003], []]);
});
