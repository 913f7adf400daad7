// Code that moves into the constructor still finds the module's names, whatever the constructor and we declare.
// split: prints view frame parts value self module base

class View { text = "view"; }
const [_frame, _parts, _value, _self, name] = ["frame", "parts", "value", "self", "module"];
class Base {
  constructor() { this.show(); }
  show(): void {}
  kind(): string { return "base"; }
}
class Page extends Base {
  #words = [_frame, _parts];
  inherited = (): string => super.kind();
  constructor(name: string) { super(); void name; }
  #make(): string { return `${new View().text} ${this.#words.join(" ")} ${(this.#last = _value)} ${_self} ${name}`; }
  #last = "";
  override kind(): string { return "page"; }
  override show(): void { console.log(this.#make(), this.inherited()); }
}
new Page("parameter");
