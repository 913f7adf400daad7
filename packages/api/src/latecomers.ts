// Tests may write files and import them, by the dozen. A new program for each would cost more than the tests do, so such a
// file gets a small one of its own, as long as that agrees with the main one about every file that they share a family in.
import { readSource } from "@fieldwise/project";
import { INSTALLED, isTypeScript, mayHaveClass, realName } from "./files.ts";
import { resolveImport } from "./resolution.ts";
import { Snapshot, type Unit } from "./snapshot.ts";

export class Latecomers {
  /** The small snapshot that speaks for each file which the main one lacks. */
  private readonly holders = new Map<string, Snapshot>();
  /** The fingerprint that each such file had when the bundler got it. */
  readonly served = new Map<string, string | undefined>();

  constructor(readonly main: Snapshot) {}

  /** Whether the file, or a new one that it imports, has a class. */
  reachesClass(name: string): boolean {
    const { ts, solution } = this.main.ingredients;
    const reached = new Set([name]);
    for (const each of reached) {
      const { text } = readSource(each);
      if (mayHaveClass(text)) return true;
      for (const { fileName } of ts.preProcessFile(text, true, true).importedFiles) {
        const { resolvedModule } = resolveImport(ts, solution, fileName, each, () => ts.ModuleKind.ESNext);
        const target = resolvedModule && realName(resolvedModule.resolvedFileName);
        if (target && isTypeScript(target) && !INSTALLED.test(target) && !this.main.files.has(target)) reached.add(target);
      }
    }
    return false;
  }

  holderOf(name: string): Snapshot | undefined {
    return this.holders.get(name);
  }

  hasChanged(): boolean {
    const { hasChanged } = this.main.ingredients.programs;
    return [...this.holders].some(([name, holder]) => hasChanged(holder.files.get(name)!));
  }

  /** Undefined if the file needs the whole program. `prepare` is awaited before a snapshot is asked anything. */
  async open(name: string, prepare: (snapshot: Snapshot) => Promise<void>): Promise<Unit | undefined> {
    let holder = this.holders.get(name);
    if (!holder || this.newIn(holder).some((each) => this.main.ingredients.programs.hasChanged(holder!.files.get(each)!))) {
      await prepare((holder = this.snapshotOf([name])));
      // A base's output also depends on its subclasses in the project.
      const kin = this.kinIn(holder).flatMap((each) => this.main.familyOf(each));
      if (kin.some((each) => !holder!.files.has(each))) await prepare((holder = this.snapshotOf([name, ...new Set(kin)])));
      if (!this.kinIn(holder).every((each) => each === name || this.agrees(holder!, each))) return undefined;
      for (const each of this.newIn(holder)) if (each === name || !this.holders.has(each)) this.holders.set(each, holder);
    }
    const unit = holder.unit(name);
    this.served.set(name, unit?.fingerprint);
    return unit;
  }

  private snapshotOf(roots: readonly string[]): Snapshot {
    const { ingredients } = this.main;
    const ambient = ingredients.solution.rootNames.filter((name) => /\.d\.[cm]?ts$/.test(name));
    return new Snapshot({ ...ingredients, onlyRoots: [...ambient, ...roots] });
  }

  private newIn(snapshot: Snapshot): string[] {
    return [...snapshot.files.keys()].filter((name) => !this.main.files.has(name));
  }

  /** The files that share a family with a new one. */
  private kinIn(snapshot: Snapshot): string[] {
    return [...new Set(this.newIn(snapshot).flatMap((name) => snapshot.familyOf(name)))];
  }

  private agrees(snapshot: Snapshot, name: string): boolean {
    const other = this.main.files.has(name) ? this.main : this.holders.get(name);
    return !other || other.unit(name)?.fingerprint === snapshot.unit(name)?.fingerprint;
  }
}
