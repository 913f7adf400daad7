// Each function tests a variable and then writes it, yet its result depends on who comes first. The last three do not.
// plain: prints 1 2|x x_|0 1|true false|base base|5|5
// split: reports warning 990011, warning 990011, warning 990011, warning 990011, warning 990011, warning 990011, warning 990011
// split: prints 2 1|x_ x|1 0|false true|default default|0|0
// minimal: unchanged

const counts = new Map<string, number>();
function count(key: string) { const next = (counts.get(key) ?? 0) + 1; counts.set(key, next); return next; }
const used = new Set<string>();
function unique(name: string) { if (used.has(name)) return `${name}_`; used.add(name); return name; }
const table = new Map<string, number>();
function intern(name: string) { if (!table.has(name)) table.set(name, table.size); return table.get(name); }
let first = true;
function isFirst() { if (first) { first = false; return true; } return false; }
let settings: { mode: string } | undefined;
function mode(wanted = "default") { return (settings ??= { mode: wanted }).mode; }
function makeStore() { let value = 0; return { get: () => value, set(next: number) { value = next; } }; }
const { get, set } = makeStore();
const clock = new Date(0);

let isInstalled = false;
function install() { if (isInstalled) return; isInstalled = true; }
const patterns: Record<string, RegExp> = {};
const pattern = (text: string) => patterns[text] || (patterns[text] = new RegExp(text));
let shared: object | undefined;
function single() { if (!shared) shared = {}; return shared; }

class Base {
  a = count("x");
  b = unique("x");
  c = intern("x");
  d = isFirst();
  e = mode("base");
  constructor() { set(5); clock.setTime(5); install(); pattern("a"); single(); }
}
class Sub extends Base {
  a2 = count("x");
  b2 = unique("x");
  c2 = intern("y");
  d2 = isFirst();
  e2 = mode();
  stored = get();
  time = clock.getTime();
  installed = install();
  compiled = pattern("b");
  only = single();
}
const sub = new Sub();
for (const line of [[sub.a, sub.a2], [sub.b, sub.b2], [sub.c, sub.c2], [sub.d, sub.d2], [sub.e, sub.e2], [sub.stored], [sub.time]]) console.log(line.join(" "));
