// The override was idle during base construction, and would no longer be.
// split: reports warning 990011
// split: prints changed a|changed b
// minimal: unchanged

class Model { value = ""; constructor() { this.set("a"); } set(v: string): void { this.value = v; } }
class Live extends Model {
  private live = true;
  override set(v: string): void { super.set(v); if (this.live) console.log(`changed ${v}`); }
}
new Live().set("b");
