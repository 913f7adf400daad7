// A compiler in watch mode. A build is timed from its notice of the change to its count of errors.
import { spawn } from "node:child_process";
import { on } from "node:events";
import fs from "node:fs";
import path from "node:path";
import readline from "node:readline";
import { setTimeout } from "node:timers/promises";
import { CANARY } from "../support/edited-project.mjs";

const PATIENCE_MS = 20 * 60_000;

export function startWatcher(command, dir, withPlugin) {
  const child = spawn(process.execPath, [...command, "--watch", "--preserveWatchOutput", "--pretty", "false"], {
    cwd: dir,
    // TypeScript 7's launcher leaves the work to a child, which must be stopped with it.
    detached: process.platform !== "win32",
    stdio: ["ignore", "pipe", "inherit"],
  });
  const lines = on(readline.createInterface(child.stdout), "line", {
    close: ["close"],
    signal: AbortSignal.timeout(PATIENCE_MS),
  });

  async function nextBuild() {
    let started;
    let sawCanary = false;
    for (;;) {
      const { value, done } = await lines.next();
      if (done) throw new Error(`The watcher stopped in ${dir}.`);
      if (/Starting (incremental )?compilation/.test(value[0])) started = performance.now();
      sawCanary ||= value[0].includes(`TS${CANARY.code}`);
      if (!value[0].includes("Watching for file changes")) continue;
      if (sawCanary !== withPlugin) throw new Error(`The plugin ${withPlugin ? "did not run" : "ran"} in ${dir}.`);
      return performance.now() - started;
    }
  }

  async function edit({ file, anchor }) {
    // The watcher renews its watches just after it reports.
    await setTimeout(50);
    fs.writeFileSync(path.join(dir, file), fs.readFileSync(path.join(dir, file), "utf8").replace(anchor, `${anchor} void 0;`));
    return nextBuild();
  }
  return { nextBuild, edit, stop: () => process.kill(process.platform === "win32" ? child.pid : -child.pid) };
}
