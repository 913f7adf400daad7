export class Entry {
  static describe(keys) {
    for (const key of keys) Object.defineProperty(this.prototype, key, { get: () => key, set() {} });
  }
}
