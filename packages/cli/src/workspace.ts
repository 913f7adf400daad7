// A tsconfig and the projects that it references, as `check`, `explain` and `fix` see them.
import path from "node:path";
import type * as TS from "typescript";
import { analyze, optionDiagnostics, ORDERS, POLICIES, type Analysis, type Compiler, type Options } from "@fieldwise/core";
import {
  createProgramFactory,
  findConfig,
  loadCompiler,
  noteSlowPath,
  readConfigs,
  startTs7,
  type CompilerApi,
  withSharedEntry,
  type ProjectConfig,
} from "@fieldwise/project";
import { tuneForOneRun } from "@fieldwise/ts7";
import { PROJECT_FLAG, type Values } from "./arguments.ts";
import { noteSharedEntry } from "./notes.ts";
import { CommandError, noSources } from "./outcome.ts";
import { fromDiagnostic, fromFinding, type Problem } from "./problems/problem.ts";
import { progress } from "./terminal/progress.ts";
import { counted, shortPath } from "./terminal/text.ts";

export const WORKSPACE_FLAGS = {
  ...PROJECT_FLAG,
  order: { type: "string", choices: ORDERS },
  policy: { type: "string", choices: POLICIES },
} as const;

export interface AnalysedProject {
  readonly ts: Compiler;
  readonly config: ProjectConfig;
  readonly options: Options;
  readonly program: TS.Program;
  readonly analysis: Analysis;
  /** Its own sources: no declarations, no libraries, and nothing that belongs to a project that it references. */
  readonly files: readonly TS.SourceFile[];
}

export interface Workspace {
  /** Those that have sources, each after the ones that it references. */
  readonly configs: readonly ProjectConfig[];
  optionsOf(config: ProjectConfig): Options;
  /** `overlay` holds text to use in place of what is on disk. */
  analyse(config: ProjectConfig, overlay?: ReadonlyMap<string, string>): AnalysedProject;
}

type Flags = Values<typeof WORKSPACE_FLAGS>;
export type OpenWorkspace = typeof openWorkspace;

/** `orderIfUnadopted` is for a project whose tsconfig has no entry of ours. */
export function openWorkspace(flags: Flags, orderIfUnadopted: Options["order"]): Workspace {
  return openWith(loadCompiler, noteSharedEntry, flags, orderIfUnadopted);
}

/**
 * For work that only reads analyses, and prints nothing. On TypeScript 7 it gets that compiler's own trees, and if
 * anything at all goes wrong there, it is run again on the JavaScript compiler's.
 */
export function inspect<T>(work: (open: OpenWorkspace) => T): T {
  const started: CompilerApi[] = [];
  const solutions: (readonly ProjectConfig[])[] = [];
  function start(directory: string): CompilerApi {
    const api = startTs7(directory);
    if (!api) return loadCompiler(directory);
    started.push(api);
    tuneForOneRun();
    return api;
  }
  const onRead = (configs: readonly ProjectConfig[]): void => void solutions.push(configs);
  try {
    const result = work((flags, order) => openWith(start, onRead, flags, order));
    solutions.forEach((configs) => noteSharedEntry(configs));
    return result;
  } catch (error) {
    if (started.length === 0) throw error;
    noteSlowPath(error);
  } finally {
    for (const { server } of started) server!.close();
  }
  return work(openWorkspace);
}

function openWith(
  compilerFor: (directory: string) => CompilerApi,
  onRead: (configs: readonly ProjectConfig[]) => void,
  flags: Flags,
  orderIfUnadopted: Options["order"],
): Workspace {
  if (flags.order === "native" && flags.policy)
    throw new CommandError("--policy cannot be used with --order native, which moves no field.");
  const configPath = findConfig(process.cwd(), flags.project);
  const api = compilerFor(path.dirname(configPath));
  const all = readConfigs(api, configPath);
  onRead(all);
  const configs = withSharedEntry(all).filter(({ parsed }) => parsed.fileNames.length > 0);
  if (configs.length === 0) throw noSources(configPath);
  const programs = createProgramFactory(api);

  function optionsOf({ entry, options }: ProjectConfig): Options {
    const own = entry ? options.order : orderIfUnadopted;
    const order = flags.order ?? (flags.policy && own === "native" ? "split" : own);
    return { ...options, order, policy: order === "native" ? "lexical" : (flags.policy ?? options.policy) };
  }

  function analyse(config: ProjectConfig, overlay?: ReadonlyMap<string, string>): AnalysedProject {
    const { fileNames } = config.parsed;
    progress.begin(`Reading ${counted(fileNames.length, "file")} of ${shortPath(config.path)}`);
    const program = programs.create(config, { overlay });
    const unread = fileNames.find((fileName) => !program.getSourceFile(fileName));
    if (unread)
      throw new CommandError(`${shortPath(config.path)} names ${shortPath(unread)}, which cannot be read as a source file.`);

    const foreign = new Set(configs.slice(0, configs.indexOf(config)).flatMap(({ parsed }) => parsed.fileNames));
    for (const fileName of fileNames) foreign.delete(fileName);
    const files = sourcesOf(program).filter(({ fileName }) => !foreign.has(fileName));
    const options = optionsOf(config);
    const { ts } = api;
    return { ts, config, options, program, files, analysis: analyze(ts, program, options, { checkCancelled: progress.tick }) };
  }

  return { configs, optionsOf, analyse };
}

/** The files that the compiler turns into JavaScript. */
export function sourcesOf(program: TS.Program): TS.SourceFile[] {
  return program
    .getSourceFiles()
    .filter(
      (file) => !file.isDeclarationFile && !file.fileName.endsWith(".json") && !program.isSourceFileFromExternalLibrary(file),
    );
}

/** Calls `visit` on each file, showing how far it has come. */
export function acrossFiles<T>(files: readonly TS.SourceFile[], visit: (file: TS.SourceFile) => readonly T[]): T[] {
  return files.flatMap((file, index) => {
    progress.tick(`Analysing file ${index + 1} of ${files.length}`);
    return visit(file);
  });
}

function optionProblemsOf(ts: Compiler, { problems, parsed }: ProjectConfig): Problem[] {
  return optionDiagnostics(ts, problems, parsed.options.configFile as TS.JsonSourceFile | undefined).map(fromDiagnostic);
}

export function problemsOf({
  ts,
  config,
  analysis,
  files,
}: Pick<AnalysedProject, "ts" | "config" | "files"> & { readonly analysis: Pick<Analysis, "findings"> }): Problem[] {
  // With a wrong option, the findings would be those of settings that the user never chose.
  if (config.problems.length > 0) return optionProblemsOf(ts, config);
  return acrossFiles(files, (file) => analysis.findings(file)).map((finding) => fromFinding(ts, finding));
}

/** The analysis keeps quiet about broken code, so silence says nothing about these files. */
export function filesWithSyntaxErrors({ program, files }: Pick<AnalysedProject, "program" | "files">): string[] {
  return files.filter((file) => program.getSyntacticDiagnostics(file).length > 0).map(({ fileName }) => fileName);
}

/** For commands that would otherwise act on a default that the user did not choose. */
export function requireRightOptions({ configs }: Workspace): void {
  for (const {
    path: configPath,
    problems: [problem],
  } of configs) {
    if (problem) throw new CommandError(`${shortPath(configPath)}: ${problem.message} ${problem.remedy}`);
  }
}
