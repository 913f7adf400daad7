// The last class's default stands in, though it is the root's again and the class between has another.
// plain: prints true|true
// split: prints false|true

class Widget {
  visible = true;
  constructor() { console.log(this.visible); }
}
class Popup extends Widget { override visible = false; }
class Banner extends Popup { override visible = true; }
new Popup();
new Banner();
