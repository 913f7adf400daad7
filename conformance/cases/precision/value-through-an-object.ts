// A setting passes through a helper, a default and an object's property, and rules the call out.
// split: prints 3

function settings(eager = false) { return { eager }; }
class Cache {
  private readonly eager: boolean;
  constructor(options = settings()) { this.eager = options.eager; }
  fill(make: () => number): void { if (this.eager) make(); }
}
class Report {
  cache = new Cache();
  filled = this.cache.fill(() => this.rows.length);
  rows = [1, 2, 3];
}
console.log(new Report().rows.length);
