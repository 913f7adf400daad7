// node bundle.mjs ESBUILD [PLUGIN]: bundles every source of the project in the current folder, from a cold start.
import fs from "node:fs";
import { pathToFileURL } from "node:url";

const [{ build }, plugin] = await Promise.all(process.argv.slice(2).map((file) => import(pathToFileURL(file))));
await build({
  stdin: { contents: fs.readFileSync("everything.txt", "utf8"), resolveDir: process.cwd() },
  tsconfig: "tsconfig.fieldwise.json",
  plugins: plugin ? [plugin.default()] : [],
  bundle: true,
  packages: "external",
  external: ["*.json", "*.css", "*.svg"],
  platform: "node",
  format: "esm",
  sourcemap: true,
  outfile: "out-bundle/index.js",
  logLevel: "error",
});
