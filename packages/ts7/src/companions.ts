// A question to the checker costs ten times as much alone as in a batch. The analysis asks about some kinds of names
// wherever they stand, so the first such question takes the others along.
import type { Branch } from "./node.ts";
import type { SourceFile } from "./source-file.ts";
import { KIND, PARENT, RECORD, ROOT } from "./tree.ts";

/** The indexes of the names of one kind in a file whose tree is at hand. */
export type Companions = (file: SourceFile) => number[];

export function companionsOf({ kind, parent, file }: Branch): Companions | undefined {
  const k = file.syntax.ast.SyntaxKind;
  if (file.isDeclarationFile) return undefined;
  if (kind === k.StringLiteral) return moduleSpecifiers;
  return kind === k.Identifier && parent?.parent?.kind === k.HeritageClause ? baseNames : undefined;
}

function moduleSpecifiers(file: SourceFile): number[] {
  return file.importIndexes;
}

function baseNames({ tree: { records }, syntax }: SourceFile): number[] {
  const { ExpressionWithTypeArguments, Identifier } = syntax.ast.SyntaxKind;
  const found: number[] = [];
  for (let index = ROOT, at = ROOT * RECORD; at < records.length - RECORD; index++, at += RECORD) {
    const next = at + RECORD;
    if (
      records[at + KIND] === ExpressionWithTypeArguments &&
      records[next + KIND] === Identifier &&
      records[next + PARENT] === index
    )
      found.push(index + 1);
  }
  return found;
}
