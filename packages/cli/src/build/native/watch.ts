// Watch mode on TypeScript 7: any change to what the last build read starts another.
import fs from "node:fs";
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";
import { ProjectError } from "@fieldwise/project";
import { CommandError } from "../../outcome.ts";
import { printAside } from "../../terminal/output.ts";
import { counted, printable } from "../../terminal/text.ts";
import type { Reporter } from "../reporter.ts";

/** The files that a build touches, by the compiler's names. */
export interface Footprint {
  readonly inputs: Set<string>;
  /** What the analysis read beyond the program. These are few, so those of packages are watched too. */
  readonly consulted: Set<string>;
  /** Where a new source may appear. */
  readonly folders: Set<string>;
  readonly outputs: Set<string>;
}

/** An editor's save is several events. */
const SETTLE_MS = 100;
const SOURCE_OR_FOLDER = /(\.([cm]?[jt]sx?|json)|\/[^./]+)$/;

export function emptyFootprint(): Footprint {
  return { inputs: new Set(), consulted: new Set(), folders: new Set(), outputs: new Set() };
}

export function changedSince(fileName: string, time: number): boolean {
  return (fs.statSync(fileName, { throwIfNoEntry: false })?.ctimeMs ?? 0) > time;
}

/** Resolves after the first build; the watchers keep the process alive. */
export async function watch(ts: Compiler, reporter: Reporter, build: (footprint: Footprint) => Promise<void>): Promise<void> {
  const watchers = new Map<string, TS.FileWatcher>();
  const outputs = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let rounds = Promise.resolve();

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(
      () => (rounds = rounds.then(() => round("File change detected. Starting incremental compilation..."))),
      SETTLE_MS,
    );
  }

  function onEntryChanged(fileName: string): void {
    // Outputs are known only once the build that writes them is over.
    void rounds.then(() => {
      const isOurs =
        outputs.has(fileName) || [...outputs].some((output) => output.startsWith(`${fileName}/`) && !watchers.has(fileName));
      if (SOURCE_OR_FOLDER.test(fileName) && !isOurs) schedule();
    });
  }

  async function round(announcement: string): Promise<void> {
    reporter.restart(announcement);
    const startedAt = Date.now();
    const footprint = emptyFootprint();
    const failure = await build(footprint).catch((error: Error) => error);
    if (failure)
      printAside(
        `fieldwise: ${printable(failure instanceof CommandError || failure instanceof ProjectError ? failure.message : String(failure))}`,
      );

    for (const fileName of footprint.outputs) outputs.add(fileName);
    const own = [...footprint.inputs].filter((fileName) => !fileName.includes("/node_modules/"));
    const inputs = new Set([...own, ...footprint.consulted].filter((fileName) => !outputs.has(fileName)));
    for (const [name, watcher] of watchers) {
      // A build that stopped short does not know all that matters.
      if (failure || inputs.has(name) || footprint.folders.has(name)) continue;
      watcher.close();
      watchers.delete(name);
    }
    for (const fileName of inputs) {
      if (watchers.has(fileName)) continue;
      watchers.set(fileName, ts.sys.watchFile!(fileName, schedule, 250));
      if (changedSince(fileName, startedAt)) schedule();
    }
    for (const folder of footprint.folders) {
      if (!watchers.has(folder)) watchers.set(folder, ts.sys.watchDirectory!(folder, onEntryChanged, true));
    }
    reporter.status(`Found ${counted(reporter.errorCount() + (failure ? 1 : 0), "error")}. Watching for file changes.`);
  }

  await (rounds = round("Starting compilation in watch mode..."));
}
