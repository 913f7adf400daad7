// The core is written against the JavaScript compiler's API. All that it uses must be there, and mean the same.
import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { casesDir } from "../../../conformance/harness/cases.mjs";
import { createProject, repositoryRoot, tsconfig } from "../../../testing/project.ts";
import { bothPrograms, javascript, ts7 } from "./harness.ts";
import { meaningsIn } from "./results.ts";
import { readUsage } from "./usage.ts";

const fixture = (name) => fs.readFileSync(path.join(import.meta.dirname, "fixtures", `${name}.txt`), "utf8");
const project = createProject({
  "tsconfig.json": tsconfig(
    { allowJs: true, jsx: "preserve", rootDir: undefined },
    {},
    {
      include: ["src", casesDir, path.join(repositoryRoot, "packages/text/src")],
    },
  ),
  "src/syntax.tsx": fixture("syntax.tsx"),
  "src/scopes.ts": fixture("scopes.ts"),
  "src/exported.ts": "export interface Map {}\nexport const value = 1;\nexport default class Kept {}",
  "src/documented.js": fixture("documented.js"),
  "src/script.ts": "// @ts-nocheck\r\n// @ts-check\r\nclass Script {}\r\nScript;\r\nlet cast = <string>Script.name; {}",
});
afterAll(project.remove);
const [classic, native] = bothPrograms(project.path("tsconfig.json"));
const usage = readUsage();

function unsupplied(used) {
  const file = native.program.getSourceFile(project.path("src/script.ts"));
  const checker = native.program.getTypeChecker();
  const { expression } = file.statements[1];
  const type = checker.getTypeAtLocation(expression);
  const samples = {
    ...native,
    file,
    checker,
    type,
    node: file.statements[3],
    list: file.statements,
    symbol: checker.getSymbolAtLocation(expression),
    signature: type.getConstructSignatures()[0],
  };
  return Object.entries(used).flatMap(([owner, names]) => {
    const enumName = owner.slice("ts.".length);
    const sample = samples[owner] ?? (enumName in native.ts ? native.ts[enumName] : {});
    return [...names].filter((name) => !(name in sample)).map((name) => `${owner}.${name}`);
  });
}

test("all that the core uses is supplied", () => {
  expect(unsupplied(usage)).toEqual([]);
});

test("a new use would be noticed, here and when it runs", () => {
  project.link("types", path.join(repositoryRoot, "node_modules/typescript"));
  project.write({
    "new.ts": `import type * as TS from "types";
      export function use(ts: typeof TS, { getTypeCount }: TS.Program, node: TS.Identifier | undefined, type: TS.Type) {
        return [ts.transpile, ts.SyntaxKind.Bundle, node?.getChildren, node?.text, type.getCallSignatures];
      }`,
  });
  expect(unsupplied(readUsage([project.path("new.ts")])).sort()).toEqual([
    "node.getChildren",
    "program.getTypeCount",
    "ts.SyntaxKind.Bundle",
    "ts.transpile",
    "type.getCallSignatures",
  ]);
  expect(() => native.ts.transpile).toThrow("ts.transpile is not supplied");
  expect(() => native.ts.SyntaxKind.Bundle).toThrow("not supplied");
});

const KIND_MEMBERS = ["kind", "operator", "token", "keywordToken", "phaseModifier"];
const FILE_ONLY = ["isExternalModule"];

