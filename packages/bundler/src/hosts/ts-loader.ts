// ts-loader checks the text that it is handed, and makes declarations from it. Generated code must reach neither, so
// unless it only transpiles it gets the user's own text, and the plan as a transformer.
import { createRequire } from "node:module";
import path from "node:path";
import type * as TS from "typescript";
import type { Compilation, Compiler as WebpackCompiler, LoaderContext, NormalModule } from "webpack";
import { orProjectError, realName, supersedes, type Input, type Probe, type Session, type Unit } from "@fieldwise/api";
import { findPluginEntry, type Compiler } from "@fieldwise/core";
import { ProjectError, readConfig } from "@fieldwise/project";
import { createEmitter } from "@fieldwise/tsc";

type LoaderItem = NormalModule["loaders"][number];
type GetTransformers = (...args: unknown[]) => TS.CustomTransformers | undefined;

interface LoaderOptions {
  readonly compiler?: string;
  readonly configFile?: string;
  readonly compilerOptions?: { readonly plugins?: unknown };
  readonly transpileOnly?: boolean;
  readonly happyPackMode?: boolean;
  readonly projectReferences?: boolean;
  readonly getCustomTransformers?: GetTransformers | string;
}

export function findLoader(loaders: readonly LoaderItem[], name: string): LoaderItem | undefined {
  return loaders.find(({ loader }) => loader.split(/[\\/]/).includes(name));
}

export class TsLoader {
  /** By the user's options, and by themselves: ts-loader keeps one compiler for each options object. */
  private readonly adapted = new Map<unknown, LoaderOptions>();
  private readonly withTransformer = new Set<unknown>();
  /** Options under which it checks types but takes no transformer. */
  private readonly unserviceable = new Set<unknown>();
  private readonly handed = new Map<string | undefined, { readonly input: Input; onEmit(): void }>();
  private readonly visits: { readonly loaders: unknown[]; readonly ours: number }[] = [];

  constructor(
    private readonly compiler: WebpackCompiler,
    private readonly session: Session,
  ) {}

  /** Called from our loader. See `forgetVisits`. */
  noteVisit({ loaders, loaderIndex, _module: module }: LoaderContext<unknown>): void {
    if (this.compiler.watchMode && findLoader(module!.loaders, "ts-loader")) this.visits.push({ loaders, ours: loaderIndex });
  }

  /**
   * Before a rebuild, ts-loader runs the loaders that preceded it once more, through a finished compilation, and webpack
   * fails with "Queue was stopped". Ours gave it the user's own text, so it can leave the lists that ts-loader has kept.
   */
  forgetVisits(): void {
    for (const { loaders, ours } of this.visits.splice(0)) loaders.splice(ours, 1);
  }

  adapt(loaders: readonly LoaderItem[]): void {
    const item = findLoader(loaders, "ts-loader");
    if (!item) return;
    if (!this.adapted.has(item.options)) {
      const options = this.optionsFor(item);
      this.adapted.set(item.options, options).set(options, options);
    }
    item.options = this.adapted.get(item.options) as Record<string, unknown>;
  }

  /** If not, the module's loaders take rewritten text. Throws where neither would do. */
  takesPlans(module: NormalModule): boolean {
    const options = findLoader(module.loaders, "ts-loader")?.options;
    if (this.unserviceable.has(options)) {
      throw new ProjectError(
        `ts-loader 10 would check the types of generated code. Set its "transpileOnly", and check types with "fieldwise build --noEmit".`,
      );
    }
    return this.withTransformer.has(options);
  }

  handOver({ name }: Unit, input: Input, onEmit: () => void): void {
    this.handed.set(name, { input, onEmit });
  }

