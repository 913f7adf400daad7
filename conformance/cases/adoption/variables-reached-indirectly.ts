// A list inside a constant, an item of a collection, a bound method and a function in a `let`. A timer's handle is no test.
// plain: prints 1 1 1 2 2
// split: reports warning 990011, warning 990011, warning 990011, warning 990011, warning 990011
// split: prints 0 0 0 1 1
// minimal: unchanged

declare function clearTimeout(handle: number): void;

const defaults = { tags: [] as string[] };
const cells = [{ uses: 0 }];
const stores = new Map([["main", { size: 0 }]]);
class Counter { count = 0; next() { return ++this.count; } }
const counter = new Counter();
const nextId = counter.next.bind(counter);
let serial = 0;
let nextSerial = () => ++serial;
export function mock(other: () => number) { nextSerial = other; }

class Base {
  constructor() {
    defaults.tags.push("base");
    cells.forEach((cell) => cell.uses++);
    stores.get("main")!.size++;
    nextId();
    nextSerial();
    this.stop();
  }
  stop(): void {}
}
class Sub extends Base {
  tags = [...defaults.tags];
  uses = cells[0]!.uses;
  size = stores.get("main")!.size;
  id = nextId();
  serial = nextSerial();
  timer = 0;
  override stop() { clearTimeout(this.timer); }
}
const sub = new Sub();
console.log(sub.tags.length, sub.uses, sub.size, sub.id, sub.serial);
