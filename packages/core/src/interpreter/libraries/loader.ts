// Runs the top level of library modules, to learn which functions, classes and prototypes they make. An import stays a
// name until something needs its value, so that only the files which a construction reaches are parsed.
import type * as TS from "typescript";
import { cached } from "../../context.ts";
import { DOM_STAND_IN } from "../../libraries/facts.ts";
import type { LibraryName } from "../../libraries/imports.ts";
import { Machine, type World } from "../machine.ts";
import { readProperty } from "../properties.ts";
import { UNKNOWN, global, join, optionsOf, type Value } from "../values.ts";
import { NO_WATCHER } from "../watcher.ts";
import { attempt } from "./attempts.ts";
import { runModule } from "./modules.ts";

/** Syntax nodes that one statement of a module may run. A UMD bundle is one statement. */
const LOADING_WORK = 300_000;

/** What finding a value has run into. It is told again to each who asks, so that no result depends on who was first. */
export interface Findings {
  /** The most builds that any module on the way has. */
  builds: number;
  unread?: string;
}

export interface Module {
  /** Whatever has been exported so far: modules can import each other. */
  exports(m: Machine): Value;
}

interface LoadedModule {
  module?: Module;
  run(m: Machine): Value;
}

// A world's loaders go when it does.
const loaders = new WeakMap<World, Map<number, Loader>>();

export function loaderOf(world: World, build: number): Loader {
  return cached(
    cached(loaders, world, () => new Map()),
    build,
    () => new Loader(world, build),
  );
}

/** The value of an import. Anything else is its own value. */
export function load(m: Machine, value: Value): Value {
  if (value.kind === "imported") return value.loader.valueOf(m, value.name);
  const hasImport = value.kind === "either" && value.options.some(({ kind }) => kind === "imported");
  return hasImport ? value.options.map((option) => load(m, option)).reduce(join) : value;
}

/** Loads each module in its nth build. */
export class Loader {
  private readonly world: World;
  readonly build: number;
  private readonly maxFileBytes: number;
  private readonly modules = new Map<TS.SourceFile, LoadedModule>();
  private readonly results = new Map<string | object, (m: Machine) => Value>();

  constructor(world: World, build: number, maxFileBytes = Infinity) {
    this.maxFileBytes = maxFileBytes;
    this.world = world;
    this.build = build;
  }

  import(name: LibraryName): Value {
    return { kind: "imported", name, loader: this };
  }

  /** Runs code as part of loading, when its value is first asked for. */
  lazily(compute: (m: Machine) => Value): (asker?: Machine) => Value {
    let outcome: { value: Value; findings: Findings } | undefined;
    return (asker) => {
      if (!outcome) {
        const m = new Machine(this.world, NO_WATCHER);
        m.startLoading(this);
        m.activation.isLibrary = true;
        // Whoever asks in the meantime is part of a circle.
        outcome = { value: UNKNOWN, findings: m.findings };
        try {
          outcome.value = compute(m);
        } catch (error) {
          outcome = undefined;
          throw error;
        }
      }
      if (!asker) return outcome.value;
      asker.findings.builds = Math.max(asker.findings.builds, outcome.findings.builds);
      asker.findings.unread ??= outcome.findings.unread;
      return outcome.value;
    };
  }

  /** As `lazily`, once for each key. */
  once(asker: Machine, key: string | object, compute: (m: Machine) => Value): Value {
    return cached(this.results, key, () => this.lazily((m) => runStatement(m, () => compute(m))))(asker);
  }

  valueOf(m: Machine, name: LibraryName): Value {
    const { sources } = this.world.libraries;
    const builtIn = sources.nodeModuleOf(name);
    if (builtIn) return global([builtIn, ...name.path].join("."));
    if (name.specifier === DOM_STAND_IN) return global(name.path.join(".") || "globalThis");
    const builds = sources.buildsOf(name);
    m.findings.builds = Math.max(m.findings.builds, builds.length);
    if (builds[0] !== undefined && sources.sizeOf(builds[0]) > this.maxFileBytes) return UNKNOWN;
    const file =
      builds.length > 0
        ? sources.read(builds[this.build % builds.length]!)
        : { reason: `no JavaScript was found for '${name.specifier}'` };
    if ("reason" in file) {
      m.findings.unread ??= file.reason;
      return UNKNOWN;
    }
    const exports = this.exportsOf(m, file);
    if (m.loader) return follow(m, exports, name.path, file);
    return this.once(m, `${file.fileName}\0${name.path.join("\0")}`, (loading) => follow(loading, exports, name.path, file));
  }

  private exportsOf(m: Machine, file: TS.SourceFile): Value {
    const entry: LoadedModule = cached(this.modules, file, () => ({
      run: this.lazily((loading) => {
        runModule(loading, file, (module) => (entry.module = module));
        return UNKNOWN;
      }),
    }));
    entry.run(m);
    return entry.module?.exports(m) ?? UNKNOWN;
  }
}

/** What passes a limit is left unknown. */
export function runStatement(m: Machine, code: () => Value): Value {
  m.flow.reach = "live";
  const value = attempt(m, LOADING_WORK, code, true);
  if (!value) m.findings.unread ??= "loading it passes a limit";
  m.flow.reach = "live";
  return value ?? UNKNOWN;
}

function follow(m: Machine, exports: Value, path: readonly string[], node: TS.Node): Value {
  let value = exports;
  for (const [index, key] of path.entries()) {
    const holder = load(m, value);
    value = readProperty(m, holder, key, { node, use: "value" });
    // To an ES module, all that a CommonJS module exports is its default.
    if (index === 0 && key === "default" && optionsOf(value).every(({ kind }) => kind === "constant")) value = holder;
  }
  // Another build may lack an export, and is then not the one that runs. In the first, we have more likely misread.
  const loaded = load(m, value);
  return loaded.kind === "constant" && loaded.value === undefined && m.currentLoader.build === 0 ? UNKNOWN : loaded;
}
