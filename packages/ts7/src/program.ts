// The part of the JavaScript compiler's `Program` that the core uses, over a program in TypeScript 7's process.
import type * as TS from "typescript";
import type { SourceFileMetadata } from "typescript-7/proto";
import type { Compiler } from "@fieldwise/core";
import { createChecker } from "./checker.ts";
import type { Server } from "./server.ts";
import { SourceFile, type Origin } from "./source-file.ts";
import type { ProgramId } from "./symbols.ts";
import { closed } from "./unsupported.ts";

export interface ProgramParts {
  readonly id: ProgramId;
  readonly options: TS.CompilerOptions;
  readonly rootNames: readonly string[];
  readonly references: readonly TS.ProjectReference[] | undefined;
  readReference(reference: TS.ProjectReference): TS.ParsedCommandLine;
  /** The text that the process was given for a file, or read from disk. */
  readText(fileName: string): string | undefined;
  /** A file of an earlier program of the same process, if it has not changed since. */
  unchanged?(fileName: string): TS.SourceFile | undefined;
}

interface Referenced {
  readonly commandLine: TS.ParsedCommandLine;
  references: Referenced[];
}

/** So many trees are asked for before they are needed, for the process to encode while this thread analyses. */
const TREES_AHEAD = 16;

export function presentProgram(ts: Compiler, server: Server, parts: ProgramParts): TS.Program {
  const { id, options, rootNames, references, readReference, readText, unchanged } = parts;
  const names = server.ask("getSourceFileNames", id);
  const described = server.startAll(
    "getSourceFileMetadata",
    names.map((file) => ({ ...id, file })),
  );
  const faults = server.start("getSyntacticDiagnostics", id);
  const metadata = new Map<SourceFile, SourceFileMetadata>();
  const syntaxErrors = new Map<string | undefined, { start: number }[]>();
  const asked = new Map<string, () => Buffer>();

  const originOf = (fileName: string): Origin => ({
    text: () => readText(fileName),
    tree() {
      const tree = asked.get(fileName) ?? askFor(fileName);
      if (asked.delete(fileName)) askAhead();
      return tree();
    },
    syntaxErrors: () => syntaxErrors.get(fileName) ?? [],
  });
  const files = names.map((name) => {
    const file = unchanged?.(name) as SourceFile | undefined;
    return file ? Object.assign(file, { origin: originOf(name) }) : new SourceFile(server.syntax, name, originOf(name));
  });
  described().forEach((facts, index) => {
    metadata.set(files[index]!, facts!);
    files[index]!.impliedNodeFormat = (facts!.impliedNodeFormat || undefined) as TS.ResolutionMode;
  });
  for (const { fileName, pos } of faults() ?? [])
    syntaxErrors.set(fileName, [...(syntaxErrors.get(fileName) ?? []), { start: pos }]);

  // The analysis begins by looking at each source, in this order. Soon after, nearly every one meets a built-in.
  const sources = files.filter(
    (file) => !file.isDeclarationFile && !file.fileName.endsWith(".json") && !metadata.get(file)!.isFromExternalLibrary,
  );
  const wanted = [
    ...sources.filter(({ text }) => text.includes("class")),
    ...sources.filter(({ text }) => !text.includes("class")),
    ...files.filter((file) => metadata.get(file)!.isDefaultLibrary && /\/lib\.(es5|dom)\.d\.ts$/.test(file.fileName)),
  ].values();
  const askFor = (file: string): (() => Buffer) => server.startTree("getSourceFile", { ...id, file });
  function askAhead(): void {
    while (asked.size < TREES_AHEAD) {
      const file: SourceFile | undefined = wanted.next().value;
      if (!file) return;
      if (!file.hasTree) asked.set(file.fileName, askFor(file.fileName));
    }
  }
  askAhead();

  const byName = new Map(files.map((file) => [file.fileName, file]));
  let byLowerCase: Map<string, SourceFile> | undefined;
  const getSourceFile = (name: string): SourceFile | undefined =>
    byName.get(name) ??
    (server.isCaseSensitive
      ? undefined
      : (byLowerCase ??= new Map(files.map((file) => [file.fileName.toLowerCase(), file]))).get(name.toLowerCase()));
  const projects = new Map<string, Referenced>();
  function resolve(reference: TS.ProjectReference): Referenced {
    if (!projects.has(reference.path)) {
      const project = { commandLine: readReference(reference), references: [] as Referenced[] };
      projects.set(reference.path, project);
      project.references = project.commandLine.projectReferences?.map(resolve) ?? [];
    }
    return projects.get(reference.path)!;
  }
  function sourcesOfReferences(): Set<string> {
    references?.forEach(resolve);
    return new Set([...projects.values()].flatMap(({ commandLine }) => commandLine.fileNames));
  }
  let referenced: Set<string> | undefined;
  let checker: TS.TypeChecker | undefined;
  return closed("Program", {
    getSourceFile,
    getSourceFiles: () => files,
    getRootFileNames: () => rootNames,
    getCompilerOptions: () => options,
    getResolvedProjectReferences: () => references?.map(resolve),
    getCurrentDirectory: () => process.cwd(),
    getTypeChecker: () => (checker ??= createChecker({ ts, server, id, files, fileAt: getSourceFile })),
    getSyntacticDiagnostics: (file: SourceFile) => file.parseDiagnostics,
    isSourceFileDefaultLibrary: (file: SourceFile) => metadata.get(file)?.isDefaultLibrary ?? false,
    isSourceFileFromExternalLibrary: (file: SourceFile) => metadata.get(file)?.isFromExternalLibrary ?? false,
    isSourceOfProjectReferenceRedirect: (fileName: string) =>
      options.disableSourceOfProjectReferenceRedirect === false && (referenced ??= sourcesOfReferences()).has(fileName),
  }) as unknown as TS.Program;
}
