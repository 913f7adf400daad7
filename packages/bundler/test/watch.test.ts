import fs from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { WATCHING } from "../../../testing/project.ts";
import {
  bundlerConfig,
  CLEAN,
  createApp,
  esbuild,
  esbuildLoader,
  eventually,
  IDLE_BASE,
  require,
  rollupEsbuild,
  rollupTypescript,
  SPLIT,
  tsLoader,
  vite,
} from "./harness.ts";

const EXTRA = SPLIT["src/sub.ts"].replace("Sub", "Extra").replace("ready", "extra");
const ORDERED = "import { read } from './helper';\nexport class Ordered { a = read(this); b = 'b'; }";
const helper = (body) => `export function read(object: { b: string }) { return ${body}; }`;

test.each([vite, esbuild, rollupEsbuild, rollupTypescript, esbuildLoader, tsLoader])(
  "$name compiles again the files whose plan an edit changes",
  WATCHING,
  async (bundler) => {
    const app = createApp({ ...SPLIT, "src/base.ts": IDLE_BASE, "src/ordered.ts": ORDERED, "src/helper.ts": helper("'none'") });
    const builds = [];
    onTestFinished(await bundler.watch(app, (messages) => builds.push(messages)));

    async function after(change, check) {
      // Watchers start after the build reports, and some miss a write in the same instant.
      await new Promise((resolve) => setTimeout(resolve, 300));
      change();
      let checked = 0;
      await eventually(() => {
        expect(builds.length).toBeGreaterThan(checked);
        checked = builds.length;
        check(builds.at(-1));
      }).catch(() => check(builds.at(-1)));
    }
    const prints = (expected) => (messages) => expect([messages, app.run()]).toEqual([CLEAN, expected]);
    const main = (file, name, field) =>
      `import { Sub } from './sub'; import { ${name} } from './${file}'; console.log(new Sub().seen, new ${name}().${field});`;

    await after(() => {}, prints("idle"));
    await after(() => app.write({ "src/base.ts": SPLIT["src/base.ts"] }), prints("ready"));
    await after(() => app.write({ "src/extra.ts": EXTRA, "src/main.ts": main("extra", "Extra", "seen") }), prints("ready extra"));
    await after(() => {
      app.write({ "src/main.ts": main("ordered", "Ordered", "a") });
      fs.rmSync(app.path("src/extra.ts"));
    }, prints("ready none"));
    await after(
      () => app.write({ "src/helper.ts": helper("object.b") }),
      ({ errors }) => expect(errors).toEqual([expect.stringMatching(/ordered\.ts.*TS990001/s)]),
    );
    await after(() => app.write({ "tsconfig.json": bundlerConfig({}, { policy: "graph" }) }), prints("ready b"));
  },
);

test("webpack's disk cache does not outlive a plan", async () => {
  const app = createApp({ ...SPLIT, "src/base.ts": IDLE_BASE });
  const cache = { type: "filesystem", cacheDirectory: app.path("cache") };
  const build = async () => [await esbuildLoader.build(app, { cache: { ...cache } }), app.run()];
  expect(await build()).toEqual([CLEAN, "idle"]);
  app.write({ "src/base.ts": SPLIT["src/base.ts"] });
  expect(await build()).toEqual([CLEAN, "ready"]);
  expect(await build()).toEqual([CLEAN, "ready"]);
});

test("Vite's dev server refreshes the other files, also for a new file outside the tsconfig", WATCHING, async () => {
  const app = createApp({ ...SPLIT, "src/base.ts": IDLE_BASE });
  const updated = [];
  const listener = { name: "listener", handleHotUpdate: ({ file }) => void updated.push(file) };
  const server = await require("vite").createServer({
    root: app.dir,
    configFile: false,
    logLevel: "silent",
    plugins: [app.plugin("vite"), listener],
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  const seen = async (file, name) => new (await server.ssrLoadModule(file))[name]().seen;
  const forBrowser = async () => (await server.transformRequest("/src/sub.ts")).code.replace(/\?t=\d+/g, "");

  expect(await seen("/src/sub.ts", "Sub")).toBe("idle");
  const before = await forBrowser();
  await eventually(() => expect(server.watcher.getWatched()[app.path("src")]).toContain("base.ts"));
  app.write({ "src/base.ts": SPLIT["src/base.ts"] });
  await eventually(() => expect(updated).toContain(app.path("src/sub.ts")));
  expect(await seen("/src/sub.ts", "Sub")).toBe("ready");
  expect(await forBrowser()).not.toBe(before);

  app.write({ "stories/extra.ts": EXTRA.replace("./base", "../src/base") });
  expect(await seen("/stories/extra.ts", "Extra")).toBe("extra");

  fs.rmSync(app.path("stories/extra.ts"));
  app.write({ "src/sub.ts": "export class Sub { seen = this.late; late = 1; }" });
  await eventually(() =>
    expect(server.transformRequest("/src/sub.ts")).rejects.toMatchObject({
      plugin: "fieldwise",
      message: expect.stringContaining("TS990001"),
      loc: { line: 1 },
      frame: expect.stringContaining("seen = this.late"),
    }),
  );
});
