// `fieldwise lsp`: only what fieldwise has to say, beside TypeScript's own server.
import { createConnection, TextDocumentSyncKind, type ClientCapabilities } from "vscode-languageserver/node";
import { MENDABLE } from "@fieldwise/editor";
import { ACTION_KINDS, codeActions, resolveAction } from "./code-actions.ts";
import { configDiagnostics, diagnosticsOf, withoutSuperseded } from "./diagnostics.ts";
import { Documents } from "./documents.ts";
import { hover, inlayHints } from "./hover-and-hints.ts";
import { WITHOUT_SUPERSEDED, type OwnCapabilities, type WithoutSupersededParams } from "./protocol.ts";
import { createPublisher } from "./publisher.ts";

/** Never returns: the connection ends the process, when the editor says so or goes away. */
export function serve(version: string): Promise<never> {
  const connection = createConnection(process.stdin, process.stdout);
  let client: ClientCapabilities = {};

  const documents = new Documents({
    onDiskChange() {
      publishSoon();
      if (client.workspace?.inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(() => {});
    },
    onFailure: (message) => connection.console.error(message),
  });
  const publishSoon = createPublisher(
    function* () {
      for (const uri of documents.uris) yield [uri, diagnosticsOf(documents, uri)];
      yield* configDiagnostics(documents);
    },
    (uri, diagnostics) => void connection.sendDiagnostics({ uri, version: documents.versionOf(uri), diagnostics }),
  );

  connection.onInitialize(({ capabilities }) => {
    client = capabilities ?? {};
    return {
      serverInfo: { name: "fieldwise", version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
        hoverProvider: true,
        inlayHintProvider: true,
        codeActionProvider: { codeActionKinds: ACTION_KINDS, resolveProvider: true },
        experimental: { supersedes: MENDABLE } satisfies OwnCapabilities,
      },
    };
  });
  connection.onDidOpenTextDocument((params) => {
    documents.open(params);
    publishSoon();
  });
  connection.onDidChangeTextDocument((params) => {
    documents.change(params);
    publishSoon();
  });
  connection.onDidCloseTextDocument((params) => {
    documents.close(params);
    publishSoon();
  });
  connection.onHover((params) => hover(documents, params));
  connection.languages.inlayHint.on((params) => inlayHints(documents, params));
  connection.onCodeAction((params) => codeActions(documents, client, params));
  connection.onCodeActionResolve((action) => resolveAction(documents, action));
  connection.onRequest(WITHOUT_SUPERSEDED, ({ textDocument, diagnostics }: WithoutSupersededParams) =>
    withoutSuperseded(documents, textDocument.uri, diagnostics),
  );
  connection.listen();
  return new Promise(() => {});
}
