// What the checker has said that names refer to. Each version of a program has a new checker, which would work it all out again.
import type * as TS from "typescript";
import { cached, type DeclarationMemory } from "@fieldwise/core";

interface Answer {
  readonly declaration: TS.Declaration | undefined;
  /** An editor moves nodes into a file's next tree, so the declaration cannot say which version it was found in. */
  readonly file: TS.SourceFile | undefined;
}

export class KnownDeclarations implements DeclarationMemory {
  private byFile = new WeakMap<TS.SourceFile, Map<TS.Node, Answer>>();

  constructor(private readonly program: TS.Program) {}

  recall(name: TS.Node, find: () => TS.Declaration | undefined): TS.Declaration | undefined {
    const answers = cached(this.byFile, name.getSourceFile(), () => new Map());
    const known = answers.get(name);
    if (known && (!known.file || this.program.getSourceFile(known.file.fileName) === known.file)) return known.declaration;
    const declaration = find();
    answers.set(name, { declaration, file: declaration?.getSourceFile() });
    return declaration;
  }

  /** Only after edits that change no type outside a function. No name in another file can then mean anything else. */
  inherit(earlier: KnownDeclarations): void {
    this.byFile = earlier.byFile;
  }
}
