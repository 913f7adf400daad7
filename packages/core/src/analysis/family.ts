// Analyses the classes that share a hierarchy: a base's initializers depend on its subclasses' overrides.
import { cached } from "../context.ts";
import { LimitExceeded, type World } from "../interpreter/machine.ts";
import type { ClassModel, Side } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import { Construction } from "./construction.ts";
import { Facts, type Edge, type Fault, type Verdicts } from "./facts.ts";
import { buildGraph, type Graph } from "./graph.ts";
import { groupBy } from "./order.ts";
import { readsOfUnpublished } from "./publications.ts";
import { isActive, runStatics } from "./statics.ts";

export interface Family {
  /** A mixin has several. */
  readonly lineages: ReadonlyMap<ClassModel, readonly Lineage[]>;
  readonly facts: Facts;
  readonly faults: readonly Fault[];
  /** Every occurrence of every edge, where a graph keeps one. */
  readonly edges: readonly Edge[];
  graphOf(side: Side): Graph;
}

/** Moving a field can change what a tolerant read finds, and so what runs. */
const MAX_ROUNDS = 5;

export function analyzeFamily(world: World, members: readonly Lineage[]): Family {
  const sound = members.filter(({ isBroken }) => !isBroken);
  const lineages = groupBy(sound, ({ model }) => model);
  const sides = [...lineages.keys()].flatMap(({ instance, statics }) => [instance, statics]);
  let edges: Edge[] = [];
  let graphOf = graphsOf(world, edges);
  for (let round = 1; ; round++) {
    const facts = new Facts();
    const verdicts = runAll(world, facts, sound, graphOf);
    edges = [...edges, ...verdicts.flatMap((each) => each.edges)];
    const before = graphOf;
    const after = (graphOf = graphsOf(world, edges));
    const isSettled = sides.every((side) => after(side).order.every((field, index) => field === before(side).order[index]));
    if (isSettled || round === MAX_ROUNDS)
      return { lineages, facts, edges, graphOf, faults: verdicts.flatMap(({ faults }) => faults) };
  }
}

function graphsOf({ context }: World, edges: readonly Edge[]): Family["graphOf"] {
  const bySide = groupBy(edges, ({ reader }) => (reader.isStatic ? reader.owner.statics : reader.owner.instance));
  const graphs = new Map<Side, Graph>();
  return (side) => cached(graphs, side, () => buildGraph(side, bySide.get(side) ?? [], context.options));
}

function runAll(world: World, facts: Facts, lineages: readonly Lineage[], graphOf: Family["graphOf"]): Verdicts[] {
  const verdicts: Verdicts[] = [];
  const runs = new Map<Lineage, Construction>();
  const counted = new Set<Construction>();
  const staticsDone = new Set<ClassModel>();
  const isQuiet = canSkip(lineages);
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
      run.watcher.verdicts.faults.push(...readsOfUnpublished(world, facts, lineage));
      runs.set(lineage, run);
      // What an abstract class does counts only where some subclass leaves it as it is.
      if (model.isAbstract && lineage.children.length > 0) return;
      for (let part: Construction | undefined = run; part && !counted.has(part); part = part.resumed) counted.add(part);
    });
  }
  return [...verdicts, ...[...runs.values()].filter((run) => counted.has(run)).map(({ watcher }) => watcher.verdicts)];
}

/** Most classes stand alone and have no initializer that could depend on anything. */
function canSkip(lineages: readonly Lineage[]): boolean {
  return lineages.every(
    ({ model }) =>
      !model.heritage && !model.instance.fields.some(({ usesThis, reason }) => usesThis && reason !== "arrow-function"),
  );
}

function withinLimits(facts: Facts, model: ClassModel, run: () => void): void {
  try {
    run();
  } catch (error) {
    if (error instanceof LimitExceeded) facts.limits.set(model, error.message);
    else if (error instanceof RangeError && /call stack/.test(error.message))
      facts.limits.set(model, "code nested deeper than the stack allows");
    else throw error;
  }
}
