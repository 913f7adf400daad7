// ts-jest checks the text that it is handed, and shows its types to other files. Generated code must reach neither, so
// it gets the user's own text, and the plan as a transformer. Its options cannot put one ahead of its own.
import type * as TS from "typescript";
import { realName, type Input, type Session } from "@fieldwise/api";
import { findPluginEntry, withoutSuperseded, type Compiler } from "@fieldwise/core";
import { ProjectError } from "@fieldwise/project";
import { createEmitter, hintsForJit } from "@fieldwise/tsc";
import type { Compiled } from "../maps.ts";
import type { Transformer, TransformOptions } from "./types.ts";

interface ConfigSet {
  readonly compilerModule: Compiler;
  readonly parsedTsConfig: TS.ParsedCommandLine;
  readonly resolvedTransformers: { readonly before: { factory(): TS.TransformerFactory<TS.SourceFile> }[] };
  raiseDiagnostics(diagnostics: TS.Diagnostic[], ...rest: unknown[]): void;
}

interface TsJest extends Transformer {
  _configsFor(options: TransformOptions): ConfigSet;
  processWithTs(...args: unknown[]): { diagnostics?: TS.Diagnostic[] | undefined };
}

const adapted = new WeakSet<ConfigSet | TsJest>();
/** The file that ts-jest is compiling, until its plan has been applied. */
let handed: Input | undefined;

export function isTsJest(transformer: Transformer): transformer is TsJest {
  return "_configsFor" in transformer;
}

export function probeTsJest(tsJest: TsJest, options: TransformOptions, code: string): string {
  const { compilerModule: ts, parsedTsConfig } = tsJest._configsFor(options);
  const { target, useDefineForClassFields } = parsedTsConfig.options;
  return ts.transpile(code, { target, useDefineForClassFields });
}

export function adaptTsJest(tsJest: TsJest, options: TransformOptions, session: Session): void {
  const configSet = tsJest._configsFor(options);
  if (!adapted.has(configSet)) adaptConfigSet(configSet, session);
  if (adapted.has(tsJest)) return;
  adapted.add(tsJest);
  // For an ES module it returns its diagnostics, and only `processAsync` raises them.
  const { processWithTs } = tsJest;
  tsJest.processWithTs = (...args) => {
    const result = processWithTs.apply(tsJest, args);
    if (result.diagnostics?.length && (args[2] as TransformOptions).supportsStaticESM)
      configSet.raiseDiagnostics(result.diagnostics);
    return result;
  };
}

/** ts-jest keeps one for each of Jest's projects. */
function adaptConfigSet(configSet: ConfigSet, session: Session): void {
  adapted.add(configSet);
  const { compilerModule: ts, parsedTsConfig, resolvedTransformers, raiseDiagnostics } = configSet;

  // A compiler that ts-patch has patched would apply the plan a second time. ts-jest has copied the options, but not this list.
  const { plugins } = parsedTsConfig.options;
  const entry = findPluginEntry({ plugins });
  if (entry && Array.isArray(plugins)) plugins.splice((plugins as unknown[]).indexOf(entry), 1);

  const emitter = createEmitter(ts, () => handed?.plan);
  const factory = (): TS.TransformerFactory<TS.SourceFile> => (context) => (file) => {
    if (!handed?.plan || file.text.replace(/^\uFEFF/, "") !== handed.text) return file;
    const rewritten = hintsForJit(ts)(context)(emitter(context)(file));
    handed = undefined;
    return rewritten;
  };
  resolvedTransformers.before.unshift({ factory });

  const standing = (diagnostics: readonly TS.Diagnostic[]): TS.Diagnostic[] =>
    diagnostics.flatMap((diagnostic) => {
      const name = diagnostic.file && realName(diagnostic.file.fileName);
      return withoutSuperseded([diagnostic], (name && session.peek(name)?.superseded) || []);
    });
  configSet.raiseDiagnostics = (diagnostics, ...rest) => raiseDiagnostics.call(configSet, standing(diagnostics), ...rest);
}

export function processWithPlan(tsJest: TsJest, input: Input, fileName: string, options: TransformOptions): Compiled {
  handed = input;
  try {
    const compiled = tsJest.process(input.text, fileName, options);
    if (handed?.plan) throw new ProjectError(`ts-jest compiled ${fileName} without fieldwise's transformer.`);
    return compiled;
  } finally {
    handed = undefined;
  }
}
