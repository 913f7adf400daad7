// The finished object holds the parameter's last value, as without the plugin.
// split: prints 3
// split: reports warning 990011

class Base {
  constructor(o: { retries: number }) {
    this.init();
  }
  init() {}
}
class Client extends Base {
  constructor(private o?: { retries: number }) {
    super((o = { retries: 3, ...o }));
  }
  override init() {
    void this.o?.retries;
  }
  r() {
    return this.o?.retries;
  }
}
console.log(new Client().r());
