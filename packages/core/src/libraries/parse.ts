// Turns a library's text into a syntax tree. No checker ever sees these trees.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import { cached, hasSyntaxError, libraryFiles } from "../context.ts";

/** An editor makes a new analysis at each keystroke, and the libraries stay as they are. */
const trees = new WeakMap<Compiler, Map<string, { readonly text: string; readonly file: TS.SourceFile | undefined }>>();

/** Undefined if the text does not parse. */
export function parseLibraryFile(ts: Compiler, fileName: string, text: string): TS.SourceFile | undefined {
  const known = cached(trees, ts, () => new Map());
  if (known.get(fileName)?.text !== text) known.set(fileName, { text, file: parse(ts, fileName, text) });
  return known.get(fileName)!.file;
}

function parse(ts: Compiler, fileName: string, text: string): TS.SourceFile | undefined {
  let file: TS.SourceFile;
  try {
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    file = ts.createSourceFile(fileName, text, options, true);
  } catch (error) {
    // The parser recurses, and generated code can nest deeper than the stack.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  libraryFiles.add(file);
  return hasSyntaxError(file) ? undefined : file;
}
