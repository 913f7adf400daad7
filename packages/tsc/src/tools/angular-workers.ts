// Angular's CLI bundles a web worker from the files on disk, with esbuild alone, and takes no plugin for it.
import path from "node:path";
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";
import type { Bypass } from "./tool.ts";

const IN_WORKER: Bypass = [
  "A web worker loads this file, and Angular bundles workers without fieldwise, so its classes are not rewritten there.",
  "Write them so that they need no rewrite, or move them to a file that the worker does not import.",
];

/** The one form that Angular recognizes. */
const NEW_WORKER = /new\s+(?:Shared)?Worker\s*\(\s*new\s+URL\s*\(\s*["'`]([^"'`]+)["'`]\s*,\s*import\.meta\.url/g;

export function bypassInWorkers(ts: Compiler, program: TS.Program): (file: TS.SourceFile) => Bypass | undefined {
  let loaded: ReadonlySet<string> | undefined;
  return ({ fileName }) => ((loaded ??= loadedByWorkers(ts, program)).has(fileName) ? IN_WORKER : undefined);
}

function loadedByWorkers(ts: Compiler, program: TS.Program): Set<string> {
  const options = program.getCompilerOptions();
  const resolve = (specifier: string, from: string): string[] => {
    const { resolvedModule } = ts.resolveModuleName(specifier, from, options, ts.sys);
    return resolvedModule && !resolvedModule.isExternalLibraryImport ? [resolvedModule.resolvedFileName] : [];
  };
  const loaded = new Set(
    program
      .getSourceFiles()
      .filter((file) => !file.isDeclarationFile)
      .flatMap(({ fileName, text }) =>
        [...text.matchAll(NEW_WORKER)].flatMap(([, entry]) => resolve(`./${path.posix.normalize(entry!)}`, fileName)),
      ),
  );
  for (const fileName of loaded) {
    // Compiling drops the imports that serve only types.
    const script = ts.transpile(ts.sys.readFile(fileName) ?? "", {
      module: ts.ModuleKind.ESNext,
      target: ts.ScriptTarget.ESNext,
    });
    for (const { fileName: specifier } of ts.preProcessFile(script).importedFiles) {
      for (const imported of resolve(specifier, fileName)) loaded.add(imported);
    }
  }
  return loaded;
}
