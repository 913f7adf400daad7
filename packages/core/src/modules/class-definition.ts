// Runs the definition of a class: everything of it that runs while its module loads.
import type * as TS from "typescript";
import { calleeOf, decoratorsOn } from "../decorators/syntax.ts";
import { callValue } from "../interpreter/calls.ts";
import { runInitializer } from "../interpreter/construct.ts";
import { evaluate } from "../interpreter/expressions.ts";
import type { Machine } from "../interpreter/machine.ts";
import { classObject } from "../interpreter/names.ts";
import { store } from "../interpreter/properties.ts";
import { UNKNOWN } from "../interpreter/values.ts";
import { heritageOf } from "../model/classes.ts";

/** `readMetadata` is called where the compiler's `__metadata(…)` calls for a member stand. */
export function defineClass(m: Machine, node: TS.ClassLikeDeclaration, readMetadata: (member: TS.Node) => void): void {
  const {
    ts,
    world: { context, hierarchy },
  } = m;
  const lineage = hierarchy.lineageOf(node);
  const object = classObject(m, lineage);
  const decorate = (target: TS.Node, member: TS.Node | undefined): void => {
    const { parameters = [] } = (member ?? {}) as Partial<TS.MethodDeclaration>;
    const decorators = [target, ...parameters].flatMap((each) => decoratorsOn(ts, each));
    const functions = decorators.map(({ expression }) => evaluate(m, expression));
    if (member) readMetadata(member);
    const args = { kind: "list" as const, items: target === node ? [object] : [], rest: UNKNOWN };
    for (const decorator of [...decorators].reverse()) callValue(m, functions.pop()!, UNKNOWN, args, calleeOf(ts, decorator));
  };
  const decorateAll = (): void => {
    for (const member of node.members) if (!ts.isConstructorDeclaration(member)) decorate(member, member);
    decorate(node, lineage.model.ctor);
  };

  const heritage = heritageOf(ts, node);
  if (heritage) evaluate(m, heritage);
  for (const { name } of node.members) if (name && ts.isComputedPropertyName(name)) evaluate(m, name.expression);
  if (!context.usesLegacyDecorators) decorateAll();
  for (const field of lineage.model.statics.fields) {
    const value = runInitializer(m, field, object, lineage);
    if (field.initializer) store(m, object, field.key, value);
  }
  if (context.usesLegacyDecorators) decorateAll();
}
