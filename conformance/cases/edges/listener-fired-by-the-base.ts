// A listener that the base adds and then fires finds the subclass's fields.
// plain: prints 0
// split: reports warning 990011
// split: prints 1

abstract class Source extends EventTarget {
  constructor() {
    super();
    this.addEventListener("open", () => this.opened());
    this.dispatchEvent(new Event("open"));
  }
  abstract opened(): void;
}
class Feed extends Source { count = 0; opened(): void { this.count++; } }
console.log(new Feed().count);
