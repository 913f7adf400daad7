import type * as TS from "typescript";
import { optionDiagnostics, toDiagnostic, withoutSuperseded, type FixContext } from "@fieldwise/core";
import { withoutUndecided } from "./half-typed.ts";
import type { RegionService } from "./internals.ts";
import type { Workspace } from "./workspace.ts";

/** Ours. */
export function diagnosticsIn({ ts, program, analysis }: FixContext, file: TS.SourceFile): TS.DiagnosticWithLocation[] {
  return isChecked(program, file) ? analysis.findings(file).map((finding) => toDiagnostic(ts, finding)) : [];
}

/** Those of the compiler's diagnostics that still hold with fieldwise. */
export function stillHolding<D extends TS.Diagnostic>(context: FixContext, file: TS.SourceFile, own: D[]): D[] {
  if (!isChecked(context.program, file)) return own;
  return withoutUndecided(context, file, withoutSuperseded(own, context.analysis.superseded(file)));
}

function isChecked(program: TS.Program, file: TS.SourceFile): boolean {
  return !file.isDeclarationFile && !program.getCompilerOptions().noCheck;
}

export function wrongOptions(workspace: Workspace): TS.Diagnostic[] {
  const found = workspace.attempt("checking the options", () => {
    const configured = workspace.configuration();
    const configFile = configured?.program.getCompilerOptions().configFile as TS.JsonSourceFile | undefined;
    return optionDiagnostics(workspace.ts, configured?.problems ?? [], configFile);
  });
  return found ?? [];
}

export function diagnostics(workspace: Workspace): Partial<RegionService> {
  const { ts } = workspace;
  const service: RegionService = workspace.service;

  function amended(fileName: string, own: TS.Diagnostic[], spans?: readonly TS.TextSpan[]): TS.Diagnostic[] {
    const isAsked = ({ start }: TS.DiagnosticWithLocation): boolean =>
      !spans || spans.some((span) => ts.textSpanContainsPosition(span, start));
    return (
      workspace.withFile("diagnostics", fileName, (file, context) => [
        ...stillHolding(context, file, own),
        ...diagnosticsIn(context, file).filter(isAsked),
      ]) ?? own
    );
  }

  return {
    getSemanticDiagnostics: (fileName) => amended(fileName, service.getSemanticDiagnostics(fileName)),

    // In a long file the visible lines are checked first. Left alone, a mended error would flash at each keystroke.
    getRegionSemanticDiagnostics(fileName, ranges) {
      const own = service.getRegionSemanticDiagnostics?.(fileName, ranges);
      return own && { ...own, diagnostics: amended(fileName, own.diagnostics, own.spans) };
    },

    getCompilerOptionsDiagnostics: () => [...service.getCompilerOptionsDiagnostics(), ...wrongOptions(workspace)],
  };
}
