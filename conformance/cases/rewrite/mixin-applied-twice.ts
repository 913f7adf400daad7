// Each application has its own frame, and the outer one's value wins.
// split: prints outer|outer,seen

class Base { constructor(..._args: any[]) { this.show(); } show(): void {} }
function Named<B extends typeof Base>(base: B, name: string) {
  return class extends base {
    names = [name];
    override show(): void { console.log(this.names.join()); this.names.push("seen"); }
  };
}
console.log(new (Named(Named(Base, "inner"), "outer"))().names.join());
