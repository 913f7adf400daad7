import type * as TS from "typescript";
import { DiagnosticSeverity, type Diagnostic } from "vscode-languageserver";
import type { Compiler } from "@fieldwise/core";
import { diagnosticsIn, stillHolding, wrongOptions } from "@fieldwise/editor";
import type { Documents } from "./documents.ts";
import { offsetAt, rangeOf } from "./positions.ts";

export function diagnosticsOf(documents: Documents, uri: string): Diagnostic[] {
  const found = documents.withFile("diagnostics", uri, (file, context) =>
    diagnosticsIn(context, file).map((diagnostic) => toProtocol(documents, context.ts, diagnostic)),
  );
  return found ?? [];
}

/** Of another server's diagnostics for a document, those that fieldwise neither mends nor reports itself. */
export function withoutSuperseded(documents: Documents, uri: string, theirs: Diagnostic[]): Diagnostic[] {
  const kept = documents.withFile("diagnostics", uri, (file, context) => {
    const asCompilers = theirs.map((original) => ({
      original,
      file,
      code: Number(original.code),
      start: offsetAt(file, original.range.start),
      length: 0,
      category: context.ts.DiagnosticCategory.Error,
      messageText: "",
    }));
    return stillHolding(context, file, asCompilers).map(({ original }) => original);
  });
  return kept ?? theirs;
}

/** The wrong options in the projects of the open documents, by the URI of the tsconfig. */
export function configDiagnostics(documents: Documents): Map<string, Diagnostic[]> {
  const byConfig = new Map<string, Diagnostic[]>();
  for (const workspace of new Set(documents.uris.flatMap((uri) => documents.workspaceOf(uri) ?? []))) {
    const found = wrongOptions(workspace).map((diagnostic) => toProtocol(documents, workspace.ts, diagnostic));
    if (found.length === 0) continue;
    byConfig.set(documents.uriOf(workspace.service.getProgram()!.getCompilerOptions().configFilePath as string), found);
  }
  return byConfig;
}

export function toProtocol(documents: Documents, ts: Compiler, diagnostic: TS.Diagnostic): Diagnostic {
  const related = diagnostic.relatedInformation?.map(({ file, start, length, messageText }) => ({
    location: { uri: documents.uriOf(file!.fileName), range: rangeOf(file, start, length) },
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
  return {
    range: rangeOf(diagnostic.file, diagnostic.start, diagnostic.length),
    severity: diagnostic.category === ts.DiagnosticCategory.Error ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: diagnostic.code,
    source: diagnostic.source,
    message: ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n"),
    ...(related && { relatedInformation: related }),
  };
}
