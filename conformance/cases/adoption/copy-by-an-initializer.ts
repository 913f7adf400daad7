// The field below, and the parameter property, used to undo the copy.
// split, define: reports warning 990011, warning 990011
// minimal: unchanged

declare const saved: Record<string, unknown>;
class Base {}
export class Below extends Base {
  loaded: boolean = Object.assign(this, saved) !== undefined;
  size = 1;
}
export class Given {
  loaded: boolean = Object.assign(this, saved) !== undefined;
  constructor(public size: number) {}
}
