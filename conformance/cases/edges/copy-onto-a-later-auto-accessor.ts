// An initializer's copy finds the storage of an auto-accessor below it.
// split: prints 1

const saved: object = JSON.parse('{ "count": 1 }');

class Counter {
  restored = Object.assign(this, saved) === this;
  accessor count: number | undefined;
}
console.log(new Counter().count);
