// Another project can extend an exported base, and nothing mends that subclass.
// compiler: declaration
// split: reports error 2715

export abstract class Open { abstract sides: number; constructor() { console.log(this.sides); } }
export class Square extends Open { sides = 4; }

abstract class Closed { abstract sides: number; constructor() { console.log(this.sides); } }
export class Triangle extends Closed { sides = 3; }
