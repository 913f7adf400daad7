import path from "node:path";
import type * as TS from "typescript";

/** Where a project's build puts the declarations of one of its files, if it has any. */
export function declarationOutputOf({ options }: TS.ParsedCommandLine, fileName: string): string | undefined {
  if (!(options.declaration || options.composite) || /\.json$|\.d\.([cm]?ts|[^/]*\.ts)$/.test(fileName)) return undefined;
  const folder = options.declarationDir ?? options.outDir;
  const root = options.rootDir ?? path.posix.dirname(String(options.configFilePath));
  const moved = folder ? path.posix.join(folder, path.posix.relative(root, fileName)) : fileName;
  return moved.replace(/\.([cm]?)[jt]sx?$/, ".d.$1ts");
}
