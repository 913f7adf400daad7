// Microsoft's extension is only on the marketplace. This one runs the project's real TypeScript 7 server, and offers the
// part of the API in `typescript/vscode` that fieldwise uses. VS Code stops its own tsserver for an extension of this id.
import path from "node:path";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

export async function activate() {
  const transformers = [];
  const initialized = new vscode.EventEmitter();
  const tsc = path.join(vscode.workspace.workspaceFolders[0].uri.fsPath, "node_modules/typescript/bin/tsc");
  const client = new LanguageClient(
    "TypeScript 7",
    { command: process.execPath, args: [tsc, "--lsp", "--stdio"] },
    {
      documentSelector: [{ scheme: "file", language: "typescript" }],
      middleware: {
        async sendRequest(type, params, token, next) {
          let result = await next(type, params, token);
          for (const { method, transform } of transformers)
            if (method === (type.method ?? type)) result = await transform(result, { params });
          return result;
        },
      },
    },
  );

  async function followSetting() {
    if (!vscode.workspace.getConfiguration("js/ts").get("experimental.useTsgo")) return client.stop().catch(() => {});
    await client.start();
    initialized.fire();
  }
  vscode.workspace.onDidChangeConfiguration((event) => {
    if (event.affectsConfiguration("js/ts.experimental.useTsgo")) setTimeout(followSetting, 100);
  });
  await followSetting();

  return {
    onLanguageServerInitialized(listener) {
      if (client.isRunning()) listener();
      return initialized.event(listener);
    },
    registerLspMiddleware(method, transform) {
      const registration = { method, transform };
      transformers.push(registration);
      return { dispose: () => transformers.splice(transformers.indexOf(registration), 1) };
    },
  };
}
