// Finds the reads in a cycle that some load of the program comes to before their bindings are set.
import { cached } from "../context.ts";
import type { World } from "../interpreter/machine.ts";
import { Arrivals, type Arrival } from "./arrivals.ts";
import { Awaits } from "./awaits.ts";
import { Bindings, type Need } from "./bindings.ts";
import { Entries, type ReadFile } from "./entries.ts";
import type { Cycle, Import, Module, ModuleGraph } from "./graph.ts";
import type { ProgramView } from "./program.ts";
import { readsOnLoading, type Read } from "./reads.ts";
import { Timeline, pointAt, type Point } from "./timeline.ts";

export interface LoadFault {
  readonly read: Read;
  /** The module whose top-level code it is. */
  readonly module: Module;
  /** What has not run. */
  readonly need: Need;
  readonly entry: Module;
  /** The imports that are open, from the entry on. */
  readonly chain: readonly Import[];
  /** The import that comes into the cycle, where one of `module` above it would load the cycle without a fault. */
  readonly wrongWayIn?: Import;
}

/** A read, and one thing that must have run before it. */
interface Demand {
  readonly read: Read;
  readonly need: Need;
  readonly at: Point;
  readonly deadline: Point;
  readonly setAt: Point;
}

interface Unmet extends Demand {
  readonly cause: NonNullable<ReturnType<Timeline["precedes"]>>;
}

export class LoadFaults {
  readonly entries: Entries;
  private readonly world: World;
  private readonly program: ProgramView;
  private readonly graph: ModuleGraph;
  private readonly bindings: Bindings;
  private readonly awaits: Awaits;

  constructor(world: World, program: ProgramView, graph: ModuleGraph, readFile: ReadFile) {
    this.world = world;
    this.program = program;
    this.graph = graph;
    this.bindings = new Bindings(world.context, program, graph);
    this.entries = new Entries(program, graph, readFile);
    this.awaits = new Awaits(world.context.ts, graph);
  }

  /** One for each binding. */
  of(cycle: Cycle): LoadFault[] {
    const { graph, entries } = this;
    const demands = [...cycle].flatMap((module) => this.demandsOf(module, cycle));
    if (demands.length === 0) return [];
    const lowestRank = demands.reduce((rank, { need }) => Math.min(rank, need.module.rank), Infinity);
    const timelineFrom = (first: Module): Timeline => new Timeline(graph, this.awaits, cycle, first, lowestRank);

    // A small cycle is quicker to try from each way in than the graph above it is to search.
    const isWayIn = (module: Module): boolean =>
      graph.loadersOf(module).some(({ from }) => !cycle.has(from)) || entries.has(module);
    const fails = (first: Module): boolean => unmetIn(timelineFrom(first), demands).length > 0;
    if (cycle.size ** 2 <= graph.modules.size && ![...cycle].filter(isWayIn).some(fails)) return [];

    const searches = new Map<Module | undefined, Arrivals>();
    const arrivalsWithout = (unloaded: Module | undefined): Arrivals =>
      cached(searches, unloaded, () => {
        const targets = unloaded ? new Set([...cycle, unloaded]) : cycle;
        return new Arrivals(this.world.context.ts, graph, entries, targets);
      });
    const arrivalFor = ({ need, cause }: Unmet, first: Module): Arrival | undefined => {
      // A module below the cycle may have been loaded earlier, and before an `import()` it may have finished waiting.
      const arrival = arrivalsWithout(cause === "order" && !cycle.has(need.module) ? need.module : undefined).at(first);
      return cause === "await below" && arrival?.chain.some((edge) => graph.isCall(edge)) ? undefined : arrival;
    };

    const faults = new Map<object, LoadFault>();
    for (const first of arrivalsWithout(undefined).firsts) {
      this.world.context.settings.checkCancelled?.();
      const timeline = timelineFrom(first);
      for (const unmet of unmetIn(timeline, demands)) {
        const { read, need, at } = unmet;
        const arrival = arrivalFor(unmet, first);
        if (!arrival) continue;
        cached(faults, read.binding.declaration, () => ({
          read,
          need,
          module: at.module,
          entry: arrival.entry,
          chain: [...arrival.chain, ...timeline.chainTo(at.module)],
          wrongWayIn: fails(at.module) ? undefined : arrival.chain.at(-1),
        }));
        // That is the end of this load.
        if (need.throws || read.onUndefined === "throws") break;
      }
    }
    return [...faults.values()];
  }

  private demandsOf(module: Module, cycle: Cycle): Demand[] {
    const { graph } = this;
    // What a module imports from below the cycle has run. What it gets from there through another member may not have.
    let mayReachUnloaded = false;
    return readsOnLoading(this.world, this.program, this.bindings, module).flatMap((read) => {
      const { route, needs } = read.binding;
      const exit = route.find(({ from, to }) => cycle.has(from) && !cycle.has(to));
      const isForeignExit = exit !== undefined && exit.from !== module && exit.from.format === "esm";
      mayReachUnloaded ||= isForeignExit;
      const looksBelow = exit ? isForeignExit : mayReachUnloaded;
      // A file's use of its own names is no matter of loading.
      const isOwn = read.node.getSourceFile() === module.file && route.length === 0;
      const at = pointAt(graph, module, read.origin.end);
      return needs
        .filter((need) => !isOwn && (cycle.has(need.module) || (looksBelow && need.module.format === "esm")))
        .map((need) => {
          const deadline = need.by ? pointAt(graph, need.by.from, need.by.node.end) : at;
          return { read, need, at, deadline, setAt: pointAt(graph, need.module, need.position) };
        });
    });
  }
}

/** For each read that fails, the first thing that it lacks; in the order in which they run. */
function unmetIn(timeline: Timeline, demands: readonly Demand[]): Unmet[] {
  const unmet = new Map<Read, Unmet>();
  for (const demand of demands) {
    const cause = unmet.has(demand.read) ? undefined : timeline.precedes(demand.deadline, demand.setAt);
    if (cause) unmet.set(demand.read, { ...demand, cause });
  }
  return [...unmet.values()]
    .filter(({ read, need }) => need.throws || read.onUndefined !== "nothing")
    .sort((a, b) => timeline.compare(a.at, b.at));
}
