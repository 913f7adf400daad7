// An override that runs after a copy of `undefined` finds the default too.
// split: prints g|g
// minimal: prints g|g

class Stored {
  constructor(saved: Record<string, unknown>) {
    for (const key in saved) (this as Record<string, unknown>)[key] = saved[key];
    this.loaded();
  }
  loaded(): void {}
}
class Scales extends Stored { /** @beforeSuper */ unit = "g"; override loaded(): void { console.log(this.unit); } }
const saved: Record<string, unknown> = {};
saved.unit = undefined;
console.log(new Scales(saved).unit);
