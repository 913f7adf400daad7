// A comparison with `false`, `Boolean()`, an update that is spelled out, a list that is filled, and a pattern's place.
// plain: prints 0 0|1 2
// split: reports warning 990011, warning 990011, warning 990011, warning 990011, warning 990011, warning 990011
// split: prints not muted|has rows|1 1|2 1
// minimal: reports warning 990004, warning 990004, warning 990004
// minimal: unchanged

class Base { constructor() { this.changed(); } changed(): void {} }
class Sub extends Base {
  muted = false;
  rows: string[] = [];
  edits = 0;
  items: string[] = [];
  tags: string[] = [];
  override changed() {
    if (this.muted === false) console.log("not muted");
    if (Boolean(this.rows)) console.log("has rows");
    this.edits = this.edits + 1;
    this.items = [];
    this.items.push("first");
    (this.tags = [] as string[]).push("first");
  }
}
const sub = new Sub();
console.log(sub.edits, sub.items.length);

const digit = /\d/g;
class First { first = digit.exec("12")![0]; }
class Second extends First { second = digit.exec("12")![0]; }
const both = new Second();
console.log(both.first, both.second);
