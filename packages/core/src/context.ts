import type * as TS from "typescript";
import type { AnalysisSettings, Compiler } from "./api.ts";
import { createExcluder } from "./exclude.ts";
import type { Options } from "./options.ts";
import { quickCompiler } from "./quick-compiler.ts";

/**
 * How the compiler writes a field: as a class field (`native`), as `Object.defineProperty` in the constructor
 * (`define`), or as `this.x = …` in the constructor (`assign`).
 */
export type FieldSemantics = "native" | "define" | "assign";

/** What every phase needs to know about the program. */
export interface Context {
  readonly ts: Compiler;
  readonly program: TS.Program;
  readonly options: Options;
  readonly settings: AnalysisSettings;
  readonly target: TS.ScriptTarget;
  readonly usesLegacyDecorators: boolean;
  semanticsOf(file: TS.SourceFile): FieldSemantics;
  /** Whether this compilation emits the node, so that we can both follow and rewrite it. */
  isOwn(node: TS.Node): boolean;
}

// The public API shows neither of these. Without them we only lose precision.
interface ProgramInternals {
  isSourceOfProjectReferenceRedirect?(fileName: string): boolean;
}
interface FileInternals {
  readonly parseDiagnostics?: readonly TS.Diagnostic[];
}

export function createContext(ts: Compiler, program: TS.Program, options: Options, settings: AnalysisSettings): Context {
  const compilerOptions = program.getCompilerOptions();
  const target = compilerOptions.target ?? defaultTarget(ts, compilerOptions);
  const hasClassFields = target >= ts.ScriptTarget.ES2022;
  const defines = compilerOptions.useDefineForClassFields ?? hasClassFields;
  const isExcluded = createExcluder(program, options);
  const ownFiles = new Map<TS.SourceFile, boolean>();

  function isOwnFile(file: TS.SourceFile): boolean {
    if (file.isDeclarationFile || libraryFiles.has(file) || isExcluded(file.fileName)) return false;
    // The editor reads a referenced project's source where the build reads its declarations. Both must agree.
    return (
      settings.isCompiled?.(file) ??
      (!program.isSourceFileFromExternalLibrary(file) &&
        !(program as ProgramInternals).isSourceOfProjectReferenceRedirect?.(file.fileName))
    );
  }

  return {
    ts: quickCompiler(ts),
    program,
    options,
    settings,
    target,
    usesLegacyDecorators: compilerOptions.experimentalDecorators === true,
    semanticsOf: (file) => (!(settings.definesFields?.(file) ?? defines) ? "assign" : hasClassFields ? "native" : "define"),
    isOwn(node) {
      for (; node.parent; node = node.parent) {
        const modifiers = (node as { modifiers?: readonly TS.ModifierLike[] }).modifiers;
        if (modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)) return false;
      }
      return cached(ownFiles, node as TS.SourceFile, isOwnFile);
    },
  };
}

function defaultTarget(ts: Compiler, { module }: TS.CompilerOptions): TS.ScriptTarget {
  const followsNode = module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return followsNode || parseInt(ts.versionMajorMinor) >= 6 ? ts.ScriptTarget.ES2022 : ts.ScriptTarget.ES2015;
}

/** The trees that were parsed from libraries, and belong to no program. */
export const libraryFiles = new WeakSet<TS.SourceFile>();

export function isLibraryCode(node: TS.Node): boolean {
  return libraryFiles.has(node.getSourceFile());
}

export function hasSyntaxError(node: TS.Node): boolean {
  const errors = (node.getSourceFile() as FileInternals).parseDiagnostics ?? [];
  return errors.some(({ start = 0 }) => start >= node.pos && start <= node.end);
}

interface Cache<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function cached<K, V>(cache: Cache<K, V>, key: K, compute: (key: K) => V): V {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as V;
  const value = compute(key);
  cache.set(key, value);
  return value;
}
