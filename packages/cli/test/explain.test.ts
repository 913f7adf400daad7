import { expect, test } from "vitest";
import { createApp, expectCouldNotRun, SPLIT, UNADOPTED } from "./harness.ts";

const FILES = {
  ...SPLIT,
  "src/sub.ts": `import { Base } from "./base.js";
export class Sub extends Base {
  static count = 0;
  state = "ready";
  size = this.measure();
  hook() { return this.state; }
  measure() { return this.state.length; }
}
`,
  "src/plain.ts": "export class Plain { a = 1; }",
};

test("a class is explained across its hierarchy, by name or by file", () => {
  const app = createApp(FILES);
  const { status, output } = app.fieldwise("explain", "Sub");
  expect(status).toBe(0);
  expect(output).toMatchInlineSnapshot(`
    "Sub extends Base  src/sub.ts(2,14)  order split, policy lexical

      When the class is defined
        1. count

      new Sub()
        1. Sub.state  early, visible to base
        2. Base.seen  early
        3. Base: constructor body
        4. Sub.size   late

      Dependencies
        size → state (through measure())

      Reached during base construction
        state, by hook() → state
    "
  `);
  expect(app.fieldwise("explain", "src/sub.ts").output).toBe(output);
});

test("the JSON form", () => {
  const { version, classes } = JSON.parse(createApp(FILES).fieldwise("explain", "--format", "json").stdout);
  expect([version, classes.map(({ name }) => name)]).toEqual([1, ["Base", "Plain", "Sub"]]);
  const at = (file, line) => expect.objectContaining({ file, line });
  expect(classes[2]).toEqual({
    name: "Sub",
    location: at("src/sub.ts", 2),
    order: "split",
    policy: "lexical",
    rewritten: true,
    bases: [{ name: "Base", location: at("src/base.ts", 1) }],
    fields: [
      {
        name: "count",
        location: at("src/sub.ts", 3),
        static: true,
        group: "early",
        reason: "no-this",
        changes: [],
        dependencies: [],
        reachedBy: null,
      },
      expect.objectContaining({
        name: "state",
        changes: ["visible-to-base"],
        reachedBy: expect.arrayContaining([expect.objectContaining({ label: expect.stringContaining("hook()") })]),
      }),
      expect.objectContaining({
        name: "size",
        group: "late",
        reason: "uses-this",
        dependencies: [
          {
            name: "state",
            location: at("src/sub.ts", 4),
            path: [
              { label: "measure()", location: at("src/sub.ts", 5) },
              { label: "state", location: at("src/sub.ts", 7) },
            ],
          },
        ],
      }),
    ],
    timeline: [
      { kind: "field", class: "Sub", field: "state" },
      { kind: "field", class: "Base", field: "seen" },
      { kind: "constructor", class: "Base", field: null },
      { kind: "field", class: "Sub", field: "size" },
    ],
    staticTimeline: ["count"],
  });
});

test("before adoption, a timeline is today's and --changes tells what would differ", () => {
  const app = createApp({ ...FILES, "tsconfig.json": UNADOPTED }, "ts7");
  expect(app.fieldwise("explain", "Sub").stdout).toMatch(/order native.*Base: constructor body\n.*Sub\.state/s);
  const { status, output } = app.fieldwise("explain", "--changes");
  expect(status).toBe(0);
  expect(output).toMatchInlineSnapshot(`
    "Mended: 1 class

      Base construction read it while it was unset, and now finds it set.
        Sub: state  src/sub.ts(4,3)  hook() → state

    Of 3 classes: 1 mended, 0 behave differently, 0 possibly different.
    "
  `);
});

