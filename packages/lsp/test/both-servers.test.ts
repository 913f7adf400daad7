// The options, directives and fixes that reach the editor only through the core, in tsserver and in the language server.
import { describe, expect, test } from "vitest";
import { config, dedent, folder, useEditor } from "../../editor/test/harness.ts";
import { useServer } from "./harness.ts";

const BOX = "export class Box {\n  area = this.measure();\n  side = 2;\n  measure() { return this.side.toFixed(); }\n}\n";
const MENU = dedent(`
  class View { constructor() { this.draw(); } draw(): void {} }
  declare function load(): string[];
  export class Menu extends View {
    items = ["a"];
    history = load();
    override draw(): void { this.items.join(); }
  }`);
const CHART = dedent(`
  class Panel { constructor() { this.layout(); } layout(): void {} }
  export class Chart extends Panel {
    ready = true;
    override layout(): void { if (!this.ready) return; Math.random(); }
  }`);
const shape = (name) =>
  dedent(`
  import { Shape } from "./shape.js";
  export class ${name} extends Shape {
    sides = [1];
    override draw(): void { this.sides.join(); }
  }`);

const button = (from) =>
  dedent(`
  import { Widget } from "${from}";
  export class Button extends Widget {
    label = [this.constructor.name];
    override draw(): void { this.label.join(); }
  }`);

const FILES = {
  ...folder("split", config(), { "box.ts": BOX, "menu.ts": MENU, "chart.ts": CHART }),
  ...folder("minimal", config({ order: "minimal" }), { "menu.ts": MENU, "chart.ts": CHART }),
  ...folder("severity", config({ severity: { 990001: "warning", 990011: "off" } }), { "box.ts": BOX, "chart.ts": CHART }),
  ...folder("exclude", config({ exclude: ["src/legacy/**"] }), { "box.ts": BOX, "legacy/box.ts": BOX, "legacy/menu.ts": MENU }),
  ...folder("fixes", config({}, { experimentalDecorators: true }), {
    "hidden.ts": `
      const tracked = (target: object, key: string) => {
        Object.defineProperty(target, key, { get() { return this.stored; }, set(value) { this.stored = value; } });
      };
      export class Card {
        @tracked title?: string;
      }`,
    "order.ts": `
      export class Report {
        lines: string[];
        constructor() {
          this.print();
          this.lines = [];
        }
        print() { return this.lines.join(); }
      }`,
  }),
  ...folder("cycle", config({}, { verbatimModuleSyntax: true }), {
    "main.ts": 'import "./unit.js";\nimport "./price.js";\n',
    "unit.ts": 'import { Price } from "./price.js";\nexport class Unit { price() { return new Price(); } }\n',
    "price.ts": 'import { Unit } from "./unit.js";\nexport class Price { static unit = new Unit(); }\n',
  }),
  ...folder("library", config({}, { composite: true }), {
    "widget.ts": "export class Widget {\n  constructor() { /* nothing */ }\n  draw(): void {}\n}\n",
  }),
  ...folder("app", config({}, {}, { references: [{ path: "../library" }] }), {
    "button.ts": button("../../library/src/widget.js"),
    "packaged.ts": button("widgets"),
  }),
  "node_modules/widgets/package.json": '{ "name": "widgets", "type": "module", "exports": "./index.js" }',
  "node_modules/widgets/index.d.ts": "export declare class Widget { draw(): void; }",
  "node_modules/widgets/index.js": "export class Widget { constructor() { this.draw(); } draw() {} }",
  ...folder("merged", config({ order: "native" }), {
    "shape.ts": "export class Shape {\n  constructor() { this.draw(); }\n  draw(): void {}\n}\n",
    ...Object.fromEntries(["A", "B", "C"].map((name) => [`${name}.ts`, shape(name)])),
  }),
};

function useTsserver() {
  const editor = useEditor("ts6.0", FILES);
  const ours = async (file) => (await editor.diagnostics(file)).filter(({ source }) => source === "fieldwise");
  return {
    server: editor,
    shown: async (file) => (await ours(file)).map(({ category, code }) => `${category} ${code}`),
    hints: async (file) => (await editor.hints(file)).map(({ text }) => text),
    async fixes(file) {
      const [diagnostic] = await ours(file);
      // An editor asks only for these.
      expect(await editor.request("getSupportedCodeFixes")).toContain(String(diagnostic.code));
      const fixes = await editor.fixes(file, diagnostic);
      return Object.fromEntries(fixes.map(({ description, changes }) => [description, () => editor.apply(changes)]));
    },
  };
}

