// One read in a base, and one call that many overrides answer, are each reported once.
// native: reports warning 990004, error 990004

class Vehicle { wheels = 4; constructor() { console.log(this.wheels); } }
export class Bike extends Vehicle { override wheels = 2; }
export class Trike extends Vehicle { override wheels = 3; }

class Widget { constructor() { this.paint(); } paint(): void {} }
export class Label extends Widget { text = "a"; override paint(): void { console.log(this.text); } }
export class Icon extends Widget { size = 1; override paint(): void { console.log(this.size); } }
export class Rule extends Widget { width = 1; override paint(): void { console.log(this.width); } }
