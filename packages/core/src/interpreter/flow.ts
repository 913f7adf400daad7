// The heap along the paths of a program: branches run one after another over an undo log, and merge where they meet.
import type { Key } from "../model/resolver.ts";
import { UNKNOWN, isSame, join, type Obj, type Scope, type Traced, type Value } from "./values.ts";

/** `possible` code may run for all we know: it makes fields visible, but is never blamed. */
export type Reach = "live" | "possible" | "dead";

export interface Slot {
  readonly value: Value;
  /** Set on every path that leads here. */
  readonly isCertain: boolean;
  /** Who may have set it, as bits that the watcher defines. */
  readonly source: number;
}

/** What has slots in the heap. */
export type Holder = Obj | Traced | Scope;

interface Cell {
  slot: Slot | undefined;
  /** Set on the paths that made its holder. The other paths say nothing about the slot. */
  readonly birth: Cell | undefined;
}

const BORN: Slot = { value: UNKNOWN, isCertain: true, source: 0 };

export type Changes = ReadonlyMap<Cell, Slot | undefined>;

export const NO_CHANGES: Changes = new Map();

interface Arrival {
  readonly changes: Changes;
  readonly reach: Reach;
}

/** A place where paths meet: the end of an `if`, of a loop, of a function. */
export interface Junction {
  readonly mark: number;
  readonly entryReach: Reach;
  readonly arrivals: Arrival[];
}

export class Flow {
  reach: Reach = "live";
  /** How many branches that need not be taken the running code is inside. */
  forks = 0;
  private readonly births = new Map<Holder, Cell>();
  private readonly heap = new Map<Holder, Map<Key, Cell>>();
  private readonly log: { readonly cell: Cell; readonly previous: Slot | undefined; readonly version: number }[] = [];
  private versions = 0;
  private inherited: Flow | undefined;

  /** Equal versions mean equal heaps. */
  get version(): number {
    return this.log.at(-1)?.version ?? 0;
  }

  get isDead(): boolean {
    return this.reach === "dead";
  }

  /** Goes on from the heap that another run ended with. */
  continueFrom(earlier: Flow): void {
    this.inherited = earlier;
  }

  get(object: Holder, key: Key): Slot | undefined {
    let cell = this.heap.get(object)?.get(key);
    for (let flow = this.inherited; flow && !cell; flow = flow.inherited) cell = flow.heap.get(object)?.get(key);
    return cell ? cell.slot : (object as Traced).initial?.get(key);
  }

  set(object: Holder, key: Key, slot: Slot | undefined): void {
    let cells = this.heap.get(object);
    if (!cells) this.heap.set(object, (cells = new Map()));
    let cell = cells.get(key);
    if (!cell) cells.set(key, (cell = { slot: this.get(object, key), birth: this.births.get(object) }));
    this.put(cell, slot);
  }

  noteBirth(object: Holder): void {
    const birth: Cell = { slot: undefined, birth: undefined };
    this.births.set(object, birth);
    this.put(birth, BORN);
  }

  keysOf(object: Holder): Key[] {
    const keys = new Set([...((object as Traced).initial?.keys() ?? []), ...(this.heap.get(object)?.keys() ?? [])]);
    for (let flow = this.inherited; flow; flow = flow.inherited)
      for (const key of flow.heap.get(object)?.keys() ?? []) keys.add(key);
    return [...keys].filter((key) => this.get(object, key));
  }

  /** In the order of `keysOf`. */
  forEachValue(object: Holder, visit: (value: Value) => unknown): void {
    if (this.inherited || (object as Traced).initial?.size)
      for (const key of this.keysOf(object)) visit(this.get(object, key)!.value);
    else for (const { slot } of this.heap.get(object)?.values() ?? []) if (slot) visit(slot.value);
  }

  open(): Junction {
    return { mark: this.log.length, entryReach: this.reach, arrivals: [] };
  }

  /** Ends the current path at a junction. */
  jump(junction: Junction): void {
    if (!this.isDead) junction.arrivals.push({ changes: this.changesSince(junction), reach: this.reach });
    this.reach = "dead";
  }

