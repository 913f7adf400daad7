// A global may call any function that it is given, also one inside a literal.
// split: prints json|trap|getter|primitive

class Base {
  constructor() { this.hook(); }
  hook(): void {}
}
class Json extends Base {
  text = "json";
  override hook() { JSON.stringify({ inner: { toJSON: () => console.log(this.text) } }); }
}
class Trap extends Base {
  text = "trap";
  override hook() { void new Proxy<{ key?: 1 }>({}, { get: () => console.log(this.text) }).key; }
}
class Getter extends Base {
  text = "getter";
  override hook() {
    const self = this;
    console.log({ ...{ get copy() { return self.text; } } }.copy);
  }
}
class Primitive extends Base {
  text = "primitive";
  override hook() { console.log(this + ""); }
  override toString() { return this.text; }
}
for (const Class of [Json, Trap, Getter, Primitive]) new Class();
