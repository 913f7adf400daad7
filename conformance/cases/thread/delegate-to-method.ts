// A field holds an instance method bound to its object. The method reads a field declared below.
// C#: rejects CS0236
// Java: prints saved draft
// plain: prints saved draft
// split: prints saved draft
// split: unchanged
// native: prints saved draft
// minimal: prints saved draft
// minimal: unchanged

class Form {
  onSave: () => void = this.save.bind(this);
  title = "draft";
  save(): void { console.log(`saved ${this.title}`); }
}
const { onSave } = new Form();
onSave();
