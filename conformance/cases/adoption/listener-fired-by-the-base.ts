// The base fires one of its two events. Only what that listener comes to is mended or reported.
// split: reports warning 990011
// split: prints 1|true false
// minimal: reports warning 990004
// minimal: prints 1|false false

class Emitter {
  private listeners = new Map<string, Array<() => void>>();
  on(event: string, listener: () => void) { this.listeners.set(event, [...(this.listeners.get(event) ?? []), listener]); }
  emit(event: string) { for (const listener of this.listeners.get(event) ?? []) listener(); }
}
class View {
  events = new Emitter();
  constructor() {
    this.events.on("ready", () => this.ready());
    this.events.on("resize", () => this.resize());
    this.events.emit("ready");
  }
  ready(): void {}
  resize(): void {}
}
class Table extends View {
  rows = [1];
  wasReady = false;
  wasResized = false;
  override ready() { console.log(this.rows.length); this.wasReady = true; }
  override resize() { this.wasResized = true; }
}
const table = new Table();
console.log(table.wasReady, table.wasResized);
