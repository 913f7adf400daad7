// `fieldwise lsp --with-typescript`: TypeScript 7's server with its answers amended, for editors that cannot drop one
// server's errors on another's word. It relays whole messages, so all that it does not know of passes through as it is.
import { spawn } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import {
  LSPErrorCodes,
  Message,
  MessageType,
  StreamMessageReader,
  StreamMessageWriter,
  type CodeAction,
  type Diagnostic,
  type InitializeParams,
  type MessageWriter,
  type PublishDiagnosticsParams,
  type RequestMessage,
} from "vscode-languageserver/node";
import { findInstalledTypeScript } from "@fieldwise/project";
import { amendments } from "./amendments.ts";
import { resolveAction } from "./code-actions.ts";
import { configDiagnostics } from "./diagnostics.ts";
import { Documents } from "./documents.ts";
import { createPublisher } from "./publisher.ts";

const PUBLISH = "textDocument/publishDiagnostics";
/** Starts the id of each request that we send the editor, whose answer is not for TypeScript. */
const OWN_ID = "fieldwise-";

type Send = (message: object) => void;

/** Never returns: the process ends with the editor, or with TypeScript's server. */
export function serveWithTypeScript(): Promise<never> {
  const toEditor = senderTo(new StreamMessageWriter(process.stdout));
  let relay: ((message: Message) => void) | undefined;
  // The protocol asks for 1 unless there was a shutdown request.
  process.exitCode = 1;
  new StreamMessageReader(process.stdin).listen((message) => {
    const { method } = message as RequestMessage;
    if (method === "shutdown") process.exitCode = 0;
    if (method === "exit") process.exit();
    if (relay) relay(message);
    else if (method === "initialize") relay = start(message as RequestMessage, toEditor);
  });
  // TypeScript's server ends in turn, as its input does.
  process.stdin.on("end", () => process.exit());
  return new Promise(() => {});
}

function senderTo(writer: MessageWriter): Send {
  // The other side has gone, and its end will be ours.
  return (message) => void writer.write({ jsonrpc: "2.0", ...message }).catch(() => {});
}

/** Starts the project's TypeScript, and returns the receiver of the editor's further messages. */
function start(initialize: RequestMessage, toEditor: Send): ((message: Message) => void) | undefined {
  const params = initialize.params as InitializeParams;
  const rootUri = params.workspaceFolders?.[0]?.uri ?? params.rootUri;
  const root = rootUri?.startsWith("file:") ? fileURLToPath(rootUri) : process.cwd();
  const installed = findInstalledTypeScript(root);
  if (!installed || installed.major < 7) {
    const message = installed
      ? `--with-typescript needs TypeScript 7, and ${root} has ${installed.version}. Use its tsserver, which loads fieldwise as a plugin.`
      : `--with-typescript needs TypeScript 7, and none is installed in ${root}.`;
    return void toEditor({ id: initialize.id, error: { code: LSPErrorCodes.RequestFailed, message } });
  }

  const child = spawn(process.execPath, [path.join(installed.directory, "bin/tsc"), "--lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  child.on("close", () => process.exit());
  const relay = createRelay(params, toEditor, senderTo(new StreamMessageWriter(child.stdin)));
  new StreamMessageReader(child.stdout).listen(relay.fromTypeScript);
  // Both must count columns alike, and we know only the protocol's default.
  delete params.capabilities.general?.positionEncodings;
  relay.fromEditor(initialize);
  return relay.fromEditor;
}

function createRelay(
  { capabilities }: InitializeParams,
  toEditor: Send,
  toTypeScript: Send,
): Record<"fromEditor" | "fromTypeScript", (message: Message) => void> {
  let sent = 0;
  const documents = new Documents({
    onDiskChange() {
      publishSoon();
      const { diagnostics, inlayHint } = capabilities.workspace ?? {};
      if (diagnostics?.refreshSupport) toEditor({ id: OWN_ID + ++sent, method: "workspace/diagnostic/refresh" });
      if (inlayHint?.refreshSupport) toEditor({ id: OWN_ID + ++sent, method: "workspace/inlayHint/refresh" });
    },
    onFailure: (message) => toEditor({ method: "window/logMessage", params: { type: MessageType.Error, message } }),
  });
  const amend = amendments(documents, capabilities);
  const waiting = new Map<unknown, RequestMessage>();

  // The editor pulls a document's diagnostics, but both servers push those of a tsconfig, and each list replaces the last.
  const pushed = { theirs: new Map<string, Diagnostic[]>(), ours: new Map<string, Diagnostic[]>() };
  function push(whose: keyof typeof pushed, uri: string, diagnostics: Diagnostic[]): void {
    pushed[whose].set(uri, diagnostics);
    toEditor({ method: PUBLISH, params: { uri, diagnostics: Object.values(pushed).flatMap((each) => each.get(uri) ?? []) } });
  }
  const publishSoon = createPublisher(
    () => configDiagnostics(documents),
    (uri, diagnostics) => push("ours", uri, diagnostics),
  );

  return {
    fromEditor(message) {
      if (Message.isResponse(message) && String(message.id).startsWith(OWN_ID)) return;
      if (Message.isRequest(message)) {
        // TypeScript's own actions come complete.
        if (message.method === "codeAction/resolve")
          return toEditor({ id: message.id, result: resolveAction(documents, message.params as CodeAction) });
        if (Object.hasOwn(amend, message.method)) waiting.set(message.id, message);
      }
      toTypeScript(message);
      if (!Message.isNotification(message)) return;
      const params = message.params as never;
      if (message.method === "textDocument/didChange") return documents.change(params);
      if (message.method === "textDocument/didOpen") documents.open(params);
      else if (message.method === "textDocument/didClose") documents.close(params);
      else return;
      publishSoon();
    },

    fromTypeScript(message) {
      if (Message.isNotification(message) && message.method === PUBLISH) {
        const { uri, diagnostics } = message.params as PublishDiagnosticsParams;
        return push("theirs", uri, diagnostics);
      }
      if (!Message.isResponse(message)) return toEditor(message);
      const request = waiting.get(message.id);
      waiting.delete(message.id);
      if (!request || message.error) return toEditor(message);
      const amended = documents.attempt(request.method, () =>
        amend[request.method]!(message.result as never, request.params as never),
      );
      toEditor({ ...message, result: amended ?? message.result });
    },
  };
}
