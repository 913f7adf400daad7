// The classes that every stack is tried on.
import { pluginEntry } from "../testing/project.ts";

export const plugins = [pluginEntry];

export function tsconfig(compilerOptions = {}, rest = {}) {
  const defaults = {
    target: "es2022",
    module: "preserve",
    strict: true,
    types: [],
    lib: ["es2022"],
    skipLibCheck: true,
    plugins,
  };
  return { compilerOptions: { ...defaults, ...compilerOptions }, include: ["src"], ...rest };
}

/** Reaches no subclass, so that nothing is rewritten. */
export const IDLE_BASE = `export class Base {
  seen: unknown;
  constructor() { this.seen = "idle"; }
  hook(): unknown { return "base"; }
}
`;
/** With this one, `new Sub().seen` is "ready", and without fieldwise undefined. */
export const CALLING_BASE = IDLE_BASE.replace('"idle"', "this.hook()");

/** `new Broken()` throws on line 10 and `fail()` on line 14, below generated code. */
export const sub = (base = "./base") => `import { Base } from "${base}";
export class Sub extends Base {
  state = "ready";
  override hook(): unknown { return this.state; }
}
export class Broken extends Base {
  override hook(): unknown {
    return this.state;
  }
  state = JSON.parse("{");
}
export function fail(): never {
  // Far from any generated line.
  throw new Error("thrown on purpose");
}
`;

/** Has a TS2729 that fieldwise mends: `new Greeter({ name: "Ada" }).text` is "Ada". */
export const GREETER = `export class Greeter {
  text = this.user.name;
  constructor(private user: { name: string }) {}
}
`;

/** A fault that no order can mend, at 2,3. */
export const FAULTY = "export class Faulty {\n  first = this.second + 1;\n  second: number = this.first;\n}\n";

/** Gets a TS990001 that is only a warning. */
export const WARNED = `export class Report {
  title = this.makeTitle();
  author = "Ada";
  makeTitle(): string { return Date.now() < 0 ? this.author.trim() : ""; }
}`;

/** Statements that print what `Sub` saw, and the places of both throws. */
export const REPORT = `const place = (run: () => unknown) => {
  try { run(); } catch (error) { return /sub\\.[cm]?ts:\\d+/.exec((error as Error).stack!)?.[0]; }
};
(globalThis as any).console.log(new Sub().seen, place(() => new Broken()), place(fail));
`;
export const main = (sub = "./sub") => `import { Broken, fail, Sub } from "${sub}";\n${REPORT}`;
export const reportOf = (seen) => `${seen} sub.ts:10 sub.ts:14`;
