// The middle class finds the subclass's default, and not the `undefined` that the root copied in.
// split: prints 2|2

class Root { constructor(saved: object) { Object.assign(this, saved); } }
class Middle extends Root {
  /** @beforeSuper */
  size = 1;
  constructor(saved: object) { super(saved); console.log(this.size); this.size = 0; }
}
class Leaf extends Middle { override size = 2; }
console.log(new Leaf({ size: undefined }).size);
