// Reading the library shows that these have no value until construction is over.
// split: reports warning 990003, warning 990003, warning 990003, warning 990003, warning 990003, warning 990003

import { Stage, needed, optional } from "./engine.js";

export class InInitializer extends Stage { logo = this.assets.get("logo"); }
export class InConstructor extends Stage { constructor() { super(); this.assets.clear(); } }
export class OwnField extends Stage {
  hero!: { x: number };
  from = this.position();
  create() { this.hero = { x: 1 }; }
  position() { return this.hero.x; }
}
export class Needy { id = needed(); url = `/items/${this.id()}`; }
export class Kept extends Stage { store = this.assets; }
class Identified { id = needed(); rename(id: string) { this.id.set(id); } }
export class Inheriting extends Identified { url = this.id(); }

export class Started extends Stage { constructor() { super(); this.start(); this.assets.clear(); } }
export class Tested extends Stage { logo = this.assets?.get("logo"); title = this.name.trim(); }
export class Fed { id = needed(); url: string; constructor() { this.id.set("a"); this.url = this.id(); } }
export class Content { id = optional(); url = this.id(); }
