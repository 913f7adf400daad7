import { describe, expect, test } from "vitest";
import { ALL, CASES, CONFIGS } from "../../editor/test/fix-cases.ts";
import { config, dedent, folder } from "../../editor/test/harness.ts";
import { useServer } from "./harness.ts";

const FIX_ALL = "Fix all field initialization faults in this file";
const file = "scratch/src/a.ts";
const SCRATCH = folder("scratch", config(), { "a.ts": "", "b.ts": "" });

const TWO_FAULTS = dedent(`
  declare function load(): number;
  export class Box { area = this.side ** 2; side = 2; }
  export class Feed {
    first = load() + this.second;
    other = load() + Number(Boolean(this));
    second = load() + Number(Boolean(this));
  }`);

describe("on TypeScript 7", () => {
  const server = useServer("ts7", {
    ...Object.fromEntries(Object.entries(CONFIGS).map(([name, text]) => [`${name}/tsconfig.json`, text])),
    ...Object.fromEntries(CASES.map(({ file, before }) => [file, before])),
    ...SCRATCH,
    ...folder("charts", config(), {
      "lazy.ts": `
      class Panel { constructor() { this.layout(); } layout(): void {} }
      export class Lazy extends Panel {
        ready = true;
      }`,
      "chart.ts": `
      import { Lazy } from "./lazy.js";
      export class Chart extends Lazy {
        axes: string[];
        constructor() { super(); this.axes = []; }
        override layout(): void { if (this.ready) this.axes.push("y"); }
      }`,
    }),
    ...folder("newest", config({}, { lib: ["es2026"] }), {
      "a.ts": `
      export class Words {
        text: string;
        list = this.text.split(" ");
        constructor() { this.text = "a b"; }
      }`,
    }),
  });

  test.each(CASES)("$name", async ({ file, fix, after }) => {
    server.open(file);
    const [{ range }] = await server.diagnostics(file);
    const actions = await server.actions(file, range);
    // With one fault in sight, "Fix all" is not offered, and the next fault comes after the first fix.
    const action = actions.find(({ title }) => title === (fix === ALL ? FIX_ALL : fix)) ?? actions[0];
    if (fix !== ALL) expect(action.title).toBe(fix);
    server.apply((await server.request("codeAction/resolve", action)).edit);
    expect(server.text(file)).toBe(after);
    expect(await server.diagnostics(file)).toEqual([]);
    server.close(file);
  });

  test("a fix may edit a base class in a file that is not open", async () => {
    const [base, subclass] = ["charts/src/lazy.ts", "charts/src/chart.ts"];
    server.open(subclass);
    const diagnostics = await server.diagnostics(subclass);
    const [action] = await server.actions(subclass, diagnostics[0].range);
    expect(action).toMatchObject({ title: "Add @afterSuper to 'ready'", kind: "quickfix", diagnostics });
    server.apply(action.edit);
    expect(server.text(base)).toContain("/** @afterSuper */\n  ready");
  });

  test("built-in types are known under a lib that only TypeScript 7 has", async () => {
    const words = "newest/src/a.ts";
    server.open(words);
    server.apply((await server.actions(words, server.find(words, "list")))[0].edit);
    expect(server.text(words)).toContain("list: string[];");
  });

  test("fixing on save leaves out a fix that may reorder side effects", async () => {
    server.open(file, TWO_FAULTS);
    const offered = await server.actions(file, server.whole(file));
    expect(offered.map(({ title }) => title)).toEqual([
      "Move 'side' above 'area'",
      "Move 'second' above 'first' (may reorder side effects)",
      FIX_ALL,
    ]);
    const [onSave, ...others] = await server.actions(file, server.whole(file), ["source.fixAll"]);
    expect([onSave.kind, others]).toEqual(["source.fixAll.fieldwise", []]);
    server.apply(onSave.edit);
    expect((await server.diagnostics(file)).map(({ message }) => /'\w+'/.exec(message)[0])).toEqual(["'first'"]);
    expect(await server.actions(file, server.whole(file), ["source.fixAll", "refactor"])).toEqual([]);
  });

  test("hover and hints follow unsaved edits", async () => {
    server.open(
      file,
      dedent(`
      class View { constructor() { this.draw(); } draw() {} }
      export class Menu extends View {
        items = ["a"];
        count = this.items.length;
        override draw() { /* nothing */ }
      }`),
    );
    expect(await server.hints(file)).toEqual([]);
    server.replace(file, "/* nothing */", "this.items.join();");
    expect(await server.hints(file)).toEqual([
      { label: "visible to base", position: server.find(file, '["a"];').end, paddingLeft: true },
    ]);
    expect(await server.hints(file, server.find(file, "count = this.items.length;"))).toEqual([]);

    expect((await server.hover(file, "count")).contents).toEqual({
      kind: "markdown",
      value: expect.stringMatching(/^\*\*fieldwise:\*\* Initialized after .*Depends on `items`\.$/s),
    });
    expect((await server.hover(file, "items.join")).contents.value).toContain("Base construction finds it set");
    for (const elsewhere of ["draw", "Menu", "  count"]) expect(await server.hover(file, elsewhere)).toBeNull();
  });

  test("typing a file letter by letter ends in the same answers as opening it", async () => {
    server.open(file, TWO_FAULTS);
    const opened = await server.diagnostics(file);
    server.open(file, "");
    for (const letter of TWO_FAULTS) {
      const { end } = server.whole(file);
      server.edit(file, [{ range: { start: end, end }, newText: letter }]);
      if (letter === " ") await server.hints(file);
    }
    expect(opened).toHaveLength(2);
    expect(await server.diagnostics(file)).toEqual(opened);
  });
});

describe("for an editor that declares no capabilities, in a project without TypeScript", () => {
  const server = useServer("none", SCRATCH, { capabilities: {} });

  test("fix all comes with its edit", async () => {
    server.open(file, TWO_FAULTS);
    server.apply((await server.actions(file, server.whole(file))).find(({ title }) => title === FIX_ALL).edit);
    expect(await server.diagnostics(file)).toEqual([]);
  });

  test("documents that are no source files, and requests that make no sense, are survived", async () => {
    for (const uri of ["untitled:Untitled-1", server.uri("scratch/tsconfig.json"), server.uri("notes.md")]) {
      const textDocument = { uri, languageId: "typescript", version: 1, text: TWO_FAULTS };
      server.notify("textDocument/didOpen", { textDocument });
      server.notify("textDocument/didChange", { textDocument, contentChanges: [{ text: "" }] });
      expect(await server.request("textDocument/hover", { textDocument, position: { line: 0, character: 0 } })).toBeNull();
      server.notify("textDocument/didClose", { textDocument });
    }
    server.open(file, TWO_FAULTS);
    expect(await server.ask("textDocument/hover", file, { position: { line: 99, character: 99 } })).toBeNull();
    await expect(server.request("textDocument/hover", {})).rejects.toThrow("textDocument/hover failed");
    expect(await server.codes(file)).toEqual([990001, 990001]);
  });
});
