// The base assigns its abstract field, so a read above the declaration finds a value, and `minimal` keeps that.
// minimal: reports warning 990001
// minimal: prints 1 2
// minimal: unchanged
// split: reports warning 990001
// split: prints 1 2

abstract class Base {
  abstract size: number;
  constructor() { this.reset(); }
  reset() { this.size = 1; }
}
class Sub extends Base {
  before = this.size;
  size = 2;
}
const sub = new Sub();
console.log(sub.before, sub.size);
