// fieldwise/rollup
import type { Plugin, TransformPluginContext } from "rollup";
import { createRollupPlugin } from "unplugin";
import { Session, withoutQuery } from "@fieldwise/api";
import { announcePlugin } from "@fieldwise/tsc";
import { endBuild, plainly, probeThrough, report, startBuild, transform } from "./hosts/rollup-like.ts";
import { emitInPlaceOf, isSuperseded } from "./hosts/rollup-typescript.ts";
import { checkOptions, type PluginOptions } from "./options.ts";

export default createRollupPlugin((options: PluginOptions | undefined) => {
  const session = new Session(process.cwd(), checkOptions(options).tsconfig);
  announcePlugin();
  /** Files that @rollup/plugin-typescript compiled, and that are done with when they reach `transform`. */
  const loaded = new Set<string>();
  let plugins: readonly Plugin[] = [];

  const rollup: Partial<Plugin> = {
    buildStart: {
      order: "pre",
      handler(inputOptions) {
        plugins = inputOptions.plugins;
        loaded.clear();
        startBuild(session, inputOptions.input);
      },
    },
    load: {
      order: "pre",
      handler(id) {
        const load = plugins.find(({ name }) => name === "typescript")?.load;
        return (
          load &&
          plainly(this, async () => {
            const unit = await session.open(id, async () => undefined);
            const theirs = unit && (await (typeof load === "object" ? load.handler : load).call(this, id));
            if (!theirs) return undefined;
            loaded.add(id);
            report(this, unit, false);
            return unit.plan ? emitInPlaceOf(typeof theirs === "string" ? theirs : theirs.code, session.snapshot, unit) : theirs;
          })
        );
      },
    },
    transform: {
      order: "pre",
      handler(this: TransformPluginContext, code, id) {
        return loaded.has(id) ? undefined : plainly(this, () => transform(this, session, probeThrough(plugins, this), code, id));
      },
    },
    shouldTransformCachedModule({ id }) {
      return plainly(this, () => {
        const unit = loaded.has(id) ? undefined : session.peek(withoutQuery(id));
        // Rollup does not repeat a cached module's warnings. `null` leaves the question to other plugins.
        return (unit && (!session.isServed(unit) || unit.messages.length > 0)) || null;
      });
    },
    onLog: (_level, log) => !isSuperseded(session, log),
    buildEnd(failure) {
      return plainly(this, () => endBuild(this, session, failure));
    },
  };
  return { name: "fieldwise", rollup };
});
