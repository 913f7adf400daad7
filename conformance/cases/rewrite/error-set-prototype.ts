// tsc reports TS2715 here. Dropping that error means mending the fault.
// split: prints E404: gone
// minimal: prints E404: gone

abstract class AppError extends Error {
  abstract readonly code: string;
  constructor(m: string) {
    super(m);
    Object.setPrototypeOf(this, AppError.prototype);
    this.message = `${this.code}: ${m}`;
  }
}
class NotFound extends AppError {
  readonly code = "E404";
  constructor(m: string) {
    super(m);
    Object.setPrototypeOf(this, NotFound.prototype);
  }
}
console.log(new NotFound("gone").message);
