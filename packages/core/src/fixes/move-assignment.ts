// 990003: move a constructor's assignment above the statement that reads the field through a call.
import type * as TS from "typescript";
import type { Compiler, Finding } from "../api.ts";
import { isAssignmentOperator, returnsIn, walk } from "../model/syntax.ts";
import type { FamilyOf } from "./family.ts";
import type { Fix, FixContext } from "./fix.ts";
import { footprintOf, interfere } from "./footprint.ts";
import { extentOf, insertion, lineBreakAt, spaceBefore, startsLine } from "./layout.ts";
import { withCaution } from "./wording.ts";

export function moveAssignment(context: FixContext, finding: Finding, familyOf: FamilyOf): Fix[] {
  const { ts } = context;
  const { statement, assignment } = finding.subject;
  const body = statement?.parent;
  if (!statement || !assignment || !body || assignment.parent !== body || !ts.isBlock(body)) return [];
  const expression = ts.isExpressionStatement(assignment) ? assignment.expression : undefined;
  if (!expression || !ts.isBinaryExpression(expression) || expression.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return [];
  const { left, right } = expression;
  if (!ts.isPropertyAccessExpression(left) || left.expression.kind !== ts.SyntaxKind.ThisKeyword) return [];

  const owner = ts.findAncestor(body, ts.isClassLike)!;
  const family = familyOf(owner);
  const passed = body.statements.filter(({ pos }) => pos >= statement.pos && pos < assignment.pos);
  const value = footprintOf(context, right, family);
  const others = passed.map((node) => footprintOf(context, node, family));
  const changesOutcome = passed.some((node) => returnsIn(ts, node).length > 0 || assignsNameOf(ts, node, right));
  if (changesOutcome || others.some(({ writes }) => writes.has(left.name.text))) return [];

  const file = body.getSourceFile();
  const { start, end } = extentOf(ts, assignment);
  const destination = extentOf(ts, statement).start;
  const text = file.text.slice(start, end);
  const separator = startsLine(file, destination) ? lineBreakAt(file, destination) : text.endsWith(";") ? " " : "; ";
  const safe = !others.some((other) => interfere(value, other));
  return [
    {
      kind: "move-assignment",
      description: withCaution(`Move the assignment to '${left.name.text}' above the call that reads it`, safe),
      safe,
      finding,
      owner,
      edits: [insertion(destination, text + separator), { start: start - spaceBefore(file.text, start).length, end, text: "" }],
    },
  ];
}

/** Whether the statement gives a new value to a variable that the expression names. */
function assignsNameOf(ts: Compiler, statement: TS.Node, expression: TS.Node): boolean {
  const names = new Set<string>();
  walk(ts, expression, (node) => void (ts.isIdentifier(node) && names.add(node.text)));
  const namesOne = (target: TS.Node): boolean =>
    walk(ts, target, (node) => (ts.isPropertyAccessExpression(node) ? "skip" : ts.isIdentifier(node) && names.has(node.text)));
  return walk(ts, statement, (node) => {
    if (ts.isBinaryExpression(node)) return isAssignmentOperator(ts, node.operatorToken.kind) && namesOne(node.left);
    const isUpdate = (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) && /\+\+|--/.test(node.getText());
    return isUpdate && namesOne(node.operand);
  });
}
