// How each answer of TypeScript 7's server changes with fieldwise.
import {
  MarkupContent,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
  type DocumentDiagnosticParams,
  type DocumentDiagnosticReport,
  type Hover,
  type HoverParams,
  type InitializeResult,
  type InlayHint,
  type InlayHintParams,
} from "vscode-languageserver";
import { ACTION_KINDS, codeActions } from "./code-actions.ts";
import { diagnosticsOf, withoutSuperseded } from "./diagnostics.ts";
import type { Documents } from "./documents.ts";
import { hover, inlayHints } from "./hover-and-hints.ts";

export type Amendment = (result: never, params: never) => unknown;

/** By method. */
export function amendments(documents: Documents, client: ClientCapabilities): Readonly<Record<string, Amendment>> {
  return {
    initialize(result: InitializeResult): InitializeResult {
      const { codeActionProvider } = result.capabilities;
      const theirs = typeof codeActionProvider === "object" ? codeActionProvider : {};
      const codeActionKinds = [...new Set([...(theirs.codeActionKinds ?? []), ...ACTION_KINDS])];
      const both = { ...theirs, codeActionKinds, resolveProvider: true };
      return { ...result, capabilities: { ...result.capabilities, codeActionProvider: both } };
    },

    "textDocument/diagnostic"(report: DocumentDiagnosticReport, { textDocument: { uri } }: DocumentDiagnosticParams) {
      if (report.kind !== "full") return report;
      // Without a result id, so that TypeScript is never asked whether its part alone has changed.
      return { kind: "full", items: [...withoutSuperseded(documents, uri, report.items), ...diagnosticsOf(documents, uri)] };
    },

    "textDocument/hover"(theirs: Hover | null, params: HoverParams): Hover | null {
      const ours = hover(documents, params);
      if (!ours || !theirs || !MarkupContent.is(theirs.contents)) return theirs;
      const value = `${theirs.contents.value.trimEnd()}\n\n${ours.contents.value}`;
      return { ...theirs, contents: { ...theirs.contents, value } };
    },

    "textDocument/inlayHint": (theirs: InlayHint[] | null, params: InlayHintParams) => [
      ...(theirs ?? []),
      ...inlayHints(documents, params),
    ],

    "textDocument/codeAction": (theirs: CodeAction[] | null, params: CodeActionParams) => [
      ...codeActions(documents, client, params),
      ...(theirs ?? []),
    ],
  };
}
