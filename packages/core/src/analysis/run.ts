// What the parts of a watcher share while it follows one construction, or one class's statics.
import type { Machine } from "../interpreter/machine.ts";
import type { Field } from "../model/classes.ts";
import type { Key } from "../model/resolver.ts";
import type { Declaration, OutsideSource } from "./declarations.ts";
import type { Facts, Verdicts } from "./facts.ts";
import type { ObjectState } from "./object-state.ts";
import type { Steps } from "./steps.ts";
import type { Timing } from "./timing.ts";

export interface Run {
  readonly m: Machine;
  readonly steps: Steps;
  readonly state: ObjectState;
  readonly facts: Facts;
  readonly verdicts: Verdicts;
  readonly timing: Timing;
  /** Whether the running code can be at fault. */
  readonly isBlamable: boolean;
  /** Most derived first. */
  declarationsOf(key: Key): readonly Declaration[];
  outsideSourceOf(key: Key): OutsideSource | undefined;
  /** Its class's fields are being set, and its own declaration has not run yet. */
  isWaiting(field: Field): boolean;
}
