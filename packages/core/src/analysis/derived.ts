// A base derives a value from its default, and a subclass replaces the default. That leaves something stale only if the
// subclass does not replace the derived value too.
import type * as TS from "typescript";
import type { Machine } from "../interpreter/machine.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import type { Fault } from "./facts.ts";
import type { Occurrence } from "./steps.ts";

export function leavesNothingStale(m: Machine, lineage: Lineage, fault: Fault): boolean {
  const isOfDefault = fault.kind === "replaced" || (fault.kind === "assigned-later" && fault.hasDefault);
  const { step, place } = fault.occurrence;
  const derived = isOfDefault && step.depth >= 0 ? (step.field?.key ?? assignedBy(m, place)?.key) : undefined;
  if (derived === undefined || !onlyComputes(m, fault.occurrence)) return false;
  return lineage.levels.slice(step.depth).some(({ model, depth }) => {
    const field = depth > step.depth ? model.instance.fieldByKey.get(derived) : undefined;
    const statements =
      model.ctor?.body.statements.filter((statement) => depth > step.depth || step.field || statement.pos > place!.pos) ?? [];
    const values = [
      field?.initializer,
      ...statements.map((statement) => assignedBy(m, statement)).map((each) => (each?.key === derived ? each.value : undefined)),
    ];
    return field?.kind === "parameter" || values.some((value) => value && !value.getText().includes(`.${derived}`));
  });
}

/** A method that reads the default for any other end than its result may leave it elsewhere. */
function onlyComputes({ ts }: Machine, { node, callPath, place }: Occurrence): boolean {
  const statement = ts.findAncestor(node, (outer) => outer === place || ts.isStatement(outer));
  return callPath === undefined || (statement !== undefined && ts.isReturnStatement(statement));
}

/** `this.key = value;` */
function assignedBy({ ts, world }: Machine, statement: TS.Node | undefined): { key: Key; value: TS.Expression } | undefined {
  const node = statement && ts.isExpressionStatement(statement) ? statement.expression : undefined;
  if (!node || !ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return undefined;
  const { left, right } = node;
  const isField = ts.isPropertyAccessExpression(left) && left.expression.kind === ts.SyntaxKind.ThisKeyword;
  return isField ? { key: world.resolver.keyOfName(left.name), value: right } : undefined;
}
