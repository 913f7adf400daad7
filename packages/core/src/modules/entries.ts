// The modules at which loading starts.
import { cached } from "../context.ts";
import { commonDirectoryOf, directoryOf, joinPaths, relativePath, withoutExtension } from "./file-names.ts";
import type { Cycle, Module, ModuleGraph } from "./graph.ts";
import type { ProgramView } from "./program.ts";

/** The text of a file, if there is one. */
export type ReadFile = (fileName: string) => string | undefined;

/** The folders that builds put between the package and its sources' own layout. */
const BUILD_FOLDERS = /^((dist|build|out|lib|bin|esm?|esm?\d+|[cm]js|commonjs|module|main|src)\/)/;

export class Entries {
  /** The folder that holds all modules. */
  readonly root: string;
  private readonly graph: ModuleGraph;
  private readonly program: ProgramView;
  private readonly declared = new Set<Module>();
  private readonly known = new Map<Module, boolean>();
  private readonly heads = new Map<Cycle | undefined, Module | undefined>();

  constructor(program: ProgramView, graph: ModuleGraph, readFile: ReadFile) {
    this.graph = graph;
    this.program = program;
    const fileNames = [...graph.modules.keys()].map(({ fileName }) => fileName);
    this.root = commonDirectoryOf(fileNames);
    const seen = new Set<string>();
    for (const fileName of fileNames) {
      for (let folder = directoryOf(fileName); !seen.has(folder); folder = directoryOf(folder)) {
        seen.add(folder);
        const targets = targetsIn(readFile(joinPaths(folder, "package.json")));
        for (const target of targets ?? []) for (const module of this.sourcesOf(folder, target)) this.declared.add(module);
        if (targets?.length) break;
      }
    }
  }

  /** The package's `main`, `exports` or `bin` names it. */
  isDeclared(module: Module): boolean {
    return this.declared.has(module);
  }

  has(module: Module): boolean {
    return cached(
      this.known,
      module,
      () => this.declared.has(module) || this.isUnimported(module) || this.headOf(this.graph.cycleOf(module)) === module,
    );
  }

  /** A module that others import for its types alone is not run, unless it is the one that loads them. */
  private isUnimported(module: Module): boolean {
    const { graph } = this;
    if (graph.loadersOf(module).length > 0) return false;
    const typeUsers = graph.writtenImportsOf(module).map(({ from }) => from);
    if (typeUsers.length === 0) return true;
    const loaded = new Set([module]);
    for (const each of loaded) for (const { to } of [...graph.importsOf(each), ...graph.callsOf(each)]) loaded.add(to);
    return typeUsers.some((user) => loaded.has(user));
  }

  /** A cycle that nothing imports starts at the one file of it that the tsconfig lists, or else at `main` or `index`. */
  private headOf(cycle: Cycle | undefined): Module | undefined {
    const { graph } = this;
    const isEntered = (member: Module): boolean =>
      this.declared.has(member) || graph.loadersOf(member).some(({ from }) => !cycle!.has(from));
    return cached(this.heads, cycle, () => {
      if (!cycle || [...cycle].some(isEntered)) return undefined;
      const roots = this.program.rootFiles();
      const listed = [...cycle].filter(({ file }) => roots.has(file));
      const named = ["main", "index"].flatMap((name) => graph.moduleAt(joinPaths(this.root, name)) ?? []);
      return listed.length === 1 ? listed[0] : named.find((candidate) => cycle.has(candidate));
    });
  }

  /** The modules that a path in package.json is built from. The path may have a `*`. */
  private sourcesOf(folder: string, target: string): Module[] {
    const { outDir, rootDir } = this.program.options;
    const built = withoutExtension(joinPaths(folder, target));
    const stems = [built];
    if (outDir && built.startsWith(`${outDir}/`)) {
      const roots = rootDir ? [rootDir] : [this.root, folder];
      stems.push(...roots.map((root) => joinPaths(root, relativePath(outDir, built))));
    }
    // Another tool or another tsconfig may do the building.
    for (let rest = relativePath(folder, built); BUILD_FOLDERS.test(rest);) {
      rest = rest.replace(BUILD_FOLDERS, "");
      stems.push(joinPaths(folder, "src", rest), ...(this.root.startsWith(folder) ? [joinPaths(this.root, rest)] : []));
    }
    return stems.map((stem) => this.matching(stem)).find((modules) => modules.length > 0) ?? [];
  }

  private matching(pattern: string): Module[] {
    const [before = "", after] = pattern.split("*");
    if (after === undefined) return [this.graph.moduleAt(pattern) ?? []].flat();
    return [...this.graph.modules.values()].filter(
      ({ file }) => file.fileName.startsWith(before) && withoutExtension(file.fileName).endsWith(after),
    );
  }
}

/** The paths under `main`, `exports` and `bin`. Undefined if there is no such package.json. */
function targetsIn(manifest: string | undefined): string[] | undefined {
  const stringsIn = (value: unknown): string[] =>
    typeof value === "string" ? [value] : value && typeof value === "object" ? Object.values(value).flatMap(stringsIn) : [];
  try {
    const { main, exports, bin } = JSON.parse(manifest ?? "") as Record<string, unknown>;
    // `"./src/*": "./src/*"` opens a folder to tools, and does not say that each file is a module to start at.
    return stringsIn([main, exports, bin]).filter((target) => !target.endsWith("*"));
  } catch {
    // The compiler or Node says what is wrong with it.
    return undefined;
  }
}
