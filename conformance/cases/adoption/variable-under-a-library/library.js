export class Eager {
  constructor() { this.setUp(); }
  setUp() {}
}
