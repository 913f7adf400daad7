/** Made from a database row. */
class Entity {
  constructor(row: object) {
    Object.assign(this, row);
  }
}

/** @beforeSuper */
export class Customer extends Entity {
  // Defaults, for a row that lacks these columns.
  name = "Guest";
  daysToPay = 14;
}
