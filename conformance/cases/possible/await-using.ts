// Leaving the block awaits, so 'seen' is read later.
// split: prints 1

/// <reference lib="esnext.disposable" />

class A {
  done = this.run();
  seen = [1];
  async run() {
    {
      await using r = { async [Symbol.asyncDispose]() {} };
    }
    console.log(this.seen.length);
  }
}
new A();
