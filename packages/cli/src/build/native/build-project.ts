// Brings the outputs of one project up to date.
import fs from "node:fs";
import path from "node:path";
import type * as TS from "typescript";
import type * as Native from "typescript-7/async";
import type { CompilerApi, ProjectConfig } from "@fieldwise/project";
import type { KeptAnalysis } from "@fieldwise/reuse";
import { fileError } from "../../files/file-error.ts";
import { print } from "../../terminal/output.ts";
import { progress } from "../../terminal/progress.ts";
import { printable, shortPath } from "../../terminal/text.ts";
import type { Reporter } from "../reporter.ts";
import { digest, manifestsAbove, readRecord, type BuildRecord } from "./build-record.ts";
import { Changes } from "./changes.ts";
import { compile, openProject, type NativeProject } from "./compile.ts";
import type { NativeCompiler } from "./compiler.ts";
import type { Digests } from "./digests.ts";
import type { NativeFlags } from "./flags.ts";
import { NO_REWRITE, type Rewrite, type RewriteRequest, type Trees } from "./rewrite.ts";
import { treesOf } from "./trees.ts";
import type { Footprint } from "./watch.ts";

export interface NativeBuild {
  readonly compiler: NativeCompiler;
  /** Reads the trees of the compiler's process, where that can be done. */
  readonly ts7: CompilerApi | undefined;
  readonly rewrite: (request: RewriteRequest) => Rewrite;
  readonly flags: NativeFlags;
  readonly withReferences: boolean;
  readonly reporter: Reporter;
  readonly digests: Digests;
  /** In watch mode, each project's last round. */
  readonly rounds: Map<string, Round>;
}

interface Round {
  readonly record: BuildRecord;
  /** While it lives, the process keeps the files that it has parsed. */
  readonly snapshot: Native.Snapshot;
  readonly trees: Trees | undefined;
  readonly analysis: KeptAnalysis | undefined;
}

/** Adds what it reads and writes to `footprint`. */
export function buildProject(
  build: NativeBuild,
  config: ProjectConfig,
  usesPlugin: boolean,
  footprint: Footprint,
): Promise<void> {
  const { compiler, flags, withReferences, reporter, digests, rounds } = build;
  const name = shortPath(config.path);
  const startedAt = Date.now();
  progress.begin(`Compiling ${name}`);
  return compiler.use(async (api, server) => {
    const project = await openProject(compiler, api, config.path, flags);
    const last = rounds.get(config.path);
    try {
      const sources = await project.program.getSourceFileNames();
      if (!project.options.listFilesOnly) await update(project, sources, last);
      if (project.options.listFilesOnly || project.options.listFiles) sources.forEach((fileName) => print(printable(fileName)));
    } finally {
      const spent = rounds.get(config.path) === last ? project.snapshot : last?.snapshot;
      if (server?.isRunning) await spent?.dispose();
    }

    async function update({ options }: NativeProject, sources: readonly string[], earlier: Round | undefined): Promise<void> {
      const configs = [...manifestsAbove(sources), config.path, ...config.extended];
      for (const fileName of [...sources, ...configs]) footprint.inputs.add(fileName);
      const keepsRecord = withReferences || options.incremental || options.composite;
      const recordName = keepsRecord ? await api.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true }) : undefined;
      const ours = usesPlugin && [config.options, config.problems];
      const settings = (): string =>
        digest(
          JSON.stringify([compiler.installed.version, options, ours, sources.toSorted(), configs.toSorted().map(digests.of)]),
        );
      const record = earlier?.record ?? (recordName && !flags.force ? readRecord(recordName) : undefined);
      const changes = recordName || options.watch ? new Changes(settings(), sources, record, digests, startedAt) : undefined;

      const isCurrent = changes?.areNone() ?? false;
      if (flags.verbose) reporter.status(isCurrent ? `Project '${name}' is up to date` : `Building project '${name}'...`);
      if (isCurrent) {
        record!.warnings!.forEach(reporter.report);
        return addRecord(footprint, record!);
      }

      const kept = changes?.earlier && earlier;
      const unchanged = (fileName: string): TS.SourceFile | undefined =>
        changes?.has(fileName) ? undefined : kept?.trees?.program.getSourceFile(fileName);
      let trees: Trees | undefined;
      const readTrees = (): Trees | undefined => (trees ??= server && treesOf(build.ts7!, project, unchanged));
      const compiled = await compile(
        project,
        () =>
          usesPlugin
            ? build.rewrite({
                config,
                overrides: flags.options as TS.CompilerOptions,
                compiled: new Set(sources),
                trees: readTrees(),
                earlier: kept?.analysis,
              })
            : NO_REWRITE,
        changes?.scope(readTrees) ?? {},
      );
      compiled.problems.forEach(reporter.report);

      const write = (fileName: string, text: string): void => {
        footprint.outputs.add(fileName);
        const isWritten = writeOutput(fileName, text, Boolean(changes && !flags.force));
        if (isWritten && options.listEmittedFiles) print(`TSFILE: ${printable(fileName)}`);
      };
      for (const [fileName, { text }] of compiled.outputs ?? []) write(fileName, text);
      if (!changes) return;
      const next = changes.recordOf(compiled, readTrees());
      addRecord(footprint, next);
      if (recordName) write(recordName, JSON.stringify(next));
      if (options.watch)
        rounds.set(config.path, { record: next, snapshot: project.snapshot, trees, analysis: compiled.rewrite.analysis });
    }
  });
}

function addRecord({ consulted, outputs }: Footprint, record: BuildRecord): void {
  for (const file of Object.values(record.files)) for (const fileName of Object.keys(file.outputs ?? {})) outputs.add(fileName);
  for (const fileName of Object.keys(record.consulted)) consulted.add(fileName);
}

function writeOutput(fileName: string, text: string, onlyIfChanged: boolean): boolean {
  try {
    if (onlyIfChanged && fs.existsSync(fileName) && fs.readFileSync(fileName, "utf8") === text) return false;
    if (!fs.existsSync(path.dirname(fileName))) fs.mkdirSync(path.dirname(fileName), { recursive: true });
    fs.writeFileSync(fileName, text);
    return true;
  } catch (error) {
    throw fileError("write", fileName, error);
  }
}
