import type * as TS from "typescript";

export type Transformer = TS.TransformerFactory<TS.SourceFile>;

export type Bypass = readonly [cause: string, remedy: string];

/** How the tool that made a program differs from tsc, which checks and emits with that one program. */
export interface Tool {
  /** Defined for a file that it emits without us, in which nothing is mended. */
  readonly bypass?: (file: TS.SourceFile) => Bypass | undefined;
  /** Whether it emits through us shows only when it has finished. */
  readonly isUnknown?: boolean;
  /** Something other than tsc may lower its class fields. */
  readonly portable?: boolean;
  /** It tells a warning from an error, so warnings can be among the diagnostics. */
  readonly takesWarnings?: boolean;
  /** Runs on each file that was rewritten. */
  readonly afterRewrite?: Transformer;
  /** Is given the rewrite, for a way of emitting that passes `program.emit` by. */
  readonly adopt?: (rewrite: Transformer, fingerprint: (file: TS.SourceFile) => string | undefined) => void;
}
