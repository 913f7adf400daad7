// One field is read too soon. The other keeps JavaScript's order.
// split: prints log|ready|base
// minimal: prints ready|base|log

function open(name: string): string { console.log(name); return name; }
class Widget { constructor() { this.paint(); console.log("base"); } paint(): void {} }
class Label extends Widget {
  text = "ready";
  log = open("log");
  override paint(): void { console.log(this.text); }
}
new Label();
