// An eager singleton's constructor reads a static field declared below it.
// C#: prints slots 0
// Java: prints slots 0
// plain: prints slots NaN
// split: reports error 990001
// graph: prints slots 16
// native: reports error 990001
// minimal: reports error 990001

class Pool {
  static readonly shared = new Pool();
  static readonly perCore = 4;
  readonly slots: number;
  constructor() { this.slots = Pool.perCore * 4; }
}
console.log(`slots ${Pool.shared.slots}`);
