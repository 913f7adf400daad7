// The most derived value stands in for both others, and a write to it survives.
// split: prints 2|12|12
// split: reports warning 990011

function same<T>(value: T): T { return value; }
class Vehicle { wheels = 4; constructor() { console.log(this.wheels); this.fit(); } fit(): void {} }
class Trike extends Vehicle { override wheels = same(3); constructor() { super(); console.log(this.wheels); } }
class Bike extends Trike { override wheels = same(2); override fit(): void { this.wheels += 10; } }
console.log(new Bike().wheels);
