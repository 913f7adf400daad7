// fieldwise/webpack
import { createWebpackPlugin } from "unplugin";
import type { Compilation, Compiler, LoaderContext, Module, NormalModule } from "webpack";
import {
  describeMessage,
  inputOf,
  INSTALLED,
  orProjectError,
  rewrite,
  SCRIPT,
  Session,
  type Output,
  type Unit,
} from "@fieldwise/api";
import { ProjectError } from "@fieldwise/project";
import { announcePlugin } from "@fieldwise/tsc";
import { probeThroughLoader } from "./hosts/loader-probe.ts";
import { findLoader, TsLoader } from "./hosts/ts-loader.ts";
import { checkOptions, type PluginOptions } from "./options.ts";

type Context = LoaderContext<unknown>;

export default function fieldwise(options?: PluginOptions): ReturnType<typeof create> {
  // A checker that comes earlier in "plugins" copies the environment before ours is applied.
  announcePlugin();
  return create(options);
}

const create = createWebpackPlugin((options: PluginOptions | undefined, meta) => {
  const { compiler } = (meta as { webpack: { compiler: Compiler } }).webpack;
  if ("rspack" in compiler) throw new ProjectError(`This is Rspack: use "fieldwise/rspack" in place of "fieldwise/webpack".`);
  const host = new WebpackHost(compiler, new Session(compiler.context, checkOptions(options).tsconfig));
  return {
    name: "fieldwise",
    enforce: "pre",
    webpack: () => host.tap(),
    transform: {
      filter: { id: { include: SCRIPT, exclude: INSTALLED } },
      handler(code) {
        return host.transform((this.getNativeBuildContext!() as { loaderContext: Context }).loaderContext, code);
      },
    },
  };
});

/** Each module keeps its fingerprint in `buildInfo`, which outlives the process where webpack caches to disk. */
class WebpackHost {
  private readonly tsLoader: TsLoader;
  private readonly faults = new Set<string>();

  constructor(
    private readonly compiler: Compiler,
    private readonly session: Session,
  ) {
    this.tsLoader = new TsLoader(compiler, session);
  }

  tap(): void {
    const { compiler, session } = this;
    compiler.hooks.watchRun.tap("fieldwise", () => this.tsLoader.forgetVisits());
    compiler.hooks.thisCompilation.tap("fieldwise", (compilation) => {
      this.faults.clear();
      session.refresh();
      const { entry } = compiler.options;
      if (typeof entry === "object") session.expect(Object.values(entry).flatMap((description) => description.import ?? []));
      compilation.hooks.afterProcessAssets.tap("fieldwise", () => {
        compilation.fileDependencies.addAll(session.watchFiles);
        this.tsLoader.dropSuperseded(compilation);
        for (const fault of this.faults) compilation.errors.push(this.errorOf(`fieldwise: ${fault}`));
      });
    });
    compiler.hooks.compilation.tap("fieldwise", (compilation) => {
      const hooks = compiler.webpack.NormalModule.getCompilationHooks(compilation);
      hooks.beforeLoaders.tap("fieldwise", (loaders, module) => this.unitOf(module) && this.tsLoader.adapt(loaders));
      hooks.needBuild.tap("fieldwise", (module) => this.unitOf(module)?.fingerprint !== module.buildInfo?.fieldwise || undefined);
      compilation.hooks.finishModules.tap("fieldwise", () => this.verify(compilation));
    });
  }

  async transform(context: Context, code: string): Promise<Output | undefined> {
    const module = context._module!;
    if (!isCode(module)) return undefined;
    this.tsLoader.noteVisit(context);
    try {
      const unit = await this.session.open(context.resourcePath, this.tsLoader.probe(module) ?? probeThroughLoader(context));
      if (!unit) return undefined;
      const input = inputOf(unit, code, context.resourceQuery !== "");
      const markDone = (): void => void (module.buildInfo!.fieldwise = unit.fingerprint);
      if (input) this.report(module, unit);
      if (input?.plan && this.tsLoader.takesPlans(module)) {
        this.tsLoader.handOver(unit, input, markDone);
        return rewrite({ ...input, plan: undefined }, context.resourcePath);
      }
      markDone();
      const output = input && rewrite(input, context.resourcePath);
      // esbuild-loader ignores the map that it is handed, but esbuild reads one from a comment.
      if (!output?.map || !context.sourceMap || !findLoader(module.loaders, "esbuild-loader")) return output;
      return { code: `${output.code}\n//# sourceMappingURL=${output.map.toUrl()}`, map: output.map };
    } catch (error) {
      if (!(error instanceof ProjectError)) throw error;
      this.faults.add(error.message);
      context.cacheable(false);
      return undefined;
    }
  }

  private report(module: NormalModule, { messages }: Unit): void {
    for (const message of messages) {
      const { line, column, length } = message.place;
      const error = Object.assign(this.errorOf(describeMessage(message)), {
        loc: { start: { line, column }, end: { line, column: column + length } },
      });
      if (message.severity === "error") module.addError(error);
      else module.addWarning(error);
    }
  }

  /** A module may have gone round our loader, or have been compiled before a subclass was known. */
  private verify({ modules }: Compilation): void {
    if (this.faults.size > 0) return;
    for (const module of modules) {
      const unit = this.unitOf(module);
      const built: unknown = module.buildInfo?.fieldwise;
      if (!unit || built === unit.fingerprint || module.getNumberOfErrors() > 0) continue;
      if (built !== undefined) this.faults.add(this.session.tooLate(unit.name).message);
      else if (unit.plan)
        this.faults.add(
          `${unit.name} could not be rewritten. thread-loader, a "!!" request and ts-loader's "projectReferences" bypass fieldwise.`,
        );
    }
  }

  private unitOf(module: Module): Unit | undefined {
    if (!(module instanceof this.compiler.webpack.NormalModule) || !isCode(module)) return undefined;
    const unit = orProjectError(() => this.session.peek(module.nameForCondition() ?? ""));
    if (!(unit instanceof ProjectError)) return unit;
    this.faults.add(unit.message);
    return undefined;
  }

  private errorOf(message: string): InstanceType<Compiler["webpack"]["WebpackError"]> {
    return Object.assign(new this.compiler.webpack.WebpackError(message), { hideStack: true, stack: "" });
  }
}

/** A script can also be imported as text. */
function isCode(module: NormalModule): boolean {
  return module.type.startsWith("javascript/") && !findLoader(module.loaders, "raw-loader");
}
