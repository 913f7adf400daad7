// An overridden default and an update that an initializer undoes are no faults, so they are only warned of.
// minimal: reports warning 990004, warning 990004
// minimal: prints 4|0
// minimal: unchanged

class Vehicle { wheels = 4; constructor() { console.log(this.wheels); this.edit(); } edit(): void {} }
class Trike extends Vehicle { override wheels = 3; edits = 0; override edit(): void { this.edits++; } }
console.log(new Trike().edits);
