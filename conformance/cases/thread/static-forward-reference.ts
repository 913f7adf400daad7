// A static field reads the one below it.
// C#: prints 10
// Java: prints 10
// plain: prints NaN
// split: reports error 990001
// graph: prints 110
// lexical-or-early: prints 110
// native: reports error 990001
// minimal: reports error 990001

class Price {
  static gross: number = Price.net + 10;
  static net = 100;
}
console.log(Price.gross);
