// The read goes on finding the inherited function, and is warned of. The tag says that this is meant.
// split: reports warning 990001
// split: prints BASE BASE

class Button { click = (): string => "base"; }
export class Loud extends Button {
  private readonly inherited: () => string = this.current();
  override click = (): string => this.inherited().toUpperCase();
  current(): () => string { return this.click; }
}
export class Tagged extends Button {
  private readonly inherited: () => string = this.current();
  /** @afterSuper */
  override click = (): string => this.inherited().toUpperCase();
  current(): () => string { return this.click; }
}
console.log(new Loud().click(), new Tagged().click());
