// An analysis whose results the next version of the program can take over, for watchers and editors.
import type * as TS from "typescript";
import { analyze } from "@fieldwise/core";
import type { Analysis, AnalysisSettings, Compiler, FilePlan, Finding, Options, Superseded } from "@fieldwise/core";
import { Consulted, type Lookups } from "./consulted.ts";
import { KnownDeclarations } from "./declarations.ts";
import { editedFunction, type Edit } from "./edited-function.ts";
import { KnownLoading } from "./loading.ts";
import { References } from "./references.ts";

export interface FileAnalysis {
  readonly findings: readonly Finding[];
  readonly superseded: readonly Superseded[];
  readonly plan: FilePlan | undefined;
  /** The files of each family of classes that this file has a part in. */
  readonly families: readonly ReadonlySet<TS.SourceFile>[];
  readonly failsToLoad: boolean;
}

export class KeptAnalysis {
  private readonly byFile = new Map<TS.SourceFile, FileAnalysis>();
  /** These hold unless the file now fails to load, which is dear to find out, and so waits until someone asks. */
  private readonly inherited = new Map<TS.SourceFile, FileAnalysis>();
  private readonly references = new References();
  private readonly loading: KnownLoading;
  private readonly declarations: KnownDeclarations;
  private libraryFileSystem = new Consulted();
  private current?: Analysis;

  constructor(
    private readonly ts: Compiler,
    readonly program: TS.Program,
    private readonly options: Options,
    private readonly settings: Omit<AnalysisSettings, "libraryFileSystem" | "onReference"> = {},
  ) {
    this.loading = new KnownLoading(ts);
    this.declarations = new KnownDeclarations(program);
  }

  /** For any question. Its answers are not kept, but what it learns on the way is. */
  get analysis(): Analysis {
    const { ts, program, options, libraryFileSystem, loading, declarations } = this;
    const settings = { ...this.settings, libraryFileSystem, loading, declarations, onReference: this.references.add };
    return (this.current ??= analyze(ts, program, options, settings));
  }

  /** The same object for as long as the result holds. */
  of(file: TS.SourceFile): FileAnalysis {
    let result = this.byFile.get(file);
    if (!result) this.byFile.set(file, (result = this.compute(file)));
    return result;
  }

  /** The files beyond the program that the results depend on. */
  consulted(): string[] {
    return this.libraryFileSystem.fileNames;
  }

  /** What else the results depend on there. */
  lookups(): Lookups {
    return this.libraryFileSystem.lookups;
  }

  /**
   * Takes over the results that edits inside function bodies cannot have changed. After any other edit, none. Call it first.
   * Both programs must have the same options and files, resolved alike, and an unchanged file must be the same object.
   */
  inherit(earlier: KeptAnalysis): void {
    if (!earlier.libraryFileSystem.isCurrent()) return;
    this.libraryFileSystem = earlier.libraryFileSystem;
    const edits = this.unlessItFails(() => this.editsSince(earlier));
    if (!edits) return;
    // A name that is recalled is not followed again, so these two go together.
    this.declarations.inherit(earlier.declarations);
    this.references.addAll(earlier.references);
    const isInert = (fn: TS.FunctionLikeDeclaration): boolean => !this.analysis.shapesHierarchy(fn);
    if (!this.unlessItFails(() => edits.every(({ before, after }) => isInert(before) && isInert(after)))) return;
    this.loading.inherit(earlier.loading, edits);
    const touched = earlier.references.leadingTo(edits.map(({ after }) => after.getSourceFile().fileName));
    const isTouched = (file: TS.SourceFile): boolean => touched.has(file.fileName);
    const results = [...earlier.inherited, ...earlier.byFile];
    const families = new Set(results.flatMap(([, result]) => result.families));
    const intact = new Set([...families].filter((family) => ![...family].some(isTouched)));
    for (const [file, result] of results) {
      if (!isTouched(file) && !result.failsToLoad && result.families.every((family) => intact.has(family)))
        this.inherited.set(file, result);
    }
  }

  private editsSince(earlier: KeptAnalysis): Edit[] | undefined {
    const { ts, program } = this;
    const edits: Edit[] = [];
    for (const file of program.getSourceFiles()) {
      const before = earlier.program.getSourceFile(file.fileName);
      if (before === file) continue;
      // This binds the file, which gives its nodes their parents.
      program.getTypeChecker();
      const edit = before && editedFunction(ts, asParsed(ts, before), file);
      if (!edit) return undefined;
      edits.push(edit);
    }
    return edits;
  }

  private unlessItFails<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof this.ts.OperationCanceledException) throw error;
      // It will fail again in `of`, whose caller reports it.
      return (this.current = undefined);
    }
  }

  private compute(file: TS.SourceFile): FileAnalysis {
    const { analysis } = this;
    try {
      const isChecked = !this.program.getCompilerOptions().noCheck;
      const failsToLoad = isChecked && analysis.failsToLoad(file);
      const inherited = this.inherited.get(file);
      this.inherited.delete(file);
      if (inherited && !failsToLoad) return inherited;
      return {
        plan: analysis.plan(file),
        families: analysis.families(file),
        findings: isChecked ? analysis.findings(file) : [],
        superseded: isChecked ? analysis.superseded(file) : [],
        failsToLoad,
      };
    } catch (error) {
      // Its caches may be half filled.
      if (!(error instanceof this.ts.OperationCanceledException)) this.current = undefined;
      throw error;
    }
  }
}

/** A language service builds a file's next tree out of the last, which is left with its text but the new positions. */
function asParsed(ts: Compiler, file: TS.SourceFile): TS.SourceFile {
  if (!("scriptSnapshot" in file)) return file;
  const settings = { languageVersion: file.languageVersion, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo };
  return ts.createSourceFile(file.fileName, file.text, settings, true);
}
