// Makes names, paths and source text fit to print.
import path from "node:path";

/** Controls other than tab, line separators, lone surrogates, and the marks that reorder text. */
const UNSAFE = /(?!\t)[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const WIDE = /[\p{Script=Han}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/u;

/** One line that cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** JSON leaves DEL, the C1 controls and the reordering marks as they are. Their escapes mean the same to a parser. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, undefined, 2).split("\n").map(printable).join("\n");
}

/** Writes `filler` once for each column that `text` takes on a terminal. Tabs stay, so that they line up. */
export function fillColumns(text: string, filler: string): string {
  return text.replace(/./gsu, (character) => {
    if (character === "\t") return character;
    return /[\p{Mn}\p{Cf}]/u.test(character) ? "" : filler.repeat(WIDE.test(character) ? 2 : 1);
  });
}

/** Relative to the current folder, with forward slashes. */
export function shortPath(fileName: string): string {
  return path.relative(process.cwd(), fileName).replaceAll(path.sep, "/") || ".";
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** At most `most` items, the last of which may count the rest. */
export function abridged(names: readonly string[], most = 5): string {
  return (names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names).join(", ");
}
