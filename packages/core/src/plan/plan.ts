// From a family's facts to the edits of each file.
import type * as TS from "typescript";
import type { Family } from "../analysis/family.ts";
import { cached, type Context } from "../context.ts";
import type { EffectEngine } from "../effects/engine.ts";
import type { World } from "../interpreter/machine.ts";
import type { ClassModel } from "../model/classes.ts";
import { decide, type Decision, type Grounds } from "./decide.ts";
import type { FilePlan } from "./edits.ts";
import { ClassWriter } from "./emit/class-writer.ts";
import { writeConstruction } from "./emit/constructor.ts";
import { FileWriter } from "./emit/file-writer.ts";
import { writeHooks } from "./emit/hooks.ts";
import { writeMembers } from "./emit/members.ts";
import { Visibility } from "./visibility.ts";

export class FamilyPlan {
  private readonly grounds: Grounds;
  private readonly decisions = new Map<ClassModel, Decision | undefined>();

  constructor(
    world: World,
    effects: EffectEngine,
    readonly family: Family,
  ) {
    this.grounds = { world, effects, family, all: new Visibility(world.context.ts, family) };
  }

  /** Undefined for a class that need not, or must not, be touched. */
  decisionOf(model: ClassModel): Decision | undefined {
    const { timing, lineages, facts } = this.family;
    const lacksSuper = model.heritage && model.ctor && model.superCalls.length === 0;
    if (!timing.rewrites || !lineages.has(model) || facts.limits.has(model) || lacksSuper) return undefined;
    return cached(this.decisions, model, () => decide(this.grounds, model));
  }
}

export function planFile(context: Context, file: TS.SourceFile, decisions: readonly Decision[]): FilePlan | undefined {
  if (decisions.length === 0) return undefined;
  const out = new FileWriter(context, file);
  for (const decision of decisions) {
    const w = new ClassWriter(context, decision, out);
    writeHooks(w);
    writeConstruction(w);
    writeMembers(w);
  }
  return out.finish();
}
