// A base constructor calls an override, which reads a parameter property.
// C#: prints to Acme
// Java: prints to null
// plain: prints to undefined
// split: prints to Acme
// native: reports error 990004
// minimal: prints to Acme

abstract class Letter {
  constructor() { this.address(); }
  protected abstract address(): void;
}
class Invoice extends Letter {
  constructor(private readonly customer: string) { super(); }
  protected address(): void { console.log(`to ${this.customer}`); }
}
new Invoice("Acme");
