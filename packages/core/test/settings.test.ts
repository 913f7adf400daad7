// `severity`, `exclude`, and findings with one cause across files.
import { expect, test } from "vitest";
import { parseOptions } from "../src/index.ts";
import { analyzed } from "./harness.ts";

const FORWARD = { "/app/src/a.ts": "export class A { a = this.b; b = 1; }" };
const PROJECT = { configFilePath: "/app/tsconfig.json" };

test.each([
  [undefined, ["error"], [2729]],
  ["warning", ["warning"], [2729]],
  // Nothing mends the fault, so the compiler's own error comes back.
  ["off", [], []],
])("severity %s", (severity, shown, dropped) => {
  const result = analyzed(FORWARD, severity ? { severity: { 990001: severity } } : {})("/app/src/a.ts");
  expect(result.findings.map((finding) => finding.severity)).toEqual(shown);
  expect([...new Set(result.dropped)]).toEqual(dropped);
});

test.each([
  ["src/a.ts", true],
  ["./src", true],
  ["**/*.ts", true],
  ["/app/src/*", true],
  ["src/b.ts", false],
  ["a.ts", false],
])("exclude %s: %s", (glob, isExcluded) => {
  const entry = { exclude: [glob] };
  const reported = analyzed(FORWARD, entry, PROJECT)("/app/src/a.ts");
  expect([reported.findings.length === 0, reported.dropped.length === 0]).toEqual([isExcluded, isExcluded]);
  expect(analyzed(FORWARD, { ...entry, policy: "graph" }, PROJECT)("/app/src/a.ts").plan === undefined).toBe(isExcluded);
});

test.each([
  [{ severity: "off" }, "must map codes"],
  [{ severity: { 990099: "off" } }, '"990099" is not a code'],
  [{ severity: { 990009: "off" } }, '"990009" is not a code'],
  [{ severity: { 990011: "of" } }, '"of" is not a value of "990011"'],
  [{ exclude: "src" }, "must be a list of globs"],
  [{ exclude: ["!src"] }, "must be a list of globs"],
])("%j is refused", (entry, message) => {
  const { options, problems } = parseOptions(entry);
  expect(problems.map((problem) => problem.message)).toEqual([expect.stringContaining(message)]);
  expect(options).toEqual({ order: "split", policy: "lexical" });
});

test("one copy in a base is reported there, with the count of what is not silenced", () => {
  const subclass = (name, body) => `import { Base } from "./base";\nexport class ${name} extends Base {\n${body}\n}`;
  const of = analyzed({
    "/base.ts": "export class Base { constructor(saved: object) { Object.assign(this, saved); } }",
    "/a.ts": subclass("A", "x = 1; y = 2;"),
    "/b.ts": subclass("B", "z = 3;"),
    "/c.ts": subclass("C", "// fieldwise-ignore 990011\nw = 4;"),
  });
  expect(["/a.ts", "/b.ts", "/c.ts"].flatMap((name) => of(name).findings)).toEqual([]);
  expect(of("/base.ts").findings.map(({ code, message }) => [code, message.split(".")[0]])).toEqual([
    [990011, "3 fields of 2 subclasses are affected in the same way"],
  ]);
});
