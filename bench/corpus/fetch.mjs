// `npm run corpus -- [package...]`: fetches each package's source and dependencies, and gives it a tsconfig.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { configFiles, packageDir, workspace, writeFiles } from "../support/workspace.mjs";
import { ALL_PACKAGES, compilerConfig } from "./packages.mjs";

const shell = (command, cwd) => execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();

/** The TypeScript that a package's source maps carry, by its path below `root`. */
function mappedSources(unpacked, { in: folder, root }) {
  const maps = fs.readdirSync(path.join(unpacked, folder), { recursive: true }).filter((name) => /\.m?js\.map$/.test(name));
  const files = {};
  for (const map of maps) {
    const { sources, sourcesContent } = JSON.parse(fs.readFileSync(path.join(unpacked, folder, map), "utf8"));
    for (const [index, source] of sources.entries()) {
      const whole = `/${path.posix.join("package", folder, path.dirname(map).replaceAll(path.sep, "/"), source)}`;
      const at = whole.indexOf(`/${root}/`);
      if (at >= 0 && /\.tsx?$/.test(whole) && sourcesContent?.[index])
        files[whole.slice(at + root.length + 2)] = sourcesContent[index];
    }
  }
  if (Object.keys(files).length === 0) throw new Error(`The source maps in ${unpacked} hold no TypeScript under ${root}.`);
  return files;
}

function download({ spec, source = "src", mapped, keep = [], needs, needsOnly }, dir) {
  fs.rmSync(dir, { recursive: true, force: true });
  fs.mkdirSync(dir, { recursive: true });
  const archive = shell(`npm pack ${spec} --loglevel=error`, dir);
  shell(`tar -xzf ${archive}`, dir);
  const unpacked = path.join(dir, "package");
  if (mapped) writeFiles(path.join(dir, "src"), mappedSources(unpacked, mapped));
  else fs.renameSync(path.join(unpacked, source), path.join(dir, "src"));
  for (const entry of keep) fs.renameSync(path.join(unpacked, entry), path.join(dir, entry));
  const { name, version, type, dependencies } = JSON.parse(fs.readFileSync(path.join(unpacked, "package.json"), "utf8"));
  writeFiles(dir, {
    "package.json": { name, version, type, private: true, dependencies: needsOnly ?? { ...dependencies, ...needs } },
  });
  for (const leftover of [archive, "package"]) fs.rmSync(path.join(dir, leftover), { recursive: true });
  shell("npm install --ignore-scripts --legacy-peer-deps --no-audit --no-fund --loglevel=error", dir);
}

const names = process.argv.slice(2);
const unknown = names.find((name) => !ALL_PACKAGES.some((entry) => entry.name === name));
if (unknown) {
  console.error(`Unknown package "${unknown}". The packages are: ${ALL_PACKAGES.map(({ name }) => name).join(", ")}.`);
  process.exit(2);
}

for (const entry of ALL_PACKAGES.filter(({ name }) => names.length === 0 || names.includes(name))) {
  const dir = packageDir(entry.name);
  // Written last, so an interrupted download is made again.
  const receipt = path.join(dir, "fetched.json");
  const wanted = JSON.stringify([entry.spec, entry.mapped ?? entry.source, entry.keep, entry.needsOnly ?? entry.needs]);
  const present = fs.existsSync(receipt) && fs.readFileSync(receipt, "utf8") === wanted;
  console.log(`${entry.spec}${present ? " (already there)" : ""}`);
  if (!present) download(entry, dir);
  writeFiles(dir, { ...configFiles(compilerConfig(entry)), "fetched.json": wanted });
}
console.log(`The corpus is in ${workspace}.`);
