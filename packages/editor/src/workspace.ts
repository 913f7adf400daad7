// What each feature needs from a project: the current analysis, cancellation, and a net under its own failures.
import type * as TS from "typescript";
import { findPluginEntry, parseOptions, type Compiler, type FixContext, type ParsedOptions } from "@fieldwise/core";
import { Analyses } from "./analyses.ts";

export interface Workspace {
  readonly ts: Compiler;
  /** The service without us. */
  readonly service: TS.LanguageService;
  /** Undefined while the tsconfig has no entry for us. The build then does nothing, so neither do we. */
  configuration(): (ParsedOptions & { readonly program: TS.Program }) | undefined;
  /** The result of `action`, or undefined if it failed, which is logged. Cancellation passes through. */
  attempt<T>(feature: string, action: () => T): T | undefined;
  /** As `attempt`; also undefined if we are switched off, an option is wrong, or the file is not in the program. */
  withFile<T>(feature: string, fileName: string, action: (file: TS.SourceFile, context: FixContext) => T): T | undefined;
}

export function createWorkspace(ts: Compiler, project: TS.server.Project, service: TS.LanguageService): Workspace {
  const analyses = new Analyses(ts, { checkCancelled });

  function checkCancelled(): void {
    if (project.getCancellationToken().isCancellationRequested()) throw new ts.OperationCanceledException();
  }

  function configuration(): ReturnType<Workspace["configuration"]> {
    const program = service.getProgram();
    // Not the entry that the plugin was created with, which stays as it was when the project was first loaded.
    const entry = program && findPluginEntry(program.getCompilerOptions());
    if (!entry) analyses.forget();
    return entry && { ...parseOptions(entry), program };
  }

  function attempt<T>(feature: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (error instanceof ts.OperationCanceledException) throw error;
      const cause = error instanceof Error ? error.stack : String(error);
      project.projectService.logger.msg(`fieldwise: ${feature} failed: ${cause}`, ts.server.Msg.Err);
      return undefined;
    }
  }

  return {
    ts,
    service,
    configuration,
    attempt,
    withFile: (feature, fileName, action) =>
      attempt(`${feature} for ${fileName}`, () => {
        const configured = configuration();
        const file = configured?.program.getSourceFile(fileName);
        // With a wrong option, we would speak of settings that the user never chose.
        if (!configured || !file || configured.problems.length > 0) return undefined;
        checkCancelled();
        try {
          return action(file, analyses.of(configured.program, configured.options));
        } catch (error) {
          // Its caches may be half filled.
          if (!(error instanceof ts.OperationCanceledException)) analyses.forget();
          throw error;
        }
      }),
  };
}
