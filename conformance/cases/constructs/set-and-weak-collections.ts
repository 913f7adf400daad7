// The constructors of Set, WeakSet and WeakMap call overrides.
// split: prints 2 1 1
// split: reports warning 990011, warning 990011, warning 990011

class CountingSet extends Set<number> {
  added = 0;
  override add(value: number): this { this.added++; return super.add(value); }
}
class CountingWeakSet extends WeakSet<object> {
  added = 0;
  override add(value: object): this { this.added++; return super.add(value); }
}
class CountingWeakMap extends WeakMap<object, number> {
  added = 0;
  override set(key: object, value: number): this { this.added++; return super.set(key, value); }
}
console.log(new CountingSet([1, 2]).added, new CountingWeakSet([{}]).added, new CountingWeakMap([[{}, 1]]).added);
