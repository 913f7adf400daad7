// The editor's open documents, each in the project that tsserver would give it.
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as TS from "typescript";
import type { DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Compiler, FixContext } from "@fieldwise/core";
import { changedLines, createWorkspace, type Workspace } from "@fieldwise/editor";
import { findInstalledTypeScript, loadCompiler } from "@fieldwise/project";
import { createProjectService, type ServiceListener } from "./project-service.ts";

interface Service {
  readonly ts: Compiler;
  readonly projects: TS.server.ProjectService;
}

interface OpenDocument {
  readonly text: TextDocument;
  readonly fileName: TS.server.NormalizedPath;
  /** That of the TypeScript which is installed for it. */
  readonly service: Service;
}

const SOURCE_FILE = /\.[cm]?[jt]sx?$/i;

export class Documents {
  /** By URI, the last edited last. */
  private readonly opened = new Map<string, OpenDocument>();
  /** By the folder of the installed TypeScript. */
  private readonly services = new Map<string | undefined, Service>();
  private readonly workspaces = new WeakMap<TS.LanguageService, Workspace>();

  constructor(private readonly listener: ServiceListener) {}

  /** The last edited first. */
  get uris(): string[] {
    return [...this.opened.keys()].reverse();
  }

  open({ textDocument: { uri, languageId, version, text } }: DidOpenTextDocumentParams): void {
    if (!uri.startsWith("file:")) return;
    this.attempt(`opening ${uri}`, () => {
      const filePath = fileURLToPath(uri);
      if (!SOURCE_FILE.test(filePath)) return;
      const service = this.serviceFor(path.dirname(filePath));
      const fileName = service.ts.server.toNormalizedPath(filePath);
      this.opened.set(uri, { text: TextDocument.create(uri, languageId, version, text), fileName, service });
      service.projects.openClientFile(fileName, text);
    });
  }

  change({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams): void {
    const document = this.opened.get(uri);
    if (!document) return;
    this.opened.delete(uri);
    this.opened.set(uri, document);
    this.attempt(`editing ${uri}`, () => {
      const before = document.text.getText();
      const { span, newText } = changedLines(before, TextDocument.update(document.text, contentChanges, version).getText());
      document.service.projects.getScriptInfo(document.fileName)?.editContent(span.start, span.start + span.length, newText);
    });
  }

  close({ textDocument: { uri } }: DidCloseTextDocumentParams): void {
    const document = this.opened.get(uri);
    this.opened.delete(uri);
    this.attempt(`closing ${uri}`, () => document?.service.projects.closeClientFile(document.fileName));
  }

  versionOf(uri: string): number | undefined {
    return this.opened.get(uri)?.text.version;
  }

  /** As the editor spells it, if the file is open. */
  uriOf(fileName: string): string {
    return [...this.opened].find(([, document]) => document.fileName === fileName)?.[0] ?? pathToFileURL(fileName).href;
  }

  workspaceOf(uri: string): Workspace | undefined {
    const document = this.opened.get(uri);
    if (!document) return undefined;
    return this.attempt(`loading the project of ${uri}`, () => {
      const project = document.service.projects.getDefaultProjectForFile(document.fileName, true);
      if (!project?.languageServiceEnabled) return undefined;
      const service = project.getLanguageService();
      if (!this.workspaces.has(service)) this.workspaces.set(service, createWorkspace(document.service.ts, project, service));
      return this.workspaces.get(service);
    });
  }

  /** See `Workspace.withFile`. Also undefined for a document that is not open. */
  withFile<T>(feature: string, uri: string, action: (file: TS.SourceFile, context: FixContext) => T): T | undefined {
    return this.workspaceOf(uri)?.withFile(feature, this.opened.get(uri)!.fileName, action);
  }

  private serviceFor(directory: string): Service {
    const key = findInstalledTypeScript(directory)?.directory;
    let service = this.services.get(key);
    if (!service) {
      const api = loadCompiler(directory);
      this.services.set(key, (service = { ts: api.ts, projects: createProjectService(api, this.listener) }));
    }
    return service;
  }

  /** The result of `action`, or undefined if it failed, which is logged. */
  attempt<T>(feature: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.listener.onFailure(`fieldwise: ${feature} failed: ${(error as Error).stack}`);
      return undefined;
    }
  }
}
