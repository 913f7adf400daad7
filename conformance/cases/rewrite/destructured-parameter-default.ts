// A default inside a binding pattern finds the early field.
// split: prints 5
// minimal: prints 5

class Base {
  constructor() {
    this.go();
  }
  go(_?: { n?: number }) {}
}
class Sub extends Base {
  size = 5;
  override go({ n = this.size }: { n?: number } = {}) {
    console.log(n);
  }
}
new Sub();
