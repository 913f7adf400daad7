import type * as TS from "typescript";
import { FIXABLE_CODES, fixAll, fixesFor, type Finding, type Fix, type FixContext } from "@fieldwise/core";
import { changedLines } from "./changed-lines.ts";
import { announceFixableCodes } from "./internals.ts";
import type { Workspace } from "./workspace.ts";

/** One for all our fixes, since one kind of fix often clears the way for another. */
export const FIX_ALL = { fixId: "fieldwise", fixAllDescription: "Fix all field initialization faults in this file" };

export function codeFixes(workspace: Workspace): Partial<TS.LanguageService> {
  const { ts, service } = workspace;
  workspace.attempt("announcing the quick fixes", () => announceFixableCodes(ts, FIXABLE_CODES));

  return {
    getCodeFixesAtPosition(fileName, start, end, errorCodes, ...rest) {
      const own = service.getCodeFixesAtPosition(fileName, start, end, errorCodes, ...rest);
      if (!FIXABLE_CODES.some((code) => errorCodes.includes(code))) return own;
      const ours = workspace.withFile("quick fixes", fileName, (file, context) => {
        const findings = fixableAt(context, file, start, end).filter(({ code }) => errorCodes.includes(code));
        return quickFixes(context, findings).map((fix) => toAction(fix, file));
      });
      return [...(ours ?? []), ...own];
    },

    getCombinedCodeFix(scope, fixId, ...rest) {
      if (fixId !== FIX_ALL.fixId) return service.getCombinedCodeFix(scope, fixId, ...rest);
      const change = workspace.withFile("fix all", scope.fileName, (file, context) => fixAllIn(context, file));
      return { changes: change ? [{ fileName: scope.fileName, textChanges: [change] }] : [] };
    },
  };
}

/** The findings that touch a span, and are of a kind that may have a fix. */
export function fixableAt({ analysis }: FixContext, file: TS.SourceFile, start: number, end: number): Finding[] {
  return analysis
    .findings(file)
    .filter((finding) => FIXABLE_CODES.includes(finding.code) && finding.start <= end && start <= finding.start + finding.length);
}

export function quickFixes(context: FixContext, findings: readonly Finding[]): Fix[] {
  // Of a finding that stands for several, a fix names the part that it mends. The editor knows only the whole.
  const fixes = findings.flatMap((finding) => fixesFor(context, finding).map((fix) => ({ ...fix, finding })));
  // Several faults of one field may share a fix.
  return [...new Map(fixes.map((fix) => [JSON.stringify([fix.description, fix.edits]), fix])).values()];
}

/** Undefined if no accepted fix applies. */
export function fixAllIn(context: FixContext, file: TS.SourceFile, accept?: (fix: Fix) => boolean): TS.TextChange | undefined {
  const fixed = fixAll(context, [file.fileName], accept).texts.get(file.fileName);
  return fixed === undefined ? undefined : changedLines(file.text, fixed);
}

function toAction(fix: Fix, askedFile: TS.SourceFile): TS.CodeFixAction {
  const file = fix.owner.getSourceFile();
  const textChanges = fix.edits.map(({ start, end, text }) => ({ span: { start, length: end - start }, newText: text }));
  return {
    fixName: `fieldwise.${fix.kind}`,
    description: fix.description,
    changes: [{ fileName: file.fileName, textChanges }],
    ...(file === askedFile && FIX_ALL),
  };
}
