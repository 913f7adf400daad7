// An EventTarget calls the listeners of that event at once, and no others. A method that listens has the target as `this`.
// plain: prints undefined|undefined|false false false
// split: reports warning 990011
// split: prints 1|2|true false false
// minimal: reports warning 990004
// minimal: prints 1|2|false false false

const READY = "ready";

class View extends EventTarget {
  other = new EventTarget();
  constructor() {
    super();
    const close = () => this.close();
    this.addEventListener(READY, () => this.ready());
    this.addEventListener("resize", () => this.resize());
    this.addEventListener("paint", this.paint);
    this.other.addEventListener("close", close);
    this.other.removeEventListener("close", close);
    this.dispatchEvent(new CustomEvent("ready"));
    this.dispatchEvent(new Event("paint"));
    this.other.dispatchEvent(new Event("resize"));
    this.other.dispatchEvent(new Event("close"));
  }
  ready(): void {}
  resize(): void {}
  paint(): void {}
  close(): void {}
}
class Table extends View {
  rows = 1;
  columns = 2;
  wasReady = false;
  wasResized = false;
  wasClosed = false;
  override ready() { console.log(this.rows); this.wasReady = true; }
  override paint() { console.log(this.columns); }
  override resize() { this.wasResized = true; }
  override close() { this.wasClosed = true; }
}
const table = new Table();
console.log(table.wasReady, table.wasResized, table.wasClosed);
