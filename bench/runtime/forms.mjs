// One small hierarchy for each form of generated code. `Thing` has three fields, and `total()` is what its base calls.
// `ready` records whether the base found the fields set, so that the benchmark can check that the form did its job.

const CALLING_BASE = `export class Base {
  constructor() { log.ready = this.total() > 0; }
  total(): number { return 0; }
}
export const log = { ready: false };
`;

const thing = (from, members, total = "this.a + this.b + this.c") => `import { Base } from "${from}";
export { log } from "${from}";
export class Thing extends Base {
  ${members}
  override total(): number { return ${total}; }
}
`;

const LITERALS = "a = 1; b = 2; c = 3;";
const inProgram = (...parts) => ({ "src/base.ts": CALLING_BASE, "src/thing.ts": thing("./base.js", ...parts) });
const underLibrary = (base, members) => ({
  "node_modules/library/package.json": { name: "library", type: "module", exports: "./index.js" },
  "node_modules/library/index.js": base.replace(": number", ""),
  "node_modules/library/index.d.ts":
    "export class Base { constructor(); total(): number; }\nexport const log: { ready: boolean };\n",
  "src/thing.ts": thing("library", members),
});

export const FORMS = [
  {
    name: "only reordered",
    files: {
      "src/base.ts": `export const log = { ready: true, serial: 0 };
export function serial(): number { return (log.serial = (log.serial & 1023) + 1); }
export class Base {
  constructor() { serial(); }
  total(): number { return 0; }
}
`,
      "src/thing.ts": `import { serial } from "./base.js";\n${thing("./base.js", "a = serial(); b = 2; c = 3;")}`,
    },
  },
  { name: "base in the program calls in, literal initializers", files: inProgram(LITERALS) },
  {
    name: "base in the program calls in, parameter property",
    files: inProgram("b = 2; c = 3; constructor(public a: number) { super(); }"),
  },
  {
    name: "base in the program calls in, behind a condition",
    files: { ...inProgram(LITERALS), "src/base.ts": CALLING_BASE.replace("{ log.ready =", "{ if (log) log.ready =") },
  },
  {
    name: "default that stands in for the base's",
    files: {
      ...inProgram(LITERALS),
      "src/base.ts": CALLING_BASE.replace("{\n", "{\n  a = 0;\n").replace("this.total() > 0", "this.a > 0"),
    },
  },
  {
    name: "write by the base that is kept",
    files: {
      ...inProgram(LITERALS),
      "src/base.ts": CALLING_BASE.replace("log.ready = this.total() > 0", "(this as { b?: number }).b = 2; log.ready = true"),
    },
  },
  { name: "library base calls in", files: underLibrary(CALLING_BASE, LITERALS) },
  {
    name: "library base reads a field by a key that it is given, `@beforeSuper`",
    files: underLibrary(
      CALLING_BASE.replace("this.total() > 0", "this[log.key] > 0").replace("ready: false", 'ready: false, key: ["a"].join()'),
      `\n  /** @beforeSuper */\n  ${LITERALS}`,
    ),
  },
  {
    name: "base in the program calls in, `#private` fields",
    files: inProgram("#a = 1; #b = 2; #c = 3;", "this.#a + this.#b + this.#c"),
    // Plain TypeScript throws here, so its stand-in guards the read.
    baseline: inProgram("#a = 1; #b = 2; #c = 3;", "#a in this ? this.#a + this.#b + this.#c : 0"),
  },
];
