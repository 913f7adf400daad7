// fieldwise/rolldown, for tsdown too
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "rollup";
import { realName, SCRIPT, Session, type Probe } from "@fieldwise/api";
import { announcePlugin } from "@fieldwise/tsc";
import { endBuild, loadUtf16, plainly, startBuild, transform } from "./hosts/rollup-like.ts";
import { checkOptions, type PluginOptions } from "./options.ts";

/** Those of Rolldown's options that bear on how it lowers fields. */
interface Settings {
  readonly cwd?: string;
  readonly tsconfig?: boolean | string;
  readonly transform?: object;
}

interface Rolldown {
  rolldown(options: object): Promise<{ generate(): Promise<{ output: [{ code: string }] }>; close(): Promise<void> }>;
}

export default function fieldwise(options?: PluginOptions): Plugin {
  const { tsconfig } = checkOptions(options);
  announcePlugin();
  let settings: Settings = {};
  let session: Session;
  return {
    name: "fieldwise",
    options(given) {
      settings = given as Settings;
      const theirs = typeof settings.tsconfig === "string" ? settings.tsconfig : undefined;
      session ??= new Session(settings.cwd ?? process.cwd(), tsconfig ?? theirs);
    },
    buildStart: ({ input }) => startBuild(session, input),
    load: { filter: { id: SCRIPT }, handler: loadUtf16 },
    transform: {
      order: "pre",
      filter: { id: SCRIPT },
      handler(code, id) {
        return plainly(this, () => transform(this, session, probeThrough(settings, session.root), code, id));
      },
    },
    buildEnd(failure) {
      return plainly(this, () => endBuild(this, session, failure));
    },
  };
}

/** Rolldown lowers fields in no plugin's hook, so the sample needs a build of its own. */
function probeThrough({ cwd, tsconfig, transform }: Settings, root: string): Probe {
  return async (code, input) => {
    const { rolldown }: Rolldown = await import(pathToFileURL(locateRolldown(root)).href);
    const plugins = [{ name: "sample", load: (id: string) => (id.startsWith("\0") ? null : code) }];
    const bundle = await rolldown({ cwd, tsconfig, transform, input, plugins, external: () => true, logLevel: "silent" });
    try {
      return (await bundle.generate()).output[0].code;
    } finally {
      await bundle.close();
    }
  };
}

/** Under pnpm, only the command that is running can see the Rolldown that it depends on. */
function locateRolldown(root: string): string {
  try {
    return createRequire(realName(process.argv[1]!)!).resolve("rolldown");
  } catch {
    return createRequire(path.join(root, "package.json")).resolve("rolldown");
  }
}
