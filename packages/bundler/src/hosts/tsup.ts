// With `emitDecoratorMetadata`, tsup puts a plugin of its own before the user's. That one takes every script, and has SWC
// read it from disk. So while one of our builds runs, SWC's `transformFile` asks us for the text.
import { createRequire } from "node:module";
import path from "node:path";
import type { PluginBuild } from "esbuild";
import { withInlineMap, type Output, type Probe } from "@fieldwise/api";

type Transform = (input: string, options: object) => Promise<{ code: string }>;
type Rewriter = (fileName: string, probe: Probe) => Promise<Output | undefined>;

/** One for each format that is being built. SWC cannot say which is calling, and all give the same text. */
const rewriters = new Set<Rewriter>();
const hooked = new WeakSet<object>();

export function interceptTsup(build: PluginBuild, root: string, rewriter: Rewriter): void {
  const names = build.initialOptions.plugins?.map(({ name }) => name) ?? [];
  const swc = names.includes("modify-options") && names.includes("swc") ? loadSwc(root) : undefined;
  if (!swc) return;
  rewriters.add(rewriter);
  build.onDispose(() => rewriters.delete(rewriter));
  if (hooked.has(swc)) return;
  hooked.add(swc);
  const { transformFile } = swc;
  swc.transformFile = async (fileName, options) => {
    const probe: Probe = async (code, filename) => (await swc.transform(code, { ...options, filename })).code;
    const output = (await Promise.all([...rewriters].map((each) => each(fileName, probe)))).at(-1);
    if (!output) return transformFile(fileName, options);
    return swc.transform(output.map ? withInlineMap(output.code, output.map) : output.code, { ...options, filename: fileName });
  };
}

function loadSwc(root: string): { transform: Transform; transformFile: Transform } | undefined {
  try {
    return createRequire(path.resolve(root, "package.json"))("@swc/core");
  } catch {
    // tsup then skips its plugin.
    return undefined;
  }
}
