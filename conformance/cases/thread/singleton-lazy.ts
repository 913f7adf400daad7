// A lazy singleton is built after all statics are set.
// C#: prints slots 16
// Java: prints slots 16
// plain: prints slots 16
// split: prints slots 16
// split: unchanged
// native: prints slots 16
// minimal: prints slots 16
// minimal: unchanged

class Pool {
  private static made: Pool | undefined;
  static get shared(): Pool { return (Pool.made ??= new Pool()); }
  static readonly perCore = 4;
  readonly slots = Pool.perCore * 4;
  private constructor() {}
}
console.log(`slots ${Pool.shared.slots}`);
