// A read behind four conditional calls is a fault. Behind a fifth it is only possible: `split` serves it, and nothing is blamed.
// plain: prints undefined undefined|undefined undefined
// split: reports warning 990004
// split: prints 1 undefined|2 undefined
// minimal: reports warning 990004
// minimal: prints 1 undefined|undefined undefined

const holds = (): boolean => Date.now() > 0;

class Base {
  constructor() { if (holds()) this.first(); }
  first() { if (holds()) this.second(); }
  second() { if (holds()) this.third(); }
  third() { if (holds()) this.fourth(); }
  fourth() { this.near(); if (holds()) this.far(); }
  near() {}
  far() {}
}
class Sub extends Base {
  nearEarly = 1;
  farEarly = 2;
  nearLate = this.nearEarly;
  farLate = this.farEarly;
  override near() { console.log(this.nearEarly, this.nearLate); }
  override far() { console.log(this.farEarly, this.farLate); }
}
new Sub();
