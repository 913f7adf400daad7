// A base derives a value from its default, and a subclass replaces the default. That leaves something stale only if the
// subclass does not replace the derived value too.
import type * as TS from "typescript";
import type { Machine } from "../interpreter/machine.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { walk } from "../model/syntax.ts";
import type { Fault } from "./facts.ts";
import type { Occurrence } from "./steps.ts";

/** The last field or constructor's statement that led to a read, and the depth of its class. */
export interface LastRead {
  readonly depth: number;
  readonly place: TS.Node | undefined;
}

export function leavesNothingStale(m: Machine, lineage: Lineage, fault: Fault): boolean {
  if (!isOfDefault(fault) || fault.occurrence.step.depth < 0 || !onlyComputes(m, fault.occurrence)) return false;
  const { step, place } = fault.occurrence;
  const derived = step.field ? [step.field.key] : keysAssignedFrom(m, place);
  return derived.length > 0 && derived.every((key) => isReplaced(m, lineage, fault.occurrence, key));
}

/** The class that replaces the default runs the very code again, as with `this.size = 3; this.rebuild()`. */
export function isDerivedAgain(fault: Fault, lastReads: ReadonlyMap<TS.Node, LastRead>): boolean {
  const last = lastReads.get(fault.occurrence.node);
  if (!last?.place || !isOfDefault(fault)) return false;
  if (fault.kind === "assigned-later")
    return last.depth > fault.writer.depth || (last.depth === fault.writer.depth && last.place.pos > fault.place.pos);
  return fault.kind === "replaced" && last.place.parent === fault.target.owner.ctor?.body;
}

function isOfDefault(fault: Fault): boolean {
  return fault.kind === "replaced" || (fault.kind === "assigned-later" && fault.hasDefault);
}

function isReplaced(m: Machine, lineage: Lineage, { step, place }: Occurrence, key: Key): boolean {
  return lineage.levels.slice(step.depth).some(({ model, depth }) => {
    const field = depth > step.depth ? model.instance.fieldByKey.get(key) : undefined;
    // Below a declaration of locals stand the very assignments that they feed.
    const comesLater = ({ pos }: TS.Node): boolean =>
      depth > step.depth || step.field !== undefined || (pos > place!.pos && !m.ts.isVariableStatement(place!));
    const statements = model.ctor?.body.statements.filter(comesLater) ?? [];
    const values = [
      field?.initializer,
      ...statements.map((statement) => assignedBy(m, statement)).map((each) => (each?.key === key ? each.value : undefined)),
    ];
    return field?.kind === "parameter" || values.some((value) => value && !value.getText().includes(`.${key}`));
  });
}

/** Where a constructor's statement leaves its value, directly or by way of local constants. Empty if it may go elsewhere. */
function keysAssignedFrom(m: Machine, place: TS.Node | undefined): Key[] {
  const { ts } = m;
  const assigned = assignedBy(m, place);
  if (assigned || !place || !ts.isVariableStatement(place)) return assigned ? [assigned.key] : [];
  const locals = new Set<string>();
  const keys: Key[] = [];
  for (const statement of (place.parent as TS.Block).statements) {
    const isFed = statement === place || walk(ts, statement, (node) => ts.isIdentifier(node) && locals.has(node.text));
    if (!isFed) continue;
    const key = assignedBy(m, statement)?.key;
    if (key !== undefined) keys.push(key);
    else if (!ts.isVariableStatement(statement)) return [];
    else
      for (const { name } of statement.declarationList.declarations)
        walk(ts, name, (node) => void (ts.isIdentifier(node) && locals.add(node.text)));
  }
  return keys;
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
