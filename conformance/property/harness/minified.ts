// What must hold of the output once a minifier has had it. Each property asks only what tsc's own output achieves.
import { transformSync } from "esbuild";
import { minifySync } from "rolldown/utils";
import { minify_sync } from "terser";
import { hasNativeFields, MANGLED, type Program } from "../model.ts";
import type { Build, Compiled, Output } from "./compile.ts";
import { execute, unitsOf } from "./execute.ts";
import type { Problem } from "./properties.ts";

type Minify = (code: string) => string;

/** Each makes a function for the files of one program, which mangles the properties that match `pattern` alike in all. */
const MINIFIERS: Record<string, (pattern: RegExp) => Minify> = {
  esbuild(pattern) {
    let mangleCache: Record<string, string | false> = { ...MANGLED };
    return (code) => {
      const result = transformSync(code, { minify: true, treeShaking: true, format: "esm", mangleProps: pattern, mangleCache });
      mangleCache = result.mangleCache;
      return result.code;
    };
  },
  terser(pattern) {
    const nameCache = { props: { props: Object.fromEntries(Object.entries(MANGLED).map(([from, to]) => [`$${from}`, to])) } };
    return (code) => minify_sync(code, { module: true, nameCache, mangle: { properties: { regex: pattern } } }).code!;
  },
  rolldown(pattern) {
    let cache: Record<string, string | false> = { ...MANGLED };
    return (code) => {
      const result = minifySync("main.js", code, { module: true, mangleProps: { include: pattern, cache } });
      if (result.errors.length > 0) throw new Error(result.errors[0].message);
      cache = { ...cache, ...result.mangleCache };
      return result.code;
    };
  },
};

/** All that uses a program's classes: its exports, and its constructions. */
const USES = /^("use strict";|Object\.defineProperty\(exports.*|exports\.[\w. =]*;|attempt\([^]*)/gm;

/** A minifier renames classes and functions. */
const withoutNames = (trace: string[]) =>
  trace.map((line) => line.replace(/function [^@]*@/g, "function @").replace(/^class [^/]*/, "class "));

/** Each program meets one of the minifiers. */
export async function checkMinified(program: Program, compiled: Compiled, build: Build, marks: Set<string>): Promise<Problem> {
  if (!build.rewritten) return undefined;
  const names = Object.keys(MINIFIERS);
  const name = names[program.coins % names.length];
  // Where tsc lowers define semantics it puts each key in quotes itself, and only terser mangles those.
  const keysAreQuoted = program.settings.define && !hasNativeFields(program.settings) && name !== "terser";
  const pattern = keysAreQuoted ? /^_([^o]|o.)/ : /^_/;

  /** The first line at which the minified program does something else. */
  async function firstDifference(output: Output) {
    const minify = MINIFIERS[name](pattern);
    let minified: Output;
    try {
      // In a function, `exports` and `require` are names like any other.
      const inFunction = (code: string) => minify(`(function (exports, require) {\n${code}\n})(...moduleArguments);`);
      minified = new Map(
        [...unitsOf(program, output)].map(([file, code]) => [
          file,
          `const moduleArguments = [exports, require];\n${inFunction(code)}`,
        ]),
      );
    } catch (error) {
      return `It fails: ${(error as Error).message}`;
    }
    const traceOf = async (code: Output) => withoutNames((await execute(program, code, compiled.suffix)).trace);
    const [expected, actual] = [await traceOf(output), await traceOf(minified)];
    const line = [...expected, undefined].findIndex((text, at) => text !== actual[at]);
    return line < 0 ? undefined : `Expected: ${expected[line]}\nActual:   ${actual[line]}\n${[...minified.values()].join("\n")}`;
  }

  const difference = await firstDifference(build.output);
  const ofPlain = difference && (await firstDifference(compiled.plain()));
  if (difference && !ofPlain) return { property: "minified", detail: `With ${name}. ${difference}` };
  const fails = ofPlain?.startsWith("It fails");
  marks.add(
    ofPlain ? `minified: ${name} ${fails ? "refuses" : "changes"} tsc's own output too` : `minified: the same with ${name}`,
  );

  if (program.layout === "modules") return undefined;
  const unused = (output: Output) => MINIFIERS[name](pattern)(unitsOf(program, output).get("main")!.replace(USES, "")).trim();
  if (difference || unused(compiled.plain()) !== "") return undefined;
  marks.add("minified: unused classes vanish");
  const left = unused(build.output);
  return left === ""
    ? undefined
    : { property: "tree-shaking", detail: `With ${name}, and no use of any class, this is left:\n${left}` };
}
