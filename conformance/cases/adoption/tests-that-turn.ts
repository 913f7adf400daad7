// An optional call, a test for a `#private` method, and a test by an initializer above.
// split: reports warning 990011, warning 990011, warning 990011
// minimal: unchanged

class Base { constructor() { this.changed(); } changed(): void {} }
export class Logged extends Base {
  log: string[] = [];
  override changed(): void { this.log?.push("changed"); }
}
export class Drawn extends Base {
  #draw(): void {}
  override changed(): void { if (#draw in this) this.#draw(); }
}
export class Sized extends Base {
  area = this.measure();
  scale = 2;
  measure(): number { return this.scale ?? 1; }
}
export class Same extends Base {
  parent: object | null = null;
  count = 0;
  override changed(): void { if (this.count) void this.parent?.toString(); void this.parent?.toString(); }
}
