// The declaration discards the write, unless it reads it or is tagged.
// split: reports warning 990004

class Base { scale = 2; constructor() { this.setUp(); } setUp(): void {} }
export class Sub extends Base {
  size = this.scale * 2;
  /** @afterSuper */
  meant = 0;
  override setUp(): void { this.size = 1; this.meant = 1; }
}
