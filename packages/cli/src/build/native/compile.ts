// Compiles one project in memory. Type errors and declarations come from the user's text, JavaScript from the rewritten text.
import { setImmediate } from "node:timers/promises";
import type * as Native from "typescript-7/async";
import { CODES } from "@fieldwise/core";
import { debug } from "@fieldwise/ts7";
import { CommandError } from "../../outcome.ts";
import { formatPlace } from "../../problems/as-text.ts";
import { countOf, inOrder, type Problem } from "../../problems/problem.ts";
import { shortPath } from "../../terminal/text.ts";
import type { Found } from "./build-record.ts";
import { fromNativeDiagnostic, type NativeCompiler } from "./compiler.ts";
import type { NativeFlags } from "./flags.ts";
import type { Rewrite } from "./rewrite.ts";
import { withComposedMap } from "./source-maps.ts";

export interface NativeProject {
  /** The tsconfig's, with the flags on top. */
  readonly options: NativeFlags["options"];
  readonly program: Native.Program;
  readonly snapshot: Native.Snapshot;
  /** The same project with other text for some files. */
  withTexts<T>(
    texts: readonly (readonly [fileName: string, text: string])[],
    work: (program: Native.Program) => Promise<T>,
  ): Promise<T>;
}

/** What a build that is not the first has to do. */
export interface Scope {
  /** Undefined for all. */
  readonly toCheck?: ReadonlySet<string>;
  /** What was found in the other files. */
  readonly kept?: readonly Found[];
  /** Undefined for all. Otherwise the files, with the names of each one's outputs. */
  readonly toEmit?: (rewrite: Rewrite) => ReadonlyMap<string, readonly string[]>;
}

export interface Compiled {
  readonly problems: readonly Problem[];
  readonly rewrite: Rewrite;
  /** In all files. Undefined if the check found something that belongs to none. */
  readonly found: Found | undefined;
  /** Undefined if errors kept them back. */
  readonly outputs?: Outputs;
  /** The compiler left out some output because of an error. */
  readonly isIncomplete?: boolean;
}

/** By the output's name. */
export type Outputs = ReadonlyMap<string, { readonly text: string; readonly sourceFileName?: string }>;

export async function openProject(
  compiler: NativeCompiler,
  api: Native.API,
  configPath: string,
  flags: NativeFlags,
): Promise<NativeProject> {
  const { fileNames, options: configured, projectReferences, errors, raw } = await api.parseConfigFile(configPath);
  if (errors[0]) {
    const { place, message } = fromNativeDiagnostic(errors[0]);
    throw new CommandError(`${place ? formatPlace(place) : shortPath(configPath)}: ${message}`);
  }
  if ((raw as { contentMappers?: unknown[] } | undefined)?.contentMappers?.length) {
    throw new CommandError(`The build cannot honour "contentMappers" in ${shortPath(configPath)}.`);
  }
  const options = { ...configured, ...flags.options };
  // We apply noEmitOnError ourselves, to the errors that are left. Like an editor, the API would read referenced sources.
  const compilerOptions = { ...options, noEmitOnError: false, disableSourceOfProjectReferenceRedirect: true };
  const snapshot = await api.createSnapshot({
    fileNotifications: { invalidateAll: true },
    createPrograms: [{ rootFiles: fileNames, compilerOptions, options: { projectReferences } }],
  });
  const [program] = snapshot.operation.createdPrograms;
  return {
    options,
    program,
    snapshot,
    async withTexts(texts, work) {
      const other = await snapshot.update({ fileSystem: compiler.createFileSystemLayer(texts), ensurePrograms: true });
      try {
        return await work(other.getProgram(program.id)!);
      } finally {
        await other.dispose();
      }
    },
  };
}

