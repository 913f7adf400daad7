// The literal lacks the key, so the default runs, and the read follows its write.
// split: prints 1

class Base { first = this.start(); start(): void {} size = 1; }
class Sub extends Base {
  override start({ given = (this.size = 1) }: { given?: number } = {}): void { console.log(this.size * given); }
}
new Sub();
