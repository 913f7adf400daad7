// The initializer used to undo what base construction wrote.
// split: reports warning 990011
// split: prints true
// minimal: unchanged
// minimal: reports warning 990004

class Doc { text = ""; constructor(t: string) { this.write(t); } write(t: string): void { this.text = t; } }
class Tracked extends Doc {
  dirty = false;
  override write(t: string): void { super.write(t); this.dirty = true; }
}
console.log(new Tracked("hello").dirty);
