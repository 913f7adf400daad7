// Every name that generated code declares around the user's code is drawn from here, so that none can hide another.
import type * as TS from "typescript";
import { cached, type Context } from "../../context.ts";
import { nodesNearWord } from "../../model/syntax.ts";

export class NameScope {
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly taken: Set<string> = new Set(),
    private readonly outer?: NameScope,
  ) {}

  /** The user's names that could collide are those that start with `_` or `#`, as each of ours does. */
  static of({ ts, program, isOwn }: Context, file: TS.SourceFile): NameScope {
    // Scripts share one scope.
    const files = ts.isExternalModule(file)
      ? [file]
      : program.getSourceFiles().filter((other) => !ts.isExternalModule(other) && isOwn(other));
    return new NameScope(new Set(files.flatMap(({ text }) => text.match(/[_#][\p{ID_Continue}$]*/gu) ?? [])));
  }

  /** Names of a file have a `$` and those of a function have none, so an inner scope need only look outwards. */
  inner(): NameScope {
    return new NameScope(new Set(), this);
  }

  fresh(wanted: string): string {
    let count = this.counts.get(wanted) ?? 1;
    let name = wanted;
    while (this.taken.has(name) || this.outer?.taken.has(name)) name = `${wanted}${++count}`;
    this.counts.set(wanted, count);
    this.taken.add(name);
    return name;
  }
}

const shadowed = new WeakMap<TS.SourceFile, Map<string, boolean>>();

/** How to spell a global in a file that may have its own `Object` or `Symbol`. */
export function globalIn({ ts }: Context, file: TS.SourceFile, name: string): string {
  const declaresIt = (node: TS.Node): node is TS.Identifier =>
    ts.isIdentifier(node) &&
    node.text === name &&
    (node.parent as TS.NamedDeclaration).name === node &&
    !ts.isPropertyAccessExpression(node.parent) &&
    !ts.isClassElement(node.parent);
  const known = cached(shadowed, file, () => new Map<string, boolean>());
  return cached(known, name, () => nodesNearWord(ts, file, name, declaresIt).length > 0) ? `globalThis.${name}` : name;
}

/** As much of a name as can stand in an identifier. */
export function wordOf(name: string): string {
  return name.replace(/[^\p{ID_Continue}]/gu, "").replace(/^(?=[^\p{ID_Start}_]|$)/u, "key");
}
