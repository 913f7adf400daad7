// The tag on a class gives JavaScript's own behaviour, for #private methods too.
// split: prints idle|drawn
// split: unchanged

class Surface {
  constructor() { this.refresh(); }
  refresh() {}
}
/** @afterSuper */
class Sketch extends Surface {
  #draw() { console.log("drawn"); }
  override refresh() {
    if (!(#draw in this)) return console.log("idle");
    this.#draw();
  }
}
new Sketch().refresh();
