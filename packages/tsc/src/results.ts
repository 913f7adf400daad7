// The analysis of each file, in the compiler's terms. An exception in it becomes an error on the file.
import { createHash } from "node:crypto";
import path from "node:path";
import type * as TS from "typescript";
import { analyze, toDiagnostic, withoutSuperseded } from "@fieldwise/core";
import type { Analysis, AnalysisSettings, Compiler, FilePlan, Options, Superseded } from "@fieldwise/core";
import { version } from "../../../package.json";
import { editedFunction } from "./edited-function.ts";
import { internalError } from "./host-diagnostics.ts";
import { keptStructure } from "./internals.ts";
import { References } from "./references.ts";

type Family = ReadonlySet<TS.SourceFile>;

export interface FileResult {
  readonly errors: readonly TS.Diagnostic[];
  readonly warnings: readonly TS.Diagnostic[];
  readonly superseded: readonly Superseded[];
  readonly plan?: FilePlan;
  /** Set where the analysis threw; it is among the errors too. */
  readonly failure?: TS.Diagnostic;
  /** In watch mode, the files of each family of classes that this file has a part in. */
  readonly families?: readonly Family[];
}

const NOTHING: FileResult = { errors: [], warnings: [], superseded: [] };

export class Results {
  private readonly byFile = new Map<TS.SourceFile, FileResult>();
  private readonly references = new References();
  private analysis?: Analysis;

  constructor(
    private readonly ts: Compiler,
    private readonly program: TS.Program,
    private readonly options: Options,
    private readonly settings: AnalysisSettings = {},
  ) {}

  of(file: TS.SourceFile): FileResult {
    if (file.isDeclarationFile || file.flags & this.ts.NodeFlags.JsonFile) return NOTHING;
    let result = this.byFile.get(file);
    if (!result) this.byFile.set(file, (result = this.compute(file)));
    return result;
  }

  /** Takes over the results that an edit inside function bodies cannot have changed. After any other edit, none. */
  inherit(earlier: Results): void {
    const edited = this.editedSince(earlier);
    if (!edited) return;
    this.references.addAll(earlier.references);
    const touched = earlier.references.leadingTo(edited);
    const isTouched = (file: TS.SourceFile): boolean => touched.has(file.fileName);
    const families = new Set([...earlier.byFile.values()].flatMap((result) => result.families ?? []));
    const intact = new Set([...families].filter((family) => ![...family].some(isTouched)));
    for (const [file, result] of earlier.byFile) {
      if (!isTouched(file) && result.families?.every((family) => intact.has(family))) this.byFile.set(file, result);
    }
  }

  /** The compiler's diagnostics for a file, less those superseded, and with our errors. */
  merge(file: TS.SourceFile, own: readonly TS.Diagnostic[]): readonly TS.Diagnostic[] {
    const { errors, superseded } = this.of(file);
    return errors.length + superseded.length === 0 ? own : [...withoutSuperseded(own, superseded), ...errors];
  }

  /** Changes whenever the file's output or diagnostics may. Undefined where we have no part in either. */
  fingerprint(file: TS.SourceFile): string | undefined {
    const { errors, warnings, superseded, plan } = this.of(file);
    if (!plan && errors.length + warnings.length + superseded.length === 0) return undefined;
    // Names are relative, so that a moved or copied project keeps its fingerprints.
    const text = JSON.stringify([version, plan, errors, warnings, superseded], (key, value) =>
      key === "file" && value ? this.nameOf(value) : value,
    );
    return createHash("sha256").update(text).digest("hex").slice(0, 16);
  }

  private editedSince(earlier: Results): string[] | undefined {
    const { ts, program } = this;
    // A watcher reads the options into a new object whenever the tsconfig changes.
    if (!keptStructure(program) || program.getCompilerOptions() !== earlier.program.getCompilerOptions()) return undefined;
    const edited: string[] = [];
    for (const file of program.getSourceFiles()) {
      const before = earlier.program.getSourceFile(file.fileName);
      if (before === file) continue;
      try {
        // This binds the file, which gives its nodes their parents.
        program.getTypeChecker();
        const versions = before && editedFunction(ts, before, file);
        if (!versions || versions.some((fn) => this.analyzed().shapesHierarchy(fn))) return undefined;
      } catch {
        // It will fail again in `compute`, which reports it.
        return (this.analysis = undefined);
      }
      edited.push(file.fileName);
    }
    return edited;
  }

  private get isWatched(): boolean {
    return this.program.getCompilerOptions().watch === true;
  }

  private analyzed(): Analysis {
    return (this.analysis ??= analyze(this.ts, this.program, this.options, {
      ...this.settings,
      ...(this.isWatched && { onReference: this.references.add }),
    }));
  }

  private nameOf(file: TS.SourceFile): string {
    const { configFilePath } = this.program.getCompilerOptions();
    return typeof configFilePath === "string" ? path.relative(configFilePath, file.fileName) : file.fileName;
  }

  private compute(file: TS.SourceFile): FileResult {
    const { ts } = this;
    try {
      const analysis = this.analyzed();
      const plan = analysis.plan(file);
      const families = this.isWatched ? analysis.families(file) : undefined;
      if (this.program.getCompilerOptions().noCheck) return { ...NOTHING, plan, families };
      const findings = analysis.findings(file);
      const withSeverity = (wanted: string): TS.Diagnostic[] =>
        findings.filter(({ severity }) => severity === wanted).map((finding) => toDiagnostic(ts, finding));
      return {
        errors: withSeverity("error"),
        warnings: withSeverity("warning"),
        superseded: analysis.superseded(file),
        plan,
        families,
      };
    } catch (error) {
      if (error instanceof ts.OperationCanceledException) throw error;
      // Its caches may be half filled.
      this.analysis = undefined;
      const failure = internalError(ts, file, error);
      return { ...NOTHING, errors: [failure], failure };
    }
  }
}
