// Analyses the classes that share a hierarchy: a base's initializers depend on its subclasses' overrides.
import { cached } from "../context.ts";
import { limitOf } from "../interpreter/limits.ts";
import type { World } from "../interpreter/machine.ts";
import type { ClassModel, Field, Member, Side } from "../model/classes.ts";
import { withBases, type Lineage } from "../model/lineage.ts";
import type { Options } from "../options.ts";
import { confirmed, doubtsIn } from "./confirmation.ts";
import { Construction } from "./construction.ts";
import { Facts, type Edge, type Fault, type MemberFault, type Verdicts } from "./facts.ts";
import { buildGraph, type Graph } from "./graph.ts";
import { isMendable } from "./mends.ts";
import { groupBy } from "./order.ts";
import { isActive, runStatics } from "./statics.ts";
import { Timing } from "./timing.ts";
import { mayReadUnsetField } from "./unset-reads.ts";

export interface Family extends Verdicts {
  /** A mixin has several. */
  readonly lineages: ReadonlyMap<ClassModel, readonly Lineage[]>;
  readonly timing: Timing;
  readonly facts: Facts;
  /** Under `minimal`: what runs early, and the fault that JavaScript's order has there. */
  readonly mended: ReadonlyMap<Field | Member, MemberFault>;
  /** Keeps one edge for each pair of fields, where `edges` has every occurrence. */
  graphOf(side: Side): Graph;
}

/** Under `minimal`, a mend lets construction get further, where it may meet another fault. Each round mends one more at least. */
export function analyzeFamily(world: World, members: readonly Lineage[], order: Options["order"]): Family {
  const sound = members.filter(({ isBroken }) => !isBroken);
  const mended = new Map<Field | Member, MemberFault>();
  for (;;) {
    const family = confirm(world, sound, settleOrder(world, sound, new Timing(order, new Set(mended.keys()))));
    const { size } = mended;
    for (const fault of order === "minimal" ? family.faults : []) {
      if (isMendable(world, fault) && !mended.has(fault.target)) mended.set(fault.target, fault);
    }
    if (mended.size === size) return { ...family, mended };
  }
}

/** The order of the fields stays as it is, so that no precision can cost a guarantee. */
function confirm(world: World, members: readonly Lineage[], family: Omit<Family, "mended">): Omit<Family, "mended"> {
  const doubts = doubtsIn(family);
  if (doubts.length + family.facts.firing.size === 0) return family;
  const facts = new Facts(family.timing, true);
  facts.hasEarlyMembers = family.facts.hasEarlyMembers;
  const mayShowOne = (lineage: Lineage): boolean =>
    family.facts.firing.has(lineage) ||
    doubts.some((classes) => classes.every((each) => lineage.levels.some(({ model }) => model === each)));
  const verdicts = runAll(world, facts, withBases(members, mayShowOne), family.graphOf);
  if ([...facts.limits.keys()].some((model) => !family.facts.limits.has(model))) return family;
  const thorough = {
    edges: verdicts.flatMap(({ edges }) => edges),
    faults: verdicts.flatMap(({ faults }) => faults),
    unreadyUses: [],
  };
  const { edges, faults } = confirmed(family, thorough, family.facts);
  const graphs = graphsOf(world, family.timing, edges);
  return {
    ...family,
    faults,
    graphOf: (side) => ({ ...graphs(side), edges: family.graphOf(side).edges, order: family.graphOf(side).order }),
  };
}

/**
 * Moving a field can change what a tolerant read finds, and so what runs. Edges are only ever added, and the order
 * changes only with an edge between a new pair of fields, so this ends.
 */
function settleOrder(world: World, members: readonly Lineage[], timing: Timing): Omit<Family, "mended"> {
  const lineages = groupBy(members, ({ model }) => model);
  const sides = [...lineages.keys()].flatMap(({ instance, statics }) => [instance, statics]);
  let edges: Edge[] = [];
  let graphOf = graphsOf(world, timing, edges);
  for (;;) {
    const facts = new Facts(timing);
    facts.hasEarlyMembers = members.some(({ model: { instance } }) =>
      [...instance.fields, ...instance.members.values()].some((target) => timing.runsEarly(target)),
    );
    facts.mindsPossibleCode = facts.hasEarlyMembers && timing.order === world.context.options.order;
    const verdicts = runAll(world, facts, members, graphOf);
    edges = [...edges, ...verdicts.flatMap((each) => each.edges)];
    const before = graphOf;
    const after = (graphOf = graphsOf(world, timing, edges));
    if (sides.every((side) => after(side).order.every((field, index) => field === before(side).order[index]))) {
      const faults: Fault[] = verdicts.flatMap((each) => each.faults);
      return { lineages, timing, facts, edges, graphOf, faults, unreadyUses: verdicts.flatMap((each) => each.unreadyUses) };
    }
  }
}

function graphsOf({ context }: World, timing: Timing, edges: readonly Edge[]): Family["graphOf"] {
  const bySide = groupBy(edges, ({ reader }) => (reader.isStatic ? reader.owner.statics : reader.owner.instance));
  const graphs = new Map<Side, Graph>();
  return (side) => cached(graphs, side, () => buildGraph(side, bySide.get(side) ?? [], context.options, timing));
}

function runAll(world: World, facts: Facts, lineages: readonly Lineage[], graphOf: Family["graphOf"]): Verdicts[] {
  const verdicts: Verdicts[] = [];
  const runs = new Map<Lineage, Construction>();
  const counted = new Set<Construction>();
  const staticsDone = new Set<ClassModel>();
  const isQuiet = canSkip(world, lineages);
  for (const lineage of lineages) {
    const { model } = lineage;
    world.context.settings.checkCancelled?.();
    withinLimits(facts, model, () => {
      if (!staticsDone.has(model) && model.statics.fields.some((field) => isActive(world, field))) {
        verdicts.push(runStatics(world, facts, world.hierarchy.lineageOf(model.node), graphOf(model.statics).order));
      }
      staticsDone.add(model);
      if (isQuiet) return;
      const run = new Construction(world, facts, lineage, runs, ({ instance }) => graphOf(instance).order);
      run.run();
      runs.set(lineage, run);
      // What an abstract class does counts only where some subclass leaves it as it is.
      if (model.isAbstract && lineage.children.length > 0) return;
      for (let part: Construction | undefined = run; part && !counted.has(part); part = part.resumed) counted.add(part);
    });
  }
  return [...verdicts, ...[...runs.values()].filter((run) => counted.has(run)).map(({ watcher }) => watcher.verdicts)];
}

/** Most classes stand alone and have no initializer that could depend on anything. */
function canSkip(world: World, lineages: readonly Lineage[]): boolean {
  return lineages.every(
    (lineage) =>
      !lineage.model.heritage &&
      !lineage.model.instance.fields.some(({ usesThis, reason }) => usesThis && reason !== "arrow-function") &&
      !mayReadUnsetField(world, lineage),
  );
}

function withinLimits(facts: Facts, model: ClassModel, run: () => void): void {
  try {
    run();
  } catch (error) {
    const limit = limitOf(error);
    if (limit === undefined) throw error;
    facts.limits.set(model, limit);
  }
}
