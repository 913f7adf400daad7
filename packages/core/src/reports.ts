// What hover, inlay hints and `fieldwise explain` say about a class.
import type { Touch } from "./analysis/facts.ts";
import { groupBy } from "./analysis/order.ts";
import type { BaseReport, Change, ClassReport, FieldReport, TimelineStep } from "./api.ts";
import type { Comparison } from "./changes/comparison.ts";
import { differencesOf } from "./changes/differences.ts";
import { cached } from "./context.ts";
import { hopsOfEdge } from "./diagnostics/of-edges.ts";
import { hopsOf } from "./diagnostics/paths.ts";
import { whyUnread } from "./interpreter/libraries/summaries.ts";
import type { World } from "./interpreter/machine.ts";
import type { ClassModel, Field } from "./model/classes.ts";
import type { ForeignBase } from "./model/foreign.ts";
import type { Lineage } from "./model/lineage.ts";
import { isRewritten, type Decision } from "./plan/decide.ts";
import { overtaken } from "./plan/moves.ts";
import type { FamilyPlan } from "./plan/plan.ts";

export class Reports {
  private readonly fields = new Map<ClassModel, ReadonlyMap<Field, FieldReport>>();

  constructor(
    private readonly world: World,
    private readonly planOf: (model: ClassModel) => FamilyPlan,
    private readonly comparisonOf: (plan: FamilyPlan) => Comparison,
  ) {}

  of(model: ClassModel): ClassReport {
    const { world } = this;
    const { hierarchy } = world;
    // A mixin says more together with a base that it is applied to.
    const lineage = this.planOf(model).family.lineages.get(model)?.at(-1) ?? hierarchy.lineageOf(model.node);
    const plan = this.planOf(model);
    const decision = plan.decisionOf(model);
    const reports = this.fieldsOf(model);
    const place = ({ node }: FieldReport): number =>
      this.world.context.ts.isParameter(node) ? node.pos - model.file.end : node.pos;
    return {
      name: model.name,
      node: model.node,
      get bases() {
        return [
          ...lineage
            .upwards()
            .slice(1)
            .map(({ model: { name, node } }) => ({ name, node })),
          ...(lineage.foreign ? [reportForeign(world, lineage, lineage.foreign)] : []),
        ];
      },
      fields: [...reports.values()].sort((a, b) => place(a) - place(b)),
      rewritten: decision !== undefined && isRewritten(decision),
      differences: () => (decision ? differencesOf(plan.family, this.comparisonOf(plan), decision) : []),
      timeline: () => this.timeline(lineage),
      staticTimeline: () => (decision?.staticOrder ?? model.statics.fields).map((field) => reports.get(field)!),
    };
  }

  private fieldsOf(model: ClassModel): ReadonlyMap<Field, FieldReport> {
    return cached(this.fields, model, () => {
      const plan = this.planOf(model);
      const decision = plan.decisionOf(model);
      const reports = new Map<Field, FieldReport>();
      for (const side of [model.instance, model.statics]) {
        const edges = groupBy(plan.family.graphOf(side).edges, ({ reader }) => reader);
        const reordered = overtaken((side === model.instance ? decision?.order : decision?.staticOrder) ?? []);
        for (const field of side.fields) {
          const touches = (decision && touchesOf(decision.visibility, field)) ?? [];
          const seen = touches.filter(({ isSeen }) => isSeen);
          const touch = seen.find(({ kind }) => kind === "read") ?? seen[0] ?? touches[0];
          reports.set(field, {
            name: field.name,
            node: field.node,
            isStatic: field.isStatic,
            reason: field.reason,
            group: field.isEarly ? "early" : "late",
            dependencies: (edges.get(field) ?? []).map((edge) => ({
              field: edge.target.node,
              name: edge.target.name,
              path: hopsOfEdge(edge),
            })),
            changes: decision ? changesOf(decision, field, reordered.has(field)) : [],
            reachedBy: touch && hopsOf(touch.occurrence, touch.kind === "read" ? "read" : "written"),
          });
        }
      }
      return reports;
    });
  }

  private timeline(lineage: Lineage): TimelineStep[] {
    const { timing } = this.planOf(lineage.model).family;
    const upwards: TimelineStep[] = [];
    const downwards: TimelineStep[][] = [];
    for (const { model } of lineage.upwards()) {
      const { name: className, ctor, superIndex, superCalls, instance, semantics } = model;
      const reports = this.fieldsOf(model);
      const step = (field: Field): TimelineStep => ({ kind: "field", className, field: reports.get(field) });
      const isParameter = ({ kind }: Field): boolean => kind === "parameter";
      const decision = this.planOf(model).decisionOf(model);
      let order = decision?.order ?? instance.fields;
      if (timing.order !== "split" && !decision?.needsParameters && semantics === "native")
        order = [...order.filter((field) => !isParameter(field)), ...order.filter(isParameter)];
      const goesFirst = (field: Field): boolean => timing.runsBeforeSuper(field) || (decision?.hoisted.has(field) ?? false);
      if (superIndex > 0) upwards.push({ kind: "before-super", className });
      upwards.push(...instance.fields.filter(goesFirst).map(step));
      if (superCalls.some((call) => call.arguments.length > 0)) upwards.push({ kind: "super-arguments", className });
      const hasBody = ctor !== undefined && ctor.body.statements.length > superIndex + 1;
      downwards.push([
        ...order.filter((field) => !goesFirst(field)).map(step),
        ...(hasBody ? [{ kind: "constructor" as const, className }] : []),
      ]);
    }
    return [
      ...upwards,
      ...(lineage.foreign ? [{ kind: "opaque-base" as const, className: lineage.foreign.name }] : []),
      ...downwards.reverse().flat(),
    ];
  }
}

function reportForeign(world: World, lineage: Lineage, { name, kind }: ForeignBase): BaseReport {
  const unread = kind === "built-in" ? undefined : whyUnread(world, lineage);
  return { name, isRead: kind !== "built-in" && unread === undefined, ...(unread && { unread }) };
}

function changesOf(
  { hoisted, visibility, kept, needsParameters, blocker }: Decision,
  field: Field,
  isReordered: boolean,
): Change[] {
  const visible = visibility.fields.get(field);
  const touches = touchesOf(visibility, field);
  const all: Record<Change, boolean | undefined> = {
    "runs-before-super": hoisted.has(field),
    "visible-to-base": touches && (touches.length === 0 || touches.some(({ kind }) => kind === "read")),
    "replaces-default": visible && [...visible.hooks].some(({ kind }) => kind === "stand-in"),
    "keeps-write": kept.has(field) || (visible?.keeps !== false && touches?.some(({ kind }) => kind !== "read")),
    reordered: isReordered || (needsParameters && !blocker && field.kind === "parameter"),
  };
  return (Object.keys(all) as Change[]).filter((change) => all[change]);
}

function touchesOf({ fields, privates }: Decision["visibility"], field: Field): readonly Touch[] | undefined {
  return fields.get(field)?.touches ?? privates.get(field);
}
