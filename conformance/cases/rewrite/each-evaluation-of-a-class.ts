// A class expression in a field, a default or a loop is evaluated many times, and each time has its own names and keys.
// split: prints 1 a|1 b|1 a|Panel|x|y

class Base { constructor() { this.show(); } show(): void {} }
class Plugin {
  constructor(readonly id: string) {}
  Panel = ((id: () => string) => class extends Base {
    #count = 0;
    #next(): number { return ++this.#count; }
    override show(): void { console.log(this.#next(), id()); }
  })(() => this.id);
}
const [a, b] = [new Plugin("a"), new Plugin("b")];
new a.Panel();
new b.Panel();
new a.Panel();

class Holder { Panel = class extends Base { text = "quiet"; override show(): void { void this.text.length; } }; }
console.log(new Holder().Panel.name);

const kinds: Array<new () => object> = [];
for (const text of ["x", "y"]) kinds.push(class extends Base { text = text; override show(): void { console.log(this.text); } });
for (const Kind of kinds) new Kind();
