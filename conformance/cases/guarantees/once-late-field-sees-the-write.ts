// A late initializer reads what base construction wrote.
// split: prints 40
// split: reports warning 990011

class Stored { constructor(saved: object) { Object.assign(this, saved); } }
class Page extends Stored {
  size = 10;
  twice = this.size * 2;
}
console.log(new Page({ size: 20 }).twice);
