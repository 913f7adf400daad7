// A holder class keeps the instance. C# and Java initialize it on first use, and JavaScript where it is declared.
// C#: prints start|built|slots 16
// Java: prints start|built|slots 16
// plain: prints built|start|slots 16
// split: prints built|start|slots 16
// split: unchanged
// native: prints built|start|slots 16
// minimal: prints built|start|slots 16
// minimal: unchanged

class Pool {
  static get shared(): Pool { return Holder.instance; }
  static readonly perCore = 4;
  readonly slots = Pool.perCore * 4;
  constructor() { console.log("built"); }
}
class Holder { static readonly instance = new Pool(); }
console.log("start");
console.log(`slots ${Pool.shared.slots}`);
