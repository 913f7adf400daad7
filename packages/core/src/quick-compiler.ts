// The compiler's exports are getters on an object of thousands, and its enums are hash tables, so each
// `ts.SyntaxKind.Identifier` costs two searches and a call. The interpreter makes dozens of those for each node.
import type { Compiler } from "./api.ts";

const READ_OFTEN = /^(is[A-Z]|SyntaxKind$|NodeFlags$|forEachChild$)/;

const copies = new WeakMap<Compiler, Compiler>();

/** The same API, with the members that are read most at fixed places. */
export function quickCompiler(ts: Compiler): Compiler {
  let copy = copies.get(ts);
  if (!copy) copies.set(ts, (copy = copyOf(ts, READ_OFTEN))).set(copy, copy);
  return copy;
}

function copyOf<T extends object>(source: T, names: RegExp): T {
  const copy = {};
  for (const name of Object.keys(source).filter((key) => names.test(key))) {
    const member: unknown = source[name as keyof T];
    Object.defineProperty(copy, name, { value: member && typeof member === "object" ? copyOf(member, /^\D/) : member });
  }
  // V8 lays an object out in fixed places once it has served as a prototype.
  for (const name in Object.create(copy)) void name;
  return Object.setPrototypeOf(copy, source);
}
