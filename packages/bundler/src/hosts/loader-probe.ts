// Asks the loader that compiles TypeScript how it lowers fields.
import { createRequire } from "node:module";
import path from "node:path";
import type { LoaderContext } from "webpack";
import type { Probe } from "@fieldwise/api";

type Context = LoaderContext<unknown>;

interface Rspack {
  readonly experiments: { readonly swc: { transformSync(code: string, options: object): { code: string } } };
}

/** These loaders keep no state, so they can be run once more on a sample. */
const STATELESS = /(^|[\\/])(esbuild|swc|next-swc|babel)-loader([\\/]|\.js$|$)/;

export function probeThroughLoader(context: Context): Probe {
  return async (code, fileName) => {
    const builtIn = context.loaders.find(({ path }) => path === "builtin:swc-loader");
    if (builtIn) return throughRspack(context, optionsOf(builtIn), code, fileName);
    const item = context.loaders.find(({ path }) => STATELESS.test(path));
    // Turbopack defines fields, whatever the tsconfig says.
    if (!item) return process.env.TURBOPACK ? code : undefined;
    const loader = createRequire(item.path)(item.path);
    return new Promise((resolve, reject) => {
      const done = (error: Error | null, output?: string): void => (error ? reject(error) : resolve(output));
      const sample = {
        resourcePath: path.normalize(fileName),
        sourceMap: false,
        async: () => done,
        getOptions: () => optionsOf(item),
      };
      Promise.resolve((loader.default ?? loader).call({ ...context, ...sample }, code)).catch(reject);
    });
  };
}

function optionsOf({ options }: Context["loaders"][number]): Record<string, unknown> {
  return typeof options === "object" && options ? { ...options } : {};
}

function throughRspack(context: Context, { jsc, env }: Record<string, unknown>, code: string, filename: string): string {
  const { rspack } = context._compiler as unknown as { rspack: Rspack };
  // Its plugins have no say in the matter, and would take time to load.
  const settings = { ...(jsc as object), parser: { syntax: "typescript" }, experimental: undefined };
  return rspack.experiments.swc.transformSync(code, { filename, env, jsc: settings }).code;
}
