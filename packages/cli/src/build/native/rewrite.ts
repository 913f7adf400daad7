// Our part of a build on TypeScript 7: on that compiler's own trees, or else with the compiler that ts-morph carries.
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";
import {
  createProgramFactory,
  loadCompiler,
  noteSlowPath,
  readConfig,
  type CompilerApi,
  type ProgramFactory,
  type ProjectConfig,
} from "@fieldwise/project";
import { KeptAnalysis, type Lookups } from "@fieldwise/reuse";
import { applyPlan, type RewrittenText } from "@fieldwise/text";
import { placeOf, type Problem } from "../../problems/problem.ts";
import { progress } from "../../terminal/progress.ts";
import { filesWithSyntaxErrors, problemsOf, sourcesOf } from "../../workspace.ts";
import { digest } from "./build-record.ts";

export interface Rewrite {
  /** By file name; only the files whose output differs from the compiler's own. */
  readonly texts: ReadonlyMap<string, Rewritten>;
  readonly problems: readonly Problem[];
  supersedes(problem: Problem): boolean;
  /** False for a file that this compiler could not find or parse, although the project's may have. */
  covers(fileName: string): boolean;
  /** Files beyond the program that the results depend on. */
  readonly consulted: readonly string[];
  lookups(): Lookups;
  /** What the next round of a watcher may take over. */
  readonly analysis?: KeptAnalysis;
}

export interface Rewritten {
  /** With the file's own text, it determines the new one. */
  readonly fingerprint: string;
  apply(): RewrittenText;
}

/** The project's program, with the API to read it. */
export interface Trees {
  readonly ts: Compiler;
  readonly program: TS.Program;
}

export interface RewriteRequest {
  readonly config: ProjectConfig;
  /** The flags of the command line. */
  readonly overrides: TS.CompilerOptions;
  /** The names of the files in the project's own program. */
  readonly compiled: ReadonlySet<string>;
  readonly trees: Trees | undefined;
  /** Of a program with the same files and settings, on the same process's trees. */
  readonly earlier: KeptAnalysis | undefined;
}

export const NO_REWRITE: Rewrite = {
  texts: new Map(),
  problems: [],
  consulted: [],
  lookups: () => ({}),
  supersedes: () => false,
  covers: () => true,
};

export function createRewriter(folder: string): (request: RewriteRequest) => Rewrite {
  let javascript: { readonly api: CompilerApi; readonly programs: ProgramFactory } | undefined;
  return (request) => {
    const { config, overrides, trees } = request;
    try {
      if (trees && config.problems.length === 0) return rewrite(trees, request);
    } catch (error) {
      noteSlowPath(error);
    }
    const api = javascript?.api ?? loadCompiler(folder);
    javascript ??= { api, programs: createProgramFactory(api) };
    const reread = { ...config, parsed: readConfig(api, config.path, overrides).parsed };
    const program = javascript.programs.create(reread);
    return { ...rewrite({ ts: api.ts, program }, { ...request, config: reread, earlier: undefined }), analysis: undefined };
  };
}

function rewrite({ ts, program }: Trees, { config, compiled, earlier }: RewriteRequest): Rewrite {
  const analysis = new KeptAnalysis(ts, program, config.options, { portable: true, checkCancelled: progress.tick });
  if (earlier) analysis.inherit(earlier);
  const files = sourcesOf(program).filter(({ fileName }) => compiled.has(fileName));
  const problems = problemsOf({ ts, config, files, analysis: { findings: (file) => analysis.of(file).findings } });
  const texts = new Map<string, Rewritten>();
  for (const file of files) {
    const { fileName } = file;
    const { plan } = analysis.of(file);
    if (plan)
      texts.set(fileName, { fingerprint: digest(JSON.stringify(plan)), apply: () => applyPlan(file.text, plan, fileName) });
  }
  // By line and column, not offset: the two compilers count bytes that are not UTF-8 differently.
  const keyOf = ({ code, place }: Pick<Problem, "code" | "place">): string =>
    `${code}:${place?.line}:${place?.column}:${place?.fileName}`;
  const superseded = new Set(
    files.flatMap((file) =>
      analysis.of(file).superseded.map(({ code, start }) => keyOf({ code, place: placeOf({ file, start, length: 0 }) })),
    ),
  );
  const unparsed = new Set(filesWithSyntaxErrors({ program, files: files.filter(({ text }) => /\bclass\b/.test(text)) }));
  const analysed = new Set(files.map(({ fileName }) => fileName));
  return {
    texts,
    analysis,
    consulted: analysis.consulted(),
    lookups: () => analysis.lookups(),
    problems,
    supersedes: (problem) => superseded.has(keyOf(problem)),
    covers: (fileName) => fileName.endsWith(".json") || (analysed.has(fileName) && !unparsed.has(fileName)),
  };
}
