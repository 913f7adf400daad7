// A read that tests for absence is no fault, and still finds an early field.
// plain: prints none
// split: prints blue
// split: reports warning 990011

class Widget { constructor() { this.paint(); } paint(): void {} }
class Label extends Widget {
  colour?: string = "blue";
  override paint(): void { console.log(this.colour ?? "none"); }
}
new Label();
