// The only place where the core reads from the disk.
import fs from "node:fs";

/** How library code is read. No method throws: what cannot be read is not there. */
export interface LibraryFileSystem {
  /** Follows links. The size is in bytes. */
  stat(path: string): { readonly isDirectory: boolean; readonly size: number } | undefined;
  readFile(path: string): string | undefined;
  realPath(path: string): string;
  /** Set if its answers never change: where analyses that share it keep what specifiers resolve to. */
  readonly resolutions?: Map<string, readonly string[]>;
}

export const DISK: LibraryFileSystem = {
  stat(path) {
    const stats = orNothing(() => fs.statSync(path, { throwIfNoEntry: false }));
    return stats?.isFile() || stats?.isDirectory() ? { isDirectory: stats.isDirectory(), size: stats.size } : undefined;
  },
  readFile: (path) => orNothing(() => fs.readFileSync(path, "utf8").replace(/^\uFEFF/, "")),
  realPath: (path) => orNothing(() => fs.realpathSync.native(path)) ?? path,
};

export function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
