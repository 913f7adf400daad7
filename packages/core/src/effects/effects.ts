// What running some code does to, or learns of, the world outside the object under construction.
import type * as TS from "typescript";
import type { CallPath } from "../interpreter/machine.ts";

/** A variable, a static or a module-level object of the program, or one property of such an object. */
export interface Variable {
  /** The same for every way of naming it. */
  readonly id: string;
  /** Absent for the whole. */
  readonly key?: string | undefined;
  readonly name: string;
}

export interface VariableUse {
  readonly variable: Variable;
  readonly kind: "read" | "write";
  readonly node: TS.Node;
  readonly callPath: CallPath | undefined;
  /** Its function has tested the variable, as one does that fills a cache or makes a singleton. */
  readonly isLazy: boolean;
  /** It only counts, as the statement `live++` does. Two such uses come to the same in either order. */
  readonly isTally: boolean;
  /** The write leaves the object under construction there. */
  readonly publishes: boolean;
}

export class Effects {
  readonly uses: VariableUse[] = [];
  /** It reads something that we cannot name: the clock, a library's state, an object that it was given. */
  readsUnseen = false;
  /** It writes to the console, which no other code reads. */
  prints = false;
  /** It may do anything. */
  writesUnseen = false;

  get isInert(): boolean {
    return this.uses.length === 0 && !this.readsUnseen && !this.prints && !this.writesUnseen;
  }

  /** Whether it can matter which of the two runs first. */
  conflictsWith(other: Effects): boolean {
    return (
      (this.prints && (other.prints || other.writesUnseen)) || (other.prints && this.writesUnseen) || this.interactsWith(other)
    );
  }

  /** Whether one may need what the other does. */
  interactsWith(other: Effects): boolean {
    return (
      this.mayAffect(other) || other.mayAffect(this) || this.uses.some((use) => other.uses.some((each) => collide(use, each)))
    );
  }

  /** A variable that both are seen to use, and one of them to write. The use that is given first is this code's. */
  sharedWith(other: Effects): [VariableUse, VariableUse] | undefined {
    const pairs = this.uses.flatMap((use) =>
      other.uses.filter((each) => collide(use, each)).map((each): [VariableUse, VariableUse] => [use, each]),
    );
    // Whoever comes first fills a cache, and both find the same in it.
    const fills = new Set(pairs.filter(([a, b]) => a.isLazy && a.node === b.node).flat());
    const shared = pairs.filter((pair) => !pair.some((use) => fills.has(use)) && !pair.every(({ isTally }) => isTally));
    return shared.find(([, each]) => each.publishes) ?? shared.find(([, each]) => each.kind === "write") ?? shared[0];
  }

  private mayAffect(other: Effects): boolean {
    if (this.writesUnseen) return other.writesUnseen || other.readsUnseen || other.uses.length > 0;
    return other.readsUnseen && this.uses.some(({ kind }) => kind === "write");
  }
}

export function overlap(a: Variable, b: Variable): boolean {
  return a.id === b.id && (a.key === undefined || b.key === undefined || a.key === b.key);
}

function collide(a: VariableUse, b: VariableUse): boolean {
  return (a.kind === "write" || b.kind === "write") && overlap(a.variable, b.variable);
}
