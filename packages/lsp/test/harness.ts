// A user's workspace with `fieldwise lsp` on it. Each top-level folder is a project of its own.
import { afterAll, beforeAll, expect } from "vitest";
import { startLanguageServer } from "../../../testing/lsp.mjs";
import { createProject } from "../../../testing/project.ts";

export const COMMAND = ["node_modules/fieldwise/dist/cli.mjs", "lsp", "--stdio"];

export const CAPABILITIES = {
  general: { positionEncodings: ["utf-8", "utf-16"] },
  workspace: { diagnostics: { refreshSupport: true }, inlayHint: { refreshSupport: true } },
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    codeAction: { resolveSupport: { properties: ["edit"] } },
  },
};

/** For what follows a change on disk. */
export const eventually = (read) => expect.poll(read, { timeout: 60_000 });

export const codesOf = (diagnostics) => diagnostics?.map(({ code }) => code).sort((a, b) => a - b);

/** As `tsc --pretty false` prints them. */
export function printed(file, diagnostics) {
  return diagnostics.map(({ range: { start }, severity, code, message }) => {
    const category = ["error", "warning"][severity - 1];
    return `${file}(${start.line + 1},${start.character + 1}): ${category} TS${code}: ${message}`;
  });
}

/** Starts a server for the tests of the enclosing suite, and checks at their end that it logged no failure. */
export function useServer(toolchain, files, { args = [], capabilities = CAPABILITIES } = {}) {
  const server = {};
  beforeAll(async () => {
    const project = createProject(files, toolchain);
    Object.assign(server, startLanguageServer(project.dir, [...COMMAND, ...args]), { project });
    server.initialized = await server.initialize(capabilities);
  });
  afterAll(async () => {
    await server.stop();
    server.project.remove();
    expect(server.failures).toEqual([]);
  });
  return Object.assign(server, {
    codes: async (file) => codesOf(await server.diagnostics(file)),
    actions: (file, range, only) => server.ask("textDocument/codeAction", file, { range, context: { diagnostics: [], only } }),
    hover: (file, snippet) => server.ask("textDocument/hover", file, { position: server.find(file, snippet).start }),
    hints: (file, range = server.whole(file)) => server.ask("textDocument/inlayHint", file, { range }),
  });
}
