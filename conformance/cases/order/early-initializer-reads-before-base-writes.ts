// An initializer that reads shared state can tell when it ran.
// split: prints 0
// native: prints 1
// split: reports warning 990011

let made = 0;
class Base { constructor() { made++; } }
class Derived extends Base { serial = made; }
console.log(new Derived().serial);
