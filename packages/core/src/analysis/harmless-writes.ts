// Writes during base construction that an initializer may undo, or not, and nobody can tell.
import type * as TS from "typescript";
import type { Machine } from "../interpreter/machine.ts";
import type { ClassModel, Field } from "../model/classes.ts";
import { unwrap } from "../model/syntax.ts";
import { emptyKindOf } from "./empty-collections.ts";
import { plainAssignmentAt } from "./object-state.ts";

/** `this.items = []` where the field says `items = []`. That holds only until something is put in. */
export function emptiesAsInitializerDoes(m: Machine, { initializer }: Field, name: TS.Node): boolean {
  const assignment = plainAssignmentAt(m, name);
  const written = assignment && m.ts.isExpressionStatement(assignment.parent) ? assignment.right : undefined;
  const kind = written && initializer && emptyKindOf(m, initializer);
  return kind !== undefined && kind === emptyKindOf(m, written!);
}

/** `this[key] = this[key].bind(this)` is for methods, and copies no data. */
export function bindsMethod(m: Machine, key: TS.Node): boolean {
  const written = plainAssignmentAt(m, key)?.right;
  const call = written && unwrap(m.ts, written);
  const callee = call && m.ts.isCallExpression(call) ? call.expression : undefined;
  return callee !== undefined && m.ts.isPropertyAccessExpression(callee) && callee.name.text === "bind";
}

/** The constructor passes up nothing but what it goes on to copy itself: `super(data); Object.assign(this, data)`. */
export function copiesAgain({ ts, world }: Machine, { ctor, superCalls }: ClassModel): boolean {
  const copied = (ctor?.body.statements ?? []).flatMap((statement) => {
    const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    if (!call || !ts.isCallExpression(call) || call.arguments[0]?.kind !== ts.SyntaxKind.ThisKeyword) return [];
    return world.resolver.globalName(call.expression) === "Object.assign" ? call.arguments.filter(ts.isIdentifier) : [];
  });
  const passed = superCalls.flatMap((call) => call.arguments.map((argument) => unwrap(ts, argument)));
  return passed.length > 0 && passed.every((node) => ts.isIdentifier(node) && copied.some(({ text }) => text === node.text));
}
