import type * as TS from "typescript";

/** Which files the analysis has followed a name into, and from where. By name, so it outlives the program. */
export class References {
  private readonly readers = new Map<string, Set<string>>();

  readonly add = (from: TS.SourceFile, to: TS.SourceFile): void => {
    if (from === to) return;
    const readers = this.readers.get(to.fileName);
    if (readers) readers.add(from.fileName);
    else this.readers.set(to.fileName, new Set([from.fileName]));
  };

  addAll(other: References): void {
    for (const [name, readers] of other.readers) this.readers.set(name, new Set([...readers, ...(this.readers.get(name) ?? [])]));
  }

  /** These files, and those from which a chain of references leads to them. */
  leadingTo(names: readonly string[]): Set<string> {
    const reached = new Set(names);
    for (const name of reached) this.readers.get(name)?.forEach((reader) => reached.add(reader));
    return reached;
  }
}
