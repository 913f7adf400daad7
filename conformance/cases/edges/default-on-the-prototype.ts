// A value on the prototype is no earlier write.
// split: prints 5|9
// split: reports warning 990011

class Base { constructor(saved: object) { Object.assign(this, saved); } }
Object.assign(Base.prototype, { size: 0 });
class Box extends Base { size = 5; }
console.log(new Box({}).size);
console.log(new Box({ size: 9 }).size);
