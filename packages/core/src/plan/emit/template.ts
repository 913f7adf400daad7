// Writing generated code with holes for pieces of the source.
import type * as TS from "typescript";
import type { Compiler } from "../../api.ts";
import type { Hole, Span, Template } from "../edits.ts";

export type Part = string | Hole | Template;

export function code(texts: TemplateStringsArray, ...parts: readonly Part[]): Template {
  return texts.flatMap((text, index) => [text, ...flatten(parts[index] ?? [])]);
}

export function joined(parts: readonly Part[], separator: string): Template {
  return parts.flatMap((part, index) => (index === 0 ? flatten(part) : [separator, ...flatten(part)]));
}

export function lines(parts: readonly Part[]): Template {
  return joined(parts, "\n");
}

export function indented(part: Part): Template {
  return ["\n", ...flatten(part)].map((piece) => (typeof piece === "string" ? piece.replaceAll("\n", "\n  ") : piece));
}

export function block(statements: readonly Part[]): Template {
  return code`{${indented(lines(statements))}\n}`;
}

export function literal(properties: readonly Part[]): Template {
  return properties.length === 0 ? code`{}` : code`{${indented(joined(properties, ",\n"))}\n}`;
}

/** Gives an anonymous function or class the name that the key would. */
export function named(key: string, value: Part): Template {
  return code`({ ${/^"(?!__proto__")/.test(key) ? key : `[${key}]`}: ${value} })[${key}]`;
}

export function flatten(part: Part): Template {
  return Array.isArray(part) ? part : [part as string | Hole];
}

export function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

export function spanOf(node: TS.Node): Span {
  return { start: node.getStart(), end: node.end };
}

export function hole(node: TS.Node, role: Hole["role"] = "expression"): Hole {
  return { ...spanOf(node), role };
}

/** A statement or member with the comments above it. */
export function wholeHole(ts: Compiler, node: TS.Node, role: "statement" | "member"): Hole {
  const { text } = node.getSourceFile();
  // What stands above a file's first statement may be a licence or a pragma, and must stay first.
  const textStart = node.pos === 0 ? undefined : ts.getLeadingCommentRanges(text, node.pos)?.[0]?.pos;
  const endsInBlock =
    text[node.end - 1] === "}" && (ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isClassStaticBlockDeclaration(node));
  return { ...hole(node, role), textStart, terminate: text[node.end - 1] !== ";" && !endsInBlock };
}

export function textSpanOf({ start, end, textStart = start }: Hole): Span {
  return { start: textStart, end };
}

/** The comments above and after a member, each on a line of its own. */
export function commentsOf(ts: Compiler, node: TS.Node): string[] {
  const { text } = node.getSourceFile();
  const ranges = [...(ts.getLeadingCommentRanges(text, node.pos) ?? []), ...(ts.getTrailingCommentRanges(text, node.end) ?? [])];
  return ranges.map(({ pos, end }) =>
    text.slice(pos, end).replace(/\r?\n[ \t]*(\*?)/g, (_, star: string) => (star ? "\n *" : "\n")),
  );
}
