// Broken sources and wrong settings: no crash, and nothing from us but the cause.
import { describe, expect, test } from "vitest";
import { pluginEntry } from "../../../testing/project.ts";
import { config, headlines, TOOLCHAINS, useCompiler } from "./compilers.ts";

const hooked = (heritage) =>
  `export class Label extends ${heritage} {\n  text = String(1);\n  paint(): void { console.log(this.text); }\n}\n`;
const WIDGET = "class Widget { constructor() { this.paint(); } paint(): void {} }\n";

const TYPE_ERRORS = {
  "src/unresolved-name.ts": hooked("Missing"),
  "src/unresolved-module.ts": `import { Gone } from "./gone.js";\n${hooked("Gone")}`,
  "src/not-a-class.ts": `const five = 5;\n${hooked("five")}`,
  "src/extends-an-interface.ts": `interface Shape { size: number }\n${hooked("Shape")}`,
  "src/extends-itself.ts": hooked("Label"),
  "src/circle-a.ts": `import { B } from "./circle-b.js";\nexport class A extends B { a = this.b; constructor() { super(); this.run(); } }`,
  "src/circle-b.ts": `import { A } from "./circle-a.js";\nexport class B extends A { b = String(1); run(): string { return this.a; } }`,
  "src/circular-alias.ts": `const First = Second, Second = First;\n${hooked("First")}`,
  "src/wrong-types.ts": `${WIDGET}export class Label extends Widget { text: number = "a"; copy = this.absent(); paint(): void { this.text.nope(); } }`,
  "src/no-super-call.ts": `${WIDGET}export class Label extends Widget { text = String(1); constructor() {} paint(): void { this.text; } }`,
  "src/this-before-super.ts": `${WIDGET}export class Label extends Widget { text = String(1); constructor() { this.text; super(); } }`,
  "src/twice.ts": `${WIDGET}export class Label extends Widget { text = "a"; text = "b"; constructor() { super(); } constructor() { super(); } paint(): void { this.text; } }`,
  "src/stray-private.ts": "export class Label { text = this.#absent; }",
};

const HEALTHY = `${WIDGET}export class Label extends Widget { text = "ready"; constructor(private size = 1) { super(); } paint(): void { console.log(this.text, this.size); } }\nnew Label();`;

// A class as it is typed, cut off after each token. Cuts that happen to parse are left to the type errors above.
const SYNTAX_ERRORS = Object.fromEntries(
  [...HEALTHY.slice(0, HEALTHY.lastIndexOf("}")).matchAll(/\w+|\S/g)]
    .filter(({ index }) => index > WIDGET.length + "export ".length)
    .map(({ index }) => [`src/cut-${index}.ts`, HEALTHY.slice(0, index)]),
);

describe.for(TOOLCHAINS)("%s", (toolchain) => {
  const folderOf = useCompiler(toolchain);

  test.for([
    ["type errors", TYPE_ERRORS],
    ["syntax errors", SYNTAX_ERRORS],
  ])("%s get the compiler's own report", async ([, broken]) => {
    const files = { ...broken, "src/healthy.ts": HEALTHY };
    const folder = folderOf(files);
    const result = await folder.tsc();
    expect(result).toEqual(await folderOf({ ...files, "tsconfig.json": config({ plugins: [] }) }).tsc());
    expect(new Set(headlines(result.stdout).map((line) => line.split(" ")[0]))).toEqual(new Set(Object.keys(broken)));
    expect(await folder.run("out/healthy.js")).toEqual(["ready 1"]);
  });

  test("a wrong option is an error at its key, with the nearest right one", async () => {
    const folder = folderOf({ "tsconfig.json": config({}, { polcy: "graph", order: "nativ" }), "src/main.ts": HEALTHY });
    expect(await folder.tsc("--noEmitOnError")).toEqual({
      status: 1,
      stderr: "",
      stdout: `tsconfig.json(18,9): error TS990009: Unknown fieldwise option "polcy".
  Did you mean "policy"?
tsconfig.json(19,9): error TS990009: "nativ" is not a value of the fieldwise option "order".
  Did you mean "native"? The values are "split", "minimal", "native".
`,
    });
    expect(folder.outputs()).toEqual({});
  });
});

describe("settings", () => {
  const folderOf = useCompiler("ts6.0");

  test("-b fails on an inherited wrong option each time, until it is mended", async () => {
    const folder = folderOf({
      "tsconfig.json": JSON.stringify({ extends: "./base.json" }),
      "base.json": config({ composite: true }, { order: "native", policy: "graph" }),
      "src/main.ts": HEALTHY,
    });
    for (const attempt of ["first", "second"]) {
      const { status, stdout } = await folder.tsc("-b");
      expect([status, headlines(stdout)], attempt).toEqual([1, ["error 990009"]]);
      expect(stdout).toContain('"policy" cannot be set with "order": "native"');
    }
    folder.write({ "base.json": config({ composite: true }) });
    expect(await folder.tsc("-b")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(await folder.run("out/main.js")).toEqual(["ready 1"]);
  });

  test("an entry without transformProgram fails the build and shows the right one", async () => {
    const folder = folderOf({
      "tsconfig.json": config({ plugins: [{ ...pluginEntry, transformProgram: undefined }] }),
      "src/main.ts": HEALTHY,
    });
    const { status, stdout } = await folder.tsc();
    expect([status, headlines(stdout)]).toEqual([2, ["error 990009"]]);
    expect(stdout).toContain('"transformProgram": true }');
  });
});