function useLanguageServer() {
  const server = useServer("ts7", FILES);
  return {
    server,
    async shown(file) {
      // An edit that changes nothing, to have diagnostics that are newer than any edit to another file.
      server.replace(file, "", "");
      return (await server.diagnostics(file)).map(({ severity, code }) => `${["error", "warning"][severity - 1]} ${code}`);
    },
    hints: async (file) => (await server.hints(file)).map(({ label }) => label),
    async fixes(file) {
      const [diagnostic] = await server.diagnostics(file);
      const actions = (await server.actions(file, diagnostic.range)).filter(({ edit }) => edit);
      for (const { diagnostics } of actions) expect(diagnostics).toEqual([diagnostic]);
      return Object.fromEntries(actions.map(({ title, edit }) => [title, () => server.apply(edit)]));
    },
  };
}

describe.each([
  ["tsserver", useTsserver],
  ["fieldwise lsp", useLanguageServer],
])("in %s", (_, use) => {
  const { server, shown, hints, fixes } = use();
  async function open(file) {
    await server.open(file, FILES[file]);
    return file;
  }

  test('"minimal" moves only what mends a fault', async () => {
    expect(await hints(await open("split/src/menu.ts"))).toEqual(["visible to base", "before super()"]);
    expect(await hints(await open("minimal/src/menu.ts"))).toEqual(["visible to base"]);
    expect(await shown(await open("minimal/src/chart.ts"))).toEqual([]);
  });

  test('"severity" lowers a code or turns it off', async () => {
    expect(await shown(await open("split/src/box.ts"))).toEqual(["error 990001"]);
    expect(await shown(await open("severity/src/box.ts"))).toEqual(["warning 990001"]);
    expect(await shown(await open("severity/src/chart.ts"))).toEqual([]);
  });

  test('"exclude" counts from the folder of the tsconfig', async () => {
    expect(await shown(await open("exclude/src/box.ts"))).toEqual(["error 990001"]);
    expect(await shown(await open("exclude/src/legacy/box.ts"))).toEqual([]);
    expect(await hints(await open("exclude/src/legacy/menu.ts"))).toEqual([]);
  });

  test("fieldwise-ignore counts as it is typed, for its code alone", async () => {
    const file = await open("split/src/box.ts");
    await server.replace(file, "  area", "  // fieldwise-ignore 990002\n  area");
    expect(await shown(file)).toEqual(["error 990001"]);
    await server.replace(file, "990002", "990001");
    expect(await shown(file)).toEqual([]);
  });

  test.each(["@afterSuper", "@beforeSuper"])("a change of behaviour is settled by the fix that adds %s", async (tag) => {
    const file = await open("split/src/chart.ts");
    expect(await shown(file)).toEqual(["warning 990011"]);
    const offered = Object.entries(await fixes(file));
    expect(offered).toHaveLength(2);
    await offered.find(([title]) => title.includes(tag))[1]();
    expect(server.text(file)).toContain(`/** ${tag} */\n  ready`);
    expect(await shown(file)).toEqual([]);
  });

  test.each([
    ["hidden.ts", 990012, "Mark 'title' as 'declare'", "declare title?: string;"],
    ["order.ts", 990003, "Move the assignment to 'lines' above the call that reads it", "this.lines = [];\n    this.print();"],
  ])("in %s, %i is mended by: %s", async (name, code, title, fixed) => {
    const file = await open(`fixes/src/${name}`);
    expect(await shown(file)).toEqual([`warning ${code}`]);
    const offered = await fixes(file);
    expect(Object.keys(offered)).toContain(title);
    await offered[title]();
    expect(server.text(file)).toContain(fixed);
    expect(await shown(file)).toEqual([]);
  });

  test("a read that an import cycle makes too soon follows an edit to an import in another file", async () => {
    const [main, price] = [await open("cycle/src/main.ts"), await open("cycle/src/price.ts")];
    expect(await shown(price)).toEqual(["warning 990006"]);
    await server.replace(main, 'import "./unit.js";', "");
    expect(await shown(price)).toEqual([]);
    await open(main);
    expect(await shown(price)).toEqual(["warning 990006"]);
  });

  test("an unsaved edit to a base in a referenced project counts", async () => {
    const [base, subclass] = [await open("library/src/widget.ts"), await open("app/src/button.ts")];
    expect(await shown(subclass)).toEqual([]);
    await server.replace(base, "/* nothing */", "this.draw();");
    expect(await shown(subclass)).toEqual(["warning 990004"]);
  });

  test("a package's code is read, and read again at the next edit after it changes", async () => {
    const file = await open("app/src/packaged.ts");
    expect(await shown(file)).toEqual(["warning 990004"]);
    server.project.write({ "node_modules/widgets/index.js": "export class Widget { draw() {} }" });
    await server.replace(file, "export", "\nexport");
    expect(await shown(file)).toEqual([]);
  });

  test("faults with one cause show once, in the base, until too few are left", async () => {
    const [base, first, second] = [
      await open("merged/src/shape.ts"),
      await open("merged/src/A.ts"),
      await open("merged/src/B.ts"),
    ];
    expect([await shown(base), await shown(second)]).toEqual([["error 990004"], []]);
    await server.replace(first, "this.sides.join();", "");
    expect([await shown(base), await shown(second)]).toEqual([[], ["error 990004"]]);
  });
});
