// Objects of the same class, and of the base, are made before the base starts on this one.
// split: prints base|leaf 0 mid 0|base|leaf 1 mid 1|leaf 2 mid 2

let depth = 2;
class Base { constructor(_other?: object) { this.show(); } show(): void { console.log("base"); } }
class Mid extends Base {
  constructor(readonly mid: number) { super(depth-- > 0 ? [new Leaf(depth), mid === 1 && new Base()] : new Base()); }
}
class Leaf extends Mid {
  constructor(readonly leaf: number) { super(leaf); }
  override show(): void { console.log("leaf", this.leaf, "mid", this.mid); }
}
new Leaf(2);
