import * as vscode from "vscode";
import { findAdoptingConfig } from "./adoption.ts";
import { findInstalled } from "./installed.ts";

export const SOURCE_FILES = ["typescript", "typescriptreact", "javascript", "javascriptreact"].map((language) => ({
  scheme: "file",
  language,
}));

const warned = new Set<string>();

/** Silence would pass for a clean bill of health. */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  void vscode.window.showWarningMessage(message);
}

/** The folder of the fieldwise that serves a file. Undefined, with a warning, if its project has the entry but not the package. */
export function fieldwiseFor(uri: vscode.Uri): string | undefined {
  const configPath = uri.scheme === "file" && findAdoptingConfig(uri.fsPath);
  if (!configPath) return undefined;
  const folder = findInstalled(configPath);
  if (!folder)
    warnOnce("A tsconfig has the fieldwise entry, but the package is not installed. Install it, then reload the window.");
  return folder;
}
