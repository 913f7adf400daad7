// An option that is present but undefined does not beat a default.
// split: prints g|kg
// split: reports warning 990011
// minimal: unchanged
// minimal: reports warning 990004

interface GaugeOptions { title: string; unit?: string }
class Instrument {
  title = "";
  constructor(options: GaugeOptions) { Object.assign(this, options); }
}
class Scales extends Instrument {
  unit = "g";
  constructor(options: GaugeOptions) {
    super(options);
    this.unit = options.unit ?? this.unit;
  }
}
function scales(title: string, unit?: string) { return new Scales({ title, unit }); }
console.log(scales("kitchen").unit);
console.log(scales("bathroom", "kg").unit);
