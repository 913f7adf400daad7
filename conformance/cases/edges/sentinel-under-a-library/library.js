// Which methods it calls cannot be read from the code.
export class Panel {
  static hooks = JSON.parse('["layout"]');
  constructor() { for (const hook of Panel.hooks) this[hook](); }
  layout() {}
}
