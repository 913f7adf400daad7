import type * as TS from "typescript";
import {
  CodeActionKind,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { toDiagnostic, type Fix, type FixContext } from "@fieldwise/core";
import { FIX_ALL, fixableAt, fixAllIn, quickFixes } from "@fieldwise/editor";
import { toProtocol } from "./diagnostics.ts";
import type { Documents } from "./documents.ts";
import { offsetAt, rangeOf } from "./positions.ts";

/** Editors run this kind unattended, on saving, so it takes only the safe fixes. */
const FIX_SAFE = `${CodeActionKind.SourceFixAll}.fieldwise`;

export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_SAFE];

export function codeActions(documents: Documents, client: ClientCapabilities, params: CodeActionParams): CodeAction[] {
  const { uri } = params.textDocument;
  const { only } = params.context;
  const isAsked = (kind: string): boolean => only?.some((asked) => `${kind}.`.startsWith(`${asked}.`)) ?? kind !== FIX_SAFE;

  function toAction({ ts }: FixContext, { description, finding, owner, edits }: Fix): CodeAction {
    const file = owner.getSourceFile();
    const changes = edits.map(({ start, end, text }) => ({ range: rangeOf(file, start, end - start), newText: text }));
    return {
      title: description,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toProtocol(documents, ts, toDiagnostic(ts, finding))],
      edit: editOf(documents, file, changes),
    };
  }

  function quickActions(file: TS.SourceFile, context: FixContext): CodeAction[] {
    const findings = fixableAt(context, file, offsetAt(file, params.range.start), offsetAt(file, params.range.end));
    const fixes = quickFixes(context, findings);
    const actions = fixes.map((fix) => toAction(context, fix));
    const hasMore = fixableAt(context, file, 0, file.end).length > 1;
    if (!hasMore || !fixes.some(({ owner }) => owner.getSourceFile() === file)) return actions;
    const all = { title: FIX_ALL.fixAllDescription, kind: CodeActionKind.QuickFix, data: { fieldwise: uri } };
    // It costs a type check for each round of fixes, and editors ask at each move of the cursor.
    const canWait = client.textDocument?.codeAction?.resolveSupport?.properties.includes("edit");
    return [...actions, canWait ? all : resolveAction(documents, all)];
  }

  function safeActions(file: TS.SourceFile, context: FixContext): CodeAction[] {
    const edit = fixAllEdit(documents, context, file, ({ safe }) => safe);
    return edit ? [{ title: "Apply the safe fixes for field initialization", kind: FIX_SAFE, edit }] : [];
  }

  const actions = documents.withFile("quick fixes", uri, (file, context) => [
    ...(isAsked(CodeActionKind.QuickFix) ? quickActions(file, context) : []),
    ...(isAsked(FIX_SAFE) ? safeActions(file, context) : []),
  ]);
  return actions ?? [];
}

/** Works out the edit of "Fix all". Any other action is complete already. */
export function resolveAction(documents: Documents, action: CodeAction): CodeAction {
  const uri: unknown = action.data?.fieldwise;
  if (typeof uri !== "string") return action;
  return { ...action, edit: documents.withFile("fix all", uri, (file, context) => fixAllEdit(documents, context, file)) };
}

function fixAllEdit(
  documents: Documents,
  context: FixContext,
  file: TS.SourceFile,
  accept?: (fix: Fix) => boolean,
): WorkspaceEdit | undefined {
  const change = fixAllIn(context, file, accept);
  return (
    change && editOf(documents, file, [{ range: rangeOf(file, change.span.start, change.span.length), newText: change.newText }])
  );
}

function editOf(documents: Documents, file: TS.SourceFile, changes: TextEdit[]): WorkspaceEdit {
  return { changes: { [documents.uriOf(file.fileName)]: changes } };
}
