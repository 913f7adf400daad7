// A new signal has not fired, so add() calls nothing.
// split: prints 2

class Signal {
  private observers: Array<() => void> = [];
  private fired = false;
  constructor(public replay = false) {}
  add(observer: () => void) {
    this.observers.push(observer);
    if (this.fired && this.replay) observer();
  }
  fire() { this.fired = true; for (const observer of this.observers) observer(); }
}
class Effect {
  onApply = new Signal();
  constructor() { this.onApply.add(() => this.bind()); }
  bind(): void {}
}
class Blur extends Effect {
  direction: { x: number };
  constructor(x: number) { super(); this.direction = { x }; }
  override bind() { console.log(this.direction.x); }
}
new Blur(2).onApply.fire();
