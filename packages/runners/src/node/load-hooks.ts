// Node's own loader takes the text from `context.source`, so it reaches the loaders that were registered before ours.
import module, { type LoadFnOutput, type LoadHook, type LoadHookContext } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { withInlineMap, type Probe } from "@fieldwise/api";
import { mappedToSource } from "../maps.ts";
import type { NodeHost, Replacement } from "./host.ts";
import { readingAs, readFromNowAs } from "./reading.ts";

type Next = (url: string, context: LoadHookContext & { source?: string | undefined }) => LoadFnOutput;

const textOf = ({ source }: LoadFnOutput): string | undefined =>
  typeof source === "string" ? source : source ? new TextDecoder().decode(source) : undefined;

export function syncLoadHook(host: NodeHost): (url: string, context: LoadHookContext, next: Next) => LoadFnOutput {
  return (url, context, next) => {
    if (!url.startsWith("file:")) return next(url, context);
    // Node merges what a hook passes on into the context that all hooks share.
    const given = { source: undefined, ...context };
    const fileName = fileNameOf(url);
    const load = (source: string, name: string): LoadFnOutput =>
      readingAs(name, source, false, () => next(name === fileName ? url : pathToFileURL(name).href, { ...given, source }));
    const replacement = host.replace(fileName, (code, name) => textOf(load(code, name)));
    return replacement
      ? transformed(load(withInlineMap(replacement.code, replacement.map), fileName), replacement)
      : next(url, given);
  };
}

export function asyncLoadHook(host: NodeHost): LoadHook {
  return async (url, context, next) => {
    if (!url.startsWith("file:")) return next(url, context);
    const given = { source: undefined, ...context };
    const fileName = fileNameOf(url);
    const load = async (at: string, source: string, format = given.format): Promise<LoadFnOutput> =>
      next(at, { ...given, format, source } as LoadHookContext);
    // Other loads run meanwhile, so the sample may not stand in for the file on disk. Loaders read only CommonJS from there.
    const probe: Probe = async (code, name) => textOf(await load(pathToFileURL(name).href, code, "module"));
    const replacement = await host.replaceAsync(fileName, probe);
    if (!replacement) return next(url, given);
    const source = withInlineMap(replacement.code, replacement.map);
    readFromNowAs(fileName, source);
    return transformed(await load(url, source), replacement);
  };
}

/** tsx moves the query of a CommonJS module into its path. */
function fileNameOf(url: string): string {
  return fileURLToPath(url.replace(/%3F[^/]*$/, ""));
}

/** Under `--experimental-transform-types` Node makes a source map of its own, and ignores ours. */
function transformed(loaded: LoadFnOutput, { code, map }: Replacement): LoadFnOutput {
  const format = /^(\w+)-typescript$/.exec(loaded.format ?? "")?.[1];
  if (!format || (process.features as { typescript?: unknown }).typescript !== "transform") return loaded;
  const { stripTypeScriptTypes } = module as unknown as { stripTypeScriptTypes(code: string, options: object): string };
  const output = mappedToSource({ code: stripTypeScriptTypes(code, { mode: "transform", sourceMap: true }) }, map);
  return { ...loaded, format: format as LoadFnOutput["format"], source: withInlineMap(output.code, output.map!) };
}
