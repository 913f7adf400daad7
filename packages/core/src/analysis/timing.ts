// Which members have their values before base construction starts. The three orders differ in nothing else.
import type { Compiler } from "../api.ts";
import { cached } from "../context.ts";
import { isEmitted } from "../decorators/lowering.ts";
import { isField, isHidden, type ClassModel, type Field, type Member } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Options } from "../options.ts";

export class Timing {
  readonly order: Options["order"];
  /** Under `minimal`: what JavaScript's order reads too soon, or erases. */
  private readonly mended: ReadonlySet<Field | Member>;
  private readonly deepest = new Map<Lineage, number>();

  constructor(order: Options["order"], mended: ReadonlySet<Field | Member> = new Set()) {
    this.order = order;
    this.mended = mended;
  }

  /** Declarations may move, and those without a value erase none. */
  get rewrites(): boolean {
    return this.order !== "native";
  }

  runsEarly(target: Field | Member): boolean {
    if (!this.rewrites || !canRunEarly(target)) return false;
    return this.order === "split" || isTaggedEarly(target) || this.mended.has(target);
  }

  runsBeforeSuper(field: Field): boolean {
    return !field.isStatic && field.owner.heritage !== undefined && this.runsEarly(field);
  }

  /** The depth of the last class with something early to find, among the lineage and its subclasses. Otherwise -1. */
  deepestEarlyLevel(ts: Compiler, lineage: Lineage): number {
    return cached(this.deepest, lineage, () =>
      lineage.children.reduce(
        (depth, child) => Math.max(depth, this.deepestEarlyLevel(ts, child)),
        lineage.levels.findLastIndex(({ model }) => this.hasSomethingEarly(ts, model)),
      ),
    );
  }

  private hasSomethingEarly(ts: Compiler, { instance: { fields, members } }: ClassModel): boolean {
    const exists = (field: Field): boolean => !field.isBare || isHidden(field) || isEmitted(ts, field);
    return [...fields.filter(exists), ...[...members.values()].filter(({ key }) => key.includes("#"))].some((target) =>
      this.runsEarly(target),
    );
  }
}

/** A member here is a `#private` method or accessor. */
export function canRunEarly(target: Field | Member): boolean {
  if (isField(target)) return target.isEarly;
  return target.owner.tag !== "afterSuper" && !target.isDecorated;
}

export function isTaggedEarly(target: Field | Member): boolean {
  return isField(target) ? target.reason === "before-super-tag" : target.owner.tag === "beforeSuper";
}
