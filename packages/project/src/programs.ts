// Creates programs, parsing each file once for as long as it stays the same.
import type * as TS from "typescript";
import type { CompilerApi } from "./compiler.ts";
import { readConfig, type ProjectConfig } from "./config.ts";
import { stampOf } from "./source.ts";
import { createTs7ProgramFactory } from "./ts7-programs.ts";

export interface ProgramRequest {
  /** In place of the config's files. */
  readonly rootNames?: readonly string[];
  /** On top of the config's options. */
  readonly options?: TS.CompilerOptions;
  /** Text to use in place of what is on disk, by the compiler's file name. */
  readonly overlay?: ReadonlyMap<string, string>;
  /** By default a referenced project is read from its declaration files, as by tsc, unless they have not been built. */
  readonly referencesAsSource?: boolean;
  /** Members that replace the compiler host's own. */
  readonly host?: Partial<TS.CompilerHost>;
  /**
   * Says that `host` only resolves each file's imports by its own one of these configs, and then as a bundler would.
   * TypeScript 7 takes no host, but can then tell whether it would have made a difference.
   */
  readonly hostResolvesBy?: readonly ProjectConfig[];
}

export interface ProgramFactory {
  /** The program runs no plugins, even on a compiler that ts-patch has patched. */
  create(config: ProjectConfig, request?: ProgramRequest): TS.Program;
  /** Whether a file that was read from disk has been written or removed since. */
  hasChanged(file: TS.SourceFile): boolean;
}

export function createProgramFactory(api: CompilerApi): ProgramFactory {
  if (api.server) return createTs7ProgramFactory(api, api.server);
  const { ts, bundledLibs } = api;
  const registry = ts.createDocumentRegistry();
  const parsed = new Map<string, TS.SourceFile>();
  /** Undefined where the text did not come from disk. */
  const stamps = new WeakMap<TS.SourceFile, string | undefined>();

  function createHost(options: TS.CompilerOptions, overlay: ProgramRequest["overlay"]): TS.CompilerHost {
    const disk = ts.createCompilerHost(options);
    const inMemory = (fileName: string): string | undefined => overlay?.get(fileName) ?? bundledLibs?.files.get(fileName);
    // A bound file can be shared only by programs that would bind it alike.
    const settingsKey = registry.getKeyForCompilationSettings(options);
    const host: TS.CompilerHost = {
      ...disk,
      fileExists: (fileName) => inMemory(fileName) !== undefined || disk.fileExists(fileName),
      readFile: (fileName) => inMemory(fileName) ?? disk.readFile(fileName),
      getSourceFile(fileName, version) {
        const settings = typeof version === "object" ? version : { languageVersion: version };
        const key = `${settingsKey}|${settings.impliedNodeFormat}|${fileName}`;
        const known = parsed.get(key);
        const stamp = inMemory(fileName) === undefined ? stampOf(fileName) : undefined;
        if (stamp !== undefined && known && stamps.get(known) === stamp) return known;
        const text = host.readFile(fileName);
        if (text === undefined) return void parsed.delete(key);
        const file = known?.text === text ? known : parse(fileName, text, settings);
        parsed.set(key, file);
        stamps.set(file, stamp);
        return file;
      },
    };
    if (bundledLibs) {
      host.getDefaultLibLocation = () => bundledLibs.directory;
      host.getDefaultLibFileName = (forOptions) => `${bundledLibs.directory}/${ts.getDefaultLibFileName(forOptions)}`;
    }
    return host;
  }

  function parse(fileName: string, text: string, settings: TS.CreateSourceFileOptions): TS.SourceFile {
    // Comments are a large share of the time to parse, and only in JavaScript files do they bear on types.
    return ts.createSourceFile(fileName, text, { ...settings, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo });
  }

  function emits(reference: TS.ProjectReference): boolean {
    return !readConfig(api, ts.resolveProjectReferencePath(reference)).parsed.options.noEmit;
  }

  function isBuilt(reference: TS.ProjectReference): boolean {
    const { parsed: project } = readConfig(api, ts.resolveProjectReferencePath(reference));
    const ignoreCase = !ts.sys.useCaseSensitiveFileNames;
    return project.fileNames
      .filter((fileName) => !isDeclaration(fileName) && !fileName.endsWith(".json"))
      .every((fileName) => ts.getOutputFileNames(project, fileName, ignoreCase).filter(isDeclaration).some(ts.sys.fileExists));
  }

  return {
    create(config, request = {}) {
      const options: TS.CompilerOptions = { ...config.parsed.options, ...request.options, plugins: [] };
      // Not enumerable, and the compiler needs it to place faults in the config.
      Object.defineProperty(options, "configFile", { value: config.parsed.options.configFile, writable: true });
      const projectReferences = request.referencesAsSource ? undefined : config.parsed.projectReferences?.filter(emits);
      // As in an editor, the source then stands in for the declarations, also behind a package's `exports`.
      const asEditor = projectReferences?.every(isBuilt) === false && { useSourceOfProjectReferenceRedirect: () => true };
      return ts.createProgram({
        rootNames: request.rootNames ?? config.parsed.fileNames,
        options,
        projectReferences,
        host: { ...createHost(options, request.overlay), ...asEditor, ...request.host },
      });
    },
    hasChanged: (file) => stamps.get(file) !== undefined && stamps.get(file) !== stampOf(file.fileName),
  };
}

function isDeclaration(fileName: string): boolean {
  return /\.d\.[cm]?ts$/.test(fileName);
}
