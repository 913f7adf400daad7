// The subclass passes null, so the base's branch never runs.
// split: prints 2

function tracked(_value: undefined, _context: ClassFieldDecoratorContext) {}
interface Raw { wrap?: number }
interface Wrapper { raw: Raw }
class Thin {
  wrap = 1;
  raw: Raw | null;
  static isWrapper(value: Raw | Wrapper | null): value is Wrapper { return (value as Wrapper)?.raw !== undefined; }
  constructor(source: Raw | Wrapper | null) {
    this.raw = Thin.isWrapper(source) ? source.raw : source;
    if (this.raw) this.wrap = this.raw.wrap ?? this.wrap;
  }
}
class Full extends Thin {
  @tracked override wrap = 2;
  constructor() { super(null); }
}
console.log(new Full().wrap);
