// Files and folders that are named on the command line.
import fs from "node:fs";
import path from "node:path";
import { CommandError } from "../outcome.ts";

export interface Target {
  /** As it was typed. */
  readonly name: string;
  readonly realPath: string;
  readonly isFolder: boolean;
}

export function isFolder(name: string): boolean {
  return fs.existsSync(name) && fs.statSync(name).isDirectory();
}

export function readTarget(name: string): Target {
  if (!fs.existsSync(name)) throw new CommandError(`${name} does not exist.`);
  return { name, realPath: fs.realpathSync.native(name), isFolder: isFolder(name) };
}

const realPaths = new Map<string, string>();

export function covers({ realPath, isFolder }: Target, fileName: string): boolean {
  if (!realPaths.has(fileName)) realPaths.set(fileName, fs.existsSync(fileName) ? fs.realpathSync.native(fileName) : fileName);
  const real = realPaths.get(fileName)!;
  return isFolder ? real.startsWith(path.join(realPath, path.sep)) : real === realPath;
}

/** The start of a sentence about a target that covers nothing. */
export function describeStray({ name, isFolder }: Target): string {
  return `${name} ${isFolder ? "holds no" : "is not a"} source file`;
}