  /** Starts another path from where the junction was opened. */
  restart(junction: Junction): void {
    while (this.log.length > junction.mark) {
      const { cell, previous } = this.log.pop()!;
      cell.slot = previous;
    }
    this.reach = junction.entryReach;
  }

  /** Goes on from the merge of the current path and all that jumped here. */
  land(junction: Junction): void {
    const { arrivals } = junction;
    if (arrivals.length === 0) return;
    this.jump(junction);
    this.restart(junction);
    let reach: Reach = "possible";
    let cells: Set<Cell> | undefined;
    for (const arrival of arrivals) {
      if (arrival.reach === "live") reach = "live";
      if (arrival.changes.size > 0) for (const cell of arrival.changes.keys()) (cells ??= new Set()).add(cell);
    }
    if (cells) for (const cell of cells) this.put(cell, slotAfter(arrivals, reach, cell));
    this.reach = reach;
  }

  /** Runs exactly one of the branches. */
  fork(branches: readonly (() => void)[]): void {
    const junction = this.open();
    this.forks++;
    branches.forEach((branch, index) => {
      if (index > 0) {
        this.jump(junction);
        this.restart(junction);
      }
      branch();
    });
    this.forks--;
    this.land(junction);
  }

  /** Runs the code on some paths only. */
  sometimes(code: () => void): void {
    this.fork([skip, code]);
  }

  /** Runs code that nothing says will run. */
  possibly(code: () => void): void {
    if (this.isDead) return;
    this.sometimes(() => {
      this.reach = "possible";
      code();
    });
  }

  changesSince({ mark }: Junction): Changes {
    if (mark >= this.log.length) return NO_CHANGES;
    const changes = new Map<Cell, Slot | undefined>();
    for (let index = mark; index < this.log.length; index++) {
      const { cell } = this.log[index]!;
      changes.set(cell, cell.slot);
    }
    return changes;
  }

  replay(changes: Changes): void {
    for (const [cell, slot] of changes) this.put(cell, slot?.isCertain ? slot : widen(cell.slot, slot));
  }

  private put(cell: Cell, slot: Slot | undefined): void {
    const previous = cell.slot;
    if (previous === slot) return;
    if (
      previous &&
      slot &&
      previous.isCertain === slot.isCertain &&
      previous.source === slot.source &&
      isSame(previous.value, slot.value)
    )
      return;
    this.log.push({ cell, previous, version: ++this.versions });
    cell.slot = slot;
  }
}

/** The paths that have `reach` decide what is certain. The others only add to what the value may be. */
function slotAfter(arrivals: readonly Arrival[], reach: Reach, cell: Cell): Slot | undefined {
  const { birth } = cell;
  const needsBirth = birth !== undefined && arrivals.some((arrival) => arrival.reach === reach && arrival.changes.has(birth));
  let slot: Slot | undefined;
  let isFirst = true;
  for (const { changes, reach: own } of arrivals) {
    if (own !== reach || (needsBirth && !changes.has(birth))) continue;
    const found = changes.has(cell) ? changes.get(cell) : cell.slot;
    slot = isFirst ? found : merge(slot, found);
    isFirst = false;
  }
  for (const { changes, reach: own } of arrivals) if (own !== reach) slot = widen(slot, changes.get(cell));
  return slot;
}

export function skip(): void {}

function merge(a: Slot | undefined, b: Slot | undefined): Slot | undefined {
  if (a === b) return a;
  if (!a || !b) return { ...(a ?? b)!, isCertain: false };
  return { value: join(a.value, b.value), isCertain: a.isCertain && b.isCertain, source: a.source | b.source };
}

/** Adds a value that a slot may have, and takes nothing from its certainty. */
function widen(slot: Slot | undefined, other: Slot | undefined): Slot | undefined {
  if (!other) return slot;
  return slot
    ? { value: join(slot.value, other.value), isCertain: slot.isCertain, source: slot.source | other.source }
    : { ...other, isCertain: false };
}
