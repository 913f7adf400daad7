// One `fieldwise lsp` for each installed fieldwise that an open file needs.
import { fork } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import * as vscode from "vscode";
import { LanguageClient, TransportKind, type Middleware } from "vscode-languageclient/node";
import { fieldwiseFor, SOURCE_FILES, warnOnce } from "./documents.ts";

export class LanguageServers {
  /** By the package's folder. Undefined where it could not start. */
  private readonly clients = new Map<string, Promise<LanguageClient | undefined>>();
  private output?: vscode.LogOutputChannel;

  /** Starts it if need be. */
  async serverFor(uri: vscode.Uri): Promise<LanguageClient | undefined> {
    const folder = fieldwiseFor(uri);
    if (!folder) return undefined;
    if (!this.clients.has(folder)) this.clients.set(folder, this.start(folder));
    return this.clients.get(folder);
  }

  async stop(): Promise<void> {
    const running = [...this.clients.values()];
    this.clients.clear();
    await Promise.allSettled(running.map(async (client) => (await client)?.dispose()));
  }

  private async start(folder: string): Promise<LanguageClient | undefined> {
    const { version, bin } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
    const cli = path.join(folder, bin.fieldwise);
    if (!(await hasLspCommand(cli))) {
      warnOnce(
        `The installed fieldwise ${version} has no language server, which TypeScript 7 needs. Update it, then reload the window.`,
      );
      return undefined;
    }
    this.output ??= vscode.window.createOutputChannel("fieldwise", { log: true });
    const client = new LanguageClient(
      "fieldwise",
      { module: cli, args: ["lsp"], transport: TransportKind.stdio },
      { documentSelector: SOURCE_FILES, outputChannel: this.output, middleware: onlyFilesOf(folder) },
    );
    // The client shows why it failed.
    return client.start().then(
      () => client,
      () => undefined,
    );
  }
}

async function hasLspCommand(cli: string): Promise<boolean> {
  const [exitCode] = await once(fork(cli, ["help", "lsp"], { stdio: "ignore", execArgv: [] }), "exit");
  return exitCode === 0;
}

/** Every server reads every open file, for the sake of unsaved edits, but only one speaks of it. */
function onlyFilesOf(folder: string): Middleware {
  const isOwn = ({ uri }: { uri: vscode.Uri }): boolean => fieldwiseFor(uri) === folder;
  return {
    handleDiagnostics: (uri, diagnostics, next) => next(uri, diagnostics.length > 0 && isOwn({ uri }) ? diagnostics : []),
    provideHover: (document, position, token, next) => (isOwn(document) ? next(document, position, token) : undefined),
    provideInlayHints: (document, range, token, next) => (isOwn(document) ? next(document, range, token) : undefined),
    provideCodeActions: (document, range, context, token, next) =>
      isOwn(document) ? next(document, range, context, token) : undefined,
  };
}
