// A generator runs where it is consumed.
// split: prints a

class Base {
  constructor() {
    const rows = this.items();
    for (const x of rows) console.log(x);
  }
  *items(): Generator<string> {}
}
class Sub extends Base {
  first = "a";
  override *items() {
    yield this.first;
  }
}
new Sub();
