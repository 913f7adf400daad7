// The analysis of a project's present program, which takes over what an edit has left as it was.
import type * as TS from "typescript";
import type { AnalysisSettings, Compiler, FixContext, Options } from "@fieldwise/core";
import { KeptAnalysis } from "@fieldwise/reuse";
import { resolveAlike } from "./internals.ts";

export class Analyses {
  /** Weak, so that an analysis dies with its program. By checker, since a program replaces the checker that a cancellation interrupts. */
  private contexts = new WeakMap<TS.TypeChecker, FixContext>();
  /** The one to inherit from. It outlasts half-typed text, from which nothing could be inherited. */
  private earlier: KeptAnalysis | undefined;

  constructor(
    private readonly ts: Compiler,
    private readonly settings: AnalysisSettings,
  ) {}

  of(program: TS.Program, options: Options): FixContext {
    const checker = program.getTypeChecker();
    let context = this.contexts.get(checker);
    if (!context) this.contexts.set(checker, (context = this.create(program, options)));
    return context;
  }

  forget(): void {
    this.contexts = new WeakMap();
    this.earlier = undefined;
  }

  private create(program: TS.Program, options: Options): FixContext {
    const { ts, settings } = this;
    const kept = new KeptAnalysis(ts, program, options, settings);
    const earlier = this.earlier && resolveAlike(this.earlier.program, program) ? this.earlier : undefined;
    if (earlier) kept.inherit(earlier);
    const isHalfTyped = (file: TS.SourceFile): boolean =>
      earlier?.program.getSourceFile(file.fileName) !== file && program.getSyntacticDiagnostics(file).length > 0;
    if (!earlier || !program.getSourceFiles().some(isHalfTyped)) this.earlier = kept;
    return { ts, program, options, settings, analysis: kept.analysis };
  }
}
