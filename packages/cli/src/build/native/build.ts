// `build` on TypeScript 7, which has no plugins: we rewrite the text, and it compiles that.
import { spawnSync } from "node:child_process";
import path from "node:path";
import type * as TS from "typescript";
import {
  configPathOf,
  findInstalledTypeScript,
  isSolution,
  loadCompiler,
  noteSlowPath,
  startTs7,
  withSharedEntry,
  type CompilerApi,
  type ProjectConfig,
} from "@fieldwise/project";
import { collectLater, tuneForOneRun } from "@fieldwise/ts7";
import { CommandError, EXIT, type ExitCode } from "../../outcome.ts";
import { progress } from "../../terminal/progress.ts";
import { shortPath } from "../../terminal/text.ts";
import { fallbackEntry, noteFallback, readProjects, withImpliedReferences } from "../projects.ts";
import { noteIgnoredOptions, refuseOtherTransformers } from "../refusals.ts";
import { createReporter } from "../reporter.ts";
import { flagName, type BuildRequest } from "../request.ts";
import { buildProject, type NativeBuild } from "./build-project.ts";
import { loadNativeCompiler } from "./compiler.ts";
import { Digests } from "./digests.ts";
import { readNativeFlags, REFUSED } from "./flags.ts";
import { createRewriter } from "./rewrite.ts";
import { emptyFootprint, watch, type Footprint } from "./watch.ts";

export async function build(given: BuildRequest, folder: string): Promise<ExitCode> {
  const isWatcher = given.flags.some((flag) => ["w", "watch"].includes(flagName(flag) ?? ""));
  const ts7 = startTs7(folder, isWatcher ? undefined : collectLater);
  if (ts7 && !isWatcher) tuneForOneRun();
  const compiler = await loadNativeCompiler(ts7?.installed ?? findInstalledTypeScript(folder)!, ts7?.server);
  let javascript: CompilerApi | undefined;
  const withJavaScript = <T>(work: (api: CompilerApi) => T): T => work((javascript ??= loadCompiler(folder)));
  function withEither<T>(work: (api: CompilerApi) => T): T {
    try {
      if (ts7) return work(ts7);
    } catch (error) {
      noteSlowPath(error);
    }
    return withJavaScript(work);
  }

  const request = withEither((api) => withImpliedReferences(api, given));
  const limits = { compilerVersion: compiler.installed.version, refused: REFUSED };
  const flags = await compiler.use((native) => readNativeFlags(native, request, limits));
  if (flags.clean) return clean(compiler.installed.directory, request);

  const read = (): ProjectConfig[] => {
    // Only the JavaScript compiler says which folders to watch.
    const withApi = flags.options.watch ? withJavaScript : withEither;
    const configs = withApi((api) => readProjects(api, request, flags.options as TS.CompilerOptions));
    configs.forEach(refuseOtherTransformers);
    return configs;
  };
  const configs = read();
  for (const config of configs) noteIgnoredOptions(config, limits);
  noteFallback(configs);
  const reporter = createReporter(configs.at(-1)!.parsed.options);
  const native: NativeBuild = {
    compiler,
    ts7,
    flags,
    reporter,
    rewrite: createRewriter(folder),
    withReferences: request.withReferences,
    digests: new Digests(),
    rounds: new Map(),
  };

  if (flags.options.watch) {
    await withJavaScript(({ ts }) => watch(ts, reporter, async (footprint) => buildAll(native, read(), footprint)));
    return EXIT.clean;
  }
  try {
    await buildAll(native, configs, emptyFootprint());
  } finally {
    ts7?.server.close();
  }
  progress.clear();
  return reporter.finish();
}

async function buildAll(build: NativeBuild, configs: readonly ProjectConfig[], footprint: Footprint): Promise<void> {
  const { flags, reporter } = build;
  for (const { path: configPath, extended, parsed } of configs) {
    for (const fileName of [configPath, ...extended]) footprint.inputs.add(fileName);
    for (const folder of Object.keys(parsed.wildcardDirectories ?? {})) footprint.folders.add(folder);
  }
  refuseCycles(configs);
  const failed = new Set<string>();
  for (const config of withSharedEntry(configs)) {
    const errorsBefore = reporter.errorCount();
    const isBlocked = flags.stopBuildOnErrors && referencesOf(config).some((reference) => failed.has(reference));
    if (!isBlocked && !isSolution(config))
      await buildProject(build, config, Boolean(config.entry ?? fallbackEntry(configs)), footprint);
    if (isBlocked || reporter.errorCount() > errorsBefore) failed.add(config.path);
  }
}

function referencesOf({ parsed }: ProjectConfig): string[] {
  return (parsed.projectReferences ?? []).filter(({ circular }) => !circular).map(configPathOf);
}

/** `configs` has each project after its references, unless they form a cycle. */
function refuseCycles(configs: readonly ProjectConfig[]): void {
  const waiting = new Set(configs.map((config) => config.path));
  for (const config of configs) {
    const later = referencesOf(config).find((reference) => waiting.has(reference));
    if (later)
      throw new CommandError(`Project references may not form a cycle, as ${shortPath(config.path)} and ${shortPath(later)} do.`);
    waiting.delete(config.path);
  }
}

/** The plugin adds no output of its own, so tsc knows what to delete. */
function clean(compilerFolder: string, { configPaths, flags }: BuildRequest): ExitCode {
  const { status } = spawnSync(process.execPath, [path.join(compilerFolder, "bin/tsc"), "-b", ...configPaths, ...flags], {
    stdio: "inherit",
  });
  return status === 0 ? EXIT.clean : EXIT.couldNotRun;
}
