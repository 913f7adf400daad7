// A plain function belongs to the class whose override called it, so its write survives.
// split: prints 2
// split: reports warning 990011

function promote(rank: Officer): void { rank.level = 2; }
class Rank {
  level = 0;
  constructor() { this.enlist(); }
  enlist(): void {}
}
class Officer extends Rank {
  override level = 1;
  override enlist(): void { promote(this); }
}
console.log(new Officer().level);
