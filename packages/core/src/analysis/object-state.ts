// The watched object's properties: who set each one, and which reads came before a value did.
import type * as TS from "typescript";
import type { Slot } from "../interpreter/flow.ts";
import type { Machine } from "../interpreter/machine.ts";
import { UNKNOWN, type Obj, type Value } from "../interpreter/values.ts";
import type { Field } from "../model/classes.ts";
import type { Key } from "../model/resolver.ts";
import type { Occurrence } from "./steps.ts";

/** What gave a property its value. Where paths meet, several bits are set. */
export const SOURCES = {
  initializer: 1,
  write: 2,
  /** `this.kind = "thing"` or a parameter property, in a class that declares the field. */
  byName: 4,
  /** Code that may never run. */
  guess: 8,
  /** Nobody that we saw, but a test has found the property there. */
  test: 16,
  /** `count++` on a field that was unset, which leaves NaN. */
  update: 32,
} as const;

/** A read that is a fault if a later step gives the field its real value. */
export interface OpenRead {
  readonly occurrence: Occurrence;
  readonly target: Field | undefined;
  /** What it found instead of nothing. */
  readonly fallback: Value | undefined;
  readonly flags: readonly Field[];
  /** Unseen code has had the object, and may have set the field. */
  readonly followsEscape: boolean;
}

const ANY_KEY: Key = "\0any";

export class ObjectState {
  private readonly m: Machine;
  private readonly subject: Obj;
  private readonly openReads = new Map<Key, OpenRead[]>();
  private inherited: ObjectState | undefined;

  constructor(m: Machine, subject: Obj) {
    this.m = m;
    this.subject = subject;
  }

  continueFrom(earlier: ObjectState): void {
    this.inherited = earlier;
  }

  get(key: Key): Slot | undefined {
    const slot = this.m.flow.get(this.subject, key);
    // What a test has shown holds only in the branch behind it.
    return slot?.source === SOURCES.test && !slot.isCertain ? undefined : slot;
  }

  set(key: Key, value: Value, source: number): void {
    this.m.flow.set(this.subject, key, { value, isCertain: true, source });
  }

  /** Some write had a key that only the run decides. */
  get mayHoldAnything(): boolean {
    return this.get(ANY_KEY) !== undefined;
  }

  /** Such a write may replace a literal. A function is still worth following. */
  unlessReplaced(value: Value): Value {
    return value.kind === "constant" && this.mayHoldAnything ? UNKNOWN : value;
  }

  noteAnyWrite(): void {
    for (const key of this.m.flow.keysOf(this.subject)) {
      const slot = this.get(key);
      if (slot?.value.kind === "constant") this.m.flow.set(this.subject, key, { ...slot, value: UNKNOWN });
    }
    this.set(ANY_KEY, UNKNOWN, SOURCES.guess);
  }

  get hasOpenReads(): boolean {
    return this.openReads.size > 0 || (this.inherited?.hasOpenReads ?? false);
  }

  /** Those of this run alone. */
  ownOpenReads(): OpenRead[] {
    return [...this.openReads.values()].flat();
  }

  /** Those of the runs that it took over too. */
  allOpenReads(): OpenRead[] {
    const keys = new Set(this.openReads.keys());
    for (let state = this.inherited; state; state = state.inherited) for (const key of state.openReads.keys()) keys.add(key);
    return [...keys].flatMap((key) => this.openReadsOf(key));
  }

  open(key: Key, read: OpenRead): void {
    const own = this.openReads.get(key);
    if (own) own.push(read);
    else this.openReads.set(key, [...this.openReadsOf(key), read]);
  }

  close(key: Key): readonly OpenRead[] {
    const reads = this.openReadsOf(key);
    if (reads.length > 0) this.openReads.set(key, []);
    return reads;
  }

  private openReadsOf(key: Key): readonly OpenRead[] {
    let reads = this.openReads.get(key);
    for (let state = this.inherited; state && !reads; state = state.inherited) reads = state.openReads.get(key);
    return reads ?? [];
  }
}

export function isWritten(slot: Slot | undefined): boolean {
  return slot !== undefined && slot.source !== SOURCES.initializer;
}

export function isAssignedByName(slot: Slot | undefined): boolean {
  return slot !== undefined && slot.isCertain && (slot.source & ~SOURCES.guess) === SOURCES.byName;
}

/** Written on every path, so that no first value is left. */
export function isOverwritten(slot: Slot | undefined): boolean {
  return slot !== undefined && slot.isCertain && (slot.source & SOURCES.initializer) === 0;
}

/** The assignment, if the node is the property's name on the left of a plain `=`. */
export function plainAssignmentAt({ ts }: Machine, { parent: access }: TS.Node): TS.BinaryExpression | undefined {
  const { parent } = access;
  return ts.isBinaryExpression(parent) && parent.left === access && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
    ? parent
    : undefined;
}
