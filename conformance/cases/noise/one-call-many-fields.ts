// One call in the base comes too soon for five fields of one subclass.
// split: reports error 990004

class Camera { constructor() { this.checkLimits(); } checkLimits(): void {} }
export class Orbit extends Camera {
  a: number; b: number; c: number; d: number; e: number;
  constructor() { super(); this.a = 1; this.b = 2; this.c = 3; this.d = 4; this.e = 5; }
  override checkLimits() { console.log(this.a + this.b + this.c + this.d + this.e); }
}
