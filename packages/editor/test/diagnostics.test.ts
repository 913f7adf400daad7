import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { FILES, PROJECTS, SOURCES } from "./faulty-workspace.ts";
import { config, diagnosticsIn, folder, TOOLCHAINS, useEditor } from "./harness.ts";

const BOX = "export class Box { area = this.side ** 2; side = 2; }\n";

describe.each(TOOLCHAINS)("diagnostics on %s", (toolchain) => {
  const editor = useEditor(toolchain, {
    ...FILES,
    ...folder("changing", config(), { "box.ts": BOX }),
    ...folder("long", config({ policy: "graph" }), {
      "long.ts": `${BOX}export class Loop { a: number = this.b; b: number = this.a; }\n${"void 0;\n".repeat(600)}`,
    }),
    ...folder("plain", config({}, { plugins: [] }), { "mended.ts": FILES["lexical/src/mended.ts"] }),
  });

  test("are the build's, once each", async () => {
    const shown = [];
    for (const file of SOURCES) {
      await editor.open(file);
      shown.push(...(await editor.printed(file)));
    }
    expect(shown.toSorted()).toEqual(diagnosticsIn(editor.project.tspc("-b", ...PROJECTS).output).toSorted());
    expect(await editor.codes("lexical/src/others.ts")).toEqual([2322, 990001, 990002, 990003, 990006, 990007, 990008]);
    expect(await editor.codes("early-only/src/late.ts")).toEqual([990005]);
    expect(shown.filter((line) => line.includes(": warning "))).toEqual([
      expect.stringContaining("'label' "),
      expect.stringContaining("The construction of 'Widget' uses 'width'"),
    ]);
  });

  test("give each hop of the path as a related location", async () => {
    const hops = async (file) => {
      await editor.open(file);
      const [diagnostic, ...others] = await editor.diagnostics(file);
      expect(others).toEqual([]);
      expect(diagnostic.source).toBe("fieldwise");
      return diagnostic.relatedInformation.map(
        ({ span }) => `${span.file.split("/").at(-1)}:${span.start.line} ${editor.textOf(span)}`,
      );
    };
    expect(await hops("lexical/src/price.ts")).toEqual(["price.ts:2 format", "price.ts:4 unit", "price.ts:5 region"]);
    expect(await hops("lexical/src/icon.ts")).toEqual(["view.ts:3 draw", "icon.ts:4 width"]);
  });

  test("replace the compiler's errors that fieldwise mends or reports", async () => {
    for (const file of ["plain/src/mended.ts", "lexical/src/mended.ts", "lexical/src/direct.ts", "graph/src/direct.ts"])
      await editor.open(file);
    expect(await editor.codes("plain/src/mended.ts")).toEqual([2612, 2715, 2729]);
    expect(await editor.codes("lexical/src/mended.ts")).toEqual([]);
    expect(await editor.codes("lexical/src/direct.ts")).toEqual([990001]);
    expect(await editor.codes("graph/src/direct.ts")).toEqual([]);
  });

  test("obey directives, and leave the error for one that is unused", async () => {
    await editor.open("lexical/src/silenced.ts");
    expect(await editor.diagnostics("lexical/src/silenced.ts")).toMatchObject([{ code: 2578, start: { line: 6 } }]);
  });

  test("follow an unsaved edit to a base class in another file", async () => {
    const [base, subclass] = ["lexical/src/view.ts", "lexical/src/icon.ts"];
    await editor.open(base);
    await editor.open(subclass);
    expect(await editor.codes(subclass)).toEqual([990004]);
    await editor.replace(base, "this.draw();", "/* later */");
    expect(await editor.codes(subclass)).toEqual([]);
    await editor.close(base);
    expect(await editor.codes(subclass)).toEqual([990004]);
  });

  test("follow an unsaved override, which puts a fault in the base's file", async () => {
    const [base, subclass] = ["lexical/src/view.ts", "lexical/src/icon.ts"];
    await editor.open(base, 'export class View {\n  label = this.format();\n  unit = "m";\n  format() { return ""; }\n}\n');
    await editor.open(subclass, 'import { View } from "./view.js";\nexport class Icon extends View { /* members */ }\n');
    expect(await editor.codes(base)).toEqual([]);
    await editor.replace(subclass, "/* members */", "override format() { return this.unit.trim(); }");
    expect([await editor.codes(base), await editor.codes(subclass)]).toEqual([[990001], []]);
  });

  test("are amended in the visible lines of a long file, which are checked first", async () => {
    const file = "long/src/long.ts";
    await editor.open(file);
    const region = once(editor.events, "regionSemanticDiag");
    const ranges = [{ startLine: 1, startOffset: 1, endLine: 5, endOffset: 1 }];
    await editor.request("geterr", { delay: 0, files: [{ file: editor.project.path(file), ranges }] });
    expect((await region)[0].diagnostics.map(({ code }) => code)).toEqual([990002]);
  });

  test("follow changes to the tsconfig entry", async () => {
    const file = "changing/src/box.ts";
    const reconfigure = async (text) => {
      const loaded = once(editor.events, "configFileDiag");
      editor.project.write({ "changing/tsconfig.json": text });
      return (await loaded)[0].diagnostics;
    };
    await editor.open(file);
    expect(await editor.codes(file)).toEqual([990001]);

    expect(await reconfigure(config({ policy: "graph" }))).toEqual([]);
    expect(await editor.codes(file)).toEqual([]);

    const [wrong, ...others] = await reconfigure(config({ policy: "grpah" }));
    expect([wrong.code, editor.textOf({ ...wrong, file: wrong.fileName }), others]).toEqual([990009, '"policy"', []]);
    expect(wrong.text).toContain('Did you mean "graph"?');
    expect(await editor.codes(file)).toEqual([2729]);

    await reconfigure(config());
    expect(await editor.codes(file)).toEqual([990001]);

    await reconfigure(config({}, { plugins: [] }));
    expect(await editor.codes(file)).toEqual([2729]);
    expect(editor.failures()).toEqual([]);
  });
});
