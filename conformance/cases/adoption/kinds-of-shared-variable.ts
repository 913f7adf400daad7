// A static, a collection, an object's property, an instance's state, a closure's variable and a late initializer.
// split: reports warning 990011, warning 990011, warning 990011, warning 990011, warning 990011, warning 990011, warning 990011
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
