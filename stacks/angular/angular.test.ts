// The settings are those that `ng new` writes.
import { expect, test } from "vitest";
import { createApp, eventually, freePort } from "../app.ts";
import { CALLING_BASE, GREETER, IDLE_BASE, plugins, sub, WARNED } from "../sample.ts";

const APP = `import { Component, Directive, ElementRef, Injectable, inject, input, model, output, viewChild } from "@angular/core";
import { Sub } from "./sub";

@Injectable({ providedIn: "root" })
export class Svc { name = "Ada"; }

@Directive()
export abstract class Titled {
  title: string;
  constructor(svc: Svc) { this.title = svc.name + this.suffix(); }
  abstract suffix(): string;
}

@Component({ selector: "app-badge", template: "{{ title }}" })
export class Badge extends Titled {
  mark = inject(Svc).name.toUpperCase();
  suffix() { return this.mark; }
}

abstract class Wired {
  constructor() { this.wire(); }
  abstract wire(): void;
}

// Its base reaches the initializers that Angular recognizes, so they move.
@Component({ selector: "app-card", template: "<b #box>{{ name }} {{ label() }} {{ size() }}</b>" })
export class Card extends Wired {
  name = this.svc.name;
  label = input("unset");
  size = model(0);
  closed = output<string>();
  box = viewChild<ElementRef>("box");
  constructor(private svc: Svc) { super(); }
  wire() { for (const each of [this.label, this.size, this.closed, this.box]) each.toString(); }
  ngAfterViewInit() { this.closed.emit(this.box()!.nativeElement.tagName); }
}

@Component({
  selector: "app-root",
  imports: [Badge, Card],
  template: '<app-card label="set" [size]="2" (closed)="log($event)" /> | <app-badge /> | {{ seen }}',
})
export class App {
  seen = new Sub().seen;
  log(tag: string) { document.title = tag; }
}
`;
const PAGE = "B: Ada set 2 | AdaADA | ready";

/** Runs the built page, and prints its title and text. */
const BROWSER = `import { JSDOM } from "jsdom";
  const { window } = new JSDOM("<app-root></app-root>", { url: "http://localhost/", pretendToBeVisual: true });
  for (const name of ["window", "document", "Node", "Element", "HTMLElement", "location", "history"]) globalThis[name] = window[name];
  await import(process.argv[2]);
  await globalThis.started;
  console.log(document.title + ":", document.body.textContent);
  process.exit();`;

function appOf(files = {}, compilerOptions = {}) {
  const build = {
    builder: "@angular/build:application",
    options: { browser: "src/main.ts", tsConfig: "tsconfig.app.json", outputPath: "dist" },
    configurations: { development: { optimization: false, extractLicenses: false, sourceMap: true } },
  };
  const architect = {
    build,
    serve: { builder: "@angular/build:dev-server", options: { buildTarget: "app:build:development", prebundle: false } },
    test: { builder: "@angular/build:unit-test" },
  };
  const app = createApp(import.meta.url, {
    "angular.json": {
      version: 1,
      cli: { analytics: false, cache: { environment: "all" } },
      projects: { app: { projectType: "application", root: "", sourceRoot: "src", architect } },
    },
    "tsconfig.json": {
      compilerOptions: {
        skipLibCheck: true,
        isolatedModules: true,
        experimentalDecorators: true,
        importHelpers: true,
        target: "ES2022",
        module: "preserve",
        plugins,
        ...compilerOptions,
      },
      files: [],
      references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.spec.json" }],
    },
    "tsconfig.app.json": {
      extends: "./tsconfig.json",
      compilerOptions: { types: [] },
      include: ["src/**/*.ts"],
      exclude: ["src/**/*.spec.ts"],
    },
    "tsconfig.spec.json": {
      extends: "./tsconfig.json",
      compilerOptions: { types: ["vitest/globals"] },
      include: ["src/**/*.spec.ts"],
    },
    "browser.mjs": BROWSER,
    "src/index.html": "<!doctype html><html><head></head><body><app-root></app-root></body></html>",
    "src/main.ts": `import { bootstrapApplication } from "@angular/platform-browser";
      import { App } from "./app";
      (globalThis as any).started = bootstrapApplication(App).then((app) => app.whenStable());`,
    "src/app.ts": APP,
    "src/base.ts": CALLING_BASE,
    "src/sub.ts": sub(),
    ...files,
  });
  const page = (script = "./dist/browser/main.js", ...flags) =>
    app
      .run("node", ...flags, "browser.mjs", script)
      .output.split("\n")
      .at(-1);
  return { ...app, page };
}

