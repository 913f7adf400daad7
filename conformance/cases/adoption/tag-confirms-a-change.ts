// @beforeSuper says that the change is wanted, under either order.
// split: prints fr 20
// minimal: prints fr 20

class Stored { constructor(saved: object) { Object.assign(this, saved); } }
/** @beforeSuper */
class Preferences extends Stored {
  language = "en";
  pageSize = 20;
}
const prefs = new Preferences({ language: "fr" });
console.log(prefs.language, prefs.pageSize);
