// TypeScript 7 comes as an extension of its own, and loads no plugins. While its server runs, so does ours.
import type { DocumentDiagnosticReport, ExtensionAPI, FullDocumentDiagnosticReport } from "typescript-7/vscode";
import * as vscode from "vscode";
import { WITHOUT_SUPERSEDED, type OwnCapabilities } from "@fieldwise/lsp/protocol";
import { SOURCE_FILES, warnOnce } from "./documents.ts";
import type { LanguageServers } from "./language-servers.ts";

const EXTENSION_IDS = ["TypeScriptTeam.vscode-typescript", "TypeScriptTeam.native-preview"];
const SWITCHES = ["js/ts.experimental.useTsgo", "typescript.experimental.useTsgo"];

export function followTypeScript7(servers: LanguageServers, subscriptions: vscode.Disposable[]): void {
  const joined = new Set<string>();
  let isRunning = false;
  let hasMiddleware = true;

  async function serve(document: vscode.TextDocument): Promise<void> {
    if (!isRunning || !vscode.languages.match(SOURCE_FILES, document)) return;
    if ((await servers.serverFor(document.uri)) && !hasMiddleware)
      warnOnce("This version of the TypeScript 7 extension still shows the errors that fieldwise mends. Update it.");
  }

  async function withoutSuperseded(report: DocumentDiagnosticReport, uri: string): Promise<DocumentDiagnosticReport> {
    // Asked first, since this is also how we learn that a tsconfig has gained the entry.
    const server = isRunning && (await servers.serverFor(vscode.Uri.parse(uri)));
    if (!server || report.kind !== "full") return report;
    const { supersedes }: OwnCapabilities = server.initializeResult!.capabilities.experimental;
    if (!report.items.some(({ code }) => supersedes.includes(Number(code)))) return report;
    const params = { textDocument: { uri }, diagnostics: report.items };
    const items = await server.sendRequest<FullDocumentDiagnosticReport["items"]>(WITHOUT_SUPERSEDED, params);
    // Without a result id, so that TypeScript is never asked whether its part alone has changed.
    return { kind: "full", items };
  }

  async function join(id: string): Promise<void> {
    const extension = vscode.extensions.getExtension<Partial<ExtensionAPI> | undefined>(id);
    if (!extension || joined.has(id)) return;
    joined.add(id);
    const api = await extension.activate();
    const middleware = api?.registerLspMiddleware?.("textDocument/diagnostic", (report, { params }) =>
      withoutSuperseded(report, params.textDocument.uri),
    );
    const listener = api?.onLanguageServerInitialized?.(() => {
      isRunning = true;
      hasMiddleware = middleware !== undefined;
      vscode.workspace.textDocuments.forEach(serve);
    });
    subscriptions.push(...[middleware, listener].filter((each) => each !== undefined));
  }

  subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(serve),
    vscode.extensions.onDidChange(() => EXTENSION_IDS.forEach(join)),
    // Version 7 now stops, and tsserver's plugin takes over; or it starts again, and says so.
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (!SWITCHES.some((setting) => event.affectsConfiguration(setting))) return;
      isRunning = false;
      void servers.stop();
    }),
  );
  EXTENSION_IDS.forEach(join);
}
