// The subclass replaces a default and the value that the base derived from it, so nothing stale is left.
// split: prints window

class Scroller {
  protected host = { node: "div" };
  protected target = this.host.node;
  get name() { return this.target; }
}
class WindowScroller extends Scroller {
  constructor() {
    super();
    this.host = { node: "html" };
    this.target = "window";
  }
}
console.log(new WindowScroller().name);
