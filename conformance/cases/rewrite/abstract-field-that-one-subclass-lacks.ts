// TS2715 goes only if every subclass has the field ready.
// split: reports error 2715

abstract class Shape {
  abstract sides: number;
  constructor() { console.log(this.sides); }
}
export class Square extends Shape { sides = 4; }
export class Blob extends Shape { declare sides: number; }
