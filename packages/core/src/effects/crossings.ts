// An early initializer crosses all that JavaScript would run ahead of it. This says where anything could tell.
import type { Family } from "../analysis/family.ts";
import type { ClassModel, Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { VariableUse } from "./effects.ts";
import type { EffectEngine, Piece } from "./engine.ts";

/** An early initializer and something that it crosses use one variable, and one of them writes it. */
export interface SharedVariable {
  readonly field: Field;
  readonly use: VariableUse;
  readonly piece: Piece;
  readonly otherUse: VariableUse;
}

/** The initializers that the order in force runs before `super()`, less those that have no effect. */
export function crossingFields(engine: EffectEngine, { timing }: Family, model: ClassModel): Field[] {
  return model.instance.fields.filter((field) => timing.runsBeforeSuper(field) && !engine.ofField(field).isInert);
}

export function canBeNoticed(engine: EffectEngine, family: Family, field: Field): boolean {
  const effects = engine.ofField(field);
  for (const piece of crossedBy(engine, family, field)) if (effects.conflictsWith(piece.effects)) return true;
  return false;
}

export function sharedVariableOf(engine: EffectEngine, family: Family, field: Field): SharedVariable | undefined {
  const effects = engine.ofField(field);
  for (const piece of effects.uses.length > 0 ? crossedBy(engine, family, field) : []) {
    const [use, otherUse] = effects.sharedWith(piece.effects) ?? [];
    if (use && otherUse) return { field, use, piece, otherUse };
  }
  return undefined;
}

function* crossedBy(engine: EffectEngine, family: Family, field: Field): Generator<Piece> {
  const staysInOrder = ({ field: other }: Piece): boolean => other?.owner === field.owner && family.timing.runsBeforeSuper(other);
  for (const level of family.lineages.get(field.owner)!) {
    // A subclass's overrides are part of what the base does, and of the initializers above.
    const lineages: Lineage[] = [level];
    const mayCallOne = level.parent ?? field.owner.instance.fields.some(({ usesThis, index }) => usesThis && index < field.index);
    for (const lineage of lineages) {
      if (mayCallOne) lineages.push(...lineage.children.filter(({ isBroken }) => !isBroken));
      if (lineage === level || lineage.model.instance.members.size > 0)
        yield* engine.aheadOf(field, level.depth, lineage).filter((piece) => !staysInOrder(piece));
    }
  }
}
