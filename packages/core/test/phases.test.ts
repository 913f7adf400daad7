// Each phase on its own, so that a fault shows where it is.
import { describe, expect, test } from "vitest";
import { phases } from "./harness.ts";

const WIDGET = "class Widget { constructor(on = true) { this.paint(); } paint(): void {} }";

describe("model", () => {
  test("puts each field in its group, parameter properties first", () => {
    const text = `class A extends Map {
      a = 1; b = this.a; c = () => this.a; d?: number;
      /** @afterSuper */ e = 2;
      constructor(readonly p: number) { super(); }
    }`;
    expect(phases(text, "A").model).toEqual([
      "A extends Map (built-in)",
      "p: early, parameter-property",
      "a: early, no-this",
      "b: late, uses-this",
      "c: early, arrow-function",
      "d: early, no-initializer",
      "e: late, after-super-tag",
    ]);
  });

  test("names the classes that there are", () => {
    expect(() => phases("class A {}", "B")).toThrow("has no class B. It has: A.");
  });
});

describe("analysis", () => {
  test("finds an edge through calls, and none through a stored closure", () => {
    const text = "class A { a = 1; b = this.f(); c = [() => this.a]; f() { return this.a; } }";
    expect(phases(text, "A").analysis).toEqual(["edge: b → f() → a"]);
  });

  const label = `${WIDGET} class Label extends Widget { text = "a"; n = 0; override paint() { this.n = this.text.length; } }`;
  test("under split, what base construction reaches is a touch", () => {
    expect(phases(label, "Label").analysis).toEqual([
      "touch, read: new Widget() → paint() → text",
      "touch, write: new Widget() → paint() → n",
    ]);
  });

  test("under native, it is a fault", () => {
    expect(phases(label, "Label", { order: "native" }).analysis).toEqual([
      "fault, unset: new Widget() → paint() → text",
      "fault, lost-write: new Widget() → paint() → n",
    ]);
  });

  test("under minimal, only the read is mended", () => {
    expect(phases(label, "Label", { order: "minimal" }).analysis).toEqual([
      "touch, read: new Widget() → paint() → text",
      "fault, lost-write: new Widget() → paint() → n",
    ]);
  });

  test("an order that takes many rounds to settle still does", () => {
    // Each test turns only once the field before it has moved up.
    const fields = Array.from({ length: 8 }, (_, n) => `f${n} = this.one();`).join(" ");
    const reads = Array.from({ length: 7 }, (_, n) => `if (this.f${n} === undefined) return 0; String(this.f${n + 1});`).join(
      " ",
    );
    const text = `class A { first = this.all(); ${fields} one() { return {}; } all() { String(this.f0); ${reads} return 1; } }`;
    expect(phases(text, "A", { policy: "graph" }).plan).toContain("order: f0, f1, f2, f3, f4, f5, f6, f7, first");
  });
});

describe("effects", () => {
  test.each([
    ["[1, new Map(), Math.PI, LIMIT, Kind.A, pure(2), new Point()]", "none"],
    ["count", "reads count"],
    ["++count", "reads count, writes count"],
    ["bump()", "reads count, writes count"],
    ["config.theme", "reads config.theme"],
    ["list.push(1)", "writes list"],
    ["[...list]", "reads list"],
    ["Point.made++", "reads Point.made, writes Point.made"],
    ["Date.now()", "readsUnseen"],
    ["unseen()", "writesUnseen"],
    ["(() => { throw 1; })()", "writesUnseen"],
  ])("of %s: %s", (initializer, effects) => {
    const text = `
      declare function unseen(): void;
      enum Kind { A }
      const LIMIT = 3, config = { theme: "light" }, list: number[] = [];
      let count = 0;
      function bump() { count += 1; }
      function pure(n: number) { let sum = 0; sum += n; return { sum }; }
      class Point { static made = 0; x = 0; constructor() { this.x++; } }
      class A { a = ${initializer}; }`;
    expect(phases(text, "A").effects).toEqual([`a: ${effects}`]);
  });
});

describe("plan", () => {
  test("nothing, where nothing could tell", () => {
    expect(phases(`${WIDGET} class A extends Widget { a = [1]; }`, "A").plan).toEqual([]);
  });

  test("temporaries, where only the order matters", () => {
    const text = "let n = 0; class Base { id = ++n; } class A extends Base { a = ++n; b = 1; c = this.a; }";
    expect(phases(text, "A").plan).toEqual(["form: constructor", "order: a, b, c", "hoisted: a", "moved: a, c"]);
  });

  test("a hook in the base, where it always calls in", () => {
    const text = `${WIDGET} class A extends Widget { a = [1]; override paint() { this.a.push(2); } }`;
    expect(phases(text, "A").plan).toContain("visible: a, by flag, keeps any, at Widget statement 0");
    expect(phases(text, "Widget").plan).toContain("hook: Widget statement 0");
  });

  test("a hook in the override, where it may", () => {
    const text = `class Base { constructor(on: boolean) { if (on) this.paint(); } paint() {} }
      class A extends Base { a = [1]; override paint() { this.a.push(2); } }`;
    expect(phases(text, "A").plan).toContain("visible: a, by flag, keeps any, at A entry 1");
  });

  test("no frame, where the base only copies", () => {
    const text = "class Base { constructor(o: object) { Object.assign(this, o); } } class A extends Base { a = 1; }";
    expect(phases(text, "A").plan).toEqual(["form: in-place", "order: a", "visible: a, by key, keeps defined, at no hook"]);
  });
});

test("changes: mends, changes and possibilities are told apart", () => {
  const text = `declare function unseen(callback?: () => void): number;
    class Base { size = 1; constructor() { this.paint(); unseen(() => this.later()); } paint() {} later() {} }
    class A extends Base {
      text = "a"; dirty = false; live = true; override size = 2; names = ["b"]; id = unseen();
      #draw() {}
      override paint() { String(this.text + this.size); this.dirty = true; if (this.live) String(1); this.#draw(); }
      override later() { this.names.pop(); }
    }`;
  expect(phases(text, "A").changes).toEqual([
    "text: mend, read-too-soon",
    "dirty: change, surviving-write",
    "live: change, test",
    "size: change, replaced-default",
    "names: possible, unseen-use",
    "id: possible, order-of-calls",
    "#draw: mend, read-too-soon",
  ]);
});
