// The settings are those that `nest new` writes.
import fs from "node:fs";
import { expect, test } from "vitest";
import { createApp, eventually } from "../app.ts";
import { CALLING_BASE, IDLE_BASE, main, plugins, reportOf, sub } from "../sample.ts";

const MAIN = `import { Injectable, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";

@Injectable()
class Svc { name = "Ada"; }

@Injectable()
class Greeter {
  text = this.svc.name;
  constructor(private svc: Svc) {}
}

@Injectable()
class Titled {
  title: string;
  constructor(svc: Svc) { this.title = svc.name + this.suffix(); }
  suffix(): string { return ""; }
}

@Injectable()
class Badge extends Titled {
  mark = String(Date.now() > 0);
  suffix() { return this.mark; }
}

@Module({ providers: [Svc, Greeter, Badge] })
class AppModule {}

const context = await NestFactory.createApplicationContext(AppModule, { logger: ["error"] });
console.log(context.get(Greeter).text, context.get(Badge).title);
${main("./sub.js")}`;

const printed = (seen) => `Ada Adatrue\n${reportOf(seen)}`;

function appOf(files = {}) {
  const app = createApp(import.meta.url, {
    "nest-cli.json": { sourceRoot: "src", compilerOptions: { deleteOutDir: true } },
    "tsconfig.json": {
      compilerOptions: {
        module: "nodenext",
        isolatedModules: true,
        declaration: true,
        emitDecoratorMetadata: true,
        experimentalDecorators: true,
        target: "ES2023",
        sourceMap: true,
        outDir: "./dist",
        rootDir: ".",
        incremental: true,
        skipLibCheck: true,
        strict: true,
        types: ["node"],
        plugins,
      },
    },
    "tsconfig.build.json": { extends: "./tsconfig.json", compilerOptions: { rootDir: "./src" }, include: ["src"] },
    "src/base.ts": CALLING_BASE,
    "src/sub.ts": sub("./base.js"),
    "src/main.ts": MAIN,
    ...files,
  });
  return { ...app, printed: () => app.run("node", "--enable-source-maps", "dist/main.js").output };
}

test("nest build rewrites, keeps positions, and keeps injection working", () => {
  const app = appOf();
  expect(app.run("nest", "build")).toEqual({ status: 0, output: "" });
  expect(app.printed()).toBe(printed("ready"));
});

test("nest start --watch follows an edit to a base", async () => {
  const app = appOf({ "src/base.ts": IDLE_BASE });
  const watcher = app.start("nest", "start", "--watch");
  await eventually(() => expect(watcher.output()).toContain(printed("idle")));
  app.write({ "src/base.ts": CALLING_BASE });
  await eventually(() => expect(watcher.output()).toContain(printed("ready")));
});

test("the SWC builder's check keeps TS2729, and says why", () => {
  expect(appOf().run("nest", "build", "-b", "swc", "--type-check")).toEqual({
    status: 1,
    output: expect.stringMatching(/TS2729.*\n.*SWC compiles without fieldwise/),
  });
});

test("the Rspack builder takes the plugin", () => {
  const app = appOf({
    "rspack.config.js": `import fieldwise from "fieldwise/rspack";
      export default (options) => ({ ...options, plugins: [...options.plugins, fieldwise()] });`,
  });
  // Nest leaves out of the bundle only the packages that it finds there.
  fs.symlinkSync(app.path("../node_modules"), app.path("node_modules"), "junction");
  app.succeed("nest", "build", "-b", "rspack", "--type-check");
  expect(app.printed()).toBe(printed("ready"));
});
