// A parameter property is what the caller passed, whatever the base copies in.
// split: prints given|given 2

class Stored { constructor(saved: object) { Object.assign(this, saved); this.loaded(); } loaded(): void {} }
class User extends Stored {
  /** @beforeSuper */
  level = 1;
  constructor(readonly id: string, saved: Record<string, unknown>) { super(saved); }
  override loaded(): void { console.log(this.id); }
}
const user = new User("given", JSON.parse('{"id":"saved","level":2}'));
console.log(user.id, user.level);
