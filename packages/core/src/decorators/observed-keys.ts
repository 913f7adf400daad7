// Under set semantics a field with no initializer has no key until it is assigned, so a library that makes the object's
// keys observable leaves it out.
import type * as TS from "typescript";
import type { World } from "../interpreter/machine.ts";
import type { Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import { assignmentsTo, contains, unwrap } from "../model/syntax.ts";
import { factOf } from "./facts.ts";
import { decoratorsOn, labelOf } from "./syntax.ts";

/** The call, if the statement hands the object to a library while some field may have no key. */
export function observingCallIn(world: World, { model }: Lineage, statement: TS.Node): TS.CallExpression | undefined {
  const { ts } = world.context;
  const call = model.semantics === "assign" && ts.isExpressionStatement(statement) ? statement.expression : undefined;
  const first = call && ts.isCallExpression(call) ? call.arguments[0] : undefined;
  if (!first || unwrap(ts, first).kind !== ts.SyntaxKind.ThisKeyword || !model.instance.fields.some(mayHaveNoKey))
    return undefined;
  return world.libraries.imports.nameOf((call as TS.CallExpression).expression) && (call as TS.CallExpression);
}

/** The fields that the statement is meant to observe. `isSeen`: its code has been seen to go through all keys. */
export function fieldsLeftOut(
  world: World,
  lineage: Lineage,
  statement: TS.Node,
  isSeen: boolean,
): { readonly callee: TS.Expression; readonly fields: readonly Field[] } | undefined {
  const { ts } = world.context;
  const { model } = lineage;
  const call = observingCallIn(world, lineage, statement);
  const fact = call && factOf(world, call.expression);
  if (!call || (!fact && !isSeen)) return undefined;
  const given = call.arguments[1] && unwrap(ts, call.arguments[1]);
  const listed = given && ts.isObjectLiteralExpression(given) ? given.properties.filter(ts.isPropertyAssignment) : [];
  const isMeant = (field: Field): boolean => {
    const annotation = listed.find(({ name }) => world.resolver.keyOfName(name) === field.key)?.initializer;
    if (annotation) return annotation.kind !== ts.SyntaxKind.FalseKeyword;
    if (fact === "observes listed")
      return !given && decoratorsOn(ts, field.node).some((each) => labelOf(ts, each).includes("observable"));
    // One that only the constructor assigns never changes, and often stands below the call to be left out.
    return assignmentsTo(ts, model.file, field.name).some((assignment) => !contains(model.ctor!, assignment));
  };
  return { callee: call.expression, fields: model.instance.fields.filter((field) => mayHaveNoKey(field) && isMeant(field)) };
}

function mayHaveNoKey({ isBare, isPrivate, kind }: Field): boolean {
  return isBare && !isPrivate && kind === "field";
}
