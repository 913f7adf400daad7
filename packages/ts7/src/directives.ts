// `@ts-ignore` and its kin, which TypeScript 7 does not send with a tree.
import type * as TS from "typescript";
import type { Branch } from "./node.ts";
import type { SourceFile } from "./source-file.ts";

export interface CommentDirective {
  readonly range: TS.TextRange;
}

export function commentDirectivesOf(file: SourceFile): CommentDirective[] {
  const found = new Map<number, CommentDirective>();
  for (const { index } of file.text.matchAll(/@ts-(ignore|expect-error)/g))
    for (const directive of scanUpTo(file, index)) found.set(directive.range.pos, directive);
  return [...found.values()];
}

/** Starts after the last node before `position`: a scanner alone cannot tell a comment from a template or JSX text. */
function scanUpTo(file: SourceFile, position: number): readonly CommentDirective[] {
  const { createScanner, SyntaxKind } = file.syntax.ast;
  let [holder, start]: [Branch, number] = [file, 0];
  for (let inner: Branch | undefined = file; inner;) {
    holder = inner;
    start = holder.pos;
    inner = holder.forEachChild((child) => {
      if (child.end <= position) start = child.end;
      return child.pos <= position && position < child.end ? child : undefined;
    });
  }
  const isInToken = holder.kind <= SyntaxKind.LastToken && holder.kind !== SyntaxKind.EndOfFile && holder.getStart() <= position;
  if (isInToken || holder.kind === SyntaxKind.JsxText) return [];
  const scanner = createScanner(false, undefined, file.text, start);
  while (scanner.getTokenEnd() <= position && scanner.scan() !== SyntaxKind.EndOfFile);
  return scanner.getCommentDirectives() ?? [];
}

/** Of several `@ts-check` and `@ts-nocheck` above the code, the last counts. */
export function checkDirectiveOf({ text, syntax }: SourceFile): { enabled: boolean } | undefined {
  const words = (syntax.ast.getLeadingCommentRanges(text, 0) ?? []).map(
    ({ pos, end }) => /^\/\/\/?\s*@ts-(no)?check(?![^\s:])/i.exec(text.slice(pos, end)) ?? undefined,
  );
  const last = words.findLast(Boolean);
  return last && { enabled: !last[1] };
}
