// The target of an assignment is evaluated while the base is under construction, and written long after.
// split: prints data 12 a,b 7

class Store {
  ready: Promise<unknown>;
  constructor() { this.ready = this.load(); }
  async load(): Promise<unknown> { return 0; }
}
class Users extends Store {
  #data: string | undefined;
  #count = 10;
  #names: string[] = [];
  #limit: number | undefined;
  override load(): Promise<unknown> {
    const plain = async () => { this.#data = await Promise.resolve("data"); };
    const compound = async () => { this.#count += await Promise.resolve(2); };
    const pattern = async () => { [this.#names] = [await Promise.resolve(["a", "b"])]; };
    const logical = async () => { this.#limit ??= await Promise.resolve(7); };
    void [this.#data, this.#count, this.#names, this.#limit];
    return Promise.all([plain(), compound(), pattern(), logical()]);
  }
  toString(): string { return `${this.#data} ${this.#count} ${this.#names} ${this.#limit}`; }
}
const users = new Users();
void users.ready.then(() => console.log(`${users}`));
