// A class's output can depend on any file of the project, even on one that is yet to be written. To name each file for
// each class would take quadratic time, so folders of source are named whole.
import fs from "node:fs";
import path from "node:path";

export interface Dependencies {
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

const known = new WeakMap<readonly string[], Dependencies>();

export function dependenciesOf(fileNames: readonly string[]): Dependencies {
  if (!known.has(fileNames)) known.set(fileNames, group(fileNames));
  return known.get(fileNames)!;
}

function group(fileNames: readonly string[]): Dependencies {
  const tops = new Map<string, string | undefined>();
  /** A project's own folder also holds node_modules and the bundler's output. */
  const topOf = (folder: string): string | undefined => {
    if (!tops.has(folder)) {
      const parent = path.dirname(folder);
      const isProject = ["package.json", "tsconfig.json"].some((name) => fs.existsSync(path.join(folder, name)));
      tops.set(folder, isProject || parent === folder ? undefined : (topOf(parent) ?? folder));
    }
    return tops.get(folder);
  };
  const files: string[] = [];
  const folders = new Set<string>();
  for (const fileName of fileNames) {
    const top = topOf(path.dirname(fileName));
    if (top === undefined) files.push(fileName);
    // A hidden one, such as .next, is written while the bundler runs.
    else if (!path.basename(top).startsWith(".")) folders.add(top);
  }
  return { files, folders: [...folders] };
}
