// A call above an assignment, and a field that only a later hook assigns. Optional fields and comparisons are fine.
// split: reports warning 990003, warning 990003, warning 990003

export class Door {
  label: string;
  note?: string;
  size: number;
  constructor(label: string) { this.announce(); this.label = label; this.note = label; this.size = 1; }
  announce(): void { console.log(this.label.length, this.note, this.size === 2); }
}
export class Profile {
  form!: { value: string };
  first = this.current();
  onInit(): void { this.form = { value: "a" }; }
  current(): string { return this.form.value; }
}
export class Panel {
  element!: { open(): boolean };
  constructor() { this.element.open(); }
}
export class Setter {
  value!: number;
  constructor() { this.set(1); this.set(2); }
  set(next: number): void { const old = this.value; this.value = next; void old; }
}
