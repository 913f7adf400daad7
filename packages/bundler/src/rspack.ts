// fieldwise/rspack
import { fileURLToPath } from "node:url";
import type { Compiler } from "webpack";
import { INSTALLED } from "@fieldwise/api";
import { announcePlugin } from "@fieldwise/tsc";
import { checkOptions, type PluginOptions } from "./options.ts";

export default function fieldwise(options?: PluginOptions): { apply(compiler: Compiler): void } {
  const checked = checkOptions(options);
  announcePlugin();
  return {
    apply(compiler) {
      // Loaders run from last to first.
      compiler.options.module.rules.push({
        enforce: "pre",
        test: /\.[cm]?[jt]sx?$/,
        exclude: INSTALLED,
        // A script can also be imported as text.
        resourceQuery: { not: [/[?&]raw\b/] },
        loader: fileURLToPath(new URL("loader.cjs", import.meta.url)),
        options: checked,
      });
    },
  };
}
