// A redeclaration without a value does not turn its base's write into a default.
// split: prints 0
// split: reports warning 990011

class Bag extends Set<number> {
  free = 1;
  constructor() { super([1]); }
  fill(): void { this.free = 0; }
}
class FullBag extends Bag {
  override free!: number;
  override add(): this {
    this.fill();
    return this;
  }
}
console.log(new FullBag().free);
