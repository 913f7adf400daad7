// A base constructor that says `current = this` lets initializers reach the object without `this`. They count as early,
// and so run before the variable is set.
import type * as TS from "typescript";
import type { CallPath, World } from "../interpreter/machine.ts";
import type { Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import { walk } from "../model/syntax.ts";
import type { Facts, Fault } from "./facts.ts";

export function readsOfUnpublished(world: World, { publications }: Facts, level: Lineage): Fault[] {
  const isAbove = (base: Lineage): boolean => base.depth < level.depth && level.levels[base.depth]!.model === base.model;
  return [...publications].flatMap(([variable, { level: base }]) => {
    const early = isAbove(base) ? level.model.instance.fields.filter(({ isEarly, initializer }) => isEarly && initializer) : [];
    return early.flatMap((field): Fault[] => {
      const read = findRead(world, field, variable);
      if (!read) return [];
      const step = { level, depth: level.depth, field };
      const occurrence = { ...read, step, place: field.node, name: read.node.getText(), written: [], isCertain: false };
      return [{ kind: "unpublished", base, occurrence }];
    });
  });
}

/** By syntax alone, through the functions and constructors that are called by name. */
function findRead(
  { context: { ts }, resolver, hierarchy }: World,
  { initializer }: Field,
  variable: TS.Declaration,
): { node: TS.Node; callPath: CallPath | undefined } | undefined {
  const queue = new Map<TS.Node, CallPath | undefined>([[initializer!, undefined]]);
  for (const [code, callPath] of queue) {
    const follow = (label: string, site: TS.Node, parts: readonly (TS.Node | undefined)[]): void => {
      const next: CallPath = {
        parent: callPath,
        label,
        site,
        callee: undefined,
        isOnSubject: false,
        depth: (callPath?.depth ?? 0) + 1,
      };
      for (const part of parts) if (part && !queue.has(part)) queue.set(part, next);
    };
    let found: TS.Node | undefined;
    walk(ts, code, (node) => {
      if (ts.isFunctionLike(node) || ts.isClassLike(node)) return "skip";
      if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) return [node.right];
      if (ts.isCallExpression(node))
        follow(`${node.expression.getText()}()`, node.expression, [resolver.functionOf(node.expression)?.body]);
      for (const { model } of (ts.isNewExpression(node) && hierarchy.classOf(node.expression)?.levels) || [])
        follow(`new ${model.name}()`, node, [...model.instance.fields.map((field) => field.initializer), model.ctor?.body]);
      if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
      if (resolver.declarationOf(node) === variable) found = node;
      return found !== undefined || (ts.isPropertyAccessExpression(node) ? [node.expression] : undefined);
    });
    if (found) return { node: found, callPath };
  }
  return undefined;
}
