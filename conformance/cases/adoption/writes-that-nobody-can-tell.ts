// Emptying a list that starts empty, binding methods, copying the same data again and only counting change no value.
// plain: prints 0|1|2|2
// split: prints 0|1|2|2
// minimal: unchanged

class Resetting { constructor() { this.reset(); } reset(): void {} }
class Emptied extends Resetting {
  items: string[] = [];
  seen = new Map<string, number>();
  override reset() { this.items = []; this.seen = new Map(); }
}
console.log(new Emptied().items.length);

class Binding {
  constructor() {
    const self: any = this;
    for (const key of Object.getOwnPropertyNames(new.target.prototype)) self[key] = self[key].bind(self);
  }
}
class Bound extends Binding { count = 1; read() { return this.count; } }
console.log(new Bound().read());

class Copying { constructor(data: object) { Object.assign(this, data); } }
class Again extends Copying {
  hits = 0;
  constructor(data: object) { super(data); Object.assign(this, data); }
}
console.log(new Again({ hits: 2 }).hits);

let live = 0;
class Counted { constructor() { live++; } }
class Whole extends Counted { part = new Counted(); }
new Whole();
console.log(live);
