// The base comes to a variable through a parameter's default, or through the environment. Another key is another variable.
// plain: prints 2 1 dark light
// split: reports warning 990011, warning 990011, warning 990011
// split: prints 1 0 light light
// minimal: unchanged

declare const process: { env: Record<string, string | undefined> };
delete process.env.FIELDWISE_CASE_THEME;

class Ids { count = 0; next() { return ++this.count; } }
const sharedIds = new Ids();
const everything: object[] = [];

class Base {
  constructor(private ids = sharedIds, list = everything) {
    this.ids.next();
    list.push({});
    process.env["FIELDWISE_CASE_THEME"] = "dark";
  }
}
class Sub extends Base {
  id = sharedIds.next();
  position = everything.length;
  theme = process.env.FIELDWISE_CASE_THEME ?? "light";
  print = process.env.FIELDWISE_CASE_PRINT ?? "light";
}
const sub = new Sub();
console.log(sub.id, sub.position, sub.theme, sub.print);
