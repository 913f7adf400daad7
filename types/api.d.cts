export interface ProjectOptions {
  /** Where relative names start, and where the search for a tsconfig.json does. By default the working directory. */
  root?: string | undefined;
  /** A tsconfig file or its folder. */
  tsconfig?: string | undefined;
  /** Files that will be compiled although no tsconfig includes them, such as tests. */
  files?: readonly string[] | undefined;
}

export interface RewriteOptions {
  /** The text that you hold, if it may differ from the file on disk. */
  code?: string | undefined;
  /**
   * Your compiler, which is given a sample to show whether it defines fields or assigns them.
   * Without it, the tsconfig is taken to be right about that.
   */
  compile?: ((code: string, fileName: string) => string | undefined) | undefined;
}

export interface Place {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 0. */
  readonly column: number;
  /** Within the line. */
  readonly length: number;
  readonly lineText: string;
}

export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** As in `TS990001`. */
  readonly code: string;
  readonly text: string;
  readonly remedy: string;
  readonly place: Place;
  /** The calls that lead to the fault. */
  readonly related: readonly { readonly text: string; readonly place: Place }[];
}

export interface SourceMap {
  readonly version: 3;
  readonly sources: string[];
  readonly sourcesContent: string[];
  readonly names: string[];
  readonly mappings: string;
}

export interface Rewritten {
  /** Still TypeScript. Compile it without checking its types. */
  readonly code: string;
  /** Null where the file needs no rewrite. */
  readonly map: SourceMap | null;
  readonly diagnostics: readonly Diagnostic[];
  /** With the file's own text, it determines `code` and `diagnostics`. Put it in your cache key. */
  readonly fingerprint: string;
  /** The files in which an edit can change the fingerprint. */
  readonly dependencies: readonly string[];
}

/** Its methods throw a `ProjectError` where the set-up is at fault. */
export interface Project {
  /** The diagnostics of every file. */
  check(): Diagnostic[];
  /** Undefined for a file that fieldwise leaves alone, such as one under node_modules. */
  rewrite(fileName: string, options?: RewriteOptions): Rewritten | undefined;
  /** Catches up with the disk. Returns the files whose earlier `rewrite` no longer holds. */
  refresh(): string[];
}

/** Reads nothing until the project is first used. */
export function openProject(options?: ProjectOptions): Project;

/** As tsc prints one: `src/a.ts(4,12): error TS990001: …`, with the remedy on a second line. */
export function formatDiagnostic(diagnostic: Diagnostic): string;

/** A fault in the set-up. Its message is fit to print without a stack. */
export class ProjectError extends Error {}
