// With the real server of TypeScript 7 behind ours.
import { once } from "node:events";
import { describe, expect, onTestFinished, test } from "vitest";
import { startLanguageServer } from "../../../testing/lsp.mjs";
import { createProject } from "../../../testing/project.ts";
import { FILES, PROJECTS, SOURCES } from "../../editor/test/faulty-workspace.ts";
import { config, dedent, diagnosticsIn, folder } from "../../editor/test/harness.ts";
import { codesOf, COMMAND, eventually, printed, useServer } from "./harness.ts";

describe("--with-typescript", () => {
  const server = useServer(
    "ts7",
    {
      ...FILES,
      ...folder("plain", config({}, { plugins: [] }), { "mended.ts": FILES["lexical/src/mended.ts"] }),
      ...folder("wrong", config({ policy: "grpah" }, { strickt: true }), { "a.ts": "export {};\n" }),
      ...folder("scratch", config(), { "a.ts": "" }),
    },
    { args: ["--with-typescript"] },
  );
  const file = "scratch/src/a.ts";
  const pulled = async (name) =>
    (await server.ask("textDocument/diagnostic", name)).items.filter(({ severity }) => severity <= 2);

  test("the diagnostics are the build's, once each", async () => {
    const shown = [];
    for (const source of SOURCES) {
      server.open(source);
      shown.push(...printed(source, await pulled(source)));
    }
    const { output } = server.project.fieldwise("build", "-b", ...PROJECTS, "--pretty", "false");
    expect(shown.toSorted()).toEqual(diagnosticsIn(output).toSorted());
    expect(SOURCES.flatMap((source) => server.published(source) ?? [])).toEqual([]);
  });

  test("the errors that are mended go, but only in a project with the entry", async () => {
    for (const name of ["plain/src/mended.ts", "lexical/src/mended.ts"]) server.open(name);
    expect(codesOf(await pulled("plain/src/mended.ts"))).toEqual([2612, 2715, 2729]);
    expect(await pulled("lexical/src/mended.ts")).toEqual([]);
  });

  test("both servers see unsaved edits, and count columns alike", async () => {
    server.open(file, 'export class Box { "é😀" = 1; side = 2; area = this.side; }');
    expect(await pulled(file)).toEqual([]);
    server.replace(file, "side = 2; area = this.side;", "area = this.side; side: number = '2';");
    const found = (await pulled(file)).map(({ code, range }) => [code, server.textOf({ uri: server.uri(file), range })]);
    expect(found).toEqual([
      [2322, "side"],
      [990001, "area"],
    ]);
  });

  test("hover, hints and fixes join TypeScript's, whose other features pass through", async () => {
    server.open(
      file,
      dedent(`
      class View { constructor() { this.draw(); } draw() {} }
      export class Menu extends View {
        items = ["a"];
        area = this.side ** 2;
        half = this.side / 2;
        side = this.items.length;
        override draw() { this.items.join(); }
      }`),
    );
    expect((await server.hover(file, "items")).contents.value).toMatch(/Menu\.items: string\[\].*\n\n\*\*fieldwise:\*\* Init/s);
    expect((await server.hover(file, "draw")).contents.value).not.toContain("fieldwise");
    expect(await server.hints(file)).toMatchObject([{ label: "visible to base" }]);
    const [definition] = await server.ask("textDocument/definition", file, { position: server.find(file, "side").start });
    expect(definition.range.start.line).toBe(5);

    const [first, all] = await server.actions(file, server.find(file, "area"), ["quickfix"]);
    expect(first.title).toBe("Move 'side' above 'area'");
    server.apply((await server.request("codeAction/resolve", all)).edit);
    expect(await pulled(file)).toEqual([]);
  });

  test("a tsconfig shows the faults that each server finds in it", async () => {
    server.open("wrong/src/a.ts");
    await eventually(() => codesOf(server.published("wrong/tsconfig.json"))).toEqual([5025, 990009]);
  });

  test("the editor is told to ask again after a change on disk", async () => {
    server.open("lexical/src/icon.ts");
    server.close("lexical/src/view.ts");
    expect(codesOf(await pulled("lexical/src/icon.ts"))).toEqual([990004]);
    const refreshed = once(server.events, "workspace/diagnostic/refresh");
    server.project.write({ "lexical/src/view.ts": FILES["lexical/src/view.ts"].replace("this.draw();", "") });
    await refreshed;
    await eventually(() => pulled("lexical/src/icon.ts")).toEqual([]);
  });
});

function start(toolchain, ...args) {
  const project = createProject({ "src/a.ts": "export {};" }, toolchain);
  const server = startLanguageServer(project.dir, [...COMMAND, ...args]);
  onTestFinished(async () => {
    server.child.stdin.end();
    await server.exited;
    project.remove();
  });
  return server;
}

test.each([
  ["ts6.0", /needs TypeScript 7, and .* has 6\.0/],
  ["none", /needs TypeScript 7, and none is installed/],
])("--with-typescript says what is wrong on %s", async (toolchain, message) => {
  await expect(start(toolchain, "--with-typescript").initialize()).rejects.toThrow(message);
});

describe.each([[[]], [["--with-typescript"]]])("fieldwise lsp %j", (args) => {
  async function running() {
    const server = start("ts7", ...args);
    await server.initialize();
    server.open("src/a.ts");
    await server.ask("textDocument/hover", "src/a.ts", { position: { line: 0, character: 0 } });
    return server;
  }

  test("ends when told to", async () => {
    expect(await (await running()).stop()).toBe(0);
  });

  test("ends when the editor goes away", async () => {
    const server = await running();
    server.child.stdin.end();
    expect(await server.exited).toBe(1);
  });
});
