// A guarantee holds when the prototype is frozen, replaced by a constructor further up, or not the class's at all.
// split: prints frozen|E404|other|proxied

class Widget { constructor() { this.paint(); } paint(): void {} }
class Frozen extends Widget { text = "frozen"; override paint(): void { console.log(this.text); } }
Object.freeze(Frozen.prototype);
Object.freeze(Frozen);
new Frozen();

function restore(error: object): void { Object.setPrototypeOf(error, AppError.prototype); }
class AppError extends Error { constructor() { super(); restore(this); } }
abstract class HttpError extends AppError { abstract code: string; label = (this as HttpError).code; }
class NotFound extends HttpError { code = "E404"; }
console.log(new NotFound().label);

abstract class Reader { abstract text: string; constructor() { console.log((this as Reader).text); } }
class Text extends Reader { text = "other"; }
Reflect.construct(Text, [], class Unrelated {});

class Proxied extends Widget { text = "proxied"; override paint(): void { console.log(this.text); } }
new (new Proxy(Proxied, {}))();