  probe(module: NormalModule): Probe | undefined {
    const item = findLoader(module.loaders, "ts-loader");
    if (!item) return undefined;
    return async (code, fileName) => {
      const { ts } = this.session.snapshot.ingredients;
      const { configFile = "tsconfig.json", compilerOptions } = parseOptions(item);
      const configPath = path.isAbsolute(configFile)
        ? configFile
        : ts.findConfigFile(path.dirname(fileName), ts.sys.fileExists, configFile);
      const overrides = ts.convertCompilerOptionsFromJson(compilerOptions ?? {}, ".").options;
      const { target, module, useDefineForClassFields } = readConfig({ ts, installed: undefined }, configPath!, overrides).parsed
        .options;
      return ts.transpile(code, { target, module, useDefineForClassFields });
    };
  }

  /** A module keeps its own list of errors, whose length webpack prints beside its name. */
  dropSuperseded(compilation: Compilation): void {
    const stays = (error: Error): boolean => !this.isSuperseded(error);
    compilation.errors = compilation.errors.filter(stays);
    for (const module of compilation.modules) {
      const errors = [...(module.getErrors() ?? [])];
      if (errors.every(stays)) continue;
      const warnings = [...(module.getWarnings() ?? [])];
      module.clearWarningsAndErrors();
      for (const warning of warnings) module.addWarning(warning);
      for (const error of errors.filter(stays)) module.addError(error);
    }
  }

  private isSuperseded(error: Error): boolean {
    const { details, file, loc, message } = error as Error & {
      details?: string;
      file?: string;
      loc?: { start?: { line: number; column: number } };
    };
    const code = /TS\d+/.exec(message)?.[0];
    if (!details?.startsWith("ts-loader") || !file || !loc?.start || !code) return false;
    const unit = orProjectError(() => this.session.peek(file));
    return !!unit && !(unit instanceof ProjectError) && supersedes(unit, code, loc.start.line, loc.start.column);
  }

  private optionsFor(item: LoaderItem): LoaderOptions {
    const given = parseOptions(item);
    const require = createRequire(item.loader);
    // A compiler that ts-patch has patched would apply the plan a second time.
    const plugins =
      given.compilerOptions?.plugins ?? this.session.snapshot.ingredients.solution.primary.config.parsed.options.plugins;
    const others = Array.isArray(plugins) ? plugins.filter((entry) => !findPluginEntry({ plugins: [entry] })) : [];
    const options = { ...given, compilerOptions: { ...given.compilerOptions, plugins: others } };

    const hasOwnChecker = this.compiler.options.plugins.some(
      (plugin) => plugin && plugin.constructor.name === "ForkTsCheckerWebpackPlugin",
    );
    const onlyTranspiles = (given.happyPackMode || (given.transpileOnly ?? hasOwnChecker)) && !given.projectReferences;
    if (onlyTranspiles) return options;
    // Version 10 runs TypeScript 7, which has no transformers.
    if (Number.parseInt(require("ts-loader/package.json").version) >= 10) {
      this.unserviceable.add(options);
      return options;
    }

    const ts: Compiler = require(given.compiler ?? "typescript");
    const theirs =
      typeof given.getCustomTransformers === "string" ? require(given.getCustomTransformers) : given.getCustomTransformers;
    const getCustomTransformers: GetTransformers = (...args) => {
      const transformers: TS.CustomTransformers | undefined = theirs?.(...args);
      return { ...transformers, before: [this.transformer(ts), ...(transformers?.before ?? [])] };
    };
    // ts-loader tells its compilers apart by the text of their options.
    getCustomTransformers.toString = () => `fieldwise ${theirs}`;
    const result = { ...options, getCustomTransformers };
    this.withTransformer.add(result);
    return result;
  }

  private transformer(ts: Compiler): TS.TransformerFactory<TS.SourceFile> {
    return createEmitter(ts, (file) => {
      const handed = this.handed.get(realName(file.fileName));
      if (handed?.input.text !== file.text) return undefined;
      handed.onEmit();
      return handed.input.plan;
    });
  }
}

function parseOptions({ options }: LoaderItem): LoaderOptions {
  if (typeof options !== "string") return options ?? {};
  return options.startsWith("{") ? JSON.parse(options) : Object.fromEntries(new URLSearchParams(options));
}
