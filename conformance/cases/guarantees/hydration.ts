// Values that the base constructor copies in win over defaults.
// split: prints fr 20
// split: reports warning 990011

class Stored {
  constructor(saved: object) { Object.assign(this, saved); }
}
class Preferences extends Stored {
  language = "en";
  pageSize = 20;
}
const prefs = new Preferences({ language: "fr" });
console.log(`${prefs.language} ${prefs.pageSize}`);
