// The disposer runs inside the base's constructor.
// split: prints ready

/// <reference lib="esnext.disposable" />

class Batch {
  constructor(private w: Widget) {}
  [Symbol.dispose]() {
    this.w.paint();
  }
}
class Widget {
  constructor() {
    using _ = new Batch(this);
  }
  paint() {}
}
class Label extends Widget {
  text = "ready";
  override paint() {
    console.log(this.text);
  }
}
new Label();
