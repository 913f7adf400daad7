// An initializer reads a field below it that itself uses `this`.
// C#: rejects CS0027
// Java: prints 1
// plain: prints NaN
// split: reports error 990001
// early-only: reports error 990005
// lexical-or-early: reports error 990001
// graph: prints 3
// native: reports error 990001
// minimal: reports error 990001

class Steps {
  first = 1;
  third: number = this.second + 1;
  second: number = this.first + 1;
}
console.log(new Steps().third);
