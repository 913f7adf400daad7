// The compiler hangs decorators' initializers on the next field, so under set semantics too its declaration erases a write.
// plain: prints undefined undefined
// split: prints dark 12

function bound(_method: unknown, context: ClassMethodDecoratorContext) {
  context.addInitializer(function (this: any) { this[context.name] = this[context.name].bind(this); });
}
const marked = (_value: undefined, _context: ClassFieldDecoratorContext) => {};
class Pane {
  constructor() { this.setUp(); }
  protected setUp() {}
}
class Editor extends Pane {
  theme?: string;
  @marked title = "untitled";
  size?: number;
  protected override setUp() { this.theme = "dark"; this.size = 12; }
  @bound close() {}
}
const editor = new Editor();
console.log(editor.theme, editor.size);
