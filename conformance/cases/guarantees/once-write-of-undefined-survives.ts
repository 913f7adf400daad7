// A write survives whatever its value.
// split: prints undefined
// split: reports warning 990011

class Base { constructor() { this.reset(); } reset(): void {} }
class Derived extends Base {
  owner: string | undefined = "nobody";
  override reset(): void { this.owner = undefined; }
}
console.log(new Derived().owner);
