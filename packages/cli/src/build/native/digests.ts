import fs from "node:fs";
import { digestOfFile } from "./build-record.ts";

/** A file system may round a file's time down by this much, so a later write could leave it the same. */
const CLOCK_SLACK_MS = 2000;

/** Digests of files on disk. A watcher reads each again only once it has been written. */
export class Digests {
  private readonly known = new Map<string, { readonly stamp: string; readonly digest: string }>();

  readonly of = (fileName: string): string => {
    const stats = statOf(fileName);
    const stamp = stats && stats.ctimeMs < Date.now() - CLOCK_SLACK_MS ? `${stats.ino}:${stats.size}:${stats.ctimeMs}` : "";
    const known = this.known.get(fileName);
    if (stamp && known?.stamp === stamp) return known.digest;
    const digest = digestOfFile(fileName);
    this.known.set(fileName, { stamp, digest });
    return digest;
  };
}

function statOf(fileName: string): fs.Stats | undefined {
  try {
    return fs.statSync(fileName, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
