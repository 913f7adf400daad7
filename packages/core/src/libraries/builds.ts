// The files that a specifier may load. Which one runs depends on the runtime and the bundler, so all of them count.
import path from "node:path";
import enhancedResolve, { type FileSystem, type Resolver } from "enhanced-resolve";
import { cached } from "../context.ts";
import type { LibraryFileSystem } from "./file-system.ts";

/** Tried first, since such a build has the names that a message should show. */
const READABLE = ["import", "require", "development"];
const MAIN_FIELDS = ["main", "module", "browser"];

interface Manifest {
  readonly exports?: unknown;
  readonly imports?: unknown;
  readonly [field: string]: unknown;
}

// A resolver is dear to make, and remembers nothing.
const resolvers = new WeakMap<LibraryFileSystem, Map<string, Resolver>>();

/** Real paths with forward slashes, the most readable first. */
export function findBuilds(files: LibraryFileSystem, importer: string, specifier: string): string[] {
  const directory = path.dirname(importer);
  const near = fileBeside(files, directory, specifier);
  if (near !== undefined) return [files.realPath(near).replaceAll(path.sep, "/")];
  const resolve = (from: string, conditions: readonly string[], mainField = "main"): string[] => {
    try {
      const found = resolverFor(files, conditions, mainField).resolveSync({}, from, specifier);
      return found ? [files.realPath(found).replaceAll(path.sep, "/")] : [];
    } catch {
      return [];
    }
  };
  const home = packageOf(files, directory, specifier);
  const manifest = home === undefined ? {} : readManifest(files, home);
  const map = specifier.startsWith("#") ? manifest.imports : manifest.exports;
  const builds = [
    ...resolve(directory, READABLE),
    ...(map
      ? conditionSetsIn(map).flatMap((conditions) => resolve(directory, conditions))
      : MAIN_FIELDS.slice(1).flatMap((field) =>
          typeof manifest[field] === "string" ? resolve(directory, READABLE, field) : [],
        )),
  ];
  return [...new Set(builds)].filter((name) => !isDeclarationFile(name));
}

/** Most requests are a package's for its own files. These are the resolver's first tries, which it is slow to come to. */
function fileBeside(files: LibraryFileSystem, directory: string, specifier: string): string | undefined {
  if (!/^\.\.?\/[^?#]*\w$/.test(specifier)) return undefined;
  const name = path.join(directory, specifier);
  const isFile = (candidate: string): boolean => files.stat(candidate)?.isDirectory === false;
  if (/\.[cm]?js$/.test(name)) return isFile(name) ? name : undefined;
  return !isFile(name) && isFile(`${name}.js`) ? `${name}.js` : undefined;
}

export function isDeclarationFile(name: string): boolean {
  return /\.d\.[cm]?ts$/.test(name);
}

/** `@scope/name` of `@scope/name/part`; nothing for a path. */
export function packageNameIn(specifier: string): string | undefined {
  return /^(@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0];
}

/** The folder whose manifest says which conditions there are to try. */
function packageOf(files: LibraryFileSystem, directory: string, specifier: string): string | undefined {
  const name = packageNameIn(specifier);
  if (name === undefined && !specifier.startsWith("#")) return undefined;
  for (let folder = directory; ; folder = path.dirname(folder)) {
    const home = name === undefined ? folder : path.join(folder, "node_modules", name);
    if (files.stat(path.join(home, "package.json"))) return home;
    if (folder === path.dirname(folder)) return undefined;
  }
}

function readManifest(files: LibraryFileSystem, home: string): Manifest {
  try {
    return (JSON.parse(files.readFile(path.join(home, "package.json")) ?? "") as Manifest | null) ?? {};
  } catch {
    return {};
  }
}

/** The conditions on the way to each target of an `exports` or `imports` map. */
function conditionSetsIn(map: unknown): string[][] {
  const sets = new Map<string, string[]>();
  const visit = (entry: unknown, conditions: string[]): void => {
    if (typeof entry !== "object" || entry === null) return void sets.set(conditions.join(), conditions);
    for (const [key, value] of Object.entries(entry)) {
      if (!/^(types|typings|source)\b/.test(key))
        visit(value, /^([.#\d]|default$)/.test(key) ? conditions : [...conditions, key].sort());
    }
  };
  visit(map, []);
  return [...sets.values()];
}

function resolverFor(files: LibraryFileSystem, conditions: readonly string[], mainField: string): Resolver {
  return cached(
    cached(resolvers, files, () => new Map()),
    `${mainField} ${conditions.join()}`,
    () =>
      enhancedResolve.ResolverFactory.createResolver({
        fileSystem: adapt(files),
        useSyncFileSystemCalls: true,
        symlinks: false,
        conditionNames: [...conditions],
        mainFields: [mainField, "main"],
        extensions: [".js", ".mjs", ".cjs", ".ts", ".tsx"],
        extensionAlias: { ".js": [".js", ".ts", ".tsx"], ".mjs": [".mjs", ".mts"], ".cjs": [".cjs", ".cts"] },
      }),
  );
}

/** The part of Node's `fs` that the resolver uses when it follows no links. */
function adapt(files: LibraryFileSystem): FileSystem {
  const missing = Object.assign(new Error("No such file"), { code: "ENOENT" });
  const found = <T>(value: T | undefined): T => {
    if (value === undefined) throw missing;
    return value;
  };
  return {
    statSync(name: string) {
      const { isDirectory } = found(files.stat(name));
      return { isFile: () => !isDirectory, isDirectory: () => isDirectory };
    },
    readFileSync: (name: string) => found(files.readFile(name)),
  } as unknown as FileSystem;
}
