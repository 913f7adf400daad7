// The subclass's value comes back as base construction ends. A write by its own initializer is later still, and survives.
// plain: prints plain
// split: reports warning 990011
// split: prints bold

class Text { constructor(public style: string) {} }
class Heading extends Text {
  level = this.emphasize();
  override style = "plain";
  emphasize() { this.style = "bold"; return 1; }
}
console.log(new Heading("given").style);
