// Where each member of a class stands once its fields are in order.
import type * as TS from "typescript";
import type { World } from "../interpreter/machine.ts";
import type { ClassModel, Field } from "../model/classes.ts";
import { hasModifier } from "../model/syntax.ts";

export interface Layout {
  /** For each member of the source, the members that stand in its place. */
  readonly rows: ReadonlyMap<TS.Node, readonly TS.Node[]>;
  /** Every computed key, in the new order, if moving them would change the order of their effects. */
  readonly keysToEvaluateFirst: readonly TS.ComputedPropertyName[];
}

interface Move {
  readonly field: Field;
  readonly anchor: Field;
  readonly isAfter: boolean;
}

export function layOut(
  { context: { ts }, resolver }: World,
  { node }: ClassModel,
  orders: readonly (readonly Field[])[],
): Layout {
  const moves = orders.flatMap(movesFor);
  const moved = new Set<TS.Node>(moves.map(({ field }) => field.node));
  const rows = new Map<TS.Node, TS.Node[]>(node.members.map((member) => [member, moved.has(member) ? [] : [member]]));
  for (const { field, anchor, isAfter } of moves) {
    const row = rows.get(anchor.node)!;
    row.splice(isAfter ? row.length : row.indexOf(anchor.node), 0, field.node);
  }
  const isEmitted = (member: TS.Node): boolean =>
    ts.isPropertyDeclaration(member)
      ? !hasModifier(member, ts.SyntaxKind.DeclareKeyword) && !hasModifier(member, ts.SyntaxKind.AbstractKeyword)
      : !!(member as TS.MethodDeclaration).body;
  const keys = [...rows.values()]
    .flat()
    .filter(isEmitted)
    .map((member) => (member as TS.ClassElement).name)
    .filter((name) => name !== undefined && ts.isComputedPropertyName(name));
  const hasEffect = ({ expression }: TS.ComputedPropertyName): boolean =>
    !ts.isIdentifier(expression) &&
    !ts.isLiteralExpression(expression) &&
    !resolver.globalName(expression)?.startsWith("Symbol.");
  return { rows, keysToEvaluateFirst: keys.some((name) => moved.has(name.parent) && hasEffect(name)) ? keys : [] };
}

/** Either the fields that are needed sooner go up, or those that wait go down: whichever disturbs less. */
function movesFor(order: readonly Field[]): Move[] {
  const sweep = (fields: readonly Field[], isAfter: boolean): Move[] => {
    const moves: Move[] = [];
    let anchor: Field | undefined;
    for (const field of fields) {
      if (!anchor || field.index > anchor.index === isAfter) anchor = field;
      else moves.push({ field, anchor, isAfter });
    }
    return moves;
  };
  const down = sweep(order, true);
  const up = sweep([...order].reverse(), false).reverse();
  // Decorators are evaluated in the order of the members.
  const cost = (moves: readonly Move[]): number =>
    moves.reduce((sum, { field }) => sum + (field.isDecorated ? order.length : 1), 0);
  return cost(down) < cost(up) ? down : up;
}

/** The fields that run before one that stands above them. */
export function overtaken(order: readonly Field[]): Set<Field> {
  let lowest = Infinity;
  return new Set([...order].reverse().filter(({ index }) => index !== (lowest = Math.min(lowest, index))));
}
