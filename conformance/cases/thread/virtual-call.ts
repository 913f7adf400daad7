// A base constructor calls an override, which reads the subclass's field.
// C#: prints text=ready
// Java: prints text=null
// plain: prints text=undefined
// split: prints text=ready
// native: reports error 990004
// minimal: prints text=ready

class Widget { constructor() { this.paint(); } paint(): void {} }
class Label extends Widget {
  private readonly text = "ready";
  override paint(): void { console.log(`text=${this.text}`); }
}
new Label();
