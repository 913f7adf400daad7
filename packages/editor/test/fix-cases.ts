// Each case is a file as a diff: `-` lines go with the fix and `+` lines come. It exports what running it must give.
// `fix` is the description of the one quick fix for the first diagnostic, or ALL for "fix all in file".
import { config } from "./harness.ts";

export const ALL = Symbol("fix all");

export const CONFIGS = {
  lexical: config(),
  native: config({ order: "native" }),
  "early-only": config({ policy: "early-only" }),
  legacy: config({ policy: "lexical-or-early" }, { target: "es2020", experimentalDecorators: true }),
};

const PANEL = "class Panel { constructor() { this.layout(); } layout(): void {} }";
const LOG = "const log: string[] = []; const note = (text: string) => log.push(text);";

const moveField = [
  {
    name: "a field moves with its comments and decorators, and headings stay",
    fix: "Move 'region' above 'label'",
    gives: "5 €",
    diff: `
      const tracked = (_: undefined, _context: ClassFieldDecoratorContext) => {};
      class Price {
        // Text

    +   /** Where it is sold. */
    +   // eslint-disable-next-line
    +   @tracked
    +   readonly region: string = "EU"; // the default
        /** Shown to the buyer. */
        label = this.format(); // cached
        // #region Settings
    -   /** Where it is sold. */
    -   // eslint-disable-next-line
    -   @tracked
    -   readonly region: string = "EU"; // the default
        // #endregion
        format() { return this.region === "EU" ? "5 €" : "$5"; }
      }
      export default new Price().label;`,
  },
  {
    name: "a field takes along what it needs in turn",
    fix: "Move 'rate', 'net' and 'gross' above 'label'",
    gives: "12",
    diff: `
      class Bill {
    +   rate = 0.2;
    +   net = 10;
    +   gross = this.addTax(this.net);
        label = this.format();
    -   rate = 0.2;
        other = 0;
    -   net = 10;
    -   gross = this.addTax(this.net);
        addTax(amount: number) { return amount + amount * this.rate; }
        format() { return String(this.gross); }
      }
      export default new Bill().label;`,
  },
  {
    name: "blank lines between members are kept",
    fix: "Move '#side' above 'area'",
    gives: 4,
    diff: `
      class Box {
    +   #side = 2;
    +
        area = this.#side ** 2;

        other = 0;
    -
    -   #side = 2;
      }
      export default new Box().area;`,
  },
  {
    name: "CRLF, tabs and no semicolons",
    fix: "Move 'side' above 'area'",
    gives: 4,
    restyle: (text) => text.replaceAll("  ", "\t").replaceAll("\n", "\r\n"),
    diff: `
      class Box {
    +   // 😀 größe
    +   side = 2
        area = this.side ** 2
    -   // 😀 größe
    -   side = 2
      }
      export default new Box().area`,
  },
  {
    name: "a class on one line",
    fix: "Move 'side' above 'area'",
    gives: 4,
    diff: `
    - class Box { area = this.side ** 2; side = 2 }
    + class Box { side = 2; area = this.side ** 2; }
      export default new Box().area;`,
  },
  {
    name: "a static field moves above the singleton that reads it",
    fix: "Move 'perCore' above 'shared'",
    gives: 16,
    diff: `
      class Pool {
    +   static perCore = 4;
        static shared = new Pool();
    -   static perCore = 4;
        slots = Pool.perCore * 4;
      }
      export default Pool.shared.slots;`,
  },
  {
    name: "a static field moves above a static block",
    fix: "Move 'names' above 'static {}'",
    gives: ["a"],
    diff: `
      class Registry {
    +   static names: string[] = [];
        static { this.add("a"); }
    -   static names: string[] = [];
        static add(name: string) { this.names.push(name); }
      }
      export default Registry.names;`,
  },
  {
    name: "a static block moves with the declaration that it assigns",
    fix: "Move 'names' and 'static {}' above 'count'",
    gives: 1,
    diff: `
      class Registry {
    +   static names: string[];
    +   static { Registry.names = ["a"]; }
        static count = Registry.names.length;
    -   static names: string[];
    -   static { Registry.names = ["a"]; }
      }
      export default Registry.count;`,
  },
  {
    name: "a move past other side effects says so",
    fix: "Move 'second' above 'total' (may reorder side effects)",
    gives: ["second", "first"],
    diff: `
      ${LOG}
      class Steps {
    +   second = note("second");
        total = this.second + 1;
        first = note("first");
    -   second = note("second");
      }
      export default (new Steps(), log);`,
  },
  {
    name: "early fields stay where the policy lets them be read",
    project: "legacy",
    fix: "Move 'double' above 'label'",
    gives: "4",
    diff: `
      class Box {
    +   double = this.side * 2;
        label = String(this.double);
    -   double = this.side * 2;
        side = 2;
      }
      export default new Box().label;`,
  },
];

