// Each way of using a `#private` member works before `super()` has returned, and the same afterwards.
// split: prints 1 3 3 6 x 7 true 14 tag 5 Made|5 7 7 14 x 7 true 14 tag 5 Made

class Base { constructor() { this.run(); } run(): void {} }
class Made {}
class Sub extends Base {
  #n = 1;
  #text = "";
  #kinds = { Made };
  #maybe?: () => void;
  #size = 0;
  get #double(): number { return this.#size * 2; }
  set #double(value: number) { this.#size = value / 2; }
  #tag(parts: TemplateStringsArray): string { return this instanceof Sub ? parts[0] : ""; }
  #five = (): number => (this instanceof Sub ? 5 : 0);
  override run(): void {
    const self = this;
    const seen: unknown[] = [this.#n++, ++this.#n, self.#n, (this.#n *= 2)];
    self.#n -= 1;
    ({ text: this.#text = "x" } = {} as { text?: string });
    this.#double = 12;
    this.#double += 2;
    this.#maybe?.();
    console.log(...seen, this.#text, this.#size, #n in self, self.#double, this.#tag`tag`, self.#five(), new this.#kinds.Made().constructor.name);
  }
}
new Sub().run();
