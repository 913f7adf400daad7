// A flag that starts as false tests the same while it is unset, with a decorator too.
// split: prints idle
// minimal: unchanged

function observable(_value: undefined, _context: ClassFieldDecoratorContext): void {}

class Store {
  label = this.describe();
  @observable loading = false;
  describe() { return this.loading ? "busy" : "idle"; }
}
console.log(new Store().label);
