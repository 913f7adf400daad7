// Each phase's result for one class, as lines of text: for contributors, and for the phases' own tests.
import type * as TS from "typescript";
import { analyzeFamily, type Family } from "./analysis/family.ts";
import type { Occurrence } from "./analysis/steps.ts";
import { createWorld } from "./analyze.ts";
import { Comparison } from "./changes/comparison.ts";
import { differencesOf } from "./changes/differences.ts";
import type { Context } from "./context.ts";
import { diagnoseFamily } from "./diagnostics/diagnosis.ts";
import { hopsOf, originOf, pathText } from "./diagnostics/paths.ts";
import type { Effects } from "./effects/effects.ts";
import { EffectEngine } from "./effects/engine.ts";
import { nameOf, type ClassModel, type Field } from "./model/classes.ts";
import type { Lineage } from "./model/lineage.ts";
import type { Decision } from "./plan/decide.ts";
import { FamilyPlan } from "./plan/plan.ts";

export type Phase = "model" | "analysis" | "effects" | "plan" | "changes" | "diagnostics";

export function phasesOf(context: Context, file: TS.SourceFile, className: string): Record<Phase, string[]> {
  const world = createWorld(context);
  const { hierarchy } = world;
  const models = hierarchy.classesIn(file).map((node) => hierarchy.modelOf(node));
  const model = models.find(({ name }) => name === className);
  if (!model)
    throw new Error(
      `${file.fileName} has no class ${className}. It has: ${models.map(({ name }) => name).join(", ") || "none"}.`,
    );
  const engine = new EffectEngine(world);
  const family = analyzeFamily(world, hierarchy.familyOf(model.node), context.options.order);
  const plan = new FamilyPlan(world, engine, family);
  const comparison = new Comparison(world, engine, family);
  const decision = plan.decisionOf(model);
  const { separate } = diagnoseFamily(context, plan, comparison)(file);
  return {
    model: ofModel(hierarchy.lineageOf(model.node)),
    analysis: ofAnalysis(family, model),
    effects: model.instance.fields
      .filter(({ isEarly }) => isEarly)
      .map((field) => `${field.name}: ${ofEffects(engine.ofField(field))}`),
    plan: decision ? ofDecision(decision) : [],
    changes: decision
      ? differencesOf(family, comparison, decision).map(({ name, kind, cause }) => `${name}: ${kind}, ${cause}`)
      : [],
    diagnostics: separate
      .filter(({ start }) => model.node.pos <= start && start < model.node.end)
      .map(({ severity, code, message }) => `${severity} ${code}: ${message}`),
  };
}

function ofModel({ model, levels, foreign }: Lineage): string[] {
  const bases = [...levels.map((level) => level.model.name).reverse(), ...(foreign ? [`${foreign.name} (${foreign.kind})`] : [])];
  const fields = [...model.instance.fields, ...model.statics.fields];
  return [
    bases.join(" extends "),
    ...fields.map(({ name, isEarly, reason }) => `${name}: ${isEarly ? "early" : "late"}, ${reason}`),
  ];
}

function ofAnalysis({ graphOf, facts, faults }: Family, model: ClassModel): string[] {
  const path = (occurrence: Occurrence): string => pathText(originOf(occurrence), hopsOf(occurrence));
  const edges = [model.instance, model.statics].flatMap((side) => graphOf(side).edges);
  const touches = facts.touches.filter(({ target }) => target.owner === model);
  const own = faults.filter(
    (fault) => ("target" in fault && fault.target?.owner === model) || fault.occurrence.step.level.model === model,
  );
  return [
    ...edges.map(({ occurrence }) => `edge: ${path(occurrence)}`),
    ...touches.map(({ kind, isSeen, occurrence }) => `touch, ${isSeen ? "" : "possible "}${kind}: ${path(occurrence)}`),
    ...own.map(({ kind, occurrence }) => `fault, ${kind}: ${path(occurrence)}`),
  ];
}

function ofEffects(effects: Effects): string {
  const flags = (["readsUnseen", "prints", "writesUnseen"] as const).filter((flag) => effects[flag]);
  return [...new Set(effects.uses.map(({ kind, variable }) => `${kind}s ${variable.name}`)), ...flags].join(", ") || "none";
}

function ofDecision({ form, order, hoisted, moved, kept, visibility, hooks }: Decision): string[] {
  const list = (title: string, fields: Iterable<Field>): string[] => {
    const names = [...fields].map(({ name }) => name);
    return names.length > 0 ? [`${title}: ${names.join(", ")}`] : [];
  };
  const placeOf = ({ owner, id }: Decision["hooks"][number]): string => `${owner.name} ${id.slice(id.indexOf(": ") + 2)}`;
  return [
    `form: ${form}`,
    ...list("order", order),
    ...list("hoisted", hoisted),
    ...list("moved", moved),
    ...list("kept", kept),
    ...[...visibility.fields.values()].map(
      ({ field, evidence, keeps, isCopiedTo, hooks: at }) =>
        `visible: ${field.name}, by ${evidence}, keeps ${!keeps ? "none" : isCopiedTo ? "defined" : "any"}, at ${[...at].map(placeOf).join(" and ") || "no hook"}`,
    ),
    ...[...visibility.privates.keys()].map((target) => `in the frame: ${nameOf(target)}`),
    ...hooks.map((hook) => `hook: ${placeOf(hook)}`),
  ];
}
