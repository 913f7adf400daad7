// A parameter property is initialized once too, and the parameter keeps its own value.
// split: prints 5 6
// split: reports warning 990011

class Base { constructor() { this.bump(); } bump(): void {} }
class Derived extends Base {
  constructor(public count: number) { super(); console.log(count, this.count); }
  override bump(): void { this.count++; }
}
new Derived(5);
