// The analysis of each file, in the compiler's terms. An exception in it becomes an error on the file.
import { createHash } from "node:crypto";
import path from "node:path";
import type * as TS from "typescript";
import { toDiagnostic, withoutSuperseded } from "@fieldwise/core";
import type { AnalysisSettings, Compiler, FilePlan, Options, Superseded } from "@fieldwise/core";
import { KeptAnalysis, type FileAnalysis } from "@fieldwise/reuse";
import { version } from "../../../package.json";
import { internalError } from "./host-diagnostics.ts";
import { keptStructure } from "./internals.ts";

export interface FileResult {
  readonly errors: readonly TS.Diagnostic[];
  readonly warnings: readonly TS.Diagnostic[];
  readonly superseded: readonly Superseded[];
  readonly plan?: FilePlan;
  /** Set where the analysis threw; it is among the errors too. */
  readonly failure?: TS.Diagnostic;
}

const NOTHING: FileResult = { errors: [], warnings: [], superseded: [] };

// These last as long as the results that a watcher keeps.
const converted = new WeakMap<FileAnalysis, FileResult>();
const fingerprints = new WeakMap<FileResult, string>();

export class Results {
  private readonly byFile = new Map<TS.SourceFile, FileResult>();
  private readonly kept: KeptAnalysis;

  constructor(
    private readonly ts: Compiler,
    private readonly program: TS.Program,
    options: Options,
    settings: AnalysisSettings = {},
  ) {
    this.kept = new KeptAnalysis(ts, program, options, settings);
  }

  of(file: TS.SourceFile): FileResult {
    if (file.isDeclarationFile || file.flags & this.ts.NodeFlags.JsonFile) return NOTHING;
    let result = this.byFile.get(file);
    if (!result) this.byFile.set(file, (result = this.compute(file)));
    return result;
  }

  /** Takes over the results that the edits since cannot have changed. */
  inherit(earlier: Results): void {
    // A watcher reads the options into a new object whenever the tsconfig changes.
    if (keptStructure(this.program) && this.program.getCompilerOptions() === earlier.program.getCompilerOptions())
      this.kept.inherit(earlier.kept);
  }

  /** The compiler's diagnostics for a file, less those superseded, and with our errors. */
  merge(file: TS.SourceFile, own: readonly TS.Diagnostic[]): readonly TS.Diagnostic[] {
    const { errors, superseded } = this.of(file);
    return errors.length + superseded.length === 0 ? own : [...withoutSuperseded(own, superseded), ...errors];
  }

  /** Changes whenever the file's output or diagnostics may. Undefined where we have no part in either. */
  fingerprint(file: TS.SourceFile): string | undefined {
    const result = this.of(file);
    const { errors, warnings, superseded, plan } = result;
    if (!plan && errors.length + warnings.length + superseded.length === 0) return undefined;
    if (!fingerprints.has(result)) {
      // Names are relative, so that a moved or copied project keeps its fingerprints.
      const text = JSON.stringify([version, plan, errors, warnings, superseded], (key, value) =>
        key === "file" && value ? this.nameOf(value) : value,
      );
      fingerprints.set(result, createHash("sha256").update(text).digest("hex").slice(0, 16));
    }
    return fingerprints.get(result);
  }

  /** Whether they rest on the source of a project that this one refers to only through another. `-b` looks no further than one. */
  readIndirectReference(): boolean {
    const direct = this.program.getResolvedProjectReferences() ?? [];
    const projects = new Set(direct);
    for (const project of projects) project?.references?.forEach((reference) => projects.add(reference));
    const read = new Set(this.kept.consulted());
    return [...projects].some(
      (project) => !direct.includes(project) && project?.commandLine.fileNames.some((name) => read.has(name)),
    );
  }

  private nameOf(file: TS.SourceFile): string {
    const { configFilePath } = this.program.getCompilerOptions();
    return typeof configFilePath === "string" ? path.relative(configFilePath, file.fileName) : file.fileName;
  }

  private compute(file: TS.SourceFile): FileResult {
    const { ts } = this;
    try {
      const analysed = this.kept.of(file);
      const { findings, superseded, plan } = analysed;
      const withSeverity = (wanted: string): TS.Diagnostic[] =>
        findings.filter(({ severity }) => severity === wanted).map((finding) => toDiagnostic(ts, finding));
      if (!converted.has(analysed))
        converted.set(analysed, { errors: withSeverity("error"), warnings: withSeverity("warning"), superseded, plan });
      return converted.get(analysed)!;
    } catch (error) {
      if (error instanceof ts.OperationCanceledException) throw error;
      const failure = internalError(ts, file, error);
      return { ...NOTHING, errors: [failure], failure };
    }
  }
}
