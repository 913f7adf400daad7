// Everything that we use of the compiler beyond its public API.
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";

interface FileInfo {
  version: string;
}

interface BuilderState {
  readonly fileInfos: ReadonlyMap<TS.Path, FileInfo>;
  readonly program?: TS.Program;
  /** In a composite project, the hash of each declaration file as last written. */
  readonly emitSignatures?: Map<TS.Path, unknown>;
}

interface InternalCompiler {
  readonly BuilderState?: { create?(program: TS.Program, oldState: BuilderState | undefined, ...rest: unknown[]): BuilderState };
}

interface InternalProgram extends TS.Program {
  getBindAndCheckDiagnostics(file: TS.SourceFile, token?: TS.CancellationToken): readonly TS.Diagnostic[];
  getProgramDiagnostics(file: TS.SourceFile): readonly TS.Diagnostic[];
  getBuildInfo?(): object;
  readonly structureIsReused?: number;
}

/** Why the hooks cannot work on this compiler, if they cannot. */
export function incompatibility(ts: Compiler, program: TS.Program): string | undefined {
  const [major = 0, minor = 0] = ts.version.split(".").map(Number);
  if (major !== 6 && !(major === 5 && minor >= 5)) return `fieldwise does not support TypeScript ${ts.version}`;
  const needed = {
    "Program.getBindAndCheckDiagnostics": (program as InternalProgram).getBindAndCheckDiagnostics,
    "Program.getProgramDiagnostics": (program as InternalProgram).getProgramDiagnostics,
    "BuilderState.create": (ts as InternalCompiler).BuilderState?.create,
  };
  const missing = Object.entries(needed).find(([, value]) => typeof value !== "function");
  return missing && `TypeScript ${ts.version} lacks the internal function ${missing[0]}, which fieldwise needs`;
}

/** Of all hosts, only tsserver's projects keep a cache of symbolic links. */
export function belongsToTsserver(host: TS.CompilerHost | undefined): boolean {
  return typeof (host as { getSymlinkCache?: unknown } | undefined)?.getSymlinkCache === "function";
}

/** `transpileModule` makes a program of one file that resolves nothing. */
export function isTranspileOnly(program: TS.Program): boolean {
  const { noResolve, suppressOutputPathCheck } = program.getCompilerOptions();
  return noResolve === true && suppressOutputPathCheck === true && program.getRootFileNames().length === 1;
}

const COMPLETELY_REUSED = 2;

/** Whether the program has the files, imports and resolutions of the one that it was made from. */
export function keptStructure(program: TS.Program): boolean {
  return (program as InternalProgram).structureIsReused === COMPLETELY_REUSED;
}

export function configFileOf(program: TS.Program): TS.TsConfigSourceFile | undefined {
  return program.getCompilerOptions().configFile as TS.TsConfigSourceFile | undefined;
}

/** What the builder behind `--incremental`, `-b` and `--watch` asks of a program. */
export interface BuilderHooks {
  /** The builder took the program on; `clean` if it has no earlier build to go by. A watcher still has that build's program. */
  started(clean: boolean, previous: TS.Program | undefined): void;
  /** What to record as the file's version. Asked as late as possible: in a clean build, after the check. */
  version(file: TS.SourceFile, textVersion: string): string;
  /** A file's diagnostics. The builder stores them, and asks again only when the file is affected. */
  check(file: TS.SourceFile, own: (file: TS.SourceFile) => readonly TS.Diagnostic[]): readonly TS.Diagnostic[];
  /** Every file's diagnostics have been collected, afresh or from the store. */
  checked(): void;
  /** Whether the next `-b` must open the project even if nothing has changed. */
  mustReopen(): boolean;
}

// Registered symbols, because the plugin and the command line are separate bundles that may share one compiler.
const ON_BUILDER = Symbol.for("fieldwise.onBuilder");
type BuilderListener = (state: BuilderState, oldState: BuilderState | undefined) => void;

export function hookBuilder(ts: Compiler, program: TS.Program, hooks: BuilderHooks): void {
  announceBuilders(ts);
  const listener: BuilderListener = (state, oldState) => {
    hooks.started(oldState === undefined, oldState?.program);
    if (oldState) reopenDependents(state, oldState);
    const settle = overrideVersions(program, state, hooks);
    hookChecks(program as InternalProgram, hooks, settle);
    hookBuildInfo(program as InternalProgram, hooks);
  };
  Object.assign(program, { [ON_BUILDER]: listener });
}

function announceBuilders(ts: Compiler): void {
  const namespace = (ts as InternalCompiler).BuilderState!;
  if (ON_BUILDER in namespace) return;
  const create = namespace.create!;
  Object.assign(namespace, { [ON_BUILDER]: true });
  namespace.create = (program, oldState, ...rest) => {
    const state = create(program, oldState, ...rest);
    (program as { [ON_BUILDER]?: BuilderListener })[ON_BUILDER]?.(state, oldState);
    return state;
  };
}

/**
 * `-b` opens a dependent project only if a declaration file was written, but the analysis there reads our function bodies.
 * So the builder forgets what it wrote for each edited file, and writes it again.
 */
function reopenDependents({ fileInfos }: BuilderState, oldState: BuilderState): void {
  for (const path of oldState.emitSignatures?.keys() ?? []) {
    const textVersion = fileInfos.get(path)?.version;
    if (!textVersion || !oldState.fileInfos.get(path)?.version.startsWith(textVersion)) oldState.emitSignatures!.delete(path);
  }
}

/**
 * Changes the builder's record and not `SourceFile.version`: watch hosts and language services share source files
 * between programs, and compare that version with their own. Returns a function that settles every version, after
 * which the record no longer keeps the program alive.
 */
function overrideVersions(program: TS.Program, state: BuilderState, hooks: BuilderHooks): () => void {
  const settlers: (() => string)[] = [];
  for (const [path, info] of state.fileInfos) {
    const file = program.getSourceFileByPath(path);
    if (!file || file.isDeclarationFile) continue;
    const textVersion = info.version;
    const settle = (): string => {
      const value = hooks.version(file, textVersion);
      Object.defineProperty(info, "version", { value, writable: true });
      return value;
    };
    Object.defineProperty(info, "version", { get: settle });
    settlers.push(() => info.version);
  }
  return () => settlers.splice(0).forEach((settle) => settle());
}

function hookChecks(program: InternalProgram, hooks: BuilderHooks, settle: () => void): void {
  const { getBindAndCheckDiagnostics, getProgramDiagnostics } = program;
  program.getBindAndCheckDiagnostics = (file, token) => hooks.check(file, (each) => getBindAndCheckDiagnostics(each, token));

  // The builder never stores these, so it asks for each file's in every build.
  const waiting = new Set(program.getSourceFiles());
  program.getProgramDiagnostics = (file) => {
    if (waiting.delete(file) && waiting.size === 0) {
      hooks.checked();
      settle();
    }
    return getProgramDiagnostics(file);
  };
}

function hookBuildInfo(program: InternalProgram, hooks: BuilderHooks): void {
  // The builder assigns this function once its state is made.
  let getBuildInfo: (() => object) | undefined;
  const amended = (): object => (hooks.mustReopen() ? { ...getBuildInfo!(), checkPending: true } : getBuildInfo!());
  Object.defineProperty(program, "getBuildInfo", {
    configurable: true,
    get: () => getBuildInfo && amended,
    set: (value: () => object) => (getBuildInfo = value),
  });
}
