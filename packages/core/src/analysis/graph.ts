// One side of one class as a dependency graph, judged by the policy.
import type { Options } from "../options.ts";
import type { Field, Side } from "../model/classes.ts";
import type { Edge } from "./facts.ts";
import { findCycles, sortFields, type Cycle } from "./order.ts";
import type { Occurrence } from "./steps.ts";
import type { Timing } from "./timing.ts";

export interface Graph {
  /** One for each pair of fields, inherited targets too. */
  readonly edges: readonly Edge[];
  readonly cycles: readonly Cycle[];
  /** Outside the cycles. */
  readonly forbidden: readonly Edge[];
  /** The order in which the fields run, but that a derived class's early fields all go before `super()`. */
  readonly order: readonly Field[];
}

export function isError({ isCertain, written }: Occurrence): boolean {
  return isCertain || written.length > 0;
}

export function buildGraph({ fields }: Side, found: readonly Edge[], options: Options, timing: Timing): Graph {
  if (found.length === 0) return { edges: found, cycles: [], forbidden: found, order: fields };
  const edges = strongest(found);
  const own = edges.filter(({ reader, target }) => reader.owner === target.owner);
  const cycles = findCycles(own);
  const entangled = new Set(cycles.flatMap((cycle) => cycle.edges));
  const free = own.filter((edge) => !entangled.has(edge));
  const binding = free
    .filter((edge) => permits(options, edge) || edge.target.index < edge.reader.index)
    .filter(({ target }) => !timing.runsBeforeSuper(target))
    // A read that finds an inherited value is no fault, so `minimal` moves nothing for it.
    .filter(({ findsDefault, reader, target }) => !(timing.order === "minimal" && findsDefault && target.index > reader.index));
  return { edges, cycles, forbidden: free.filter((edge) => !permits(options, edge)), order: sortFields(fields, binding) };
}

export function permits({ policy }: Pick<Options, "policy">, { reader, target, verb }: Edge): boolean {
  const isAbove = target.index < reader.index;
  if (isAbove && verb === "writes") return true;
  switch (policy) {
    case "lexical":
      return isAbove;
    case "early-only":
      return target.isEarly || target.kind === "parameter";
    case "lexical-or-early":
      return isAbove || target.isEarly;
    case "graph":
      return true;
  }
}

/** Several subclasses can show the same edge. */
function strongest(edges: readonly Edge[]): Edge[] {
  const byPair = new Map<Field, Map<Field, Edge>>();
  for (const edge of edges) {
    const byTarget = byPair.get(edge.reader) ?? new Map<Field, Edge>();
    const known = byTarget.get(edge.target);
    if (!known || (isError(edge.occurrence) && !isError(known.occurrence)))
      byPair.set(edge.reader, byTarget.set(edge.target, edge));
  }
  return [...byPair.values()].flatMap((byTarget) => [...byTarget.values()]);
}
