// What a team does when it switches the plugin on in code that exists.
import { expect, test } from "vitest";
import { config, CONSOLE, createApp, UNADOPTED } from "./harness.ts";

const FILES = {
  ...CONSOLE,
  "tsconfig.json": UNADOPTED,
  "src/lib.d.ts": "declare class Unseen { ping(): void; }",
  "src/bases.ts": `export class Base {
  constructor() { this.hook(); }
  hook(): void {}
}
export class Stored {
  constructor(saved: object) { Object.assign(this, saved); }
}
`,
  "src/classes.ts": `import { Base, Stored } from "./bases.js";
export class Mended extends Base {
  items: string[] = [];
  hook() { this.items.push("first"); }
}
export class Idle extends Base {
  ready = true;
  hook() { if (this.ready) console.log("woken"); }
}
export class Sketch extends Base {
  #draw() { console.log("drawn"); }
  hook() { if (#draw in this) this.#draw(); }
}
export class Logged extends Base {
  constructor(private log?: string[]) { super(); }
  hook() { this.log?.push("hook"); }
}
export class Theme extends Stored { colour = "red"; size = 1; }
export class Locale extends Stored { language = "en"; }
`,
  "src/remote.ts": `export class Remote extends Unseen {
  pings: number[] = [];
  ping() { this.pings.push(1); }
}
`,
  "src/main.ts": `import { Idle, Locale, Logged, Sketch, Theme } from "./classes.js";
const log: string[] = [];
new Idle(), new Sketch(), new Logged(log);
console.log(log.length, new Theme({ colour: "blue", size: 2 }).colour, new Locale({ language: "fr" }).language);
`,
};
const AS_TODAY = "0 red en";

test("explain --changes sorts by weight and cause, and only counts what is possible", () => {
  const app = createApp(FILES);
  expect(app.fieldwise("explain", "--changes").output).toMatchInlineSnapshot(`
    "Mended: 1 class

      Base construction read it while it was unset, and now finds it set.
        Mended: items  src/classes.ts(3,3)  hook() → items

    Behaves differently: 5 classes

      A test of it during construction found it unset, and now finds it set.
        Through src/bases.ts(2,24), in 3 classes:
          Idle: ready  src/classes.ts(7,3)  hook() → ready
          Sketch: #draw  src/classes.ts(11,3)  hook() → #draw
          Logged: log  src/classes.ts(15,23)  hook() → log

      A value that the base copies in was undone by its initializer, and now survives.
        Through src/bases.ts(6,39), in 2 classes:
          Theme: colour, size  src/classes.ts(18,37)
          Locale: language  src/classes.ts(19,38)

    Possibly different: 1 class

      Only code that fieldwise cannot see could tell. --all lists them.

    Library bases

      Unseen (1 class): not read in full, because it is a global, or only the run decides which class it is

    Of 9 classes: 1 mended, 5 behave differently, 1 possibly different.
    "
  `);
  for (const asked of ["--all", "Remote"])
    expect(app.fieldwise("explain", "--changes", asked).stdout).toMatch(
      /Possibly different: 1 class\n\n {2}If .*\n {4}Remote: pings /,
    );
});

test("its JSON has every class that differs, also for a #private method alone", () => {
  const { classes, counts, unresolvedBases } = JSON.parse(
    createApp(FILES).fieldwise("explain", "--changes", "--format=json").stdout,
  );
  expect([counts, unresolvedBases]).toEqual([{ total: 9, mend: 1, change: 5, possible: 1 }, []]);
  expect(classes.map(({ name }) => name)).toEqual(["Mended", "Idle", "Sketch", "Logged", "Theme", "Locale", "Remote"]);
  expect(classes[2]).toMatchObject({
    fields: [],
    differences: [{ kind: "change", cause: "test", name: "#draw", location: { line: 11 } }],
  });
});

test("bases from packages that are not installed are named, however they are imported", () => {
  const app = createApp({
    "src/ui.ts": 'export { Widget } from "widgets";\nexport const tinted = <T>(base: T): T => base;',
    "src/a.ts": `import * as lit from "lit";
      import { tinted, Widget } from "./ui.js";
      export class A extends lit.Element {}
      export class B extends A {}
      const Tinted = tinted(Widget);
      export class C extends Tinted {}
      export class D extends Error {}`,
  });
  expect(app.fieldwise("explain", "--changes").stderr).toMatch(
    /bases of 3 classes could not be resolved.* "lit", "widgets"\.\n$/,
  );
  expect(app.fieldwise("init").stderr).toContain("could not be resolved");
});

test("init counts the changes, and its first way on leaves working code as it is", () => {
  const app = createApp(FILES);
  expect(app.fieldwise("init").stdout).toMatch(
    /Of 9 classes: 1 mended, 5 behave differently, 1 possibly different\.\n.*init --order minimal\n.*fix --keep-behavior\n$/s,
  );
  app.fieldwise("build");
  expect(app.run()).toBe("woken\ndrawn\n1 blue fr");

  const { stdout } = app.fieldwise("init", "--order", "minimal");
  expect(stdout).toMatch(/now has "order": "minimal".*1 mended, 0 behave differently/s);
  expect(stdout).not.toContain("--keep-behavior");
  app.fieldwise("build");
  expect(app.run()).toBe(AS_TODAY);
  expect(app.fieldwise("explain", "Mended", "--policy", "graph").stdout).toContain("order minimal, policy graph");
});

test("so does its second, which can come before the entry", () => {
  const app = createApp({
    ...FILES,
    "src/price.ts": "export class P { a = this.f(); b = 1; f() { return Date.now() && this.b * 2; } }",
  });
  const before = app.read("src/price.ts");
  expect(app.fieldwise("fix", "--keep-behavior")).toMatchObject({ status: 0 });
  expect(app.read("src/price.ts")).toBe(before);
  expect(app.read("src/classes.ts")).toContain("/** @afterSuper */\nexport class Sketch");
  expect(app.read("src/classes.ts")).toContain("constructor(/** @afterSuper */ private log?");
  app.write({ "tsconfig.json": config() });
  expect(app.fieldwise("build").output).not.toMatch(/classes\.ts|bases\.ts/);
  expect(app.run()).toBe(AS_TODAY);
  expect(app.fieldwise("fix", "--keep-behavior").stdout).toContain("Applied 0 fixes");
});

test("plain fix leaves the choice to the author", () => {
  const app = createApp({ ...FILES, "tsconfig.json": config() });
  expect(app.fieldwise("fix").stdout).toMatch(/TS990011.*Applied 0 fixes/s);
});
