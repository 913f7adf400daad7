// Which files the compiler must look at again, after some have changed.
import type * as TS from "typescript";
import { outlineOf } from "@fieldwise/reuse";
import type { Problem } from "../../problems/problem.ts";
import { digest, type BuildRecord } from "./build-record.ts";
import type { Trees } from "./rewrite.ts";

/** By these a module adds to what other files see without importing it. */
const REACHES_OUT = /\bdeclare\s+(global|module)\b|\bexport\s+as\s+namespace\b/;
const USING = /\busing\s+[^\s=:]+\s*(=|:|of\b)/;

/** See `FileRecord.outline`. */
export function outlineDigestOf({ ts, program }: Trees, fileName: string): string | undefined {
  const file = program.getSourceFile(fileName)!;
  if (!isOwn(program, file)) return undefined;
  const isSealed = fileName.endsWith(".json") || (ts.isExternalModule(file) && !REACHES_OUT.test(file.text));
  return isSealed ? digest(outlineOf(ts, file)) : undefined;
}

/** Undefined for all of them. */
export function affectedBy(changed: readonly string[], { files }: BuildRecord, trees: Trees): Set<string> | undefined {
  const reshaped = new Set<string>();
  for (const fileName of changed) {
    const outline = outlineDigestOf(trees, fileName);
    if (!outline || !files[fileName]!.outline) return undefined;
    if (outline !== files[fileName]!.outline) reshaped.add(fileName);
  }
  const importers = reshaped.size > 0 ? importersIn(trees) : undefined;
  for (const fileName of reshaped) {
    if (!files[fileName]!.outline) return undefined;
    for (const importer of importers!.get(fileName) ?? []) reshaped.add(importer);
  }
  const pointsIntoChange = ({ related }: Problem): boolean =>
    related.some(({ place }) => place && changed.includes(place.fileName));
  const misplaced = Object.keys(files).filter((fileName) => {
    const { semantic = [], declaration = [] } = files[fileName]!.found ?? {};
    return [...semantic, ...declaration].some(pointsIntoChange);
  });
  const affected = new Set([...changed, ...reshaped, ...misplaced]);
  return mayLackGlobalType(trees.program, affected) ? undefined : affected;
}

function isOwn(program: TS.Program, file: TS.SourceFile): boolean {
  return !program.isSourceFileDefaultLibrary(file) && !file.fileName.includes("/node_modules/");
}

function importersIn({ program }: Trees): Map<string, string[]> {
  const checker = program.getTypeChecker();
  const importers = new Map<string, string[]>();
  for (const file of program.getSourceFiles().filter((each) => isOwn(program, each))) {
    for (const specifier of (file as TS.SourceFile & { readonly imports: readonly TS.Node[] }).imports) {
      for (const declaration of checker.getSymbolAtLocation(specifier)?.declarations ?? []) {
        const { fileName } = declaration.getSourceFile();
        if (!importers.has(fileName)) importers.set(fileName, []);
        importers.get(fileName)!.push(file.fileName);
      }
    }
  }
  return importers;
}

/** The API reports "Cannot find global type" only by checking every file. With these libs, no syntax needs one that is missing. */
function mayLackGlobalType(program: TS.Program, fileNames: ReadonlySet<string>): boolean {
  const has = (lib: string): boolean => program.getSourceFiles().some(({ fileName }) => fileName.endsWith(`/lib.${lib}.d.ts`));
  if (!has("es2018")) return true;
  return !has("esnext.disposable") && [...fileNames].some((fileName) => USING.test(program.getSourceFile(fileName)!.text));
}