test("a library's base is said to be read, or why it was not", () => {
  const library = (name, code) => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, type: "module", main: "index.js" }),
    [`node_modules/${name}/index.d.ts`]: "export declare class Widget { id: number }",
    ...(code && { [`node_modules/${name}/index.js`]: code }),
  });
  const app = createApp({
    ...library("open", "export class Widget { id = 1; }"),
    ...library("closed"),
    "src/a.ts": `import { Widget as Closed } from "closed";
      import { Widget } from "open";
      export class A extends Closed { a = 1; }
      export class B extends Widget { b = 1; }
      export class C extends B {}
      export class D extends Error { d = 1; }`,
  });
  expect(app.fieldwise("explain", "B").stdout).toContain("Library base\n    Widget: read from the library's code\n");
  expect(app.fieldwise("explain", "--changes").stdout).toMatch(
    /Library bases\n\n {2}Widget \(2 classes\): read from the library's code\n {2}\w+ \(1 class\): not read in full, because no JavaScript .*\n\nOf 4/,
  );
  const { classes } = JSON.parse(app.fieldwise("explain", "A", "B", "--format", "json").stdout);
  expect(classes.map(({ bases }) => bases)).toMatchObject([
    [{ read: false, unread: expect.stringContaining("closed") }],
    [{ read: true }],
  ]);
});

test("the Mermaid form", () => {
  expect(createApp(FILES).fieldwise("explain", "Sub", "--format", "mermaid").output).toMatchInlineSnapshot(`
    "flowchart TD
      subgraph c0["Sub"]
        c0n0["count<br>static"]
        c0n1["Sub.state<br>early, visible to base"]
        c0n2["Base.seen<br>early"]
        c0n3(["Base: constructor body"])
        c0n4["Sub.size<br>late"]
        c0n1 --> c0n2
        c0n2 --> c0n3
        c0n3 --> c0n4
        c0n4 -.->|"reads through measure()"| c0n1
      end
    "
  `);
});

test("names stay text, in a graph and on a terminal", () => {
  const name = JSON.stringify('"] --> x\n<b>`$$|#1;\x1b[2J');
  const app = createApp({ "src/a.ts": `export class end { ${name} = 1; b = this.größe(); größe() { return this[${name}]; } }` });
  const [header, ...lines] = app.fieldwise("explain", "--format", "mermaid").stdout.trimEnd().split("\n");
  const label = String.raw`"(?:[\p{L}\d().,: →]|#\d+;|<br>)+"`;
  const shapes = [
    String.raw`subgraph c0\[${label}\]`,
    String.raw`c0n\d\[${label}\]`,
    String.raw`c0n\d (-->|-\.->\|${label}\|) c0n\d`,
    "end",
  ];
  expect([header, lines.length]).toEqual(["flowchart TD", 6]);
  for (const line of lines) expect(line.trim()).toMatch(new RegExp(`^(${shapes.join("|")})$`, "u"));

  const { stdout } = app.onTerminal("explain");
  expect(stdout).toContain("\\u001b[2J");
  expect(stdout).not.toContain("\x1b[2J");
});

test("a folder selects the classes below it", () => {
  const app = createApp({
    ...FILES,
    "src/ui/menu.ts": "export class Menu { a = 1; }",
    "src/uix.ts": "export class X { a = 1; }",
  });
  const namesIn = (target) =>
    JSON.parse(app.fieldwise("explain", target, "--format", "json").stdout).classes.map(({ name }) => name);
  expect(namesIn("src/ui")).toEqual(["Menu"]);
  expect(namesIn("src")).toEqual(["Base", "Plain", "Sub", "Menu", "X"]);
  app.write({ "notes/a.txt": "" });
  expectCouldNotRun(app.fieldwise("explain", "notes"), "notes holds no source file of this project.");
});

test("an unknown class or file could not be explained", () => {
  const app = createApp({ ...FILES, "other.ts": "" });
  expectCouldNotRun(app.fieldwise("explain", "Plian"), 'no class named "Plian". Did you mean "Plain"?');
  expectCouldNotRun(app.fieldwise("explain", "src/gone.ts"), "src/gone.ts does not exist.");
  expectCouldNotRun(app.fieldwise("explain", "other.ts"), "other.ts is not a source file of this project.");
});
