// fieldwise/vite, for vitest too
import type * as Rollup from "rollup";
import { createVitePlugin } from "unplugin";
import type { Plugin, ResolvedConfig } from "vite";
import type { VitestPluginContext } from "vitest/node";
import { SCRIPT, Session } from "@fieldwise/api";
import { announcePlugin } from "@fieldwise/tsc";
import { endBuild, loadUtf16, plainly, probeThrough, startBuild, transform } from "./hosts/rollup-like.ts";
import { DevServer } from "./hosts/vite-server.ts";
import { checkOptions, type PluginOptions } from "./options.ts";

/** Vite's contexts are Rollup's or Rolldown's, by its version. We use only what they share. */
const asRollup = (context: unknown): Rollup.TransformPluginContext => context as Rollup.TransformPluginContext;

export default createVitePlugin((options: PluginOptions | undefined) => {
  const { tsconfig } = checkOptions(options);
  announcePlugin();
  let config: ResolvedConfig;
  let session: Session;
  let server: DevServer | undefined;

  const compiling = {
    load: loadUtf16,
    transform: {
      order: "pre",
      filter: { id: SCRIPT },
      handler(code, id) {
        const context = asRollup(this);
        return plainly(context, async () => {
          await server?.settled;
          try {
            return await transform(
              context,
              session,
              probeThrough(config.plugins as unknown as Rollup.Plugin[], context),
              code,
              id,
            );
          } finally {
            server?.afterTransform();
          }
        });
      },
    },
  } satisfies Partial<Plugin>;

  const vite: Partial<Plugin> & { configureVitest(context: VitestPluginContext): void } = {
    ...compiling,
    // A build bundles each worker apart, without the config's plugins.
    config: () => ({ worker: { plugins: () => [{ name: "fieldwise", enforce: "pre", ...compiling }] } }),
    configResolved(resolved) {
      config = resolved;
      session = new Session(resolved.root, tsconfig ?? (resolved as { tsconfig?: string }).tsconfig);
      server = undefined;
    },
    configureServer(devServer) {
      server = new DevServer(devServer, session);
    },
    configureVitest(context) {
      server?.attachVitest(context);
    },
    watchChange(id, { event }) {
      return server?.onFileEvent(id, event === "create");
    },
    buildStart(inputOptions) {
      if (config.command === "build") startBuild(session, inputOptions.input);
    },
    buildEnd(failure) {
      if (config.command === "build") return plainly(asRollup(this), () => endBuild(asRollup(this), session, failure));
    },
  };
  return { name: "fieldwise", enforce: "pre", vite };
});
