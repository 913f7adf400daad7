// A lazy value's factory uses a field declared below it, and runs after construction.
// C#: rejects CS0236
// Java: prints built|Ada
// plain: prints built|Ada
// split: prints built|Ada
// split: unchanged
// native: prints built|Ada
// minimal: prints built|Ada
// minimal: unchanged

class Lazy<T> {
  constructor(private readonly make: () => T) {}
  get value(): T { return this.make(); }
}
class Roster {
  first = new Lazy((): string => this.names[0]);
  names = ["Ada", "Lin"];
}
const roster = new Roster();
console.log("built");
console.log(roster.first.value);
