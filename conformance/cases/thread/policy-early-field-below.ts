// An initializer reads a field below it that needs no `this`.
// C#: rejects CS0027
// Java: prints 10
// plain: prints NaN
// split: reports error 990001
// early-only: prints 110
// lexical-or-early: prints 110
// graph: prints 110
// native: reports error 990001
// minimal: reports error 990001

class Receipt {
  gross = this.net + 10;
  net = 100;
}
console.log(new Receipt().gross);
