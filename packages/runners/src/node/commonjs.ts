// Every `require` of a file comes through `Module.prototype.load`, whichever loader has claimed its extension.
import Module from "node:module";
import path from "node:path";
import { withInlineMap } from "@fieldwise/api";
import type { NodeHost } from "./host.ts";
import { readingAs } from "./reading.ts";

interface Loadable extends Module {
  load(fileName: string): void;
}

export function hookCommonJs(host: NodeHost): void {
  const prototype = Module.prototype as Loadable;
  const { load } = prototype;
  prototype.load = function (fileName) {
    const replacement = host.replace(fileName, compile);
    if (!replacement) return load.call(this, fileName);
    return readingAs(fileName, withInlineMap(replacement.code, replacement.map), true, () => load.call(this, fileName));
  };
}

/** What the file's loader makes of `code`. Nothing is run. */
function compile(code: string, fileName: string): string | undefined {
  const { _extensions: loaders } = Module as unknown as { _extensions: NodeJS.RequireExtensions };
  let output: string | undefined;
  const sample = Object.assign(new Module(fileName), { filename: fileName, _compile: (text: string) => void (output = text) });
  readingAs(fileName, code, true, () => (loaders[path.extname(fileName)] ?? loaders[".js"])(sample, fileName));
  return output;
}
