// Bundles the private packages into dist/, which is what users install.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const manifest = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));

const bundlers = ["vite", "esbuild", "rollup", "webpack", "rspack", "rolldown", "loader"];
const hosts = {
  ...Object.fromEntries(bundlers.map((name) => [name, `packages/bundler/src/${name}.ts`])),
  ...Object.fromEntries(["jest", "register", "register-thread"].map((name) => [name, `packages/runners/src/${name}.ts`])),
  api: "packages/api/src/api.ts",
};
const bundles = [
  // ts-patch and tsserver both `require` this one.
  { format: "cjs", extension: ".cjs", entries: { plugin: "packages/tsc/src/plugin.ts" } },
  { format: "esm", extension: ".mjs", entries: hosts },
  { format: "esm", extension: ".mjs", entries: { cli: "packages/cli/src/main.ts" } },
];

for (const { format, extension, entries } of bundles) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: entries,
    outdir: "dist",
    outExtension: { ".js": extension },
    format,
    splitting: format === "esm",
    bundle: true,
    platform: "node",
    target: "node20",
    tsconfig: "tsconfig.base.json",
    external: Object.keys(manifest.dependencies),
    write: false,
  });
  mkdirSync(path.join(root, "dist"), { recursive: true });
  for (const file of outputFiles) {
    // Renaming keeps a running test or editor from loading half a file.
    const temporary = `${file.path}.${process.pid}`;
    writeFileSync(temporary, file.contents, { mode: file.text.startsWith("#!") ? 0o755 : 0o644 });
    renameSync(temporary, file.path);
  }
}

// unplugin is ESM-only, so a CommonJS config gets the same modules, through the `require` of Node 20.19 and later.
for (const name of bundlers) {
  const code = `const plugin = require("./${name}.mjs").default;\nmodule.exports = Object.assign(plugin, { default: plugin });\n`;
  writeFileSync(path.join(root, "dist", `${name}.cjs.${process.pid}`), code);
  renameSync(path.join(root, "dist", `${name}.cjs.${process.pid}`), path.join(root, "dist", `${name}.cjs`));
}

// A chunk is named for its content, so earlier builds leave theirs behind. A recent one may belong to a build that is running.
for (const name of readdirSync(path.join(root, "dist"))) {
  const file = path.join(root, "dist", name);
  if (statSync(file, { throwIfNoEntry: false })?.mtimeMs < Date.now() - 60_000) rmSync(file, { force: true });
}
