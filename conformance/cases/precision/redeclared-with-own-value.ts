// 'state = this.state' only narrows the type, and replaces nothing.
// split: prints changed|true

class Control {
  protected state: unknown = null;
  constructor(first: unknown) { this.put(first); }
  put(next: unknown) {
    if (this.state !== next) console.log("changed");
    this.state = next;
  }
}
class Toggle extends Control {
  override state: unknown = this.state;
}
console.log(new Toggle(true).state);
