// The initializer needs what the base constructor sets up outside the object.
// split: reports warning 990011
// minimal: unchanged
// minimal: prints 1

let pool: string[] | undefined;
function take(): number { pool!.push("x"); return pool!.length; }
class Service { constructor() { pool ??= []; } }
class Mailer extends Service { slot = take(); }
console.log(new Mailer().slot);
