// 'this' goes to a constructor that is named by a parameter.
// split: prints ready

class Helper {
  constructor(w: Widget) {
    w.paint();
  }
}
class Widget {
  constructor(H: new (w: Widget) => unknown = Helper) {
    new H(this);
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
