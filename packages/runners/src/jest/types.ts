// The part of Jest's interface for transformers that we use.
import type { Compiled } from "../maps.ts";

export interface JestConfig {
  readonly id: string;
  readonly rootDir: string;
  readonly roots: readonly string[];
  readonly testMatch: readonly string[];
  readonly testRegex: readonly (string | RegExp)[];
  readonly testPathIgnorePatterns: readonly string[];
  readonly setupFiles: readonly string[];
  readonly setupFilesAfterEnv: readonly string[];
}

export interface TransformOptions {
  readonly config: JestConfig;
  readonly configString: string;
  readonly instrument: boolean;
  readonly supportsStaticESM?: boolean;
  readonly transformerConfig?: unknown;
}

type Step<Result> = (code: string, fileName: string, options: TransformOptions) => Result;

export interface Transformer {
  readonly canInstrument?: boolean | undefined;
  getCacheKey?: Step<string>;
  process: Step<Compiled>;
}
