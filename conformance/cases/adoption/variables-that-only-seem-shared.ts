// Other properties, other counters, a cache, a restored variable and a branch that the arguments rule out.
// split: prints 1 1 true undefined 1

const settings = { theme: "light", opened: 0 };
function counter(): () => number { let last = 0; return () => ++last; }
const [rows, columns] = [0, 0];
const nextRow = counter();
const nextColumn = counter();
let logger: object | undefined;
function getLogger(): object { if (!logger) logger = {}; return logger; }
let current: object | undefined;
let last = 0;

class Base {
  row = nextRow() + rows;
  log = getLogger();
  id: number;
  constructor(id?: number) {
    settings.opened++;
    const outer = current;
    current = this;
    current = outer;
    this.id = id ?? ++last;
  }
}
class Sub extends Base {
  theme = settings.theme;
  column = nextColumn() + columns;
  ownLog = getLogger();
  parent = current;
  serial = ++last;
  constructor() { super(7); }
}
const sub = new Sub();
console.log(sub.row, sub.column, sub.log === sub.ownLog, sub.parent, sub.serial);
