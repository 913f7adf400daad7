// Once code has added to the literal, any key may be copied.
// split: prints 7
// split: reports warning 990011

class Base {
  constructor(data: Record<string, unknown>) { data["si" + String("ze")] = 7; Object.assign(this, data); }
}
class Sized extends Base { size = 1; constructor() { super({}); } }
console.log(new Sized().size);
