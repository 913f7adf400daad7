// An empty collection answers a look-up as an unset field does. Adding to it, or using its size, is another matter.
// plain: prints undefined|0
// split: reports warning 990011, warning 990011
// split: prints 0|1
// minimal: unchanged

class Base {
  constructor() { this.changed("a"); }
  changed(_key: string): void {}
}
class Store extends Base {
  listeners: Array<() => void> = [];
  waiting = new Map<string, () => void>();
  muted = new Set<string>();
  counted = new Set<string>();
  history: string[] = [];
  override changed(key: string) {
    if (this.muted?.has(key)) return;
    this.listeners?.forEach((listener) => listener());
    this.waiting?.get(key)?.();
    console.log(this.counted?.size);
    this.history?.push(key);
  }
}
console.log(new Store().history.length);
