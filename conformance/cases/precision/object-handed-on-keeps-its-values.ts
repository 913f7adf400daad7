// The signal has gone to unknown code, and the colour was made by a static initializer. Their fields are known all the same.
// split: prints 2|16777215
// minimal: unchanged

class Signal {
  private hasFired = false;
  private observers = new Array<() => void>();
  add(observer: () => void) {
    for (const earlier of this.observers) console.log(earlier);
    if (this.hasFired) observer();
    new WeakMap().set(this, observer);
  }
}
class Effect {
  onApply = new Signal();
  constructor() { this.onApply.add(() => {}); this.onApply.add(() => this.bind()); }
  bind(): void {}
}
class Blur extends Effect {
  direction: { x: number };
  constructor(x: number) { super(); this.direction = { x }; }
  override bind() { console.log(this.direction.x); }
}
new Blur(2).bind();

class Colour {
  static readonly white = new Colour();
  private static readonly HEX = /^#/;
  source: string | number;
  constructor(source: string | number = 0xffffff) { this.source = source; this.parse(); }
  parse() { if (typeof this.source === "string") Colour.HEX.test(this.source); }
}
console.log(Colour.white.source);
