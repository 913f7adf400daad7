// Our one addition to the protocol. The VS Code extension sends it to any version of fieldwise, so it is a promise.
import type { Diagnostic, TextDocumentIdentifier } from "vscode-languageserver";

/** Answered with those of the diagnostics that fieldwise neither mends nor reports itself. */
export const WITHOUT_SUPERSEDED = "fieldwise/withoutSuperseded";

export interface WithoutSupersededParams {
  readonly textDocument: TextDocumentIdentifier;
  /** TypeScript's own, for the document's present text. */
  readonly diagnostics: Diagnostic[];
}
