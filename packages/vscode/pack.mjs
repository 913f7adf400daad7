// Packs the extension to a .vsix: out/fieldwise.vsix, or the path given. Nothing is published.
import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const root = path.join(here, "../..");
const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), "utf8"));
const { version, license } = readJson(root, "package.json");
const target = path.resolve(process.argv[2] ?? path.join(root, "out/fieldwise.vsix"));
const stage = fs.mkdtempSync(path.join(os.tmpdir(), "fieldwise-vsix-"));
const writeJson = (file, value) => fs.writeFileSync(path.join(stage, file), JSON.stringify(value, null, 2));

/** The licences of the libraries in the bundles, which ask to go along. */
function notices(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  return [...folders].map((folder) => {
    const file = fs.readdirSync(path.join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
    return `${readJson(root, folder, "package.json").name}\n\n${fs.readFileSync(path.join(root, folder, file), "utf8")}`;
  });
}

try {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: {
      extension: "packages/vscode/src/extension.ts",
      // tsserver looks for a plugin in the extension's node_modules.
      "node_modules/fieldwise/index": "packages/vscode/src/loader.ts",
    },
    outdir: stage,
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    bundle: true,
    platform: "node",
    target: "node20",
    tsconfig: "tsconfig.base.json",
    external: ["vscode"],
    metafile: true,
  });
  writeJson("node_modules/fieldwise/package.json", { name: "fieldwise", version, main: "index.cjs" });
  writeJson("package.json", { ...readJson(here, "manifest.json"), version, license, dependencies: { fieldwise: version } });
  fs.copyFileSync(path.join(here, "README.md"), path.join(stage, "README.md"));
  fs.copyFileSync(path.join(root, "LICENSE"), path.join(stage, "LICENSE"));
  fs.writeFileSync(path.join(stage, "ThirdPartyNotices.txt"), notices(Object.keys(metafile.inputs)).join("\n\n"));
  fs.writeFileSync(path.join(stage, ".vscodeignore"), "");

  // Not a dependency of the workspace: it brings some 300 packages that nothing else needs.
  const vsce = "npx --yes --prefer-offline --ignore-scripts --loglevel=error @vscode/vsce@3.9.2";
  execSync(`${vsce} package --allow-missing-repository --out packed.vsix`, {
    cwd: stage,
    stdio: ["ignore", "ignore", "inherit"],
  });
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.copyFileSync(path.join(stage, "packed.vsix"), target);
  console.log(target);
} finally {
  fs.rmSync(stage, { recursive: true, force: true });
}
