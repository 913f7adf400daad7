// The value that passes through the helper lets the call happen, so the warning stands.
// split: reports warning 990001

function settings(eager = false) { return { eager }; }
class Cache {
  private readonly eager: boolean;
  constructor(options = settings()) { this.eager = options.eager; }
  fill(make: () => number): void { if (this.eager) make(); }
}
export class Report {
  cache = new Cache(settings(true));
  filled = this.cache.fill(() => this.rows.length);
  rows = [1, 2, 3];
}
