// An object as the interpreter sees it. It exists from the start of `new`, so an early field simply is on it.
import { SYMBOL, type Class } from "../model.ts";
import { Unspecified } from "./fields.ts";
import type { Phase } from "./paths.ts";

export class Slots {
  /** Undefined once construction is over. */
  phase?: Phase;
  /** The depth of the deepest class whose `super()` has returned. */
  bound = -1;
  /** It has been given keys that no checker knows, so any field might be set. */
  isHydrated = false;
  /** For each key, the early value of the deepest class that gives it one. */
  readonly earlyValues = new Map<string, { depth: number; value: unknown; isParameter: boolean }>();
  /** For each key, the depth of the topmost class whose code has assigned it by name. */
  readonly assignedByName = new Map<string, number>();
  /** The keys whose last write was a copy that does not beat the early value. */
  readonly copied = new Set<string>();
  /** The keys whose last write came from code that no checker need see. */
  readonly writtenUnseen = new Set<string>();
  /** Bare fields that were read while unset, and when. It is a fault if a later constructor assigns them. */
  readonly awaited = new Map<string, Phase>();
  readonly #values = new Map<string, unknown>();
  readonly #declared = new Set<string>();
  readonly #keys = new Set<string>();

  constructor(readonly cls: Class) {}

  isSet = (key: string) => this.#values.has(key);
  exists = (key: string) => this.#values.has(key) || this.#declared.has(key);
  holds = (key: string, value: unknown) => this.#values.get(key) === value;
  declare = (key: string) => void this.#declared.add(key);
  /** The specification allows more than one value, so the comparison ends if this one is read. */
  leaveOpen = (key: string, why = "a value that two rules claim") => void this.#values.set(key, new Unspecified(why));
  /** Gives the key its place among the object's keys, if it has none. */
  place = (key: string) => void this.#keys.add(key);
  /** A value whose key gets its place later, where JavaScript would put it. */
  preset = (key: string, value: unknown) => void this.#values.set(key, value);

  set(key: string, value: unknown) {
    this.copied.delete(key);
    this.writtenUnseen.delete(key);
    this.preset(key, value);
    this.place(key);
  }

  get(key: string) {
    const value = this.#values.get(key);
    if (value instanceof Unspecified) throw value;
    return value;
  }

  publicEntries(): [string, unknown][] {
    const keys = [...this.#keys].filter((key) => !/[@#]/.test(key));
    return [...keys.filter((key) => key !== SYMBOL), ...keys.filter((key) => key === SYMBOL)].map((key) => [key, this.get(key)]);
  }
}
