// A flag that is declared `true` and never assigned has one use: in plain JavaScript it is still unset while the base
// is being constructed, which keeps an override idle. Under `split` it is set.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import type { Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import { hasModifier, isAssignmentOperator, walk } from "../model/syntax.ts";

/** The idle flags of its own class that an override mentions. */
export function idleFlagsIn(ts: Compiler, { model }: Lineage, override: TS.Node): Field[] {
  const { SyntaxKind } = ts;
  const isClosed = ({ node, isPrivate }: Field): boolean =>
    isPrivate || hasModifier(node, SyntaxKind.PrivateKeyword) || hasModifier(node, SyntaxKind.ReadonlyKeyword);
  const names = (node: TS.Node, { name }: Field): boolean => ts.isPropertyAccessExpression(node) && node.name.text === name;
  const assigns = (node: TS.Node, field: Field): boolean =>
    ts.isBinaryExpression(node) && isAssignmentOperator(ts, node.operatorToken.kind) && names(node.left, field);
  return model.instance.fields
    .filter((field) => field.isEarly && field.initializer?.kind === SyntaxKind.TrueKeyword && isClosed(field))
    .filter((field) => walk(ts, override, (node) => names(node, field)) && !walk(ts, model.node, (node) => assigns(node, field)));
}
