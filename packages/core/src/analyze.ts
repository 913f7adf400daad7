// model → analysis → plan and diagnostics, one family of classes at a time and only when asked.
import type * as TS from "typescript";
import { analyzeFamily } from "./analysis/family.ts";
import type { Analysis, AnalysisSettings, Compiler, Finding } from "./api.ts";
import { Comparison } from "./changes/comparison.ts";
import { cached, createContext, type Context } from "./context.ts";
import { DecoratorFindings } from "./decorators/findings.ts";
import { diagnoseAlone, diagnoseFamily, type Diagnosis } from "./diagnostics/diagnosis.ts";
import { EffectEngine } from "./effects/engine.ts";
import type { World } from "./interpreter/machine.ts";
import { openLibraries } from "./libraries/libraries.ts";
import type { ClassModel } from "./model/classes.ts";
import { Hierarchy } from "./model/hierarchy.ts";
import { Resolver } from "./model/resolver.ts";
import { LoadFindings } from "./modules/findings.ts";
import type { Options } from "./options.ts";
import type { Decision } from "./plan/decide.ts";
import type { FilePlan } from "./plan/edits.ts";
import { FamilyPlan, planFile } from "./plan/plan.ts";
import { Reports } from "./reports.ts";

export function createWorld(context: Context): World {
  const resolver = new Resolver(context);
  const libraries = openLibraries(context, resolver);
  return { context, resolver, libraries, hierarchy: new Hierarchy(context, resolver, libraries.imports) };
}

export function analyze(ts: Compiler, program: TS.Program, options: Options, settings: AnalysisSettings = {}): Analysis {
  const world = createWorld(createContext(ts, program, options, settings));
  const { context, hierarchy } = world;
  const effects = new EffectEngine(world);
  const familyPlans = new Map<ClassModel, FamilyPlan>();
  const familyDiagnoses = new Map<FamilyPlan, (file: TS.SourceFile) => Diagnosis>();
  const comparisons = new Map<FamilyPlan, Comparison>();
  const familyFiles = new Map<FamilyPlan, ReadonlySet<TS.SourceFile>>();
  const diagnoses = new Map<TS.SourceFile, Diagnosis>();
  const filePlans = new Map<TS.SourceFile, FilePlan | undefined>();
  const loading = new LoadFindings(world);
  const reports = new Reports(world, planOf, comparisonOf);
  const decorators = new DecoratorFindings(world, (model) => reports.of(model));

  function modelsIn(file: TS.SourceFile): ClassModel[] {
    return hierarchy.classesIn(file).map((node) => hierarchy.modelOf(node));
  }

  function planOf(model: ClassModel): FamilyPlan {
    return cached(familyPlans, model, () => {
      const lineages = hierarchy.familyOf(model.node);
      const plan = new FamilyPlan(world, effects, analyzeFamily(world, lineages, options.order));
      for (const lineage of lineages) familyPlans.set(lineage.model, plan);
      return plan;
    });
  }

  function comparisonOf(plan: FamilyPlan): Comparison {
    return cached(comparisons, plan, () => new Comparison(world, effects, plan.family));
  }

  function diagnose(file: TS.SourceFile): Diagnosis {
    const parts = [...new Set(modelsIn(file).map(planOf))].map((plan) =>
      cached(familyDiagnoses, plan, () => diagnoseFamily(context, plan, comparisonOf(plan)))(file),
    );
    parts.push(diagnoseAlone(context, [...loading.in(file), ...modelsIn(file).flatMap((model) => decorators.of(model))]));
    const inOrder = (findings: Finding[]): Finding[] => findings.sort((a, b) => a.start - b.start || a.code - b.code);
    return {
      findings: inOrder(parts.flatMap(({ findings }) => findings)),
      separate: inOrder(parts.flatMap(({ separate }) => separate)),
      superseded: parts.flatMap(({ superseded }) => superseded),
    };
  }

  function decisionsIn(file: TS.SourceFile): Decision[] {
    return options.order === "native" ? [] : modelsIn(file).flatMap((model) => planOf(model).decisionOf(model) ?? []);
  }

  return {
    findings: (file) => cached(diagnoses, file, diagnose).findings,
    separateFindings: (file) => cached(diagnoses, file, diagnose).separate,
    superseded: (file) => cached(diagnoses, file, diagnose).superseded,
    plan: (file) => cached(filePlans, file, () => planFile(context, file, decisionsIn(file))),
    families: (file) =>
      [...new Set(modelsIn(file).map(planOf))].map((plan) =>
        cached(familyFiles, plan, () => new Set([...plan.family.lineages.keys()].map((model) => model.file))),
      ),
    failsToLoad: (file) => loading.in(file).length > 0,
    libraryFiles: () => world.libraries.sources.fileNames,
    shapesHierarchy: (fn) => hierarchy.isShapedBy(fn),
    classes: (file) => modelsIn(file).map((model) => reports.of(model)),
  };
}
