// The order of a class's declarations, and which early initializers must really run before `super()`.
import type { Family } from "../analysis/family.ts";
import { isHidden, isSetBeforeSuper, type ClassModel, type Field, type Side } from "../model/classes.ts";
import { INERT, WRITES, conflicts, strongest, type Effects } from "./effects.ts";
import type { ClassVisibility } from "./visibility.ts";

/**
 * An early field of a derived class has its value from the start. So its declaration floats: it keeps its place in the
 * text, and with it its key's place, unless a late initializer needs it on the object sooner.
 */
export function arrange(family: Family, side: Side, { exposures }: ClassVisibility): readonly Field[] {
  const floats = (field: Field): boolean => isSetBeforeSuper(field) || (field.isEarly && field.isBare && isHidden(field));
  const placed = new Set(side.fields.filter((field) => field.kind === "parameter" || (isHidden(field) && exposures.has(field))));
  const floating = side.fields.filter(floats).reverse();
  for (const field of family.graphOf(side).order) {
    if (floats(field)) continue;
    while (floating.length > 0 && floating.at(-1)!.index < field.index) placed.add(floating.pop()!);
    const needed = [...(family.facts.fieldsUsedBy.get(field) ?? [])].filter(floats);
    for (const other of needed.sort((a, b) => a.index - b.index)) placed.add(other);
    placed.add(field);
  }
  return [...new Set([...placed, ...floating.reverse()])];
}

/** Early initializers go before `super()` only if something could tell, and then all go, to stay in order. */
export function findHoisted(
  family: Family,
  effects: Effects,
  model: ClassModel,
  order: readonly Field[],
  { exposures }: ClassVisibility,
): Set<Field> {
  const { ctor, heritage, superCalls, instance } = model;
  const active = new Set(heritage ? instance.fields.filter((field) => field.isEarly && effects.ofField(field) !== INERT) : []);
  if (active.size === 0) return active;
  // All that would run ahead of an early initializer if it stayed where it is.
  let ahead = strongest([
    ...superCalls.flatMap((call) => call.arguments.map((argument) => effects.ofCode(argument, ctor))),
    ...family.lineages.get(model)!.map((lineage) => effects.ofBase(lineage)),
    // Such a decorator can add an initializer, which runs before all fields.
    model.hasStandardDecorators ? WRITES : INERT,
  ]);
  const expected = [...active].reverse();
  for (const field of order) {
    if (!field.isEarly) ahead = strongest([ahead, effects.ofField(field)]);
    if (!active.has(field)) continue;
    if (expected.pop() !== field || exposures.has(field) || conflicts(effects.ofField(field), ahead)) return active;
  }
  return new Set();
}
