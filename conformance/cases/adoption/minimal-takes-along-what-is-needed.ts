// The mended field counts on from the one above it. The others stay where they were.
// minimal: prints base finds 2|other|last|1 2

let last = 0;
function say(text: string): string { console.log(text); return text; }
class Base { constructor() { this.show(); } show(): void {} }
class Pair extends Base {
  other = say("other");
  first = ++last;
  second = ++last;
  after = say("last");
  override show(): void { console.log(`base finds ${this.second}`); }
}
const pair = new Pair();
console.log(pair.first, pair.second);
