// A base typed `any` might have set the field, and yet the test most likely turns.
// plain: prints none
// split: reports warning 990011
// split: prints dark
// minimal: unchanged

const Loose: any = class {};

class View extends Loose {
  shown = this.describe();
  describe(): string { return ""; }
}
class Panel extends View {
  theme = "dark";
  override describe() { return this.theme ?? "none"; }
}
console.log(new Panel().shown);
