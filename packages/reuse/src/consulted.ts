// The files beyond the program that an analysis reads: libraries' JavaScript, and manifests.
import fs from "node:fs";
import type { AnalysisSettings } from "@fieldwise/core";

type FileSystem = NonNullable<AnalysisSettings["libraryFileSystem"]>;

/** Reads each path once, for all the analyses that share it, and can tell when the disk no longer agrees. */
export class Consulted implements FileSystem {
  private readonly stats = new Map<string, fs.Stats | undefined>();
  private readonly texts = new Map<string, string | undefined>();
  private readonly realPaths = new Map<string, string>();

  readonly stat: FileSystem["stat"] = (path) => {
    if (!this.stats.has(path)) this.stats.set(path, statOf(path));
    const stats = this.stats.get(path);
    return stats?.isFile() || stats?.isDirectory() ? { isDirectory: stats.isDirectory(), size: stats.size } : undefined;
  };

  readonly readFile: FileSystem["readFile"] = (path) => {
    if (!this.texts.has(path))
      this.texts.set(path, this.stat(path) && orNothing(() => fs.readFileSync(path, "utf8").replace(/^\uFEFF/, "")));
    return this.texts.get(path);
  };

  readonly realPath: FileSystem["realPath"] = (path) => {
    if (!this.realPaths.has(path))
      this.realPaths.set(path, (this.stat(path) && orNothing(() => fs.realpathSync.native(path))) ?? path);
    return this.realPaths.get(path)!;
  };

  /** Those that were read. */
  get fileNames(): string[] {
    return [...this.texts].flatMap(([path, text]) => (text === undefined ? [] : path));
  }

  isCurrent(): boolean {
    for (const [path, before] of this.stats) {
      const now = statOf(path);
      // A folder's time changes with each file that is saved in it, and each of ours is watched by itself.
      const isSame =
        before?.ino === now?.ino && (!now?.isFile() || (before!.ctimeMs === now.ctimeMs && before!.size === now.size));
      if (!isSame) return false;
    }
    return true;
  }
}

function statOf(path: string): fs.Stats | undefined {
  return orNothing(() => fs.statSync(path, { throwIfNoEntry: false }));
}

function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
