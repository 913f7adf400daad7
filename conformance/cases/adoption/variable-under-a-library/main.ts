// The library calls an override, which counts on the same variable as the initializer.
// split: reports warning 990011
// minimal: unchanged

import { Eager } from "./library.js";

let count = 0;
export class Counted extends Eager {
  id = ++count;
  override setUp(): void { count++; }
}
