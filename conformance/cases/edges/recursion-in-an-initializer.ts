// An initializer that constructs another instance does not disturb the values that wait for the hook.
// split: prints 0 leaf|1 0|2 1
// split: reports warning 990011

abstract class Base { constructor() { this.show(); } abstract show(): void; }
let depth = 2;
function child(): Tree | undefined { return depth-- > 0 ? new Tree() : undefined; }
class Tree extends Base {
  level = depth;
  child = child();
  show(): void { console.log(this.level, this.child?.level ?? "leaf"); }
}
new Tree();
