// Projects that have TypeScript 7 installed, and commands measured with the processes that they start.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { repository, workspace } from "../support/workspace.mjs";

const typescript = fs.realpathSync(path.join(repository, "toolchains/ts7/node_modules/typescript"));
const preload = fileURLToPath(new URL("process-tree.cjs", import.meta.url));

export const tsc7 = path.join(typescript, "bin/tsc");
export const ts7Version = JSON.parse(fs.readFileSync(path.join(typescript, "package.json"), "utf8")).version;

/** The folder's projects find TypeScript 7 before the workspace's own. */
export function ts7Folder() {
  const folder = path.join(workspace, "typescript-7");
  const link = path.join(folder, "node_modules/typescript");
  fs.rmSync(link, { force: true });
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.symlinkSync(typescript, link, "junction");
  return folder;
}

/** A copy of a project there, without its outputs. */
export function onTs7(source, name = path.basename(source)) {
  const dir = path.join(ts7Folder(), name);
  fs.rmSync(dir, { recursive: true, force: true });
  const filter = (file) => !/^(out|out-fieldwise|node_modules)$/.test(path.relative(source, file));
  fs.cpSync(source, dir, { recursive: true, filter });
  if (fs.existsSync(path.join(source, "node_modules")))
    fs.symlinkSync(path.join(source, "node_modules"), path.join(dir, "node_modules"), "junction");
  return dir;
}

/** Throws if fieldwise took its slow path, which is not what is being measured. */
export function measure(args, cwd) {
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--require", preload, ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, NODE_DEBUG: "fieldwise" },
    maxBuffer: 2 ** 29,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const seconds = (performance.now() - started) / 1000;
  const [, stdout, stderr, usage] = output;
  if (status === null || /falling back|^fieldwise: |^\s+at /m.test(stderr))
    throw new Error(`node ${args.join(" ")} failed in ${cwd}:\n${stderr.slice(0, 2000)}`);
  return { seconds, stdout, ...(usage && JSON.parse(usage)) };
}

/** Of the sources that the project's tsconfig lists. */
export function linesOf(dir) {
  const { files } = JSON.parse(measure([tsc7, "--showConfig"], dir).stdout);
  return files.reduce((lines, file) => lines + fs.readFileSync(path.resolve(dir, file), "utf8").split("\n").length - 1, 0);
}
