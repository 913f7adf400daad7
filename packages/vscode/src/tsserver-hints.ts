import * as vscode from "vscode";
import { fieldwiseFor, SOURCE_FILES } from "./documents.ts";
import { HINTS_COMMAND, type Hint, type HintsArguments } from "./hints-request.ts";

export function provideTsserverHints(): vscode.Disposable {
  return vscode.languages.registerInlayHintsProvider(SOURCE_FILES, {
    async provideInlayHints(document, range) {
      if (!fieldwiseFor(document.uri)) return [];
      const start = document.offsetAt(range.start);
      const hints = await askTsserver({ file: document.uri, start, length: document.offsetAt(range.end) - start });
      return hints.map(({ text, position }) => ({ label: text, position: document.positionAt(position), paddingLeft: true }));
    },
  });
}

async function askTsserver(args: HintsArguments<vscode.Uri>): Promise<Hint[]> {
  try {
    const response = await vscode.commands.executeCommand<{ body?: Hint[] }>("typescript.tsserverRequest", HINTS_COMMAND, args);
    return response?.body ?? [];
  } catch {
    // No tsserver runs, or none with our loader.
    return [];
  }
}