export async function compile(
  project: NativeProject,
  analyse: () => Rewrite,
  { toCheck, kept = [], toEmit }: Scope,
): Promise<Compiled> {
  const { program, options } = project;
  const files = toCheck && [...toCheck];
  debug("checking %s", files?.join(" ") ?? "all");
  const hasDeclarations = options.declaration || options.composite;
  const checking = Promise.all([
    program.getSyntacticDiagnostics(),
    program.getProgramDiagnostics(),
    files ? [] : program.getGlobalDiagnostics(),
    files?.length === 0 ? [] : program.getSemanticDiagnostics(files),
    options.noEmit && hasDeclarations && files?.length !== 0 ? program.getDeclarationDiagnostics(files) : [],
  ]);
  // Requests of one tick are answered in turn. Sent apart, the check and the emit run side by side, while this thread analyses.
  const emitting = setImmediate().then(() => (options.noEmit || toEmit ? undefined : program.emitToString()));
  const rewriting = setImmediate().then(analyse);
  const [[syntactic, ofProgram, global, semantic, declaration], rewrite, { emitted, rewritten }] = await Promise.all([
    checking,
    rewriting,
    rewriting.then(async (ours) => {
      const some = options.noEmit ? new Map<string, string[]>() : toEmit?.(ours);
      const [stock, changed] = await Promise.all([
        some?.size ? emitSome(project, some) : emitting,
        emitRewritten(project, ours, some),
      ]);
      return { emitted: stock, rewritten: changed };
    }),
  ]);

  const inFiles: Found = {
    semantic: [...semantic.map(fromNativeDiagnostic), ...kept.flatMap((each) => each.semantic)],
    declaration: [...declaration.map(fromNativeDiagnostic), ...kept.flatMap((each) => each.declaration)],
  };
  const isAboutOptions = ({ code }: Problem): boolean => code === CODES.option;
  const faults = options.noCheck ? [] : rewrite.problems;
  // As in tsc, each stage is reported only if those before it are clean.
  const stages = [
    syntactic.map(fromNativeDiagnostic),
    [...[...ofProgram, ...global].map(fromNativeDiagnostic), ...rewrite.problems.filter(isAboutOptions)],
    [...inFiles.semantic.filter((problem) => !rewrite.supersedes(problem)), ...faults],
    inFiles.declaration,
  ];
  const failed = stages.findIndex((stage) => countOf(stage, "error") > 0);
  const checked = stages.slice(0, failed < 0 ? undefined : failed + 1).flat();
  const isPlaced = global.length === 0 && [...inFiles.semantic, ...inFiles.declaration].every(({ place }) => place);
  const found = isPlaced ? inFiles : undefined;
  if (options.noEmitOnError && failed >= 0) return { problems: inOrder(checked), rewrite, found };
  if (!emitted) return { problems: inOrder(checked), rewrite, found, outputs: new Map() };

  const problems = inOrder([...checked, ...emitted.diagnostics.map(fromNativeDiagnostic)]);
  const isIncomplete = emitted.emitSkipped || emitted.diagnostics.length > 0;
  if (options.noEmitOnError && countOf(problems, "error") > 0) return { problems, rewrite, found, isIncomplete };
  const malformed = new Set(syntactic.map(({ fileName }) => fileName));
  return { problems, rewrite, found, isIncomplete, outputs: merge(emitted.outputFiles, rewritten, rewrite, malformed) };
}

/** The API's emit of single files ignores the options that leave outputs out, so only those are kept that a whole emit made. */
async function emitSome({ program }: NativeProject, some: ReadonlyMap<string, readonly string[]>): Promise<Native.EmitOutput> {
  const isDeclaration = (name: string): boolean => /\.d\.[cm]?ts(\.map)?$/.test(name);
  const having = (test: (name: string) => boolean): string[] => [...some.keys()].filter((file) => some.get(file)!.some(test));
  const [withCode, withTypes] = [having((name) => !isDeclaration(name)), having(isDeclaration)];
  const parts = await Promise.all([
    ...(withCode.length > 0 ? [program.getJavaScriptEmit(withCode)] : []),
    ...(withTypes.length > 0 ? [program.getDeclarationEmit(withTypes)] : []),
  ]);
  const names = new Set([...some.values()].flat());
  const outputFiles = new Map(parts.flatMap((part) => [...part.outputFiles]).filter(([name]) => names.has(name)));
  const isAsBefore = outputFiles.size === names.size && parts.every(({ diagnostics }) => diagnostics.length === 0);
  if (isAsBefore) return { emitSkipped: false, diagnostics: [], outputFiles };
  const whole = await program.emitToString();
  return { ...whole, outputFiles: new Map([...whole.outputFiles].filter(([name]) => names.has(name))) };
}

interface RewrittenOutputs {
  readonly outputs: Outputs;
  readonly syntactic: readonly Native.Diagnostic[];
}

async function emitRewritten(
  project: NativeProject,
  rewrite: Rewrite,
  some?: ReadonlyMap<string, unknown>,
): Promise<RewrittenOutputs> {
  const fileNames = [...rewrite.texts.keys()].filter((fileName) => some?.has(fileName) ?? true);
  if (fileNames.length === 0) return { outputs: new Map(), syntactic: [] };
  const texts = new Map(fileNames.map((fileName) => [fileName, rewrite.texts.get(fileName)!.apply()]));
  const [syntactic, { outputFiles }] = await project.withTexts(
    Array.from(texts, ([fileName, { code }]) => [fileName, code]),
    (program) => Promise.all([program.getSyntacticDiagnostics(fileNames), program.getJavaScriptEmit(fileNames)]),
  );
  const outputs = Array.from(outputFiles, ([name, { text, sourceFileName }]) => {
    return [name, { sourceFileName, text: withComposedMap(name, text, texts.get(sourceFileName!)!) }] as const;
  });
  return { outputs: new Map(outputs), syntactic };
}

/** `malformed` names the files in which the compiler has reported syntax errors. */
function merge(
  stock: Outputs,
  rewritten: RewrittenOutputs,
  { covers }: Rewrite,
  malformed: ReadonlySet<string | undefined>,
): Outputs {
  for (const { sourceFileName } of stock.values()) {
    if (sourceFileName && !malformed.has(sourceFileName) && !covers(sourceFileName)) {
      throw new CommandError(
        `Cannot analyse ${shortPath(sourceFileName)}: fieldwise reads code as TypeScript 6.0 does, which cannot parse or find it.`,
      );
    }
  }
  const fault = rewritten.syntactic.find(({ fileName }) => !malformed.has(fileName));
  if (fault) throw new Error(`The rewritten text of ${fault.fileName} does not parse: ${fault.text}`);
  // The second emit ignores emitDeclarationOnly.
  return new Map(Array.from(stock, ([name, output]) => [name, rewritten.outputs.get(name) ?? output]));
}
