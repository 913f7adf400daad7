// Writes a tag where its author would have: in the documentation comment, or in a new one.
import type * as TS from "typescript";
import type { Compiler, FieldNode } from "../api.ts";
import { tagsOf, type Tag } from "../model/tags.ts";
import type { TextEdit } from "./fix.ts";
import { countLineEnds, extentOf, insertion, lineBreakAt, spaceAfter, spaceBefore, startsLine } from "./layout.ts";

export type Taggable = FieldNode | TS.ClassLikeDeclaration;

export function isTagged(ts: Compiler, node: Taggable): boolean {
  const places = ts.isClassExpression(node) ? [node, holderOf(ts, node)] : [node];
  return places.some((place) => tagsOf(ts, place, node.getSourceFile().text).length > 0);
}

export function tagEdit(ts: Compiler, tagged: Taggable, name: Tag["name"]): TextEdit {
  const node = ts.isClassExpression(tagged) ? holderOf(ts, tagged) : tagged;
  const file = node.getSourceFile();
  const { text } = file;
  const documentation = documentationOf(ts, node);
  if (documentation) {
    const close = documentation.end - "*/".length;
    const gap = spaceBefore(text, close);
    if (countLineEnds(gap) > 0) return insertion(close, `* @${name}${gap}`);
    return insertion(close - gap.length, ` @${name}${gap ? "" : " "}`);
  }
  const comment = `/** @${name} */`;
  const standsInline = ts.isClassExpression(node) || (ts.isParameter(node) && !startsLine(file, node.getStart()));
  if (standsInline) return insertion(node.getStart(), `${comment} `);
  // Above a member's other comments: a directive such as `@ts-expect-error` has to stay next to it.
  const start = ts.isPropertyDeclaration(node) || ts.isParameter(node) ? extentOf(ts, node).start : aboveDirective(ts, node);
  const lineBreak = lineBreakAt(file, start);
  return insertion(start, `${startsLine(file, start) ? "" : lineBreak}${comment}${lineBreak}`);
}

/** Only the last documentation comment counts, so a second one would hide the first. */
function documentationOf(ts: Compiler, node: TS.Node): TS.CommentRange | undefined {
  const { text } = node.getSourceFile();
  const found = ts
    .getLeadingCommentRanges(text, node.pos)
    ?.findLast(({ pos, end }) => /^\/\*\*(?!\/)/.test(text.slice(pos, end)));
  const isFileHeader = found && node.pos === 0 && countLineEnds(spaceAfter(text, found.end)) > 1;
  return isFileHeader ? undefined : found;
}

/** The other comments above a statement may be the file's: a licence, a pragma, a triple-slash reference. */
function aboveDirective(ts: Compiler, statement: TS.Node): number {
  const { text } = statement.getSourceFile();
  const last = ts.getLeadingCommentRanges(text, statement.pos)?.at(-1);
  const isDirective =
    last && /@ts-(expect-error|ignore)|-next-line|(prettier|biome|fieldwise)-ignore/.test(text.slice(last.pos, last.end));
  return isDirective ? last.pos : statement.getStart();
}

/** The statement whose comment speaks for a class expression, and for nothing else. */
function holderOf(ts: Compiler, expression: TS.ClassExpression): TS.Node {
  const { parent } = expression;
  if (ts.isReturnStatement(parent) || ts.isExportAssignment(parent)) return parent;
  const statement = ts.isVariableDeclaration(parent) ? parent.parent.parent : undefined;
  return statement && ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1
    ? statement
    : expression;
}
