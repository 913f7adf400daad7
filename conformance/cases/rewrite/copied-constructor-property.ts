// A helper that copies one prototype onto another copies 'constructor' too.
// split: prints ready
// minimal: prints ready

class Widget {
  constructor() {
    this.paint();
  }
  paint(): void {}
}
class Draggable {
  drag(): void {}
}
class Label extends Widget {
  text = "ready";
  override paint(): void {
    console.log(this.text);
  }
}
Object.defineProperties(Label.prototype, Object.getOwnPropertyDescriptors(Draggable.prototype));
new Label();
