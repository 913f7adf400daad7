// Node 20 cannot run TypeScript, so this bundles main.ts, with the packages' source, and runs that.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const bundle = new URL(`../node_modules/.cache/fuzz-${process.pid}.mjs`, import.meta.url);

await build({
  entryPoints: [at("main.ts")],
  outfile: fileURLToPath(bundle),
  tsconfig: at("../../tsconfig.base.json"),
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["esbuild", "rolldown", "terser"],
  // Some of what the packages use is CommonJS.
  banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
});
process.on("exit", () => rmSync(bundle));
process.on("SIGINT", () => process.exit(130));
const { main } = await import(bundle);
process.exitCode = await main(at("../.."));
