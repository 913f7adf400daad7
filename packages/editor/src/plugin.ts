// The language-service plugin: tsserver's own service, with some of its answers amended.
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";
import { codeFixes } from "./code-fixes.ts";
import { diagnostics } from "./diagnostics.ts";
import { hover } from "./hover.ts";
import { inlayHints } from "./inlay-hints.ts";
import { createWorkspace } from "./workspace.ts";

/** On the project, and by a shared symbol, so that another copy of this package sees it too. */
const INSTALLED = Symbol.for("fieldwise.editor");

export function createEditorPlugin({ typescript: ts }: { typescript: Compiler }): TS.server.PluginModule {
  return {
    create(info) {
      // Each change to tsconfig loads the plugins again, around the service that they have already wrapped.
      if (INSTALLED in info.project) return info.languageService;
      Object.assign(info.project, { [INSTALLED]: true });

      const workspace = createWorkspace(ts, info.project, info.languageService);
      return {
        ...info.languageService,
        ...diagnostics(workspace),
        ...codeFixes(workspace),
        ...hover(workspace),
        ...inlayHints(workspace),
      };
    },
  };
}
