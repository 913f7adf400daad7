// Creates programs in TypeScript 7's process.
import fs from "node:fs";
import type * as TS from "typescript";
import { declarationOutputOf, presentProgram, Unsupported, type Params, type Server } from "@fieldwise/ts7";
import type { CompilerApi } from "./compiler.ts";
import { configPathOf, readConfig, type ProjectConfig } from "./config.ts";
import type { ProgramFactory } from "./programs.ts";
import { readSource } from "./source.ts";

type ProgramParams = NonNullable<Params<"createSnapshot">["createPrograms"]>[number];

/** A file system may round a file's time down by this much. */
const CLOCK_SLACK_MS = 2000;

const RESOLUTION_OPTIONS = [
  "allowJs",
  "customConditions",
  "moduleSuffixes",
  "paths",
  "preserveSymlinks",
  "resolvePackageJsonExports",
  "resolvePackageJsonImports",
  "rootDirs",
];
// Values of `ModuleKind`.
const [ES_MODULE, NODE16, NODE_NEXT] = [99, 100, 199];
const RELATIVE_WITHOUT_EXTENSION = /\b(from|import)[\s(]*["']\.[^"'\n]*(?<!\.[cm]?[jt]sx?|\.json)["']/;

export function createTs7ProgramFactory(api: CompilerApi, server: Server): ProgramFactory {
  const readAt = new WeakMap<TS.SourceFile, number>();
  const snapshots = new FinalizationRegistry<number>((snapshot) => server.tell("release", { snapshot }));

  const readReference = (reference: TS.ProjectReference): TS.ParsedCommandLine => readConfig(api, configPathOf(reference)).parsed;

  function isBuilt(reference: TS.ProjectReference): boolean {
    const parsed = readReference(reference);
    const outputs = parsed.fileNames.flatMap((fileName) => declarationOutputOf(parsed, fileName) ?? []);
    return outputs.every((output) => fs.existsSync(output));
  }

  return {
    create(config, request = {}) {
      const { parsed } = config;
      const { rootNames = parsed.fileNames, options: overrides, overlay, referencesAsSource, host, hostResolvesBy } = request;
      if (host && !hostResolvesBy?.every((other) => resolvesAlike(config, other)))
        throw new Unsupported("The projects resolve their imports in different ways.");
      const references = parsed.projectReferences?.filter((reference) => !readReference(reference).options.noEmit);
      const projectReferences = referencesAsSource ? undefined : references;
      // Where one is not built, the source stands in for the declarations, as in an editor.
      const readsDeclarations = projectReferences?.every(isBuilt) ?? true;
      const options: TS.CompilerOptions = { ...parsed.options, ...overrides, plugins: [] };
      options.disableSourceOfProjectReferenceRedirect ||= readsDeclarations;
      const startedAt = Date.now();
      const created = server.start("createSnapshot", {
        fileNotifications: { invalidateAll: true },
        fileSystem: overlay?.size ? { kind: "layer", files: Object.fromEntries(overlay) } : undefined,
        createPrograms: [{ rootFiles: rootNames, compilerOptions: options, options: { projectReferences } } as ProgramParams],
      });
      // While the process parses, this one loads and reads.
      const { ts } = api;
      const texts = new Map(rootNames.map((fileName) => [fileName, overlay?.get(fileName) ?? readText(fileName)]));
      const { snapshot, projects } = created();
      const program = presentProgram(ts, server, {
        id: { snapshot, project: projects[0]!.handle },
        options,
        rootNames,
        references: projectReferences,
        readReference,
        readText: (fileName) => texts.get(fileName) ?? overlay?.get(fileName) ?? readText(fileName),
      });
      snapshots.register(program, snapshot);
      const lax = host && followsNode(options) && program.getSourceFiles().find(needsBundlerResolution);
      if (lax) throw new Unsupported(`${lax.fileName} has an import that only a bundler resolves.`);
      for (const file of program.getSourceFiles()) if (!overlay?.has(file.fileName)) readAt.set(file, startedAt);
      return program;
    },
    hasChanged(file) {
      const time = readAt.get(file);
      const changedAt = fs.statSync(file.fileName, { throwIfNoEntry: false })?.ctimeMs ?? Infinity;
      if (time === undefined || changedAt < time - CLOCK_SLACK_MS) return false;
      return changedAt > time || readText(file.fileName) !== file.text;
    },
  };
}

function resolvesAlike(a: ProjectConfig, b: ProjectConfig): boolean {
  const keyOf = ({ parsed: { options } }: ProjectConfig): string =>
    JSON.stringify([
      followsNode(options),
      options.paths && options.pathsBasePath,
      RESOLUTION_OPTIONS.map((name) => options[name]),
    ]);
  return b.parsed.fileNames.length === 0 || keyOf(a) === keyOf(b);
}

function followsNode({ module = 0 }: TS.CompilerOptions): boolean {
  return module >= NODE16 && module <= NODE_NEXT;
}

function needsBundlerResolution(file: TS.SourceFile): boolean {
  return !file.isDeclarationFile && file.impliedNodeFormat === ES_MODULE && RELATIVE_WITHOUT_EXTENSION.test(file.text);
}

export function readText(fileName: string): string | undefined {
  try {
    return readSource(fileName).text;
  } catch {
    return undefined;
  }
}
