// ReadableStream calls start() in its constructor.
// split: prints hello

class Source {
  stream = new ReadableStream({ start: () => this.open() });
  open() {}
}
class Greeter extends Source {
  greeting = "hello";
  override open() {
    console.log(this.greeting);
  }
}
new Greeter();
