import { describe, expect, test } from "vitest";
import { ALL, CASES, CONFIGS, REFUSED } from "./fix-cases.ts";
import { config, dedent, folder, run, TOOLCHAINS, useEditor } from "./harness.ts";
import { tangledClasses } from "./tangled-classes.ts";

describe.each(TOOLCHAINS)("fixes on %s", (toolchain) => {
  const tangled = { file: "lexical/src/tangled.ts", ...tangledClasses(TOOLCHAINS.indexOf(toolchain) + 1, 12) };
  const editor = useEditor(toolchain, {
    ...Object.fromEntries(Object.entries(CONFIGS).map(([name, text]) => [`${name}/tsconfig.json`, text])),
    ...Object.fromEntries([...CASES, tangled].map(({ file, before }) => [file, before])),
    ...folder("scratch", config(), { "a.ts": "", "b.ts": "" }),
  });

  test("editors are told which codes have fixes", async () => {
    await editor.open(CASES[0].file);
    expect(await editor.request("getSupportedCodeFixes")).toEqual(
      expect.arrayContaining(["990001", "990003", "990004", "990005"]),
    );
  });

  test.each(CASES)("$name", async ({ file, fix, after }) => {
    await editor.open(file);
    const [diagnostic] = await editor.diagnostics(file);
    const offered = await editor.fixes(file, diagnostic);
    if (fix !== ALL) expect(offered).toMatchObject([{ description: fix, fixId: "fieldwise" }]);
    await editor.apply((fix === ALL ? await editor.fixAll(file) : offered[0]).changes);
    expect(editor.text(file)).toBe(after);
    editor.project.write({ [file]: editor.text(file) });
  });

  test("fix all untangles generated classes", async () => {
    await editor.open(tangled.file);
    expect(new Set(await editor.codes(tangled.file))).toEqual(new Set([990001, 990003]));
    await editor.apply((await editor.fixAll(tangled.file)).changes);
    expect(await editor.printed(tangled.file)).toEqual([]);
    editor.project.write({ [tangled.file]: editor.text(tangled.file) });
  });

  test("the files as fixed above compile, and run as meant", () => {
    expect(editor.project.tspc("-b", ...Object.keys(CONFIGS))).toMatchObject({ status: 0, output: "" });
    const all = [...CASES, tangled];
    expect(
      run(
        editor.project,
        all.map(({ file }) => file),
      ),
    ).toEqual(Object.fromEntries(all.map(({ file, gives }) => [file, gives])));
  });

  test.each(Object.entries(REFUSED))("no fix where %s", async (_, source) => {
    const file = "scratch/src/a.ts";
    await editor.open(file, `${source}\nexport {};`);
    const faults = (await editor.diagnostics(file)).filter(({ source }) => source === "fieldwise");
    expect(faults).toHaveLength(1);
    expect(await editor.fixes(file, faults[0])).toEqual([]);
    expect((await editor.fixAll(file)).changes).toEqual([]);
  });

  test("a fix may edit a base class in another file, which fix all leaves alone", async () => {
    const [base, subclass] = ["scratch/src/a.ts", "scratch/src/b.ts"];
    await editor.open(
      base,
      dedent(`
      class Panel { constructor() { this.layout(); } layout(): void {} }
      export class Lazy extends Panel {
        ready = true;
      }`),
    );
    await editor.open(
      subclass,
      dedent(`
      import { Lazy } from "./a.js";
      export class Chart extends Lazy {
        axes: string[];
        constructor() { super(); this.axes = []; }
        override layout(): void { if (this.ready) this.axes.push("y"); }
      }`),
    );
    const [fix] = await editor.fixes(subclass, (await editor.diagnostics(subclass))[0]);
    expect([fix.description, fix.fixId]).toEqual(["Add @afterSuper to 'ready'", undefined]);
    expect((await editor.fixAll(subclass)).changes).toEqual([]);
    await editor.apply(fix.changes);
    expect(editor.text(base)).toContain("/** @afterSuper */\n  ready");
    expect([...(await editor.codes(base)), ...(await editor.codes(subclass))]).toEqual([]);
  });

  test("the compiler's own fixes are still offered", async () => {
    const file = "scratch/src/a.ts";
    await editor.open(file, "export class A { size = 1; read() { return size; } }");
    const [{ code }] = await editor.diagnostics(file);
    const fixes = await editor.request("getCodeFixes", {
      file,
      startLine: 1,
      startOffset: 44,
      endLine: 1,
      endOffset: 48,
      errorCodes: [code],
    });
    const scope = { type: "file", args: { file: editor.project.path(file) } };
    await editor.apply(
      (await editor.request("getCombinedCodeFix", { scope, fixId: fixes[0].fixId ?? fixes[0].fixName })).changes,
    );
    expect(editor.text(file)).toContain("return this.size;");
    expect(editor.failures()).toEqual([]);
  });
});
