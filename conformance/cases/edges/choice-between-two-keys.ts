// A write to one of two named keys is no copy, and cannot reach a third field.
// split: prints 1 0 box
// split: unchanged
// minimal: unchanged

class Shape {
  width = 0;
  height = 0;
  constructor(isWide: boolean) { this[isWide ? "width" : "height"] = 1; }
}
class Box extends Shape { name = "box"; }
const box = new Box(true);
console.log(box.width, box.height, box.name);
