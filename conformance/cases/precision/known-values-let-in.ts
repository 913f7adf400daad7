// With the other values, each of the same branches is taken.
// plain: prints threw|threw|threw|threw|threw
// split: reports warning 990004, warning 990004, warning 990004, warning 990004, warning 990004, warning 990004, warning 990004, warning 990004, warning 990004

class Eager {
  constructor(options: { data?: number[]; auto?: boolean }) {
    const all = Object.assign({ auto: true }, options);
    if (all.auto || options.data || "data" in options) this.draw();
  }
  draw(): void {}
}
class ByOptions extends Eager {
  rows: number[];
  constructor() { super({ auto: true }); this.rows = []; }
  override draw() { this.rows.push(1); }
}

const enum Flags { Eager = 1, Wide = 2 }
const DEBUG = true;
const SETTINGS = { lazy: false } as const;
class Flagged {
  constructor(flags: Flags, settings: { lazy: boolean }) {
    if (flags & Flags.Eager) this.first();
    if (DEBUG) this.second();
    if (!settings.lazy) this.third();
  }
  first(): void {}
  second(): void {}
  third(): void {}
}
class ByConstants extends Flagged {
  a: number[];
  b: number[];
  c: number[];
  constructor() { super(Flags.Eager, SETTINGS); this.a = []; this.b = []; this.c = []; }
  override first() { this.a.push(1); }
  override second() { this.b.push(1); }
  override third() { this.c.push(1); }
}

class Root {
  constructor() {
    if (new.target !== Root) this.first();
    if ((this instanceof ByClass)) this.second();
  }
  first(): void {}
  second(): void {}
}
class ByClass extends Root {
  a: number[];
  b: number[];
  constructor() { super(); this.a = []; this.b = []; }
  override first() { this.a.push(1); }
  override second() { this.b.push(1); }
}

class Group {
  private children: string[] = [];
  private names = new Set<string>();
  constructor(items: string[] = []) {
    for (const item of items) this.children.push(item);
    this.children.forEach((child) => this.first(child));
    items.forEach((item) => this.names.add(item));
    if (this.names.size > 0) this.second();
  }
  first(_child: string): void {}
  second(): void {}
}
class ByItems extends Group {
  a: string[];
  b: string[];
  constructor() { super(["a"]); this.a = []; this.b = []; }
  override first(child: string) { this.a.push(child); }
  override second() { this.b.push(""); }
}

class Source {
  constructor(url: string) {
    if (url.startsWith("http") || ["ftp", "ssh"].includes(url)) this.fetch();
  }
  fetch(): void {}
}
class ByText extends Source {
  rows: number[];
  constructor() { super("ssh"); this.rows = []; }
  override fetch() { this.rows.push(1); }
}

for (const Made of [ByOptions, ByConstants, ByClass, ByItems, ByText]) {
  try {
    new Made();
    console.log("made");
  } catch {
    console.log("threw");
  }
}
