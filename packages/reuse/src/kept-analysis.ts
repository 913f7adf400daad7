// An analysis whose results the next version of the program can take over, for watchers and editors.
import type * as TS from "typescript";
import { analyze } from "@fieldwise/core";
import type { Analysis, AnalysisSettings, Compiler, FilePlan, Finding, Options, Superseded } from "@fieldwise/core";
import { editedFunction } from "./edited-function.ts";
import { References } from "./references.ts";

export interface FileAnalysis {
  readonly findings: readonly Finding[];
  readonly superseded: readonly Superseded[];
  readonly plan: FilePlan | undefined;
  /** The files of each family of classes that this file has a part in. */
  readonly families: readonly ReadonlySet<TS.SourceFile>[];
}

export class KeptAnalysis {
  private readonly byFile = new Map<TS.SourceFile, FileAnalysis>();
  private readonly references = new References();
  private current?: Analysis;

  constructor(
    private readonly ts: Compiler,
    readonly program: TS.Program,
    private readonly options: Options,
    private readonly settings: AnalysisSettings = {},
  ) {}

  /** For the questions whose answers are not kept. */
  get analysis(): Analysis {
    const { ts, program, options, settings } = this;
    return (this.current ??= analyze(ts, program, options, { ...settings, onReference: this.references.add }));
  }

  /** The same object for as long as the result holds. */
  of(file: TS.SourceFile): FileAnalysis {
    let result = this.byFile.get(file);
    if (!result) this.byFile.set(file, (result = this.compute(file)));
    return result;
  }

  /** The files beyond the program that the results depend on. */
  consulted(): string[] {
    return [];
  }

  /**
   * Takes over the results that edits inside function bodies cannot have changed. After any other edit, none.
   * Both programs must have the same options and files, resolved alike, and an unchanged file must be the same object.
   */
  inherit(earlier: KeptAnalysis): void {
    const edited = this.editedSince(earlier);
    if (!edited) return;
    this.references.addAll(earlier.references);
    const touched = earlier.references.leadingTo(edited);
    const isTouched = (file: TS.SourceFile): boolean => touched.has(file.fileName);
    const families = new Set([...earlier.byFile.values()].flatMap((result) => result.families));
    const intact = new Set([...families].filter((family) => ![...family].some(isTouched)));
    for (const [file, result] of earlier.byFile) {
      if (!isTouched(file) && result.families.every((family) => intact.has(family))) this.byFile.set(file, result);
    }
  }

  private editedSince(earlier: KeptAnalysis): string[] | undefined {
    const { ts, program } = this;
    const edited: string[] = [];
    for (const file of program.getSourceFiles()) {
      const before = earlier.program.getSourceFile(file.fileName);
      if (before === file) continue;
      try {
        // This binds the file, which gives its nodes their parents.
        program.getTypeChecker();
        const versions = before && editedFunction(ts, before, file);
        if (!versions || versions.some((fn) => this.analysis.shapesHierarchy(fn))) return undefined;
      } catch {
        // It will fail again in `of`, whose caller reports it.
        return (this.current = undefined);
      }
      edited.push(file.fileName);
    }
    return edited;
  }

  private compute(file: TS.SourceFile): FileAnalysis {
    const { analysis } = this;
    try {
      const plan = analysis.plan(file);
      const families = analysis.families(file);
      if (this.program.getCompilerOptions().noCheck) return { findings: [], superseded: [], plan, families };
      return { findings: analysis.findings(file), superseded: analysis.superseded(file), plan, families };
    } catch (error) {
      // Its caches may be half filled.
      if (!(error instanceof this.ts.OperationCanceledException)) this.current = undefined;
      throw error;
    }
  }
}
