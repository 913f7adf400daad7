// Nothing is known of the written value or of the initializer's, so they may differ.
// split: reports warning 990011, warning 990011
// split: prints WRITTEN copied
// minimal: reports warning 990004, warning 990004
// minimal: prints FIRST FIRST
// native: reports warning 990004, warning 990004

const loud = (text: string): string => text.toUpperCase();
class Base {
  constructor() {
    this.setUp();
    Object.assign(this, { kind: "copied" });
  }
  setUp(): void {}
}
class Sub extends Base {
  name = loud("first");
  kind = loud("first");
  override setUp(): void { this.name = loud("written"); }
}
const sub = new Sub();
console.log(sub.name, sub.kind);
