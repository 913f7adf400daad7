// The parts of tsserver that we use and that its declarations leave out.
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";

export interface RegionService extends TS.LanguageService {
  /** Since TypeScript 5.6. */
  getRegionSemanticDiagnostics?(
    fileName: string,
    ranges: TS.TextRange[],
  ): { diagnostics: TS.Diagnostic[]; spans: TS.TextSpan[] } | undefined;
}

interface FixRegistry {
  registerCodeFix(registration: { errorCodes: readonly number[]; getCodeActions(): undefined }): void;
}

/** Editors ask for fixes only for the codes in tsserver's global list, which no project's service contributes to. */
export function announceFixableCodes(ts: Compiler, codes: readonly number[]): void {
  const announced = ts.getSupportedCodeFixes();
  const errorCodes = codes.filter((code) => !announced.includes(String(code)));
  if (errorCodes.length === 0) return;
  const { codefix } = ts as { codefix?: FixRegistry };
  if (!codefix?.registerCodeFix)
    throw new Error(`TypeScript ${ts.version} has no codefix.registerCodeFix, so editors may not ask for quick fixes.`);
  codefix.registerCodeFix({ errorCodes, getCodeActions: () => undefined });
}

/** A program that keeps the files and imports of the last also keeps its table of resolutions, the very object. */
export function resolveAlike(a: TS.Program, b: TS.Program): boolean {
  const [first, second] = [a, b].map((program) => (program as { resolvedModules?: object }).resolvedModules);
  return first !== undefined && first === second && a.getCompilerOptions() === b.getCompilerOptions();
}
