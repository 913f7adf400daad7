// A throw-away user project outside the checkout, with the built package and one toolchain in its node_modules.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const repositoryRoot = fileURLToPath(new URL("..", import.meta.url));
export const pluginEntry = { name: "fieldwise", transform: "fieldwise", transformProgram: true };

/** For a test of another tool's watcher. Those say that they watch before they do, so a busy machine can lose an edit. */
export const WATCHING = { retry: 2 };

export function tsconfig(compilerOptions = {}, pluginOptions = {}, rest = {}) {
  const defaults = {
    target: "es2022",
    module: "nodenext",
    strict: true,
    types: [],
    skipLibCheck: true,
    lib: ["es2022", "webworker"],
    rootDir: "src",
    outDir: "out",
    plugins: [{ ...pluginEntry, ...pluginOptions }],
  };
  return JSON.stringify({ compilerOptions: { ...defaults, ...compilerOptions }, include: ["src"], ...rest }, null, 2);
}

/** `toolchain` names a folder of toolchains/. Call `remove` when done. */
export function createProject(files = {}, toolchain = "ts6.0") {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "fieldwise-")));
  const project = {
    dir,
    path: (file) => path.join(dir, file),
    read: (file) => fs.readFileSync(path.join(dir, file), "utf8"),
    write(more) {
      for (const [file, content] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
        fs.writeFileSync(path.join(dir, file), content);
      }
    },
    link(name, target) {
      const link = path.join(dir, "node_modules", name);
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.symlinkSync(fs.realpathSync(target), link, "junction");
    },
    node(...args) {
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: dir, encoding: "utf8" });
      return { status, stdout, stderr, output: stdout + stderr };
    },
    tspc: (...args) => project.node("node_modules/ts-patch/bin/tspc.js", ...args, "--pretty", "false"),
    fieldwise: (...args) => project.node("node_modules/fieldwise/dist/cli.mjs", ...args),
    remove: () => fs.rmSync(dir, { recursive: true, force: true }),
  };
  project.link("fieldwise", repositoryRoot);
  for (const name of ["typescript", "ts-patch"]) {
    const installed = path.join(repositoryRoot, "toolchains", toolchain, "node_modules", name);
    if (fs.existsSync(installed)) project.link(name, installed);
  }
  project.write({ "package.json": '{ "type": "module" }', "tsconfig.json": tsconfig(), ...files });
  return project;
}
