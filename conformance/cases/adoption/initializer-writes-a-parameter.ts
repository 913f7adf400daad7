// JavaScript assigns the parameter property after the initializer's write, and `split` before it.
// split, define: reports warning 990011
// split: prints 1

class Counter {
  reset = this.clear();
  clear() { this.count = 1; }
  constructor(public count: number) {}
}
console.log(new Counter(2).count);
