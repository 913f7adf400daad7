// An override's write beats a parameter that the arguments reassign. One that a closure or a copy may reach keeps its argument.
// plain: prints a c a
// split: reports warning 990011
// split: prints written c a

class Base {
  constructor(callback: () => void) { this.setUp(); callback(); }
  setUp(): void {}
}
class Trimmed extends Base {
  constructor(public name: string) { super(((name = name.trim()), () => {})); }
  override setUp() { this.name = "written"; }
}
class Captured extends Base {
  constructor(public name: string) { super(() => { name = "c"; }); }
  override setUp() { this.name = "written"; }
}
class Copying {
  constructor(data: object) { Object.assign(this, data); this.setUp(); }
  setUp(): void {}
}
class Copied extends Copying {
  constructor(public name: string, data: object) { super(data); }
  override setUp() { this.name = "written"; }
}
console.log(new Trimmed(" a ").name, new Captured("a").name, new Copied("a", {}).name);
