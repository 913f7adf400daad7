import path from "node:path";
import type * as TS from "typescript";

const MAKES_NO_CODE = /\.json$|\.d\.([cm]?ts|[^/]*\.ts)$/;
/** Of `JsxEmit`. */
const PRESERVE = 1;

/** Where a project's build puts the declarations of one of its files, if it has any. */
export function declarationOutputOf({ options }: TS.ParsedCommandLine, fileName: string): string | undefined {
  if (!(options.declaration || options.composite) || MAKES_NO_CODE.test(fileName)) return undefined;
  return movedTo(options.declarationDir ?? options.outDir, options, fileName).replace(/\.([cm]?)[jt]sx?$/, ".d.$1ts");
}

/** The same for its JavaScript. */
export function scriptOutputOf({ options }: TS.ParsedCommandLine, fileName: string): string | undefined {
  if (options.emitDeclarationOnly || MAKES_NO_CODE.test(fileName)) return undefined;
  const extension = options.jsx === PRESERVE && fileName.endsWith("x") ? ".jsx" : ".$1js";
  return movedTo(options.outDir, options, fileName).replace(/\.([cm]?)[jt]sx?$/, extension);
}

function movedTo(folder: string | undefined, options: TS.CompilerOptions, fileName: string): string {
  const root = options.rootDir ?? path.posix.dirname(String(options.configFilePath));
  return folder ? path.posix.join(folder, path.posix.relative(root, fileName)) : fileName;
}
