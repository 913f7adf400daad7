// Each use throws or gives NaN. A setter counts as a call.
// split: reports warning 990003, warning 990003, warning 990003, warning 990003, warning 990003, warning 990003

export class Halved { width!: number; half: number; constructor() { this.half = this.halve(); } halve() { return this.width / 2; } }
export class Looped { rows!: number[]; constructor() { this.draw(); } draw() { for (const row of this.rows) console.log(row); } }
export class Taken { size!: { x: number }; constructor() { this.draw(); } draw() { const { x } = this.size; console.log(x); } }
export class Aliased { size!: { x: number }; constructor() { this.draw(); } draw() { const size = this.size; console.log(size.x); } }
export class Passed { size!: { x: number }; constructor() { this.draw(); } draw() { console.log(this.size); } }
export class Notified {
  private listener: () => void;
  constructor(listener: () => void) { this.value = 1; this.listener = listener; }
  set value(_next: number) { this.listener(); }
}
export class Guarded { size!: { x: number }; constructor() { this.draw(); } draw() { const size = this.size; if (size) console.log(size.x); } }