const moveInitializer = [
  {
    name: "an initializer goes after the assignment that it reads",
    fix: "Move the initializer of 'minutes' into the constructor",
    gives: 120,
    diff: `
      class Shift {
        hours: number;
        /** Rounded. */
    -   readonly minutes = Math.round(
    -     this.hours * 60, // per hour
    -   ); // cached
    +   readonly minutes: number; // cached
        constructor(length: number) {
          this.hours = length; // as given
    +     this.minutes = Math.round(
    +       this.hours * 60, // per hour
    +     );
          Object.freeze(this);
        }
      }
      export default new Shift(2).minutes;`,
  },
  {
    name: "the initializers that read it go along, and wait for all that they read",
    fix: "Move the initializers of 'minutes' and '#pay' into the constructor",
    gives: 360,
    diff: `
      class Job { rate = 0; }
      class Shift extends Job {
        hours: number;
        factor: number;
    -   minutes = this.hours * 60;
    -   #pay: number = this.minutes * this.factor;
    +   minutes: number;
    +   #pay: number;
        constructor() {
          super();
          this.hours = 2;
          this.factor = 3;
    +     this.minutes = this.hours * 60;
    +     this.#pay = this.minutes * this.factor;
        }
        get pay() { return this.#pay; }
      }
      export default new Shift().pay;`,
  },
  {
    name: "the text of a template is not indented",
    fix: "Move the initializer of 'text' into the constructor",
    gives: "Dear\n  Ada",
    diff: `
      class Letter {
        name: string;
    -   text = \`Dear
    -   \${this.name}\`;
    -   constructor() { this.name = "Ada" }
    +   text: string;
    +   constructor() { this.name = "Ada"; this.text = \`Dear
    +   \${this.name}\`; }
      }
      export default new Letter().text;`,
  },
  {
    name: "a semicolon that guards the next line stays there",
    fix: "Move the initializer of 'minutes' into the constructor",
    gives: 120,
    diff: `
      class Shift {
        hours: number
    -   minutes = this.hours * 60
    +   minutes: number
        constructor() {
          this.hours = 2
    +     this.minutes = this.hours * 60
          ;[1].forEach(String)
        }
      }
      export default new Shift().minutes`,
  },
  {
    name: "under native, a parameter property is waited for",
    project: "native",
    fix: "Move the initializer of 'upper' into the constructor",
    gives: "ADA",
    diff: `
      class Account {
    -   upper = this.name.toUpperCase();
    -   constructor(readonly name: string) {}
    +   upper: string;
    +   constructor(readonly name: string) {
    +     this.upper = this.name.toUpperCase();
    +   }
      }
      export default new Account("Ada").upper;`,
  },
  {
    name: "under early-only, the reader of a late field moves",
    project: "early-only",
    fix: "Move the initializer of 'c' into the constructor",
    gives: 3,
    diff: `
      class Late {
        a = 1;
        b = this.a + 1;
    -   c = this.b + 1;
    +   c: number;
        constructor() {
    +     this.c = this.b + 1;
          Object.seal(this);
        }
      }
      export default new Late().c;`,
  },
  {
    name: "a legacy decorator stays on the declaration",
    project: "legacy",
    fix: "Move the initializer of 'minutes' into the constructor",
    gives: [["minutes"], 120],
    diff: `
      const columns: string[] = [];
      const column = (_: object, key: string) => void columns.push(key);
      class Shift {
        hours: number;
    -   @column minutes = this.hours * 60;
    -   constructor() { this.hours = 2; }
    +   @column minutes: number;
    +   constructor() { this.hours = 2; this.minutes = this.hours * 60; }
      }
      export default [columns, new Shift().minutes];`,
  },
];

const chart = (field) => `
      ${PANEL}
      class Chart extends Panel {${field}
        axes: string[];
        constructor() { super(); this.axes = ["x"]; }
        override layout(): void { if (this.ready) this.axes.push("y"); }
      }
      const chart = new Chart();
      export default (chart.layout(), chart.axes);`;

