// The compiler also ends a line at U+2028 and U+2029, and the protocol does not, so its line map is of no use here.
import type * as TS from "typescript";
import type { Position, Range } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

const texts = new WeakMap<TS.SourceFile, TextDocument>();

function textOf(file: TS.SourceFile): TextDocument {
  if (!texts.has(file)) texts.set(file, TextDocument.create(file.fileName, "", 0, file.text));
  return texts.get(file)!;
}

export const offsetAt = (file: TS.SourceFile, position: Position): number => textOf(file).offsetAt(position);

export const positionAt = (file: TS.SourceFile, offset: number): Position => textOf(file).positionAt(offset);

export function rangeOf(file: TS.SourceFile | undefined, start = 0, length = 0): Range {
  const top = { line: 0, character: 0 };
  return file ? { start: positionAt(file, start), end: positionAt(file, start + length) } : { start: top, end: top };
}
