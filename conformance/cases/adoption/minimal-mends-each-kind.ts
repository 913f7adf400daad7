// An erased value, a placeholder, a parameter property, a `#private` method, a test that throws and an update that is read.
// minimal: prints hidden|count 1|dark client 6 2 true

class Base { constructor() { this.setUp(); } setUp(): void {} }
class Editor extends Base {
  theme?: string;
  client: string | null = null;
  open = true;
  count = 0;
  twice = this.measure();
  constructor(private readonly size: number) { super(); }
  measure(): number { return this.size * 2; }
  #show(): void { console.log("hidden"); }
  override setUp(): void {
    if (!this.open) throw new Error("closed");
    this.theme = "dark";
    this.client = "client";
    this.#show();
    this.count++;
    console.log(`count ${this.count}`);
    this.count++;
  }
}
const editor = new Editor(3);
console.log(editor.theme, editor.client, editor.twice, editor.count, editor.open);
