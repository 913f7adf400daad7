// fieldwise/esbuild
import fs from "node:fs";
import path from "node:path";
import type { BuildOptions, Loader, Location, OnLoadArgs, OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import { inputOf, orProjectError, realName, rewrite, Session, type Message, type Place, type Probe } from "@fieldwise/api";
import { ProjectError } from "@fieldwise/project";
import { announcePlugin } from "@fieldwise/tsc";
import { interceptTsup } from "./hosts/tsup.ts";
import { checkOptions, type PluginOptions } from "./options.ts";

const CODE_LOADERS: readonly (Loader | undefined)[] = [undefined, "default", "js", "jsx", "ts", "tsx"];

// unplugin's `transform` would drop a message's line text and notes.
export default function fieldwise(options?: PluginOptions): Plugin {
  const { tsconfig } = checkOptions(options);
  announcePlugin();
  return { name: "fieldwise", setup: async (build) => setup(build, tsconfig) };
}

function setup(build: PluginBuild, tsconfig: string | undefined): void {
  const { initialOptions: settings } = build;
  const root = settings.absWorkingDir ?? process.cwd();
  const session = new Session(root, tsconfig ?? settings.tsconfig, true);
  build.onDispose(() => session.close());
  const seen = new Set<string | undefined>();
  const faults = new Set<string>();
  let watched: readonly string[] | undefined;

  // Only one plugin gets to load a file, and nothing but the metafile tells of those that an earlier one took.
  const isFirst = settings.plugins?.[0]?.name === "fieldwise";
  if (!isFirst) settings.metafile = true;

  /** Files that another plugin loaded with our text. */
  const lent = new Set<string | undefined>();
  interceptTsup(build, root, async (fileName, probe) => {
    lent.add(realName(fileName));
    const unit = await session.open(fileName, probe);
    return unit && rewrite({ text: unit.file.text, plan: unit.plan }, fileName);
  });

  build.onStart(() => {
    lent.clear();
    seen.clear();
    faults.clear();
    watched = undefined;
    session.refresh();
    session.expect(entriesOf(settings));
    orProjectError(() => session.takeStale());
  });

  build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, async (args) => {
    seen.add(realName(args.path));
    const result = await load(args).catch((error: unknown): OnLoadResult => {
      if (!(error instanceof ProjectError)) throw error;
      const isNew = !faults.has(error.message);
      faults.add(error.message);
      return { errors: isNew ? [{ text: error.message }] : [] };
    });
    return watched === session.watchFiles ? result : { ...result, watchFiles: [...(watched = session.watchFiles)] };
  });

  build.onEnd(({ errors, metafile }) => {
    if (errors.length > 0) return undefined;
    const inputs = isFirst ? [] : Object.keys(metafile?.inputs ?? {}).map((input) => realName(path.resolve(root, input)));
    const taken = inputs.filter((name) => name !== undefined && !seen.has(name) && !lent.has(name) && session.peek(name)?.plan);
    const texts = [
      ...taken.map(
        (name) => `Another plugin loaded ${name}, so fieldwise could not rewrite it. Put fieldwise() first in "plugins".`,
      ),
      ...session.takeStale().map((name) => session.tooLate(name).message),
    ];
    const found = inputs.flatMap((name) => (name !== undefined && lent.has(name) && session.peek(name)?.messages) || []);
    return {
      errors: [...messagesOf(found, "error", root), ...texts.map((text) => ({ text }))],
      warnings: messagesOf(found, "warning", root),
    };
  });

  async function load({ path: fileName, suffix, with: attributes }: OnLoadArgs): Promise<OnLoadResult> {
    const loader = settings.loader?.[path.extname(fileName)];
    const isCode = CODE_LOADERS.includes(loader) && attributes?.type === undefined && !/[?&]raw\b/.test(suffix);
    const unit = isCode ? await session.open(fileName, probeThrough(build)) : undefined;
    if (!unit) return {};
    const messages = (severity: string): PartialMessage[] => messagesOf(unit.messages, severity, root);
    const input = inputOf(unit, fs.readFileSync(fileName, "utf8"), false);
    const output = input && rewrite(input, path.basename(fileName));
    const contents = output && output.code + (output.map ? `\n//# sourceMappingURL=${output.map.toUrl()}` : "");
    return { errors: messages("error"), warnings: messages("warning"), ...(output && { contents, loader: loader ?? "default" }) };
  }
}

function entriesOf({ entryPoints = [] }: BuildOptions): string[] {
  return Object.values<string | { in: string }>(entryPoints).map((entry) => (typeof entry === "string" ? entry : entry.in));
}

function probeThrough({ esbuild, initialOptions: { absWorkingDir, tsconfig, tsconfigRaw } }: PluginBuild): Probe {
  return async (contents, fileName) => {
    const sample = {
      name: "sample",
      setup: (build: PluginBuild) => build.onLoad({ filter: /./ }, () => ({ contents, loader: "ts" })),
    };
    const settings = { absWorkingDir, tsconfig, tsconfigRaw, entryPoints: [fileName], plugins: [sample] };
    return (await esbuild.build({ ...settings, write: false, logLevel: "silent" })).outputFiles[0]?.text;
  };
}

function messagesOf(messages: readonly Message[], severity: string, root: string): PartialMessage[] {
  return messages.filter((message) => message.severity === severity).map((message) => toEsbuild(message, root));
}

function toEsbuild({ code, text, remedy, place, related }: Message, root: string): PartialMessage {
  const notes = related.map((hop) => ({ text: hop.text, location: toLocation(hop.place, root) }));
  return { id: code, text: `${code}: ${text}`, location: toLocation(place, root), notes: [...notes, { text: remedy }] };
}

/** esbuild counts columns in bytes. */
function toLocation({ file, line, column, length, lineText }: Place, root: string): Partial<Location> {
  const bytes = (start: number, end: number): number => Buffer.byteLength(lineText.slice(start, end));
  return {
    file: path.relative(root, file).replaceAll(path.sep, "/"),
    line,
    column: bytes(0, column),
    length: bytes(column, column + length),
    lineText,
  };
}
