// The subclass replaces the first value that was derived from the default, and leaves the second stale.
// split: reports warning 990004

class Box {
  size = 1;
  area: number;
  volume: number;
  constructor() {
    this.area = this.size ** 2;
    this.volume = this.size ** 3;
  }
}
export class Large extends Box {
  constructor() { super(); this.size = 3; this.area = 9; }
}