/** Every node, with all that the core reads of one, in words that do not depend on the compiler. */
function describe(ts, file) {
  const kindNames = new Map(
    Object.entries(ts.SyntaxKind).flatMap(([name, kind]) => (/^(First|Last)|^EndOfFile$/.test(name) ? [] : [[kind, name]])),
  );
  const kindOf = (kind) =>
    kindNames
      .get(kind)
      ?.replace(/^Assert(Clause|Entry)$/, (_, part) => (part === "Clause" ? "ImportAttributes" : "ImportAttribute"));
  const guards = [...usage.ts].filter((name) => /^is[A-Z]/.test(name) && !FILE_ONLY.includes(name));
  const flagsOf = (enumName, flags) => [...usage[`ts.${enumName}`]].filter((name) => flags & ts[enumName][name]);
  const ranges = [...usage["ts.SyntaxKind"]].filter((name) => name.startsWith("First")).map((name) => name.slice(5));
  const show = (value) =>
    Array.isArray(value)
      ? `[${value.map(show)}]${value.pos}-${value.end}`
      : value?.kind
        ? `${kindOf(value.kind)}@${value.pos}`
        : value;
  const lines = [];
  function visit(node) {
    const members = [...usage.node].flatMap((name) => {
      const value = node[name];
      if (!value || typeof value === "function" || name === "flags") return [];
      return `${name}=${KIND_MEMBERS.includes(name) ? kindOf(value) : show(value)}`;
    });
    const facts = [
      node.getStart(),
      "statements" in node,
      ...members,
      ...guards.filter((name) => ts[name](node, name === "isParameterPropertyDeclaration" ? node.parent : false)),
      ...ranges.filter((name) => node.kind >= ts.SyntaxKind[`First${name}`] && node.kind <= ts.SyntaxKind[`Last${name}`]),
      ...flagsOf("NodeFlags", node.flags),
      ...flagsOf("NodeFlags", ts.getCombinedNodeFlags(node)),
      ...flagsOf("ModifierFlags", ts.getCombinedModifierFlags(node)),
      ts.canHaveDecorators(node) && ts.getDecorators(node)?.map(show),
    ];
    lines.push(facts.join(" "));
    ts.forEachChild(node, visit);
  }
  file.statements.forEach(visit);
  return lines;
}

/** Shows only the first line that differs. */
function expectSame(lines, wanted, label) {
  const at = wanted.findIndex((line, index) => line !== lines[index]);
  expect(at < 0 ? lines.slice(wanted.length).join() : lines[at], label).toBe(wanted[at] ?? "");
}

const filesOf = ({ program }) => program.getRootFileNames().map((name) => program.getSourceFile(name));

test("the trees are the same, in all that the core reads", () => {
  // This gives the nodes their parents.
  classic.program.getTypeChecker();
  expect(filesOf(classic).length).toBeGreaterThan(100);
  for (const file of filesOf(classic))
    expectSame(describe(native.ts, native.program.getSourceFile(file.fileName)), describe(classic.ts, file), file.fileName);
});

test("so is what each name means", () => {
  const [wanted, got] = [classic, native].map((side) =>
    meaningsIn(
      side,
      filesOf(side).filter(({ fileName }) => fileName.endsWith(".ts")),
    ),
  );
  expect(wanted.length).toBeGreaterThan(1500);
  expectSame(got, wanted);
});

test("so is what each file says about itself", () => {
  const factsOf = (side) =>
    filesOf(side).map((file) => ({
      name: file.fileName,
      text: file.text,
      isModule: side.ts.isExternalModule(file),
      isDeclaration: file.isDeclarationFile,
      isJavaScript: Boolean(file.flags & side.ts.NodeFlags.JavaScriptFile),
      format: file.impliedNodeFormat,
      directives: (file.commentDirectives ?? []).map(({ range }) => [range.pos, range.end]),
      isChecked: file.checkJsDirective?.enabled,
      firstLineEnd: file.getLineEndOfPosition(0),
      lastLineEnd: file.getLineEndOfPosition(file.text.length),
      lastLine: file.getLineAndCharacterOfPosition(file.text.length),
    }));
  expect(factsOf(native)).toEqual(factsOf(classic));
});

test("a library's JavaScript is parsed alike, and its syntax errors are seen", () => {
  const parse = ({ ts }, text) =>
    ts.createSourceFile("/library/index.js", text, { languageVersion: ts.ScriptTarget.Latest }, true);
  const text = fixture("documented.js");
  expectSame(describe(ts7.ts, parse(ts7, text)), describe(javascript.ts, parse(javascript, text)));
  expect(parse(ts7, text).parseDiagnostics).toEqual([]);
  for (const broken of ["class A { m( }", "let a = 'open", "}", "a b"])
    expect(parse(ts7, broken).parseDiagnostics, broken).not.toEqual([]);
});
