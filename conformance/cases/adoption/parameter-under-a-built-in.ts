// With set semantics no declaration erases what a foreign base has set, so a read of it leaves `minimal` nothing to mend.
// minimal, set: unchanged
// minimal: prints given

class Failure extends Error {
  #first = this.message;
  constructor(public override message: string) { super(message); }
  first() { return this.#first; }
}
console.log(new Failure("given").first());