test("ng build rewrites, shows warnings, and its cache follows an edit to a base", () => {
  const app = appOf({ "src/base.ts": IDLE_BASE, "src/report.ts": WARNED });
  app.succeed("ng", "build", "-c", "development");
  expect(app.page()).toBe(PAGE.replace("ready", "idle"));
  app.write({ "src/base.ts": CALLING_BASE });
  expect(app.run("ng", "build")).toEqual({ status: 0, output: expect.stringMatching(/\[WARNING\] TS990001/) });
  expect(app.page()).toBe(PAGE);
});

test("ng build works without isolatedModules", () => {
  const app = appOf({}, { isolatedModules: false });
  app.succeed("ng", "build", "-c", "development");
  expect(app.page()).toBe(PAGE);
});

test("in JIT mode, moved inputs, models, outputs and queries are recognized, and dependencies are inherited", () => {
  const app = appOf();
  app.succeed("ng", "build", "-c", "development", "--aot=false");
  expect(app.page(undefined, "--import", "./dist/browser/polyfills.js")).toBe(PAGE);
});

test("what a web worker loads is not rewritten, so TS2729 stays there", () => {
  const app = appOf({
    "src/main.ts": `new Worker(new URL("./app.worker", import.meta.url), { type: "module" });`,
    "src/app.worker.ts": `import { Card } from "./app"; import { Greeter } from "./greeter"; import { Sub } from "./sub";
      export let card: Card; console.log(Greeter, Sub);`,
    "src/greeter.ts": GREETER,
  });
  const { status, output } = app.run("ng", "build", "-c", "development");
  expect([status, output.match(/\[ERROR\] TS\d+/g)]).toEqual([1, ["[ERROR] TS2729"]]);
  expect(output).toMatch(/TS2729.*\n.*A web worker loads this file[^]*src\/greeter\.ts:2/);
  expect(output).toMatch(/TS990010: A web worker loads this file/);
});

test("ng serve follows an edit to a base", async () => {
  const app = appOf({ "src/base.ts": IDLE_BASE });
  const port = await freePort();
  const server = app.start("ng", "serve", "--host", "127.0.0.1", "--port", String(port), "--no-hmr");
  const served = async () => {
    app.write({ "served.mjs": await (await fetch(`http://127.0.0.1:${port}/main.js`)).text() });
    return app.page("./served.mjs");
  };
  await eventually(() => expect(server.output()).toContain("Local:"));
  expect(await served()).toBe(PAGE.replace("ready", "idle"));
  app.write({ "src/base.ts": CALLING_BASE });
  await eventually(async () => expect(await served()).toBe(PAGE), 1000);
});

test("ng test rewrites, keeps positions, and can override a component", () => {
  const app = appOf({
    "src/app.spec.ts": `import { TestBed } from "@angular/core/testing";
      import { App, Badge, Card } from "./app";
      import { Broken, fail } from "./sub";
      async function text(component: any, inputs: Record<string, unknown> = {}) {
        const fixture = TestBed.createComponent(component);
        for (const [name, value] of Object.entries(inputs)) fixture.componentRef.setInput(name, value);
        await fixture.whenStable();
        return fixture.nativeElement.textContent;
      }
      it("renders", async () => expect(await text(App).then((body) => document.title + ": " + body)).toBe("${PAGE}"));
      it("renders when overridden", async () => {
        TestBed.overrideTemplate(Badge, "{{ title }}!").overrideComponent(Card, { add: { providers: [] } });
        expect([await text(Badge), await text(Card, { label: "set" })]).toEqual(["AdaADA!", "Ada set 0"]);
      });
      it("breaks", () => void new Broken());
      it("fails", () => fail());`,
  });
  const { output } = app.run("ng", "test", "--no-watch");
  expect(output).toMatch(/2 failed \| 2 passed/);
  expect(output).toMatch(/src\/sub\.ts:10:\d+[^]*src\/sub\.ts:14:9/);
});
