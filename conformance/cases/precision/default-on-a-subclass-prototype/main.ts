// A subclass in another file has the value on its prototype. Only define semantics hide that.
// split, set: prints 8
// split, define: reports warning 990003
// split, define: prints NaN

import { Packed } from "./record.js";

class Wide extends Packed {}
Wide.prototype.size = 4;
console.log(new Wide(2).offset);
