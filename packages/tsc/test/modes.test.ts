// Whatever the mode and whatever came before, output and diagnostics are those of a clean build.
import { describe, expect, test, vi } from "vitest";
import { WATCHING } from "../../../testing/project.ts";
import { config, GLOBALS, headlines, LAUNCHERS, reportIn, TOOLCHAINS, useCompiler } from "./compilers.ts";
import { BROKEN, HEALTHY, HISTORY, REORDERED, WARNED } from "./history.ts";

const referenceFolder = useCompiler("ts6.0");
const cleanBuilds = new Map();

// Only pretty output shows related locations.
async function build(folder, ...flags) {
  const { status, stdout, stderr } = await folder.tsc(...flags, "--pretty");
  return { failed: status !== 0, report: reportIn(stdout + stderr), outputs: folder.outputs() };
}

async function cleanBuild({ files }) {
  const key = JSON.stringify(files);
  if (!cleanBuilds.has(key)) {
    const folder = referenceFolder(files);
    cleanBuilds.set(key, { folder, result: await build(folder) });
  }
  return cleanBuilds.get(key);
}
const clean = async (step) => (await cleanBuild(step)).result;

test.for(HISTORY)("a clean build: $name", async (step) => {
  const { folder, result } = await cleanBuild(step);
  expect(headlines(result.report)).toEqual(step.reports);
  expect(result.failed).toBe(step.reports.some((line) => line.includes(" error ")));
  if (step.prints) expect((await folder.run("out/main.js")).slice(0, step.prints.length)).toEqual(step.prints);
});

/** The project as a library, whose options come through `extends`, and an application that extends one of its classes. */
const SOLUTION = {
  "tsconfig.library.json": JSON.stringify({ extends: "./tsconfig.json", compilerOptions: { composite: true } }),
  "app/tsconfig.json": config({}, {}, { references: [{ path: "../tsconfig.library.json" }] }),
  "app/src/globals.d.ts": GLOBALS["src/globals.d.ts"],
  "app/src/main.ts": `import { Widget } from "../../out/widget.js";
class Button extends Widget {
  caption = "ok";
  override paint(): void { console.log("button", this.caption); }
}
new Button();
`,
};

describe.for(TOOLCHAINS.flatMap((toolchain) => LAUNCHERS.map((launcher) => [toolchain, launcher])))(
  "%s, %s",
  ([toolchain, launcher]) => {
    const folderOf = useCompiler(toolchain, launcher);
    // Where each step starts a compiler, one pairing goes through them all. A repeated step changes nothing.
    const thorough = toolchain === "ts6.0" && launcher === "tspc";
    const steps = thorough ? HISTORY.toSpliced(1, 0, WARNED) : [HEALTHY, REORDERED];

    test("plain", async () => {
      expect(await build(folderOf(REORDERED.files))).toEqual(await clean(REORDERED));
    });

    test("--noEmit reports the same and writes nothing", async () => {
      expect(await build(folderOf(BROKEN.files), "--noEmit")).toEqual({ ...(await clean(BROKEN)), outputs: {} });
    });

    test("noEmitOnError stops for our errors, and neither for a warning nor for a mended TS2729", async () => {
      const folder = folderOf(BROKEN.files);
      expect(await build(folder, "--noEmitOnError")).toEqual({ ...(await clean(BROKEN)), outputs: {} });
      folder.write(WARNED.files);
      expect(await build(folder, "--noEmitOnError")).toEqual(await clean(WARNED));
    });

    test("--incremental", async () => {
      const folder = folderOf({});
      for (const step of steps) {
        folder.write(step.files);
        expect(await build(folder, "--incremental"), step.name).toEqual(await clean(step));
      }
    });

    test("-b with a reference", async () => {
      const folder = folderOf(SOLUTION);
      for (const step of steps) {
        folder.write(step.files);
        expect(await build(folder, "-b", "app"), step.name).toEqual(await clean(step));
        if (step === REORDERED) expect(await folder.run("app/out/main.js")).toEqual(["button ok"]);
      }
    });

    test.for([
      ["--watch", []],
      ["-b --watch", ["-b", "app"]],
    ])("%s", WATCHING, async ([, flags]) => {
      const folder = folderOf({ ...SOLUTION, ...HEALTHY.files });
      const watcher = folder.watch(...flags, "--pretty");
      for (const step of thorough || flags.length === 0 ? HISTORY : steps) {
        const { report, outputs } = await clean(step);
        if (step !== HEALTHY) watcher.forget();
        folder.write(step.files);
        // The watcher may compile once between two files of an edit.
        await vi.waitFor(
          () => {
            expect(watcher.report(), step.name).toBe(report);
            expect(folder.outputs(), step.name).toEqual(outputs);
            // Only the body of the base's constructor has changed, in the referenced project.
            if (step === REORDERED && flags.length > 0) expect(folder.read("app/out/main.js")).toContain("fieldwise");
          },
          { timeout: 60_000 },
        );
        await watcher.idle();
      }
    });
  },
);

describe("the builder", () => {
  test("under noEmitOnError, later writes what an error held back", async () => {
    const folder = referenceFolder({});
    for (const step of [HEALTHY, BROKEN, WARNED]) {
      folder.write(step.files);
      expect(await build(folder, "--incremental", "--noEmitOnError"), step.name).toEqual({
        ...(await clean(step)),
        ...(step === BROKEN && { outputs: (await clean(HEALTHY)).outputs }),
      });
    }
  });

  test("rewrites only the edited files and those whose results changed", async () => {
    const folder = referenceFolder(WARNED.files);
    await folder.tsc("--incremental");
    folder.write({
      "src/title.ts": `${WARNED.files["src/title.ts"]}// The end.\n`,
      "src/plot.ts": `${WARNED.files["src/plot.ts"]}// The end.\n`,
    });
    const { stdout } = await folder.tsc("--incremental", "--listEmittedFiles");
    expect(stdout.match(/\w+\.js$/gm).sort()).toEqual(["plot.js", "title.js"]);
  });

  test("notices that the plugin was removed, and that it is back", async () => {
    const folder = referenceFolder(WARNED.files);
    await folder.tsc("--incremental");
    folder.write({ "tsconfig.json": config({ declaration: true, sourceMap: true, plugins: [] }) });
    expect(headlines((await build(folder, "--incremental")).report)).toEqual(["src/plot.ts error 2729"]);
    expect((await folder.run("out/main.js"))[0]).toBe("label undefined");
    folder.write(WARNED.files);
    expect(await build(folder, "--incremental")).toEqual(await clean(WARNED));
  });
});
