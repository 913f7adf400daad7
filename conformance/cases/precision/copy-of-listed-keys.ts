// The loop goes through a constant list, which lacks the subclass's field.
// split: prints 3 0

const KEYS = ["width"] as const;
class Shape {
  width = 0;
  constructor(data: { width: number }) { for (const key of KEYS) this[key] = data[key]; }
}
class Cached extends Shape { hits = 0; }
const shape = new Cached({ width: 3 });
console.log(shape.width, shape.hits);
