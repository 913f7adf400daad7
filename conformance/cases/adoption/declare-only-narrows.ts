// A `declare` below the real declaration does not hide that the field is unset.
// minimal: prints 5

class Sized extends Set<number> {
  constructor(public limit: number) { super([1]); }
}
class Logged extends Sized {
  declare limit: 5;
  override add(): this { console.log(this.limit); return this; }
}
new Logged(5);
