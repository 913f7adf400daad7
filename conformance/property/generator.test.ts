// The properties mean little unless the programs are valid TypeScript and have every construct in them.
import ts from "typescript";
import { expect, test } from "vitest";
import { print } from "./generate/print.ts";
import { repair } from "./generate/repair.ts";
import { batches } from "./harness/campaign.ts";
import { createCompilerProgram } from "./harness/compile.ts";

const sample = [...batches(3, 250)];

test("tsc finds nothing in the programs but the faults of order that they are meant to have", () => {
  // Used before its initialization or declaration; abstract property in a constructor; would overwrite the base's property.
  const faultsOfOrder = [2729, 2448, 2449, 2454, 2565, 2715, 2612];
  const others = sample
    .flatMap((batch) => ts.getPreEmitDiagnostics(createCompilerProgram(ts, batch).compilerProgram))
    .filter(({ code }) => !faultsOfOrder.includes(code))
    .map(
      ({ code, messageText, file, start }) =>
        `TS${code} ${ts.flattenDiagnosticMessageText(messageText, " ")} at ${file?.text.slice(start, start! + 60)}`,
    );
  expect(others).toEqual([]);
});

test("repairing a valid program changes nothing, which shrinking relies on", () => {
  for (const program of sample.flat()) expect(print(repair(program))).toEqual(print(program));
});

test.each([
  "extends Library",
  "extends Loose",
  "extends Map",
  "extends Set",
  "extends Error",
  "extends Array",
  "extends EventTarget",
  "extends base",
  "= class {",
  "  abstract ",
  "declare ",
  "this.#a",
  "this.#m()",
  "get #g",
  "#a in ",
  "accessor p",
  "accessor #q",
  "f = ():",
  "public a",
  "Object.assign(this, saved",
  "@afterSuper",
  "@beforeSuper",
  "static s1",
  "static #s",
  "static {",
  "@decorate",
  "[keys.",
  "[symbolKey]",
  "else super(",
  "new Proxy",
  "throw new",
  "(this, undefined",
  "super.m()",
  "visit1(this)",
  "new Part",
  "new Promise",
  "async",
  ".forEach",
  "keep(",
  "?? ",
  "??=",
  "typeof this",
  "if (!this.",
  "const self",
  "import {",
  "eval(",
  "= class {}",
  "= function",
  "switch (",
  "while (",
  ".bind(",
  ".call(",
  "as [any]",
  "// note",
  "this._o",
  "= null",
  "blanks(",
  "= await ",
  "new Ticket",
  "class Holder",
  "= () => class",
  "Object.seal(",
  "Object.getOwnPropertyDescriptors(",
  "Object.setPrototypeOf(",
  "new (new Proxy(",
  "Reflect.construct(",
  "{ first = ",
  "first: any = ",
  "new ReadableStream(",
  "toJSON",
  "using part = {",
  "using part = new",
  "function* ",
  "new Made(",
])("some program has %s", (construct) => {
  expect(sample.flat().some((program) => [...print(program).values()].join().includes(construct))).toBe(true);
});
