// An initializer reads a field above it that itself uses `this`.
// C#: rejects CS0027
// Java: prints 3
// plain: prints 3
// split: prints 3
// early-only: reports error 990005
// lexical-or-early: prints 3
// graph: prints 3
// native: prints 3
// minimal: prints 3
// minimal: unchanged

class Steps {
  first = 1;
  second = this.first + 1;
  third = this.second + 1;
}
console.log(new Steps().third);
