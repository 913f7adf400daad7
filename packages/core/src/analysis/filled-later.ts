// A property that a library base declares and its constructor does not set: an engine fills it in once the object is made.
import type * as TS from "typescript";
import { findInBase } from "../interpreter/libraries/bases.ts";
import type { World } from "../interpreter/machine.ts";
import { SELF } from "../interpreter/values.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { hasModifier, walkThisScope } from "../model/syntax.ts";
import type { Run } from "./run.ts";
import { failsOnUndefined, isCompared, isDereferenced, isNeverUndefined } from "./unset-reads.ts";

/** Needs a base that was read in full. A fault is a use that throws, or an initializer that keeps the `undefined`. */
export function noteIfFilledLater(run: Run, lineage: Lineage, key: Key, name: TS.Node): void {
  const { m, state, steps, verdicts } = run;
  if (m.isInLibrary || m.hasEscaped || !run.isBlamable || steps.current.depth < 0) return;
  if (state.get(key) || state.mayHoldAnything || !isOnlyOfLibrary(m.world, lineage, key)) return;
  const isKept = steps.isDirect && !isCompared(m.ts, name) && isNeverUndefined(lineage.foreign!.declarationOf(key)!);
  if (!isKept && !failsOnUndefined(m.ts, name.parent)) return;
  if (findInBase(m, SELF, key) !== undefined) return;
  steps.note(`filled later ${key}`, key, name, (occurrence) =>
    verdicts.faults.push({ kind: "never-set", occurrence, target: undefined }),
  );
}

/** Whether the class's constructor is worth running for such a use. */
export function usesPropertyOfLibrary(world: World, lineage: Lineage): boolean {
  const { ts } = world.context;
  const { ctor } = lineage.model;
  const isUse = (node: TS.Node): boolean =>
    ts.isPropertyAccessExpression(node) &&
    node.expression.kind === ts.SyntaxKind.ThisKeyword &&
    isDereferenced(ts, node.name) &&
    isOnlyOfLibrary(world, lineage, node.name.text);
  return ctor !== undefined && lineage.foreign?.kind === "library" && walkThisScope(ts, ctor.body, isUse);
}

/** A decorator of the class might put it on the prototype, and so might whoever augments the library's types. */
function isOnlyOfLibrary({ context: { ts } }: World, lineage: Lineage, key: Key): boolean {
  const declaration = lineage.foreign?.declarationOf(key);
  return (
    declaration !== undefined &&
    ts.isPropertyDeclaration(declaration) &&
    lineage.foreign!.member(key) === "property" &&
    !lineage.foreign!.isOfPlatform(key) &&
    !lineage.find(
      "instance",
      key,
      ({ fieldByKey, members, promised }) => fieldByKey.has(key) || members.has(key) || promised.has(key),
    ) &&
    !lineage.levels.some(({ model }) => hasModifier(model.node, ts.SyntaxKind.Decorator))
  );
}
