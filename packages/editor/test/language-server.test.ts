// The path that Neovim, Helix, Emacs and others take: LSP to typescript-language-server, and from there to tsserver.
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { startLanguageServer } from "../../../testing/lsp.mjs";
import { createProject } from "../../../testing/project.ts";
import { config, folder, run } from "./harness.ts";

const COMMAND = fileURLToPath(new URL("../node_modules/typescript-language-server/lib/cli.mjs", import.meta.url));

test("typescript-language-server passes on diagnostics, hover, hints and fixes", async () => {
  const project = createProject(
    folder("app", config(), {
      "menu.ts": `
      class View { drawn = this.draw(); draw() { return 0; } }
      class Menu extends View {
        items = ["a", "b"];
        area = this.measure();
        side = this.items.length;
        measure() { return this.side ** 2; }
        override draw() { return this.items.length; }
      }
      export default [new Menu().drawn, new Menu().area];`,
    }),
  );
  const file = "app/src/menu.ts";
  const server = startLanguageServer(project.dir, [COMMAND, "--stdio"]);
  const textDocument = { uri: server.uri(file) };
  onTestFinished(() => server.stop().finally(project.remove));

  await server.request("initialize", {
    processId: process.pid,
    rootUri: server.uri("."),
    capabilities: {
      textDocument: {
        publishDiagnostics: { relatedInformation: true },
        codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
      },
    },
    initializationOptions: {
      disableAutomaticTypingAcquisition: true,
      tsserver: { useSyntaxServer: "never" },
      // Only because `typescript` is a link here; see startServer.
      plugins: [{ name: "fieldwise", location: project.dir }],
      preferences: { includeInlayEnumMemberValueHints: true },
    },
  });
  server.notify("initialized", {});
  server.open(file);

  // Those of syntax come first.
  await expect.poll(() => server.published(file)?.length, { timeout: 120_000 }).toBeGreaterThan(0);
  const diagnostics = server.published(file);
  expect(diagnostics).toMatchObject([
    { code: 990001, source: "fieldwise", severity: 1, message: expect.stringContaining("area → measure() → side") },
  ]);
  expect(diagnostics[0].relatedInformation.map(({ location }) => location.range.start.line)).toContain(5);

  const hover = await server.request("textDocument/hover", { textDocument, position: { line: 4, character: 3 } });
  expect(hover.contents.value).toContain("Depends on `items`.");

  const range = { start: { line: 0, character: 0 }, end: { line: 8, character: 0 } };
  expect(await server.request("textDocument/inlayHint", { textDocument, range })).toMatchObject([
    { label: "visible to base", position: { line: 2 } },
  ]);

  const actions = await server.request("textDocument/codeAction", {
    textDocument,
    range: diagnostics[0].range,
    context: { diagnostics, only: ["quickfix"] },
  });
  expect(actions.map(({ title }) => title)).toEqual(["Move 'side' above 'area'"]);
  server.apply(actions[0].edit);
  project.write({ [file]: server.text(file) });
  expect(project.tspc("-p", "app")).toMatchObject({ status: 0, output: "" });
  expect(run(project, [file])).toEqual({ [file]: [2, 4] });
});
