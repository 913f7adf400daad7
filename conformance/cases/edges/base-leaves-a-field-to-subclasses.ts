// A base that is not marked abstract may leave a field to its subclasses. Only one that does not set it is at fault.
// split: reports warning 990003
// split: prints 4

class Light {
  protected data!: { range: number };
  constructor() { this.create(); this.reset(); }
  protected create(): void {}
  reset(): void { this.data.range = 4; console.log(this.data.range); }
}
class PointLight extends Light { protected override create() { this.data = { range: 0 }; } }
new PointLight();

class Sound {
  protected data!: { volume: number };
  constructor() { this.create(); this.reset(); }
  protected create(): void {}
  reset(): void { this.data.volume = 4; }
}
export class Silence extends Sound {}
