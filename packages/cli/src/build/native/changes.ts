// How a project differs from the record of its last build, what must be done about that, and the record afterwards.
import { noteSlowPath } from "@fieldwise/project";
import { areStillSo } from "@fieldwise/reuse";
import { countOf, type Problem } from "../../problems/problem.ts";
import { affectedBy, outlineDigestOf } from "./affected.ts";
import { digest, RECORD_VERSION, type BuildRecord, type FileRecord, type Found } from "./build-record.ts";
import type { Compiled, Scope } from "./compile.ts";
import type { Digests } from "./digests.ts";
import type { Rewrite, Trees } from "./rewrite.ts";
import { changedSince } from "./watch.ts";

export class Changes {
  /** The record, if it is of the same settings and the same list of files. */
  readonly earlier: BuildRecord | undefined;
  private readonly now: ReadonlyMap<string, string>;
  /** Undefined for all. */
  private affected: ReadonlySet<string> | undefined;

  /** `startedAt` is before the compiler read any of the sources. */
  constructor(
    private readonly settings: string,
    private readonly sources: readonly string[],
    record: BuildRecord | undefined,
    private readonly digests: Digests,
    private readonly startedAt: number,
  ) {
    this.earlier = record?.settings === settings && sources.every((fileName) => record.files[fileName]) ? record : undefined;
    this.now = new Map(sources.map((fileName) => [fileName, digests.of(fileName)]));
  }

  has(fileName: string): boolean {
    return this.earlier?.files[fileName]?.digest !== this.now.get(fileName);
  }

  private touchLibraries(): boolean {
    const { consulted, lookups } = this.earlier!;
    return Object.entries(consulted).some(([fileName, known]) => this.digests.of(fileName) !== known) || !areStillSo(lookups);
  }

  /** And the last build had no errors. */
  areNone(): boolean {
    const isCurrent = (fileName: string): boolean => !this.has(fileName) && this.hasItsOutputs(fileName);
    return this.earlier?.warnings !== undefined && this.sources.every(isCurrent) && !this.touchLibraries();
  }

  scope(readTrees: () => Trees | undefined): Scope {
    const { earlier, sources } = this;
    const trees = earlier && readTrees();
    if (!earlier || !trees) return {};
    const changed = sources.filter((fileName) => this.has(fileName));
    const affected = (this.affected = unlessUnsupported(() => affectedBy(changed, earlier, trees)));
    if (!affected) return {};
    const kept = sources.flatMap((fileName) => (affected.has(fileName) ? [] : (earlier.files[fileName]!.found ?? [])));
    if (!earlier.isEmitted) return { toCheck: affected, kept };
    const outputsOf = (fileName: string): [string, string[]] => [fileName, Object.keys(earlier.files[fileName]!.outputs ?? {})];
    const toEmit = (rewrite: Rewrite): Map<string, string[]> =>
      new Map(sources.filter((fileName) => this.outdates(fileName, rewrite) || !this.hasItsOutputs(fileName)).map(outputsOf));
    return { toCheck: affected, kept, toEmit };
  }

  recordOf({ problems, rewrite, found, outputs, isIncomplete }: Compiled, trees: Trees | undefined): BuildRecord {
    const { earlier, sources } = this;
    const written = new Map<string | undefined, Record<string, string>>();
    for (const [name, { text, sourceFileName }] of outputs ?? [])
      written.set(sourceFileName, { ...written.get(sourceFileName), [name]: digest(text) });

    const foundIn = new Map<string, Record<keyof Found, Problem[]>>();
    for (const stage of ["semantic", "declaration"] as const) {
      for (const problem of found?.[stage] ?? []) {
        const { fileName } = problem.place!;
        if (!foundIn.has(fileName)) foundIn.set(fileName, { semantic: [], declaration: [] });
        foundIn.get(fileName)![stage].push(problem);
      }
    }

    const recordOfFile = (fileName: string): FileRecord => {
      const before = earlier?.files[fileName];
      const outdated = Object.keys(before?.outputs ?? {}).map((name) => [name, ""]);
      const unwritten = this.outdates(fileName, rewrite) ? before?.outputs && Object.fromEntries(outdated) : before?.outputs;
      const output = { rewrite: rewrite.texts.get(fileName)?.fingerprint, outputs: written.get(fileName) ?? unwritten };
      // The digest may not be that of the text which was compiled.
      if (changedSince(fileName, this.startedAt)) return { digest: "", ...output };
      const outline = this.has(fileName) ? trees && unlessUnsupported(() => outlineDigestOf(trees, fileName)) : before!.outline;
      return { digest: this.now.get(fileName)!, outline, found: foundIn.get(fileName), ...output };
    };
    const digestOf = (fileName: string): string => (changedSince(fileName, this.startedAt) ? "" : this.digests.of(fileName));
    return {
      version: RECORD_VERSION,
      // Only a check of every file finds again what belongs to none.
      settings: found ? this.settings : "",
      files: Object.fromEntries(sources.map((fileName) => [fileName, recordOfFile(fileName)])),
      consulted: Object.fromEntries(rewrite.consulted.map((fileName) => [fileName, digestOf(fileName)])),
      lookups: rewrite.lookups(),
      isEmitted: !isIncomplete && !written.has(undefined) && (outputs !== undefined || earlier?.isEmitted === true),
      warnings: countOf(problems, "error") === 0 ? problems : undefined,
    };
  }

  private outdates(fileName: string, { texts }: Rewrite): boolean {
    return (this.affected?.has(fileName) ?? true) || texts.get(fileName)?.fingerprint !== this.earlier!.files[fileName]!.rewrite;
  }

  private hasItsOutputs(fileName: string): boolean {
    return Object.entries(this.earlier!.files[fileName]!.outputs ?? {}).every(([name, known]) => this.digests.of(name) === known);
  }
}

/** Without the trees' answer, all is done again. */
function unlessUnsupported<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    return void noteSlowPath(error);
  }
}
