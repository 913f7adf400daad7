// The order in which a cycle's code runs when loading comes in at one of its modules. Both formats go depth first, and
// pass over a module that is being loaded. An ES module runs after all its imports, a CommonJS module between them.
import type { Awaits } from "./awaits.ts";
import type { Cycle, Import, Module, ModuleGraph } from "./graph.ts";

/** A place in a module's code. */
export interface Point {
  readonly module: Module;
  readonly position: number;
  /** How many of the module's imports are done when it runs. */
  readonly step: number;
}

export function pointAt(graph: ModuleGraph, module: Module, position: number): Point {
  const imports = graph.importsOf(module);
  let [step, limit] = [module.format === "esm" ? imports.length : 0, imports.length];
  // A barrel can have thousands.
  while (step < limit) {
    const middle = (step + limit) >> 1;
    if (imports[middle]!.node.end <= position) step = middle + 1;
    else limit = middle;
  }
  return { module, position, step };
}

interface Visit {
  readonly by: Import | undefined;
  /** When the module has control: at first, and after each import. */
  readonly times: number[];
  /** The top-level `await`s that it waits for. Set when its imports are done. */
  waits?: bigint;
}

export class Timeline {
  private readonly awaits: Awaits;
  private readonly cycle: Cycle;
  private readonly visits = new Map<Module, Visit>();

  /** Modules below `lowestRank` are of no interest, and are passed over. */
  constructor(graph: ModuleGraph, awaits: Awaits, cycle: Cycle, first: Module, lowestRank: number) {
    this.awaits = awaits;
    this.cycle = cycle;
    let clock = 0;
    const open = [first];
    this.visits.set(first, { by: undefined, times: [] });
    for (let module = open.at(-1); module; module = open.at(-1)) {
      const visit = this.visits.get(module)!;
      const imports = graph.importsOf(module);
      const edge = imports[visit.times.push(clock++) - 1];
      if (!edge) {
        open.pop();
        visit.waits = awaits.isEmpty ? 0n : imports.reduce((all, { to }) => all | this.awaitedThrough(to), 0n);
      } else if (edge.to.rank >= lowestRank && !this.visits.has(edge.to)) {
        this.visits.set(edge.to, { by: edge, times: [] });
        open.push(edge.to);
      }
    }
  }

  /** Sorts points by when they run, given that what waits for less runs sooner. */
  compare(a: Point, b: Point): number {
    const waitsAt = (point: Point): number => this.awaits.modulesOf(this.awaitedAt(point)).length;
    return waitsAt(a) - waitsAt(b) || this.timeOf(a) - this.timeOf(b);
  }

  /**
   * Why one point is sure to run before another: by the `order` of loading, or since the other is held up by an `await`
   * in the cycle or below it.
   */
  precedes(early: Point, late: Point): "order" | "await" | "await below" | undefined {
    const [first, second] = [this.timeOf(early), this.timeOf(late)];
    const isInOrder = first === second ? early.position < late.position : first < second;
    const [before, after] = [this.awaitedAt(early), this.awaitedAt(late)];
    // Which of two unrelated waits ends first is up to the run.
    if (before & ~after) return undefined;
    const causes = this.awaits
      .modulesOf(after & ~before)
      .filter((module) => !(before & ~(this.waitsOf(module) | this.awaits.bitOf(module))));
    if (isInOrder && (this.cycle.has(late.module) || causes.length === 0)) return "order";
    if (causes.length === 0) return undefined;
    return causes.some((module) => this.cycle.has(module)) ? "await" : "await below";
  }

  /** The imports that are open while the module runs, outermost first. */
  chainTo(module: Module): Import[] {
    const chain: Import[] = [];
    for (let edge = this.visits.get(module)?.by; edge; edge = this.visits.get(edge.from)!.by) chain.push(edge);
    return chain.reverse();
  }

  private timeOf({ module, step }: Point): number {
    return this.visits.get(module)?.times[step] ?? -1;
  }

  private awaitedAt({ module, position }: Point): bigint {
    if (this.awaits.isEmpty) return 0n;
    return this.waitsOf(module) | (this.awaits.isPast(module, position) ? this.awaits.bitOf(module) : 0n);
  }

  private waitsOf(module: Module): bigint {
    return this.cycle.has(module)
      ? this.visits.get(module)!.waits!
      : this.awaits.reachedFrom(module) & ~this.awaits.bitOf(module);
  }

  /** Nothing waits for a module whose own imports are still open. */
  private awaitedThrough(module: Module): bigint {
    if (!this.cycle.has(module)) return this.awaits.reachedFrom(module);
    const { waits } = this.visits.get(module)!;
    return waits === undefined ? 0n : waits | this.awaits.bitOf(module);
  }
}
