// Nothing is stale if the subclass runs the same code again, or replaces all that a local fed. Too soon is no help.
// split: reports warning 990004
// split: prints 3|9|1

class Grid {
  protected size = 1;
  cells: number[] = [];
  constructor() { this.rebuild(); }
  rebuild() { this.cells = new Array(this.size).fill(0); }
}
class Rebuilt extends Grid {
  constructor() { super(); this.size = 3; this.rebuild(); }
}

class Box {
  protected host = { width: 1 };
  area: number;
  constructor() { const { width } = this.host; this.area = width * width; }
}
class Wide extends Box {
  constructor() { super(); this.host = { width: 3 }; this.area = 9; }
}

class TooSoon extends Grid {
  constructor() { super(); this.rebuild(); this.size = 3; }
}
console.log(new Rebuilt().cells.length);
console.log(new Wide().area);
console.log(new TooSoon().cells.length);
