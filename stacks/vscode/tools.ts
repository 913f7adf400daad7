// Finds or installs VS Code and a browser, and makes a folder of extensions as a user's would be.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { fromCondaForge } from "../../scripts/conda.mjs";
import { repositoryRoot } from "../../testing/project.ts";

const onPath = (name) =>
  process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .find((file) => fs.existsSync(file));

export function findChromium() {
  const found = process.env.CHROMIUM ?? onPath("chromium") ?? onPath("chromium-browser") ?? onPath("google-chrome");
  if (found) return found;
  if (process.getuid?.() !== 0 || !onPath("apt-get"))
    throw new Error("This stack needs Chromium. Put `chromium` on the PATH, or its path in CHROMIUM.");
  const apt = (...args) =>
    execFileSync("apt-get", ["-qq", "-o", "DPkg::Lock::Timeout=300", ...args], {
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  apt("update");
  apt("install", "--yes", "--no-install-recommends", "chromium", "fonts-dejavu-core");
  return onPath("chromium");
}

/** The command, arguments and environment for a code-server that keeps all its state in `home`, and calls nobody. */
export function codeServer(home, extensions, ...args) {
  // The tests read the workbench's markup, so the version is fixed.
  const command = fromCondaForge("code-server=4.114.0", "code-server");
  const folders = ["--user-data-dir", path.join(home, "data"), "--extensions-dir", extensions];
  const env = {
    // It needs the Node that it was built for, which is beside it.
    PATH: path.dirname(command) + path.delimiter + process.env.PATH,
    HOME: home,
    EXTENSIONS_GALLERY: "{}",
  };
  return { command, args: [...folders, "--disable-telemetry", "--disable-update-check", ...args], env };
}

/** Packs our extension and installs it in `home`, beside the stand-in for TypeScript 7's. Returns their folder. */
export function installExtensions(home) {
  const extensions = path.join(home, "extensions");
  const source = fileURLToPath(new URL("typescript-7-stand-in", import.meta.url));
  const standIn = path.join(extensions, "typescriptteam.native-preview-0.0.0");
  buildSync({
    entryPoints: [path.join(source, "extension.mjs")],
    outfile: path.join(standIn, "extension.cjs"),
    bundle: true,
    platform: "node",
    external: ["vscode"],
  });
  fs.copyFileSync(path.join(source, "manifest.json"), path.join(standIn, "package.json"));

  const vsix = path.join(home, "fieldwise.vsix");
  execFileSync(process.execPath, [path.join(repositoryRoot, "packages/vscode/pack.mjs"), vsix]);
  const { command, args, env } = codeServer(home, extensions, "--install-extension", vsix);
  execFileSync(command, args, { env });
  return extensions;
}
