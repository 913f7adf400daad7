import ts from "typescript";
import { expect, test } from "vitest";
import { applyEdits } from "../src/fixes/layout.ts";
import { analyze, fixAll, fixesFor, parseOptions } from "../src/index.ts";

const BASES = `
class Base { constructor() { this.hook(); } hook(): void {} }
class Stored { constructor(saved: any) { for (const key in saved) (this as any)[key] = saved[key]; } }
`;

function contextOf(text, entry = {}) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, strict: true, noLib: true, types: [] };
  const file = ts.createSourceFile("/main.ts", text, compilerOptions.target, true);
  const host = {
    ...ts.createCompilerHost(compilerOptions),
    getSourceFile: (name) => (name === file.fileName ? file : undefined),
  };
  const program = ts.createProgram([file.fileName], compilerOptions, host);
  const { options } = parseOptions(entry);
  return { ts, program, options, file, analysis: analyze(ts, program, options) };
}

/** The text after each fix of the one finding, by the fix's description. */
function fixed(source, entry) {
  const context = contextOf(`${source}\n${BASES}`, entry);
  const findings = context.analysis.findings(context.file);
  expect(findings).toHaveLength(1);
  return Object.fromEntries(
    fixesFor(context, findings[0]).map(({ description, edits }) => [description, applyEdits(source, edits)]),
  );
}

const GUARD = "hook() { if (this.on) this.run(); } run() {}";
const PRIVATE = "extends Base { #m() {} hook() { if (#m in this) this.#m(); } }";

// `«»` marks what the fix adds.
test.each([
  ["'on'", `class A extends Base {\n  «/** @tag */\n  »on = true;\n  ${GUARD}\n}`],
  ["'on'", `class A extends Base { constructor(a: 1, «/** @tag */ »private on: boolean) { super(); } ${GUARD} }`],
  [
    "'on'",
    `class A extends Base {\n  constructor(\n    /** Live.« @tag» */\n    readonly on: boolean,\n  ) { super(); }\n  ${GUARD}\n}`,
  ],
  [
    "'on'",
    `class A extends Base {\r\n  constructor(\r\n    «/** @tag */\r\n    »readonly on: boolean,\r\n  ) { super(); }\r\n  ${GUARD} }`,
  ],
  ["class 'A'", `/**\n * An A.\n «* @tag\n »*/\nexport class A ${PRIVATE}`],
  ["class 'A'", `/** A licence. */\n\n«/** @tag */\n»export default class A ${PRIVATE}`],
  ["class 'A'", `// @ts-check\n«/** @tag */\n»// eslint-disable-next-line\nclass A ${PRIVATE}`],
  ["the class", `«/** @tag */\n»export const A = class ${PRIVATE};`],
  ["the class", `function make() {\n  «/** @tag */\n  »return class ${PRIVATE};\n}`],
  ["the class", `const make = () => «/** @tag */ »class ${PRIVATE};`],
])("990011 has both tags for %s in %j", (what, marked) => {
  const tagged = (tag) => marked.replace(/[«»]/g, "").replace("@tag", tag);
  expect(fixed(marked.replace(/«.*»/s, ""))).toEqual({
    [`Add @afterSuper to ${what}, to keep the old behaviour`]: tagged("@afterSuper"),
    [`Add @beforeSuper to ${what}, to confirm the new behaviour`]: tagged("@beforeSuper"),
  });
});

test("one warning for several classes is fixed a class at a time, and by fix all in each", () => {
  const source = "class A extends Stored {\n  a = 1;\n  b = 2;\n}\nclass B extends Stored {\n  c = 3;\n}";
  const [[description, text]] = Object.entries(fixed(source));
  expect(description).toBe("Add @afterSuper to 'a' and 'b' of class 'A', to keep the old behaviour");
  expect(text.match(/@afterSuper/g)).toHaveLength(2);
  const { texts } = fixAll(contextOf(`${source}\n${BASES}`), ["/main.ts"]);
  expect(texts.get("/main.ts").match(/@\w+Super/g)).toEqual(Array(3).fill("@afterSuper"));
});

test("under minimal, @beforeSuper mends a default that base construction missed", () => {
  const source = "class Sized { size = 1; area = this.size * 2; }\nclass A extends Sized {\n  size = 2;\n}";
  expect(fixed(source, { order: "minimal" })).toEqual({
    "Add @beforeSuper to 'size'": source.replace("  size = 2", "  /** @beforeSuper */\n  size = 2"),
  });
});
