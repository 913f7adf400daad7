// The order of a class's declarations, and which early initializers must really run before `super()`.
import type { Family } from "../analysis/family.ts";
import { canBeNoticed, crossingFields } from "../effects/crossings.ts";
import type { EffectEngine } from "../effects/engine.ts";
import { isHidden, type ClassModel, type Field, type Side } from "../model/classes.ts";
import type { ClassVisibility } from "./visibility.ts";

/**
 * An early field of a derived class has its value from the start. So its declaration floats: it keeps its place in the
 * text, and with it its key's place, unless a late initializer needs it on the object sooner.
 */
export function arrange({ timing, facts, graphOf }: Family, side: Side): readonly Field[] {
  const floats = (field: Field): boolean => timing.runsBeforeSuper(field) || (field.isEarly && field.isBare && isHidden(field));
  const { order, forbidden } = graphOf(side);
  // Such a read is only warned of, so it must go on finding the inherited value.
  const readsInherited = (reader: Field, target: Field): boolean =>
    forbidden.some((edge) => edge.findsDefault && edge.reader === reader && edge.target === target);
  const placed = new Set(side.fields.filter(({ kind }) => kind === "parameter"));
  const floating = side.fields.filter(floats).reverse();
  for (const field of order) {
    if (floats(field)) continue;
    while (floating.length > 0 && floating.at(-1)!.index < field.index) placed.add(floating.pop()!);
    const needed = [...(facts.fieldsUsedBy.get(field) ?? [])].filter((other) => floats(other) && !readsInherited(field, other));
    for (const other of needed.sort((a, b) => a.index - b.index)) placed.add(other);
    placed.add(field);
  }
  return [...new Set([...placed, ...floating.reverse()])];
}

/** Early initializers go before `super()` only if something could tell, and then all go, to stay in order. */
export function findHoisted(
  engine: EffectEngine,
  family: Family,
  model: ClassModel,
  order: readonly Field[],
  visibility: ClassVisibility,
): Set<Field> {
  const crossing = crossingFields(engine, family, model);
  const isInOrder = order.filter((field) => crossing.includes(field)).every((field, index) => field === crossing[index]);
  // Under `minimal`, each of them is mended or tagged.
  const mustGo = (field: Field): boolean =>
    family.timing.order === "minimal" || visibility.has(field) || canBeNoticed(engine, family, field);
  const hoisted = !isInOrder || crossing.some(mustGo) ? crossing : [];
  // Each takes along the earlier initializers that it may need. Only under `minimal` are any left.
  for (const field of hoisted.length > 0 ? model.instance.fields.filter(({ isEarly }) => isEarly).reverse() : []) {
    const isNeeded = (later: Field): boolean =>
      later.index > field.index && engine.ofField(later).interactsWith(engine.ofField(field));
    if (!hoisted.includes(field) && hoisted.some(isNeeded)) hoisted.push(field);
  }
  return new Set(hoisted.sort((a, b) => a.index - b.index));
}
