import { cached } from "../context.ts";
import type { ClassModel, Field, Member, Side } from "./classes.ts";
import type { ForeignBase } from "./foreign.ts";
import type { Key } from "./resolver.ts";

const NO_LEVELS: readonly Lineage[] = [];

/** A class together with its bases. A mixin has one lineage for each base that it is applied to. */
export class Lineage {
  readonly model: ClassModel;
  readonly parent: Lineage | undefined;
  /** What the topmost class of the program extends. */
  readonly foreign: ForeignBase | undefined;
  readonly depth: number;
  readonly children: Lineage[] = [];
  /** Some class of it has a syntax error or extends itself, so any finding would be noise. */
  isBroken: boolean;
  /** By depth, itself last. */
  readonly levels: readonly Lineage[];
  /** Shared by a whole tree: the classes that have a key on their instance side. */
  private readonly holders: Map<Key, Lineage[]>;

  constructor(model: ClassModel, base: Lineage | ForeignBase | undefined) {
    this.model = model;
    this.parent = base instanceof Lineage ? base : undefined;
    this.foreign = base instanceof Lineage ? base.foreign : base;
    this.depth = this.parent ? this.parent.depth + 1 : 0;
    this.isBroken = model.hasSyntaxError || (this.parent?.isBroken ?? false);
    this.parent?.children.push(this);
    this.levels = [...(this.parent?.levels ?? []), this];
    this.holders = this.parent?.holders ?? new Map();
    const { fieldByKey, members, promised } = model.instance;
    for (const key of new Set([...fieldByKey.keys(), ...members.keys(), ...promised.keys()]))
      cached(this.holders, key, () => []).push(this);
  }

  /** This class, then its bases. */
  upwards(): Lineage[] {
    return [...this.levels].reverse();
  }

  /** The classes that declare an instance field with this key, most derived first. */
  declarersOf(key: Key): Lineage[] {
    return this.candidates(key)
      .filter(({ model }) => model.instance.fieldByKey.has(key))
      .reverse();
  }

  fieldOf(key: Key): Field | undefined {
    return this.model.instance.fieldByKey.get(key);
  }

  /** The nearest method or accessor. */
  memberOf(key: Key, side: "instance" | "statics"): { member: Member; home: Lineage } | undefined {
    const levels = side === "instance" ? this.candidates(key) : this.levels;
    for (let index = levels.length - 1; index >= 0; index--) {
      const member = levels[index]!.model[side].members.get(key);
      if (member) return { member, home: levels[index]! };
    }
    return undefined;
  }

  /** The nearest class that has the key and passes the test. */
  find(side: "instance" | "statics", key: Key, test: (side: Side) => boolean): Lineage | undefined {
    return (side === "instance" ? this.candidates(key) : this.levels).findLast(({ model }) => test(model[side]));
  }

  /** Bases first. Whichever list is shorter is searched, so that neither a deep tree nor a wide one is slow. */
  private candidates(key: Key): readonly Lineage[] {
    const holders = this.holders.get(key);
    if (!holders) return NO_LEVELS;
    return holders.length < this.levels.length / 4
      ? holders.filter((holder) => this.levels[holder.depth] === holder)
      : this.levels;
  }
}

/** The lineages that pass a test, with the bases whose runs theirs build on. */
export function withBases(all: readonly Lineage[], test: (lineage: Lineage) => boolean): Lineage[] {
  const needed = new Set(all.filter(test).flatMap(({ levels }) => levels));
  return all.filter((lineage) => needed.has(lineage));
}
