// Holds no analysis: it connects the project's own fieldwise to whichever TypeScript runs. For tsserver, the manifest names
// loader.ts. The manifest also keeps all of this off in a workspace that is not trusted.
import * as vscode from "vscode";
import { fieldwiseFor, SOURCE_FILES } from "./documents.ts";
import { LanguageServers } from "./language-servers.ts";
import { provideTsserverHints } from "./tsserver-hints.ts";
import { followTypeScript7 } from "./typescript-7.ts";

const servers = new LanguageServers();

export function activate({ subscriptions }: vscode.ExtensionContext): void {
  const checkInstalled = (document: vscode.TextDocument): void => {
    if (vscode.languages.match(SOURCE_FILES, document)) fieldwiseFor(document.uri);
  };
  vscode.workspace.textDocuments.forEach(checkInstalled);
  subscriptions.push(vscode.workspace.onDidOpenTextDocument(checkInstalled), provideTsserverHints());
  followTypeScript7(servers, subscriptions);
}

export function deactivate(): Promise<void> {
  return servers.stop();
}
