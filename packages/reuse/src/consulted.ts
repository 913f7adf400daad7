// The files beyond the program that an analysis reads: libraries' JavaScript, and manifests.
import fs from "node:fs";
import { cached, DISK, orNothing, type LibraryFileSystem } from "@fieldwise/core";

/** Reads each path once, for all the analyses that share it, and can tell when the disk no longer agrees. */
export class Consulted implements LibraryFileSystem {
  readonly resolutions = new Map<string, readonly string[]>();
  private readonly stats = new Map<string, fs.Stats | undefined>();
  private readonly texts = new Map<string, string | undefined>();
  private readonly realPaths = new Map<string, string>();

  readonly stat: LibraryFileSystem["stat"] = (path) => {
    const stats = cached(this.stats, path, statOf);
    return stats?.isFile() || stats?.isDirectory() ? { isDirectory: stats.isDirectory(), size: stats.size } : undefined;
  };

  readonly readFile: LibraryFileSystem["readFile"] = (path) =>
    cached(this.texts, path, () => this.stat(path) && DISK.readFile(path));

  readonly realPath: LibraryFileSystem["realPath"] = (path) =>
    cached(this.realPaths, path, () => (this.stat(path) ? DISK.realPath(path) : path));

  /** Those that were read. */
  get fileNames(): string[] {
    return [...this.texts].flatMap(([path, text]) => (text === undefined ? [] : path));
  }

  /** What is at each path that was looked at: a file that appears, moves or grows can change what a name resolves to. */
  get lookups(): Lookups {
    return Object.fromEntries(Array.from(this.stats.keys(), (path) => [path, lookupOf(this, path, this.realPaths.has(path))]));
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

/** Plain data, for another process to compare with the disk. */
export type Lookups = Readonly<Record<string, string>>;

export function areStillSo(lookups: Lookups): boolean {
  return Object.entries(lookups).every(([path, seen]) => lookupOf(DISK, path, String(seen).includes(" at ")) === seen);
}

function lookupOf(files: LibraryFileSystem, path: string, withRealPath: boolean): string {
  const stats = files.stat(path);
  if (!stats) return "";
  const kind = stats.isDirectory ? "folder" : `${stats.size} bytes`;
  return withRealPath ? `${kind} at ${files.realPath(path)}` : kind;
}

function statOf(path: string): fs.Stats | undefined {
  return orNothing(() => fs.statSync(path, { throwIfNoEntry: false }));
}
