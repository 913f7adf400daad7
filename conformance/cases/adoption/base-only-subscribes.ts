// Nothing shows that the listener runs during construction.
// minimal: unchanged

interface Themes { readonly onDidChange: (listener: () => void) => { dispose(): void } }
class Themed {
  private subscription: { dispose(): void };
  constructor(themes: Themes) { this.subscription = themes.onDidChange(() => this.restyle()); }
  protected restyle(): void {}
}
export class Banner extends Themed {
  private colours: string[] = [];
  protected override restyle() { this.colours.push("red"); }
}
