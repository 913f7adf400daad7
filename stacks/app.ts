// A throw-away user project inside a stack's folder, where it finds that stack's packages and the built fieldwise.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { onTestFinished, vi } from "vitest";

const QUIET = {
  DO_NOT_TRACK: "1",
  NG_CLI_ANALYTICS: "false",
  NG_FORCE_AUTOCOMPLETE: "false",
  NG_DISABLE_VERSION_CHECK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
  NO_UPDATE_NOTIFIER: "1",
  NO_COLOR: "1",
};

/** A user's shell has none of our own test runner's variables. */
function environment(stack, more) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$|TEST$|FORCE_COLOR$|CI$)/.test(name));
  const PATH = [path.join(stack, "node_modules", ".bin"), path.dirname(process.execPath), process.env.PATH].join(path.delimiter);
  return { ...Object.fromEntries(inherited), ...QUIET, PATH, ...more };
}

/** `testUrl` is the test's `import.meta.url`. The project is removed when the test ends. */
export function createApp(testUrl, files, env = {}) {
  const stack = fileURLToPath(new URL(".", testUrl));
  const dir = fs.mkdtempSync(path.join(stack, "app-"));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 10 }));
  const settings = { cwd: dir, env: environment(stack, env) };
  const app = {
    dir,
    path: (file) => path.join(dir, file),
    read: (file) => fs.readFileSync(path.join(dir, file), "utf8"),
    /** An object is written as JSON. */
    write(more) {
      for (const [file, content] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(app.path(file)), { recursive: true });
        fs.writeFileSync(app.path(file), typeof content === "string" ? content : JSON.stringify(content, null, 2));
      }
    },
    /** Runs `node` or a command of the stack to its end. */
    run(command, ...args) {
      const { status, stdout, stderr, error } = spawnSync(command, args, { ...settings, encoding: "utf8", timeout: 500_000 });
      if (error) throw error;
      return { status, output: stripVTControlCharacters(stdout + stderr).trim() };
    },
    /** As `run`, for a command that must not fail. */
    succeed(command, ...args) {
      const { status, output } = app.run(command, ...args);
      if (status !== 0) throw new Error(`\`${[command, ...args].join(" ")}\` ended with ${status}:\n${output}`);
    },
    /** Starts a server or a watcher, which is stopped with all its children when the test ends. */
    start(command, ...args) {
      const child = spawn(command, args, { ...settings, detached: true });
      let output = "";
      for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
      const closed = new Promise((resolve) => child.on("close", resolve));
      onTestFinished(async () => {
        if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
        await closed;
      });
      return { output: () => stripVTControlCharacters(output) };
    },
  };
  app.write({ "package.json": { type: "module" }, ...files });
  return app;
}

export const eventually = (check, interval = 250) => vi.waitFor(check, { timeout: 120_000, interval });

export function freePort() {
  return new Promise((resolve) => {
    const server = net.createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}
