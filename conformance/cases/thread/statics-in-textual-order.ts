// Each static field reads the one above it.
// C#: prints a|b|c|3
// Java: prints a|b|c|3
// plain: prints a|b|c|3
// split: prints a|b|c|3
// split: unchanged
// native: prints a|b|c|3
// minimal: prints a|b|c|3
// minimal: unchanged

function trace<T>(step: string, value: T): T { console.log(step); return value; }
class Steps {
  static a = trace("a", 1);
  static b = trace("b", Steps.a + 1);
  static c = trace("c", Steps.b + 1);
}
console.log(Steps.c);
