// Turns a plan's template into syntax nodes that belong to no file.
import type * as TS from "typescript";
import type { Compiler, EditKind, Hole, Template } from "@fieldwise/core";

const PLACEHOLDER = "__fieldwise_hole_";

/** `fill` gives the nodes for a hole. */
export function instantiate(
  ts: Compiler,
  context: TS.TransformationContext,
  kind: EditKind,
  template: Template,
  fill: (hole: Hole) => TS.Node | readonly TS.Node[],
): TS.Node[] {
  const holes: Hole[] = [];
  const body = template.map((part) => (typeof part === "string" ? part : placeholder(part, holes.push(part) - 1))).join("");
  const { text, pick } = setting(ts, kind, body);
  const file = ts.createSourceFile("template.ts", text, ts.ScriptTarget.Latest);
  const holeAt = (node: TS.Node): Hole | undefined => {
    const [inner, role] = placeholderIn(ts, node);
    const hole =
      ts.isIdentifier(inner) && inner.text.startsWith(PLACEHOLDER)
        ? holes[Number(inner.text.slice(PLACEHOLDER.length))]
        : undefined;
    return inner === node || hole?.role === role ? hole : undefined;
  };
  const visit = (node: TS.Node): TS.Node | readonly TS.Node[] => {
    const hole = holeAt(node);
    return hole ? fill(hole) : ts.visitEachChild(node, visit, context);
  };
  const roots = [...pick(file.statements)];
  for (const root of roots) detach(ts, root, text);
  return roots.flatMap(visit);
}

/** What the parser makes of a placeholder in each role, and the name in it. */
function placeholderIn(ts: Compiler, node: TS.Node): [TS.Node, Hole["role"]?] {
  if (ts.isExpressionStatement(node)) return [node.expression, "statement"];
  if (ts.isDecorator(node)) return [node.expression, "decorator"];
  if (ts.isPropertyDeclaration(node)) return [node.name, "member"];
  return ts.isShorthandPropertyAssignment(node) ? [node.name, "property"] : [node];
}

function placeholder({ role }: Hole, index: number): string {
  const name = `${PLACEHOLDER}${index}`;
  return role === "statement" || role === "member" ? `${name};` : role === "decorator" ? `@${name}` : name;
}

/** The code around a template that makes it a program, and the way back to its nodes. */
function setting(
  ts: Compiler,
  kind: EditKind,
  body: string,
): { text: string; pick(statements: readonly TS.Statement[]): readonly TS.Node[] } {
  const classOf = ([first]: readonly TS.Statement[]): TS.ClassDeclaration => first as TS.ClassDeclaration;
  switch (kind) {
    case "member":
      return { text: `class _ {\n${body}\n}`, pick: (statements) => classOf(statements).members };
    case "name":
      return { text: `class _ { ${body}; }`, pick: (statements) => [classOf(statements).members[0]!.name!] };
    case "decorator":
      return { text: `${body} class _ {}`, pick: (statements) => ts.getDecorators(classOf(statements))! };
    case "expression":
    case "initializer":
      return {
        text: `(${body})`,
        pick: ([first]) => [((first as TS.ExpressionStatement).expression as TS.ParenthesizedExpression).expression],
      };
    default:
      return { text: body, pick: (statements) => statements };
  }
}

/** The printer would look positions up in the user's file, and the checker would look for the nodes in it. */
function detach(ts: Compiler, node: TS.Node, text: string): void {
  (node as { flags: TS.NodeFlags }).flags |= ts.NodeFlags.Synthesized;
  if (ts.isStatement(node) || ts.isClassElement(node)) {
    for (const { kind, pos, end } of ts.getLeadingCommentRanges(text, node.pos) ?? []) {
      ts.addSyntheticLeadingComment(
        node,
        kind,
        text.slice(pos + 2, kind === ts.SyntaxKind.MultiLineCommentTrivia ? end - 2 : end),
        true,
      );
    }
  }
  ts.forEachChild(
    node,
    (child) => detach(ts, child, text),
    (children) => {
      for (const child of children) detach(ts, child, text);
      ts.setTextRange(children, { pos: -1, end: -1 });
    },
  );
  ts.setTextRange(node, { pos: -1, end: -1 });
}
