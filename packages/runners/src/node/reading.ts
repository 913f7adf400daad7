// Loaders such as tsx read a file themselves, whatever the hook before them gave. So for the length of one load, the
// file reads as its rewritten text.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { fileURLToPath } from "node:url";

const nameOf = (file: unknown): unknown => (file instanceof URL && file.protocol === "file:" ? fileURLToPath(file) : file);

function inEncoding(text: string, options: unknown): string | Buffer {
  return typeof options === "string" || (options as { encoding?: string } | undefined)?.encoding ? text : Buffer.from(text);
}

/** With `once`, only the first read is affected: `load` goes on to run the module, which may read its own source. */
export function readingAs<T>(fileName: string, text: string, once: boolean, load: () => T): T {
  const { readFileSync } = fs;
  let isActive = true;
  const substitute = ((file, options) => {
    if (!isActive || nameOf(file) !== fileName) return readFileSync(file, options);
    if (once) restore();
    return inEncoding(text, options);
  }) as typeof readFileSync;
  const restore = (): void => {
    isActive = false;
    if (fs.readFileSync !== substitute) return;
    fs.readFileSync = readFileSync;
    syncBuiltinESMExports();
  };
  fs.readFileSync = substitute;
  syncBuiltinESMExports();
  try {
    return load();
  } finally {
    restore();
  }
}

const texts = new Map<unknown, string>();
let isHooked = false;

/** Only for Node's thread for hooks. None of the user's code runs there, so the file can stay so for loaders that follow. */
export function readFromNowAs(fileName: string, text: string): void {
  texts.set(fileName, text);
  if (isHooked) return;
  isHooked = true;
  const { readFile } = fs.promises;
  fs.promises.readFile = (async (file, options) =>
    texts.has(nameOf(file)) ? inEncoding(texts.get(nameOf(file))!, options) : readFile(file, options)) as typeof readFile;
  syncBuiltinESMExports();
}
