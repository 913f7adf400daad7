// Where the loads of a program come into a set of modules. What happens in a cycle depends only on which of its modules
// is reached first, so the graph outside is searched once, not once for each entry.
import { groupBy } from "../analysis/order.ts";
import type { Compiler } from "../api.ts";
import { cached } from "../context.ts";
import type { Entries } from "./entries.ts";
import type { Import, Module, ModuleGraph } from "./graph.ts";

export interface Arrival {
  readonly entry: Module;
  /** From the entry to the module that is reached first. */
  readonly chain: readonly Import[];
}

export class Arrivals {
  private readonly graph: ModuleGraph;
  private readonly targets: ReadonlySet<Module>;
  /** The modules whose own loading reaches a target. */
  private readonly reaching: ReadonlySet<Module>;
  /** How a module is come to while no target is loaded; an entry has no import. */
  private readonly cameBy = new Map<Module, Import | undefined>();
  private readonly legs = new Map<Module, readonly Import[]>();
  private readonly firstTargets = new Map<Module, Module>();
  /** For each target that some load reaches first, where that load begins. */
  private readonly starts = new Map<Module, Module>();

  constructor(ts: Compiler, graph: ModuleGraph, entries: Entries, targets: ReadonlySet<Module>) {
    this.graph = graph;
    this.targets = targets;
    this.reaching = graph.leadingTo(targets, "statements");
    const leading = graph.leadingTo(this.reaching, "calls too");
    // The message names one entry, and the choice may not depend on the order of the program's files.
    const precedence = (entry: Module): string => `${entries.isDeclared(entry) ? 0 : 1}${entry.file.fileName}`;
    const all = [...leading].filter((module) => entries.has(module)).sort((a, b) => (precedence(a) < precedence(b) ? -1 : 1));
    for (const entry of all) this.cameBy.set(entry, undefined);
    for (const [module] of this.cameBy) {
      if (this.reaching.has(module)) {
        cached(this.starts, this.firstTargetOf(module), () => module);
        continue;
      }
      for (const edge of [...graph.importsOf(module), ...this.openCallsOf(ts, module)])
        if (leading.has(edge.to) && !this.cameBy.has(edge.to)) this.cameBy.set(edge.to, edge);
    }
  }

  /** The targets that some load reaches first. */
  get firsts(): Iterable<Module> {
    return this.starts.keys();
  }

  at(first: Module): Arrival | undefined {
    const start = this.starts.get(first);
    if (!start) return undefined;
    const chain: Import[] = [];
    for (let edge = this.cameBy.get(start); edge; edge = this.cameBy.get(edge.from)) chain.push(edge);
    const entry = chain.reverse()[0]?.from ?? start;
    for (let module = start; module !== first; module = chain.at(-1)!.to)
      for (const edge of this.legFrom(module)) chain.push(edge);
    return { entry, chain };
  }

  /** The calls in one function load in text order, so those after one that reaches a target find it loaded. */
  private openCallsOf(ts: Compiler, module: Module): Import[] {
    const byFunction = groupBy(this.graph.callsOf(module), ({ node }) => ts.findAncestor(node, ts.isFunctionLike));
    return [...byFunction.values()].flatMap((calls) => {
      const last = calls.findIndex(({ to }) => this.reaching.has(to));
      return last < 0 ? calls : calls.slice(0, last + 1);
    });
  }

  private firstTargetOf(start: Module): Module {
    const passed: Module[] = [];
    let module = start;
    for (; !this.targets.has(module) && !this.firstTargets.has(module); module = this.legFrom(module).at(-1)!.to)
      passed.push(module);
    const first = this.firstTargets.get(module) ?? module;
    for (const each of passed) this.firstTargets.set(each, first);
    return first;
  }

  /** The imports that are open when loading, begun here, first comes to a target or to a lower rank that leads to one. */
  private legFrom(start: Module): readonly Import[] {
    return cached(this.legs, start, () => {
      const seen = new Set([start]);
      const open: Import[] = [];
      for (;;) {
        const module = open.at(-1)?.to ?? start;
        const edge = this.graph.importsOf(module).find(({ to }) => this.reaching.has(to) && !seen.has(to));
        if (!edge) {
          open.pop();
          continue;
        }
        open.push(edge);
        seen.add(edge.to);
        if (this.targets.has(edge.to) || edge.to.rank !== start.rank) return open;
      }
    });
  }
}
