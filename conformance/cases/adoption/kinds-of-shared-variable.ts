// A static, a collection, a property, an instance's state, a closure's variable, a late initializer, an override and singletons.
// split: reports warning 990011, warning 990011, warning 990011, warning 990011, warning 990011, warning 990011, warning 990011, warning 990011, warning 990011, warning 990011
// minimal: unchanged

class Counted { static count = 0; id = Counted.count++; }
export class ByStatic extends Counted { serial = Counted.count; }

const names: string[] = [];
class Listed { constructor() { names.push("base"); } }
export class ByArray extends Listed { place = names.length; }

const settings = { theme: "light" };
class Themed { constructor() { settings.theme = "dark"; } }
export class ByProperty extends Themed { theme = settings.theme; }

class Sequence { private last = 0; next(): number { return ++this.last; } }
const sequence = new Sequence();
class Numbered { id = sequence.next(); }
export class ByInstance extends Numbered { second = sequence.next(); }

function counter(): () => number { let last = 0; return () => ++last; }
const nextId = counter();
class Identified { id = nextId(); }
export class ByClosure extends Identified { second = nextId(); }

let tick = 0;
class Empty {}
export class ByLateField extends Empty { first = this.stamp(); second = ++tick; stamp(): number { return ++tick; } }

let made = 0;
class Hooked { constructor() { this.start(); } start(): void {} }
class Middle extends Hooked { before = made; }
export class ByOverride extends Middle { override start(): void { made++; } }

class Store {
  private static only?: Store;
  items: string[] = [];
  static get(): Store { return (this.only ??= new Store()); }
  add(item: string): void { this.items.push(item); }
}
class Stored { constructor() { Store.get().add("base"); } }
export class BySingleton extends Stored { place = Store.get().items.length; }

let clock: Sequence | undefined;
function getClock(): Sequence { if (!clock) clock = new Sequence(); return clock; }
class Timed { at = getClock().next(); }
export class ByLazyObject extends Timed { then = getClock().next(); }

namespace Ids { export let last = 0; }
class Spaced { id = ++Ids.last; }
export class ByNamespace extends Spaced { second = ++Ids.last; }
