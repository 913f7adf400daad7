// A write during base construction survives behind a Proxy.
// split: prints 1|2
// split: reports warning 990011

class Observed {
  constructor() { this.bump(); return new Proxy(this, {}); }
  bump(): void {}
}
class Counter extends Observed {
  count = 0;
  override bump(): void { this.count++; }
}
const counter = new Counter();
console.log(counter.count);
counter.bump();
console.log(counter.count);
