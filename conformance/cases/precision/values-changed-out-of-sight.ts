// A list or an option that other code has had is known no longer.
// split: reports warning 990004, warning 990004, warning 990004

declare function fill(target: object): void;
declare let key: string;

class Base {
  private children: string[] = [];
  constructor() {
    const given: { auto?: boolean } = {};
    const keyed: Record<string, boolean> = { auto: false };
    fill(this.children);
    fill(given);
    keyed[key] = true;
    for (const child of this.children) this.first(child);
    if (given.auto) this.second();
    if (keyed.auto) this.third();
  }
  first(_child: string): void {}
  second(): void {}
  third(): void {}
}
export class Sub extends Base {
  a: string[];
  b: string[];
  c: string[];
  constructor() { super(); this.a = []; this.b = []; this.c = []; }
  override first(child: string) { this.a.push(child); }
  override second() { this.b.push(""); }
  override third() { this.c.push(""); }
}
