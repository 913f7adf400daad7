// The read finds what an initializer wrote, so there is nothing to mend.
// minimal: unchanged

export class Pair {
  first = this.reset();
  second = this.size;
  constructor(public size: number) {}
  reset(): number { return (this.size = 1); }
}
