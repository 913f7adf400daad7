import { once } from "node:events";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { FILES, PROJECTS, SOURCES } from "../../editor/test/faulty-workspace.ts";
import { config, diagnosticsIn, folder } from "../../editor/test/harness.ts";
import { codesOf, eventually, printed, useServer } from "./harness.ts";

const BOX = "export class Box { area = this.side ** 2; side = 2; }\n";
const VIEW = FILES["lexical/src/view.ts"];
const ICON = FILES["lexical/src/icon.ts"];

describe.each(["ts7", "ts5.9"])("diagnostics on %s", (toolchain) => {
  const server = useServer(toolchain, {
    ...FILES,
    ...folder("changing", config(), { "box.ts": BOX }),
    ...folder("on disk é", config(), { "view.ts": VIEW, "icon.ts": ICON }),
    ...folder("plain", config({}, { plugins: [] }), { "box.ts": BOX }),
    "solution/tsconfig.json": JSON.stringify({ files: [], references: [{ path: "./tsconfig.app.json" }] }),
    "solution/tsconfig.app.json": JSON.stringify({ extends: "./base.json" }),
    "solution/base.json": config(),
    "solution/src/box.ts": BOX,
    "loose.ts": BOX,
  });

  test("are fieldwise's part of the build's, once each", async () => {
    const shown = [];
    for (const file of SOURCES) {
      server.open(file);
      shown.push(...printed(file, await server.diagnostics(file)));
      server.close(file);
    }
    const { output } = server.project.fieldwise("build", "-b", ...PROJECTS, "--pretty", "false");
    const built = diagnosticsIn(output).filter((line) => / TS99\d{4}: /.test(line));
    expect(built.length).toBeGreaterThan(10);
    expect(shown.toSorted()).toEqual(built.toSorted());
  });

  test("give each hop of the path as a related location", async () => {
    server.open("lexical/src/icon.ts");
    const [{ source, relatedInformation }] = await server.diagnostics("lexical/src/icon.ts");
    expect(source).toBe("fieldwise");
    expect(relatedInformation.map(({ location }) => [location.uri, server.textOf(location)])).toEqual([
      [server.uri("lexical/src/view.ts"), "draw"],
      [server.uri("lexical/src/icon.ts"), "width"],
    ]);
  });

  test("follow an unsaved edit to a base class in another file, until it is closed", async () => {
    const [base, subclass] = ["lexical/src/view.ts", "lexical/src/icon.ts"];
    server.open(subclass);
    expect(await server.codes(subclass)).toEqual([990004]);
    server.replace(base, "this.draw();", "/* later */");
    await eventually(() => server.published(subclass)).toEqual([]);
    server.close(base);
    await eventually(() => codesOf(server.published(subclass))).toEqual([990004]);
    server.close(subclass);
    await eventually(() => server.published(subclass)).toEqual([]);
  });

  test("follow a file that changes on disk, goes and comes back", async () => {
    const [base, subclass] = ["on disk é/src/view.ts", "on disk é/src/icon.ts"];
    const shown = () => eventually(() => codesOf(server.published(subclass)));
    server.open(subclass);
    expect(await server.codes(subclass)).toEqual([990004]);
    const hintsRefreshed = once(server.events, "workspace/inlayHint/refresh");
    server.project.write({ [base]: VIEW.replace("this.draw();", "") });
    await shown().toEqual([]);
    await hintsRefreshed;
    server.project.write({ [base]: VIEW });
    await shown().toEqual([990004]);
    fs.rmSync(server.project.path(base));
    await shown().toEqual([]);
    server.project.write({ [base]: VIEW });
    await shown().toEqual([990004]);
  });

  test("follow changes to the tsconfig entry", async () => {
    const [file, tsconfig] = ["changing/src/box.ts", "changing/tsconfig.json"];
    const shown = () => eventually(() => [file, tsconfig].map((each) => codesOf(server.published(each) ?? [])));
    server.open(file);
    await shown().toEqual([[990001], []]);

    server.project.write({ [tsconfig]: config({ policy: "grpah" }) });
    await shown().toEqual([[], [990009]]);
    expect(server.textOf({ uri: server.uri(tsconfig), range: server.published(tsconfig)[0].range })).toBe('"policy"');

    server.project.write({ [tsconfig]: config() });
    await shown().toEqual([[990001], []]);

    server.project.write({ [tsconfig]: config({}, { plugins: [] }) });
    await shown().toEqual([[], []]);
  });

  test("come from the tsconfig that a solution lists, with an inherited entry", async () => {
    server.open("solution/src/box.ts");
    expect(await server.codes("solution/src/box.ts")).toEqual([990001]);
  });

  test("are for the text that the editor opens, not that on disk", async () => {
    server.open("lexical/src/direct.ts", `\n${BOX}`);
    expect(await server.diagnostics("lexical/src/direct.ts")).toMatchObject([{ code: 990001, range: { start: { line: 1 } } }]);
  });

  test.each(["plain/src/box.ts", "loose.ts"])("and all else stay away from %s, which has no entry", async (file) => {
    server.open(file);
    expect(await server.diagnostics(file)).toEqual([]);
    expect(await server.hover(file, "area")).toBeNull();
    expect(await server.hints(file)).toEqual([]);
    expect(await server.actions(file, server.whole(file))).toEqual([]);
  });

  test("count lines and columns as the protocol does", async () => {
    const file = "lexical/src/direct.ts";
    server.open(file, `// a\u2028\r\nexport class Box { "😀" = 1; area = this.side; side = 2; }`);
    const [{ range }] = await server.diagnostics(file);
    expect(range).toEqual(server.find(file, "area"));
  });

  test("take the place of TypeScript's own, on request", async () => {
    const file = "lexical/src/direct.ts";
    server.open(file, BOX);
    const at = (snippet, code) => ({ range: server.find(file, snippet), code, message: snippet });
    const [mended, elsewhere, other] = [at("side", 2729), at("Box", 2729), at("side", 2322)];
    expect(server.initialized.capabilities.experimental.supersedes).toContain(2729);
    const diagnostics = [mended, elsewhere, other];
    expect(await server.ask("fieldwise/withoutSuperseded", file, { diagnostics })).toEqual([elsewhere, other]);
    expect(await server.ask("fieldwise/withoutSuperseded", "never-opened.ts", { diagnostics })).toEqual(diagnostics);
  });
});