const addAfterSuper = Object.entries({
  "a flag is tagged above its other comments": `
    +   /** @afterSuper */
        // Set once built.
        ready = true;`,
  "the tag joins a one-line comment": `
    -   /** Set once built. */
    +   /** Set once built. @afterSuper */
        ready = true;`,
  "the tag joins a longer comment": `
        /**
         * Set once built.
    +    * @afterSuper
         */
        ready = true;`,
}).map(([name, field]) => ({ name, fix: "Add @afterSuper to 'ready'", gives: ["x", "y"], diff: chart(field) }));

addAfterSuper.push({
  name: "an initializer that needs the base to have published the object is tagged",
  fix: "Add @afterSuper to 'count'",
  gives: 1,
  diff: `
      let current: Component;
      class Component { hooks: string[] = []; constructor() { current = this; } }
      class Counter extends Component {
    +   /** @afterSuper */
        count = current.hooks.push("count");
      }
      export default new Counter().count;`,
});

const fixAll = [
  {
    name: "fix all applies every kind of fix, also where one clears the way for another",
    fix: ALL,
    gives: [7, 121, 1],
    diff: `
      class Sum {
    +   b = 4;
    +   c = 3;
        a = this.b + this.c;
    -   b = 4;
    -   c = 3;
      }
      class Shift {
        hours: number;
    -   padded = this.minutes + 1;
    -   minutes = this.hours * 60;
    +   minutes: number;
    +   padded: number;
        constructor() {
          this.hours = 2;
    +     this.minutes = this.hours * 60;
    +     this.padded = this.minutes + 1;
        }
      }
      ${PANEL}
      class Chart extends Panel {
    +   /** @afterSuper */
        ready = true;
        axes: string[];
        constructor() { super(); this.axes = ["x"]; }
        override layout(): void { if (this.ready) this.axes.push("y"); }
      }
      export default [new Sum().a, new Shift().padded, new Chart().axes.length];`,
  },
];

const FIXED = [...moveField, ...moveInitializer, ...addAfterSuper, ...fixAll];

/** Faults whose usual fix would bring another fault, or change what the code means. */
export const REFUSED = {
  "two members would run together": "class A {\n  a = this.b\n  b: any = 1;\n  [Symbol.iterator]() {}\n}",
  "a cycle": "class A { a: number = this.b; b: number = this.a; }",
  "a parameter would capture a name":
    "const n = 1; class A { h: number; m = this.h * n; constructor(n: number) { this.h = n; } }",
  "the constructor reads the field first": "class A { h: number; m = this.h * 2; constructor() { String(this.m); this.h = 1; } }",
  "the constructor may return first":
    "class A { h!: number; m = this.h * 2; constructor(stop: boolean) { if (stop) return; this.h = 1; } }",
  "a decorator wraps the initial value": `const twice = (_: undefined, _c: unknown) => (n: number) => n * 2;
    class A { h: number; @twice m = this.h * 2; constructor() { this.h = 1; } }`,
  "a key would be computed for each object":
    "class A { h: number; [String(Math.random())] = this.h * 2; constructor() { this.h = 1; } }",
  "a directive would be left unused": `class A {
    a = this.c;
    // @ts-expect-error
    b = this.c;
    c = 1;
  }`,
  "the moved field would read what a passed one sets": `class A {
    a = this.c + 1;
    h!: number;
    b = (this.h = 2);
    c = this.twice();
    twice() { return this.h * 2; }
  }`,
  "the tag would leave the base reading an unset field": `class P { constructor() { this.layout(); } layout(): void {} }
    class A extends P {
      names = ["x"];
      axes: string[];
      constructor() { super(); this.axes = []; }
      override layout(): void { if (this.names.length) this.axes.push("y"); }
    }`,
};

const MARGIN = 4;

function side(diff, without) {
  return `${diff
    .split("\n")
    .slice(1)
    .filter((line) => line[MARGIN] !== without)
    .map((line) => line.slice(MARGIN + 2))
    .join("\n")}\n`;
}

export const CASES = FIXED.map(({ project = "lexical", restyle = (text) => text, diff, ...rest }, index) => ({
  ...rest,
  file: `${project}/src/case${index}.ts`,
  before: restyle(side(diff, "+")),
  after: restyle(side(diff, "-")),
}));
