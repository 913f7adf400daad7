// TypeScript 7's API has no incremental builder. In place of its .tsbuildinfo we keep a record of the last build, file by
// file. tsc sees a file of another version there, and builds afresh.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { Lookups } from "@fieldwise/reuse";
import type { Problem } from "../../problems/problem.ts";
import { VERSION } from "../../version.ts";

/** What the compiler's check found, before we drop any of it. */
export interface Found {
  readonly semantic: readonly Problem[];
  readonly declaration: readonly Problem[];
}

export interface FileRecord {
  /** Empty if the file changed during the build. */
  readonly digest: string;
  /** A digest of all that other files can depend on. Undefined where they need not import it to do so. */
  readonly outline?: string;
  readonly found?: Found;
  /** The fingerprint of the rewrite that the outputs have. */
  readonly rewrite?: string;
  /** A digest for each file name; empty for an output that is out of date. */
  readonly outputs?: Readonly<Record<string, string>>;
}

export interface BuildRecord {
  readonly version: string;
  /** A digest of the options, the configs, the manifests and the names of the sources. */
  readonly settings: string;
  readonly files: Readonly<Record<string, FileRecord>>;
  /** A digest for each file that the analysis read beyond the program. */
  readonly consulted: Readonly<Record<string, string>>;
  readonly lookups: Lookups;
  /** The names of all outputs are known. */
  readonly isEmitted: boolean;
  /** Undefined if there were errors. */
  readonly warnings?: readonly Problem[];
}

export const RECORD_VERSION = `fieldwise ${VERSION} by file`;

export const digest = (content: string | Buffer): string => createHash("sha256").update(content).digest("base64url").slice(0, 22);

export function digestOfFile(fileName: string): string {
  try {
    return digest(fs.readFileSync(fileName));
  } catch {
    return "unreadable";
  }
}

/** A package.json above a file decides its module format and what its imports mean. */
export function manifestsAbove(fileNames: readonly string[]): string[] {
  const folders = new Set(fileNames.map((fileName) => path.posix.dirname(fileName)));
  for (const folder of folders) folders.add(path.posix.dirname(folder));
  return Array.from(folders, (folder) => path.posix.join(folder, "package.json")).filter((fileName) => fs.existsSync(fileName));
}

export function readRecord(fileName: string): BuildRecord | undefined {
  try {
    const record = JSON.parse(fs.readFileSync(fileName, "utf8")) as BuildRecord;
    const isSound = [record.files, record.consulted, record.lookups, ...Object.values(record.files)].every(
      (part) => Object(part) === part,
    );
    return record.version === RECORD_VERSION && isSound && Array.isArray(record.warnings ?? []) ? record : undefined;
  } catch {
    return undefined;
  }
}
