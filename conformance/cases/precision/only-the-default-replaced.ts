// The value that the base derived from its default stays, and is stale.
// split: reports warning 990004

class Scroller {
  protected host = { node: "div" };
  protected target = this.host.node;
}
export class WindowScroller extends Scroller {
  constructor() {
    super();
    this.host = { node: "html" };
  }
}
