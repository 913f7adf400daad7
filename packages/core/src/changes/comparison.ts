// How the order in force differs from JavaScript's for one family. `minimal` is JavaScript's order with its faults mended,
// so what a run under it still finds missing or undone is what `split` changes in working code.
import { isInListener } from "../analysis/confirmation.ts";
import type { MemberFault } from "../analysis/facts.ts";
import { analyzeFamily, type Family } from "../analysis/family.ts";
import { groupBy } from "../analysis/order.ts";
import { endsWithArgument, isRestoredAtEnd } from "../analysis/reassigned.ts";
import { canRunEarly, isTaggedEarly } from "../analysis/timing.ts";
import { crossingFields, sharedVariableOf, type SharedVariable } from "../effects/crossings.ts";
import type { EffectEngine } from "../effects/engine.ts";
import type { World } from "../interpreter/machine.ts";
import { isField, type ClassModel, type Field, type Member } from "../model/classes.ts";
import { withBases, type Lineage } from "../model/lineage.ts";

export class Comparison {
  /** What JavaScript's order reads too soon or erases, and where. */
  readonly mended: Family["mended"];
  /** What goes another way in code that worked: a test, a write that an initializer undid, a default. */
  readonly changes: readonly MemberFault[];
  readonly sharedVariables: readonly SharedVariable[];
  private minimal: Family | undefined;

  constructor(
    private readonly world: World,
    effects: EffectEngine,
    private readonly family: Family,
  ) {
    const { timing, lineages, facts } = family;
    const differing = timing.order === "split" ? seenToDiffer(family) : new Set<Field | Member>();
    const minimal = differing.size > 0 ? this.runMinimal(new Set([...differing].map(({ owner }) => owner))) : undefined;
    this.mended = (minimal ?? family).mended;
    const changes = (minimal?.faults ?? []).filter(
      (fault): fault is MemberFault =>
        "target" in fault && differing.has(fault.target!) && isChange(world, family, fault as MemberFault),
    );
    this.changes = [...groupBy(changes, ({ target }) => target).values()].map(
      (all) => all.find(({ kind }) => kind !== "replaced") ?? all[0]!,
    );
    this.sharedVariables = [...lineages.keys()]
      .flatMap((model) => (facts.limits.has(model) ? [] : crossingFields(effects, family, model)))
      .flatMap((field) => sharedVariableOf(effects, family, field) ?? []);
  }

  /** Nobody has asked for the change: it mends nothing, and no tag confirms it. */
  isUnasked(target: Field | Member): boolean {
    return !this.mended.has(target) && !isTaggedEarly(target);
  }

  /** For a declaration without a value. Otherwise only unseen code could have given it something to erase. */
  isSeenToErase(field: Field): boolean {
    const { family } = this;
    this.minimal ??= family.timing.order === "minimal" ? family : this.runMinimal(new Set(family.lineages.keys()));
    return this.minimal.facts.erasingDeclarations.get(field) === true;
  }

  /** Leaves out the objects that have none of these classes. Under another policy, those can reorder a shared base's fields. */
  private runMinimal(owners: ReadonlySet<ClassModel>): Family {
    const { world, family } = this;
    const basesFirst = [...family.lineages.values()].flat().sort((a, b) => a.depth - b.depth);
    const matters = ({ levels }: Lineage): boolean =>
      world.context.options.policy !== "lexical" || levels.some(({ model }) => owners.has(model));
    return analyzeFamily(world, withBases(basesFirst, matters), "minimal");
  }
}

/** Most families have none, and need no second run. */
function seenToDiffer({ facts, timing }: Family): Set<Field | Member> {
  const usedSooner = [...facts.fieldsUsedBy].flatMap(([user, fields]) =>
    [...fields].filter((field) => field.kind === "parameter" || (field.index > user.index && timing.runsBeforeSuper(field))),
  );
  const touched = facts.touches
    .filter(({ isSeen, occurrence }) => isSeen || isInListener(facts, occurrence))
    .map(({ target }) => target);
  return new Set([...touched, ...usedSooner].filter(({ owner }) => !facts.limits.has(owner)));
}

function isChange({ context }: World, family: Family, { kind, target, occurrence }: MemberFault): boolean {
  if (kind === "test" || kind === "replaced") return canRunEarly(target);
  if ((kind !== "lost-write" && kind !== "lost-copy") || !isField(target) || !target.isEarly) return false;
  // The first value comes back as base construction ends, which is before the class's own initializers.
  if (occurrence.step.field?.owner === target.owner) return true;
  return !isRestoredAtEnd(family, target) && !endsWithArgument(context.ts, family, target);
}
