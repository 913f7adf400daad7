// Installs the stacks that are named, or all, and runs their tests. Other arguments go to vitest.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { fromCondaForge } from "./conda.mjs";

const NODE = 24;
const root = fileURLToPath(new URL("..", import.meta.url));
const folderOf = (name) => path.join(root, "stacks", name);

const all = fs.readdirSync(folderOf("")).filter((name) => fs.existsSync(path.join(folderOf(name), "package.json")));
const args = process.argv.slice(2);
const flagsAt = args.findIndex((arg) => arg.startsWith("-"));
const [named, flags] = flagsAt < 0 ? [args, []] : [args.slice(0, flagsAt), args.slice(flagsAt)];

try {
  const unknown = named.find((name) => !all.includes(name));
  if (unknown) throw new Error(`There is no stack "${unknown}". The stacks are ${all.join(", ")}.`);
  const node = Number.parseInt(process.versions.node) >= NODE ? process.execPath : fromCondaForge(`nodejs=${NODE}`, "node");
  process.env.PATH = path.dirname(node) + path.delimiter + process.env.PATH;
  Object.assign(process.env, {
    STACKS_FIRST_NODE: process.execPath,
    npm_config_update_notifier: "false",
    npm_config_audit: "false",
    npm_config_fund: "false",
  });

  run(node, [fs.existsSync(path.join(root, "node_modules")) ? "scripts/build.mjs" : "scripts/setup.mjs"], root);
  const chosen = named.length > 0 ? named : all;
  for (const name of chosen) install(folderOf(name));
  const filters = chosen.map((name) => `stacks/${name}/`);
  run(node, ["node_modules/vitest/vitest.mjs", "run", "--config", "stacks/vitest.config.mjs", ...filters, ...flags], root);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

function run(command, commandArgs, cwd) {
  const { error, status } = spawnSync(command, commandArgs, { cwd, stdio: "inherit" });
  if (status !== 0) throw error ?? new Error(`\`${[path.basename(command), ...commandArgs].join(" ")}\` failed in ${cwd}.`);
}

function install(folder) {
  const stamp = path.join(folder, "node_modules", ".installed");
  const manifests = ["package.json", "package-lock.json"].map((name) => fs.readFileSync(path.join(folder, name)));
  const wanted = createHash("sha256").update(Buffer.concat(manifests)).digest("hex");
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== wanted) {
    // Dependencies' own scripts would download binaries and report usage.
    run("npm", ["ci", "--ignore-scripts", "--prefer-offline", "--loglevel=error"], folder);
    run("npm", ["run", "--if-present", "--silent", "prepare"], folder);
    fs.mkdirSync(path.dirname(stamp), { recursive: true });
    fs.writeFileSync(stamp, wanted);
  }
  // A copy, since tools treat a linked package as the user's own code. It finds its dependencies in the checkout.
  const copy = path.join(folder, "node_modules", "fieldwise");
  fs.rmSync(copy, { recursive: true, force: true });
  for (const name of ["package.json", "dist", "types"])
    fs.cpSync(path.join(root, name), path.join(copy, name), { recursive: true });
}
