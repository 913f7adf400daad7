// Each form of the generated code survives a minifier that renames properties, and is dropped when nobody uses it.
import vm from "node:vm";
import { build, transform } from "esbuild";
import { rolldown } from "rolldown";
import { minify } from "terser";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { analyze, parseOptions } from "../packages/core/src/index.ts";
import { programOf } from "../packages/core/test/harness.ts";
import { applyPlan } from "../packages/text/src/index.ts";
import { attach } from "../packages/tsc/src/index.ts";
import { SEMANTICS } from "./harness/compile.ts";

const CALLING = "class Base { constructor() { this._show(); } _show(): void {} }";
/** Each declares `Unused`, whose construction logs the given text. */
const FORMS = {
  temporaries: [
    "1 2",
    "let n = 0; class Base { _id = ++n; } class Unused extends Base { _own = ++n; constructor() { super(); log(`${this._own} ${this._id}`); } }",
  ],
  hook: ["a", `${CALLING} class Unused extends Base { _text = "a"; override _show() { log(this._text); } }`],
  parameter: [
    "a",
    `${CALLING} class Unused extends Base { constructor(private _text = "a") { super(); } override _show() { log(this._text); } }`,
  ],
  "redeclared field": [
    "b b",
    "class Base { _opts = ['a']; _seen = this._opts; } class Unused extends Base { override _opts = ['b']; constructor() { super(); log(`${this._opts} ${this._seen}`); } }",
  ],
  copy: [
    "2 3",
    "class Base { constructor(o: object) { Object.assign(this, o); } } class Unused extends Base { _a = 1; _b = 3; constructor() { super({ ...{ _a: 2 } }); log(`${this._a} ${this._b}`); } }",
  ],
  "bare declaration": [
    "a",
    `${CALLING} class Unused extends Base { _text?: string; _more = 1; override _show() { this._text = "a"; void this._more.toFixed(); } constructor() { super(); log(this._text); } }`,
  ],
  arrow: [
    "a",
    `${CALLING} class Unused extends Base { _text = "a"; _say = () => log(this._text); override _show() { this._say(); } }`,
  ],
  "arrow with super": [
    "a",
    `${CALLING} class Unused extends Base { _say = () => { super._show(); log("a"); }; override _show() { this._say(); } }`,
  ],
  private: [
    "a",
    `${CALLING} class Unused extends Base { #text = "a"; #say() { log(this.#text); } override _show() { this.#say(); } }`,
  ],
  "untyped base": ["a", `declare const Library: any; class Unused extends Library { _text = "a"; show() { log(this._text); } }`],
  tag: ["a", `declare class Library {} class Unused extends Library { /** @beforeSuper */ _read = "a"; }`],
};
const LIBRARY = "var Library = class { constructor() { if (this.show) this.show(); if (this._read) log(this._read); } };";

function compile(text, options, emitter) {
  const source = `declare function log(text: unknown): void;\n${text}\nexport { Unused };\nexport const used = 1;`;
  const converted = ts.convertCompilerOptionsFromJson({ ...options, module: "esnext", removeComments: true }, "/").options;
  const program = programOf({ "/main.ts": source }, converted);
  if (emitter === "text") {
    const plan = analyze(ts, program, parseOptions({}).options, { portable: true }).plan(program.getSourceFile("/main.ts"));
    return ts.transpileModule(applyPlan(source, plan, "main.ts").code, { compilerOptions: converted }).outputText;
  }
  if (emitter === "tree") attach(ts, program, {}, { onWarning() {} });
  let output;
  program.emit(undefined, (_name, code) => (output = code));
  return output;
}

const MANGLERS = {
  esbuild: async (code) => (await transform(code, { minify: true, mangleProps: /^_/ })).code,
  terser: async (code) => (await minify(code, { mangle: { properties: { regex: /^_/ } } })).code,
};

const ENTRY = 'import { used } from "./main.js"; console.log(used);';
const SHAKERS = {
  async esbuild(contents) {
    const setup = (plugin) => {
      plugin.onResolve({ filter: /main/ }, () => ({ path: "main", namespace: "memory" }));
      plugin.onLoad({ filter: /main/ }, () => ({ contents }));
    };
    return (await build({ stdin: { contents: ENTRY }, bundle: true, write: false, plugins: [{ name: "memory", setup }] }))
      .outputFiles[0].text;
  },
  async rolldown(code) {
    const bundle = await rolldown({
      input: "entry",
      plugins: [{ resolveId: (id) => id, load: (id) => (id === "entry" ? ENTRY : code) }],
    });
    return (await bundle.generate()).output[0].code;
  },
  terser: async (code) => (await minify(code.replace("export { Unused };", ""), { module: true, mangle: false })).code,
};

describe.for(Object.entries(SEMANTICS))("%s semantics", ([, options]) => {
  test.for(Object.entries(FORMS))("%s", async ([, [logged, text]]) => {
    const stock = compile(text, options);
    for (const emitter of ["tree", "text"]) {
      const output = compile(text, options, emitter);
      expect(output).not.toBe(stock);
      for (const [name, mangle] of Object.entries(MANGLERS)) {
        const lines = [];
        vm.runInNewContext(await mangle(`${LIBRARY}\n${output.replace(/^export (\{.*)?/gm, "")}\nnew Unused();`), {
          log: (line) => lines.push(line),
        });
        expect(lines, `${emitter}, mangled by ${name}`).toEqual([logged]);
      }
      for (const [name, shake] of Object.entries(SHAKERS)) {
        if ((await shake(stock)).includes("class")) continue;
        expect(await shake(output), `${emitter}, shaken by ${name}`).not.toMatch(/class|fieldwise/);
      }
    }
  });
});

test.for(Object.entries(SHAKERS))("%s drops a plain class, so the comparison means something", async ([, shake]) => {
  expect(await shake(compile(FORMS.hook[1], SEMANTICS.define))).not.toContain("class");
});
