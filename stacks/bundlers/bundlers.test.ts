import { describe, expect, test } from "vitest";
import { createApp, eventually } from "../app.ts";
import { CALLING_BASE, FAULTY, GREETER, IDLE_BASE, main, reportOf, sub, tsconfig } from "../sample.ts";

const rspack = (plugins, { jsc = { target: "es2022" }, rules = "" } = {}) => ({
  "rspack.mjs": `import { rspack } from "@rspack/core";
    import fieldwise from "fieldwise/rspack";
    import { TsCheckerRspackPlugin } from "ts-checker-rspack-plugin";
    const compiler = rspack({
      mode: "development", target: "node", entry: "./src/main.ts", devtool: "source-map", cache: { type: "persistent" },
      output: { path: import.meta.dirname + "/out", filename: "main.cjs" }, resolve: { extensions: [".ts"] },
      module: { rules: [{ test: /\\.ts$/, loader: "builtin:swc-loader",
        options: { jsc: { parser: { syntax: "typescript" }, ...${JSON.stringify(jsc)} } } }, ${rules}] },
      plugins: [${plugins}],
    });
    const done = (error, stats) => {
      console.log(error ?? stats.toString("errors-warnings"));
      process.exitCode = error || stats.hasErrors() ? 1 : 0;
    };
    if (process.argv[2] === "--watch") compiler.watch({}, done);
    else compiler.run((error, stats) => compiler.close(() => done(error, stats)));`,
});
const tsup = {
  "tsup.config.mjs": `import fieldwise from "fieldwise/esbuild";
    export default { entry: ["src/main.ts"], outDir: "out", format: ["cjs", "esm"], sourcemap: true, esbuildPlugins: [fieldwise()] };`,
};
const METADATA = { experimentalDecorators: true, emitDecoratorMetadata: true };

const BUNDLERS = [
  { name: "Rspack", command: ["node", "rspack.mjs"], config: rspack("fieldwise()") },
  {
    name: "Rolldown",
    command: ["rolldown", "-c", "rolldown.config.mjs"],
    config: {
      "rolldown.config.mjs": `import fieldwise from "fieldwise/rolldown";
        export default { input: "src/main.ts", output: { file: "out/main.cjs", format: "cjs", sourcemap: true }, plugins: [fieldwise()] };`,
    },
  },
  {
    name: "tsdown",
    command: ["tsdown"],
    config: {
      "tsdown.config.mjs": `import fieldwise from "fieldwise/rolldown";
        export default { entry: "src/main.ts", outDir: "out", format: ["cjs", "esm"], dts: true, sourcemap: true, plugins: [fieldwise()] };`,
    },
  },
  { name: "tsup", command: ["tsup"], config: tsup },
  { name: "tsup with emitDecoratorMetadata", command: ["tsup"], config: tsup, compilerOptions: METADATA },
];

function appOf({ config, compilerOptions }, files = {}) {
  const app = createApp(import.meta.url, {
    "tsconfig.json": tsconfig(compilerOptions),
    "src/base.ts": CALLING_BASE,
    "src/sub.ts": sub(),
    "src/main.ts": main(),
    ...config,
    ...files,
  });
  return { ...app, printed: () => app.run("node", "--enable-source-maps", "out/main.cjs").output };
}

describe.for(BUNDLERS)("$name", (bundler) => {
  test("rewrites, keeps positions, and follows an edit to a base between builds", () => {
    const app = appOf(bundler, { "src/base.ts": IDLE_BASE });
    app.succeed(...bundler.command);
    expect(app.printed()).toBe(reportOf("idle"));
    app.write({ "src/base.ts": CALLING_BASE });
    app.succeed(...bundler.command);
    expect(app.printed()).toBe(reportOf("ready"));
  });

  test("follows an edit to a base while it watches", async () => {
    const app = appOf(bundler, { "src/base.ts": IDLE_BASE });
    app.start(...bundler.command, "--watch");
    await eventually(() => expect(app.printed()).toBe(reportOf("idle")));
    await eventually(() => {
      const printed = app.printed();
      // The watcher may start only after the first output is written.
      if (printed === reportOf("idle")) app.write({ "src/base.ts": CALLING_BASE });
      expect(printed).toBe(reportOf("ready"));
    }, 2000);
  });

  test("fails on a fault", () => {
    const { status, output } = appOf(bundler, { "src/main.ts": FAULTY }).run(...bundler.command);
    expect([status, output]).toEqual([1, expect.stringMatching(/TS99000\d: .*'first'/)]);
  });
});

test("tsdown makes declarations from the user's own text", () => {
  const app = appOf(BUNDLERS[2], { "src/main.ts": `export * from "./sub";\n${GREETER}` });
  app.succeed("tsdown");
  const declarations = () => [app.read("out/main.d.mts"), app.read("out/main.d.cts")];
  const ours = declarations();
  app.write({ "tsdown.config.mjs": app.read("tsdown.config.mjs").replace("fieldwise()", "") });
  app.succeed("tsdown");
  expect(ours).toEqual(declarations());
});

const ERASED = {
  "src/main.ts": `import { Base } from "./base";
    class Kept extends Base { value: unknown; hook() { this.value = "kept"; } }
    console.log(new Kept().value);`,
};

test.for([
  { name: "Rspack", command: BUNDLERS[0].command, config: rspack("fieldwise()"), compilerOptions: { target: "es2020" } },
  { ...BUNDLERS[1], compilerOptions: { target: "es2020" }, options: "tsconfig: false," },
  { ...BUNDLERS[4], compilerOptions: { ...METADATA, target: "es2020" } },
])("$name defines fields although the tsconfig would not", (bundler) => {
  const app = appOf(bundler, ERASED);
  if (bundler.options)
    app.write({ "rolldown.config.mjs": app.read("rolldown.config.mjs").replace("input:", `${bundler.options} input:`) });
  app.succeed(...bundler.command);
  expect(app.printed()).toBe("kept");
});

test("Rspack takes the plain loader too", () => {
  const app = appOf({ config: rspack("", { rules: `{ test: /\\.ts$/, enforce: "pre", loader: "fieldwise/loader" }` }) });
  app.succeed("node", "rspack.mjs");
  expect(app.printed()).toBe(reportOf("ready"));
});

test("a checker on the patched compiler keeps TS2729 until the bundler has the plugin", () => {
  const files = { "src/main.ts": `${GREETER}(globalThis as any).console.log(new Greeter({ name: "Ada" }).text);` };
  const app = appOf({ config: rspack("new TsCheckerRspackPlugin()") }, files);
  expect(app.run("node", "rspack.mjs")).toEqual({ status: 1, output: expect.stringMatching(/TS2729[^]*Add fieldwise\/rspack/) });
  app.write(rspack("new TsCheckerRspackPlugin(), fieldwise()"));
  app.succeed("node", "rspack.mjs");
  expect(app.printed()).toBe("Ada");
});

test("Rspack is told not to use the plugin for webpack", () => {
  const app = appOf(BUNDLERS[0]);
  app.write({ "rspack.mjs": app.read("rspack.mjs").replace("fieldwise/rspack", "fieldwise/webpack") });
  expect(app.run("node", "rspack.mjs").output).toContain(`use "fieldwise/rspack"`);
});
