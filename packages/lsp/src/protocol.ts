// Our one addition to the protocol. The VS Code extension sends it to any version of fieldwise, so it is a promise.
import type { Diagnostic, TextDocumentIdentifier } from "vscode-languageserver";

/** Answered with those of the diagnostics that fieldwise neither mends nor reports itself. */
export const WITHOUT_SUPERSEDED = "fieldwise/withoutSuperseded";

export interface WithoutSupersededParams {
  readonly textDocument: TextDocumentIdentifier;
  /** TypeScript's own, for the document's present text. */
  readonly diagnostics: Diagnostic[];
}

/** In the server's `experimental` capabilities. */
export interface OwnCapabilities {
  /** The only codes that the request may drop. Without one of them, an editor need not wait for it. */
  readonly supersedes: readonly number[];
}
