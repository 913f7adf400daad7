// The two ways to run a patched tsc, each on a project outside the checkout.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { createProject, tsconfig } from "../../../testing/project.ts";

export const TOOLCHAINS = ["ts5.9", "ts6.0"];

const SCRIPTS = { tspc: "node_modules/ts-patch/bin/tspc.js", "ts-patch install": "node_modules/typescript/bin/tsc" };
export const LAUNCHERS = Object.keys(SCRIPTS);

/** Loading the full standard library would take most of each run. */
export const config = (compilerOptions = {}, ...rest) => tsconfig({ lib: ["es5"], ...compilerOptions }, ...rest);
export const GLOBALS = { "src/globals.d.ts": "declare const console: { log(...values: unknown[]): void };\n" };

/** Returns a function that makes a new folder with the given files, in which that compiler can be run. */
export function useCompiler(toolchain, launcher = "tspc") {
  let project;
  beforeAll(() => {
    project = createProject({}, toolchain);
    if (launcher === "ts-patch install") patchPrivateCopy(project);
  });
  afterAll(() => project?.remove());
  return (files) => {
    const folder = createFolder(fs.mkdtempSync(project.path("project-")), project.path(SCRIPTS[launcher]));
    folder.write({ "package.json": '{ "type": "module" }', "tsconfig.json": config(), ...GLOBALS, ...files });
    return folder;
  };
}

function patchPrivateCopy(project) {
  const copy = project.path("node_modules/typescript");
  const shared = fs.realpathSync(copy);
  fs.unlinkSync(copy);
  fs.cpSync(shared, copy, { recursive: true });
  const { status, output } = project.node("node_modules/ts-patch/bin/ts-patch.js", "install", "--dir", copy);
  if (status !== 0) throw new Error(output);
}

function createFolder(dir, compiler) {
  const node = (...args) =>
    new Promise((resolve) => {
      execFile(process.execPath, args, { cwd: dir }, (error, stdout, stderr) =>
        resolve({ status: error ? error.code : 0, stdout, stderr }),
      );
    });
  const read = (file) => fs.readFileSync(path.join(dir, file), "utf8");
  return {
    dir,
    compiler,
    node,
    read,
    tsc: (...args) => node(compiler, ...args),
    watch: (...args) => watch([compiler, ...args, "--watch", "--preserveWatchOutput"], dir),
    /** Leaves alone a file that has this text already, and deletes one whose text is null. */
    write(files) {
      for (const [file, text] of Object.entries(files)) {
        const target = path.join(dir, file);
        fs.mkdirSync(path.dirname(target), { recursive: true });
        if (text === null) fs.rmSync(target, { force: true });
        else if (!fs.existsSync(target) || read(file) !== text) fs.writeFileSync(target, text);
      }
    },
    outputs(outDir = "out") {
      const names = fs.existsSync(path.join(dir, outDir)) ? fs.readdirSync(path.join(dir, outDir), { recursive: true }) : [];
      return Object.fromEntries(
        names.filter((name) => /\.([cm]?[jt]sx?|map)$/.test(name)).map((name) => [name, read(path.join(outDir, name))]),
      );
    },
    /** The lines that a script prints, and its error if it throws. */
    async run(...args) {
      const { stdout, stderr } = await node(...args);
      return (stdout + stderr).trimEnd().split("\n");
    },
  };
}

const ECHO = "data:text/javascript,process.on('message', (message) => process.send(message))";

function watch(args, cwd) {
  const child = spawn(process.execPath, ["--import", ECHO, ...args], { cwd, stdio: ["pipe", "pipe", "pipe", "ipc"] });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (log += text));
  const closed = new Promise((resolve) => child.on("close", resolve));
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  return {
    forget: () => (log = ""),
    /** `tsc -b` says that it is watching before it is, and loses an edit in between. It answers only after both. */
    async idle() {
      child.send("idle?");
      await once(child, "message");
    },
    /** What the latest compilation printed, once it has finished. */
    report() {
      if (child.exitCode !== null) throw new Error(`The watcher ended:\n${log}`);
      const latest = log.split(/^.*Starting (?:incremental )?compilation.*$/m).at(-1);
      return latest.includes("Watching for file changes") ? reportIn(latest) : undefined;
    },
  };
}

/** The diagnostics that a compiler printed, without colours or the summary, which each mode words differently. */
export function reportIn(output) {
  return stripVTControlCharacters(output)
    .replace(/^(\[.*\] |.* - )?Found \d+ error[^]*/m, "")
    .trim();
}

/** Each diagnostic as `src/a.ts error 990001`, from pretty or plain output. */
export function headlines(output) {
  const lines = stripVTControlCharacters(output).matchAll(/^(?:(\S+?)(?:\(\d+,\d+\):|:\d+:\d+ -) )?(error|warning) TS(\d+)/gm);
  return [...lines].map((match) => match.slice(1).filter(Boolean).join(" "));
}
