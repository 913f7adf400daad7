// Functions that wrap `this` in ever deeper lists come to an end, and whoever unwraps it finds the early fields.
// plain: prints undefined
// split: prints 1

const holds = (): boolean => Date.now() < 0;

function wrap(value: any): void {
  if (holds()) wrap([value]);
  if (holds()) wrap([value, value]);
  if (holds()) wrap(holds() ? value : [0, value]);
  if (value[0]?.[0]?.[0]?.show) value[0][0][0].show();
}

class Base {
  constructor(method: string) { (this as any)[method](); }
  start() { wrap([[[this]]]); }
}
class Sub extends Base {
  size = 1;
  show() { console.log(this.size); }
}
new Sub("start");
