// Every decision about one class. The files in emit/ only word them as code.
import type { Family } from "../analysis/family.ts";
import type { Compiler } from "../api.ts";
import type { Context } from "../context.ts";
import { isField, isHidden, runsFieldsFirst, type ClassModel, type Field } from "../model/classes.ts";
import { usesThis } from "../model/syntax.ts";
import { arrange, findHoisted } from "./arrange.ts";
import { INERT, type Effects } from "./effects.ts";
import { canHandOver } from "./handover.ts";
import { isPrimitive, isSelfContained, mustStayInClassScope } from "./scope.ts";
import type { ClassVisibility, Exposure, Visibility } from "./visibility.ts";

export interface Decision {
  readonly model: ClassModel;
  readonly visibility: ClassVisibility;
  /**
   * - `in-place`: the constructor stays as it is.
   * - `constructor`: early values wait in temporaries, and initializers move behind `super()`.
   * - `handover`: they wait in variables beside the class, which a hook empties at once.
   * - `frame`: they wait in an object on a stack, which the class's members can reach.
   */
  readonly form: "in-place" | "constructor" | "handover" | "frame";
  /** The order in which the instance fields are set. */
  readonly order: readonly Field[];
  readonly staticOrder: readonly Field[];
  /** Evaluated before `super()`, in text order. A parameter property among them becomes a field. */
  readonly waiting: readonly Field[];
  /** The waiting fields whose initializers may have effects. */
  readonly hoisted: ReadonlySet<Field>;
  /** Assigned in the constructor's body. */
  readonly moved: ReadonlySet<Field>;
  /** Declarations without a value that must not erase one. */
  readonly kept: ReadonlySet<Field>;
  /** An initializer uses a parameter property that the compiler would assign after it. */
  readonly needsParameters: boolean;
  /** No declaration keeps an initializer, not even a generated one. */
  readonly assignsAll: boolean;
  /** Members must know which object is under construction. */
  readonly tracksIdentity: boolean;
  /** Why the initializers cannot wait for the parameter properties that they use. */
  readonly blocker: string | undefined;
}

/** What all classes of a family are decided from. */
export interface Grounds {
  readonly context: Context;
  readonly family: Family;
  readonly effects: Effects;
  readonly all: Visibility;
}

/** Takes the first form that keeps the guarantees. */
export function decide(grounds: Grounds, model: ClassModel): Decision {
  const inPlace = decideInPlace(grounds, model);
  const { hoisted, needsParameters, tracksIdentity } = inPlace;
  const mustWait = tracksIdentity || model.instance.fields.some((field) => isAwaited(grounds, inPlace, field));
  if (mustWait) return withHandover(grounds, inPlace) ?? withFrame(grounds, inPlace);
  if (hoisted.size === 0 && !needsParameters) return inPlace;

  const moved = fieldsToMove(grounds, inPlace);
  const inConstructor: Decision = { ...inPlace, form: "constructor", waiting: [...hoisted], moved };
  if (!model.heritage) {
    const blocker = blockerOf(grounds.context, model, moved);
    return blocker ? { ...inPlace, needsParameters: false, blocker } : inConstructor;
  }
  const isTight = canAssignAfterSuper(model) && [...moved].every((field) => movesCleanly(grounds, field));
  return isTight ? inConstructor : withFrame(grounds, inPlace);
}

function decideInPlace({ context, family, effects, all }: Grounds, model: ClassModel): Decision {
  const { instance, statics, semantics } = model;
  const visibility = all.of(model);
  const order = arrange(family, instance, visibility);
  const fieldsRunFirst = runsFieldsFirst(context, model) || (semantics === "define" && context.settings.portable === true);
  const isGuarded = ({ tracking, guards }: Exposure): boolean => tracking === "hidden" || guards.size > 0;
  const { erasingDeclarations, fieldsUsedBy } = family.facts;
  // A declaration moves above an initializer that uses it, and would then erase the value sooner.
  const needed = new Set(instance.fields.flatMap((field) => [...(fieldsUsedBy.get(field) ?? [])]));
  const mustKeep = (field: Field): boolean =>
    erasingDeclarations.get(field) === true || (erasingDeclarations.has(field) && needed.has(field));
  return {
    model,
    visibility,
    order,
    form: "in-place",
    staticOrder: arrange(family, statics, visibility),
    hoisted: findHoisted(family, effects, model, order, visibility),
    kept: new Set([...instance.fields, ...statics.fields].filter(mustKeep)),
    needsParameters: fieldsRunFirst && order.some((field) => usesParameter(family, field)),
    tracksIdentity: visibility.mustGuess || [...visibility.exposures.values()].some(isGuarded),
    waiting: [],
    moved: new Set(),
    assignsAll: false,
    blocker: undefined,
  };
}

function withHandover(grounds: Grounds, inPlace: Decision): Decision | undefined {
  const { model, hoisted, needsParameters, tracksIdentity } = inPlace;
  const waits = (field: Field): boolean =>
    hoisted.has(field) || isAwaited(grounds, inPlace, field) || (needsParameters && field.kind === "parameter");
  const waiting = model.instance.fields.filter(waits);
  return !tracksIdentity && canHandOver(grounds, model, waiting) ? { ...inPlace, form: "handover", waiting } : undefined;
}

function withFrame(grounds: Grounds, inPlace: Decision): Decision {
  const { model, hoisted, needsParameters } = inPlace;
  const { fields } = model.instance;
  const isServed = (field: Field): boolean => isAwaited(grounds, inPlace, field) || grounds.all.standInFor(field) !== undefined;
  // oxc puts parameter properties, and fields with set semantics, in front of a `super()` that stands in a `try`.
  const portable = grounds.context.settings.portable === true;
  const assignsAll = portable && model.semantics === "assign" && canAssignAfterSuper(model);
  const lowersParameters = portable || needsParameters || fields.some((field) => field.kind === "parameter" && isServed(field));
  const waits = (field: Field): boolean =>
    hoisted.has(field) || isAwaited(grounds, inPlace, field) || (lowersParameters && field.kind === "parameter");
  const moved = new Set(assignsAll ? fields.filter(({ isBare }) => !isBare) : []);
  return { ...inPlace, form: "frame", waiting: fields.filter(waits), assignsAll, moved };
}

/** The first field that must move, and each later one whose place in the order can matter. */
function fieldsToMove({ family, effects }: Grounds, { model, order, hoisted, needsParameters }: Decision): Set<Field> {
  // Once the public initializers are gone, tsc runs the `#private` ones ahead of the parameter properties.
  const mustMove = (field: Field): boolean =>
    hoisted.has(field) || ((needsParameters || isHidden(field)) && usesParameter(family, field));
  const showsOrder = !model.heritage && family.facts.showsDeclarationOrder.has(model);
  const keepsAllInOrder = model.semantics === "assign" || showsOrder;
  const isInert = (field: Field): boolean =>
    (field.isEarly || !field.usesThis) && effects.ofField({ ...field, isDecorated: false }) === INERT;
  // A declaration that stays behind would erase what an earlier initializer has written to it.
  const later = new Set(order.slice(order.findIndex(mustMove)));
  const usesLater = (field: Field): boolean =>
    [...(family.facts.fieldsUsedBy.get(field) ?? [])].some((other) => later.has(other));
  const first = order.findIndex((field) => mustMove(field) || (showsOrder && usesLater(field)));
  return new Set(order.slice(first).filter((field) => field.initializer && (keepsAllInOrder || !isInert(field))));
}

function movesCleanly({ context, family, all }: Grounds, field: Field): boolean {
  const { owner, key, node } = field;
  const { ts } = context;
  const isPlain =
    field.kind === "field" && !field.isDecorated && ts.isPropertyDeclaration(node) && !ts.isComputedPropertyName(node.name);
  if (!isPlain || mustStayInClassScope(context, field) || all.of(owner).exposures.has(field) || all.standInFor(field))
    return false;
  if (owner.semantics === "assign") return true;
  // The declaration stays behind without its value, and would erase what its initializer, or an earlier one, may read.
  const isInherited = family.lineages
    .get(owner)!
    .some(
      ({ parent, foreign }) =>
        foreign?.kind === "any" || foreign?.member(key) || parent?.memberOf(key, "instance") || parent?.declarersOf(key).length,
    );
  return !family.facts.showsDeclarationOrder.has(owner) && (field.isEarly || !isInherited);
}

function canAssignAfterSuper({ ctor, superIndex, hasStandardDecorators }: ClassModel): boolean {
  return (!ctor || superIndex >= 0) && !hasStandardDecorators;
}

function usesParameter({ facts }: Family, field: Field): boolean {
  return [...(facts.fieldsUsedBy.get(field) ?? [])].some(({ kind }) => kind === "parameter");
}

/** Whether base construction needs a value that only the constructor can supply. */
function isAwaited({ context, all }: Grounds, { visibility, tracksIdentity }: Decision, field: Field): boolean {
  const exposure = visibility.exposures.get(field);
  if (!exposure || isConstant(context.ts, exposure, all)) return false;
  return tracksIdentity || !needsNoFrame(context.ts, exposure);
}

/** A short literal can be written twice, so it need not wait anywhere. */
function needsNoFrame(ts: Compiler, { target, tracking, hooks }: Exposure): boolean {
  if (!isField(target) || !target.initializer || tracking !== "presence") return false;
  return hooks.size === 0 || isSelfContained(ts, target.initializer);
}

/** Nothing can change the value or tell one copy of it from another, so the declaration can simply set it again. */
export function isConstant(ts: Compiler, { target, isWritten, tracking }: Exposure, all: Visibility): boolean {
  return (
    isField(target) &&
    tracking !== "hidden" &&
    !isWritten &&
    target.initializer !== undefined &&
    isPrimitive(ts, target.initializer) &&
    !all.standInFor(target)
  );
}

function blockerOf({ ts }: Context, { ctor, hasStandardDecorators }: ClassModel, moved: ReadonlySet<Field>): string | undefined {
  const decorated = hasStandardDecorators && [...moved].find(({ isDecorated }) => isDecorated);
  if (decorated) return `the decorated field '${decorated.name}' cannot move into the constructor`;
  return ctor!.parameters.some((parameter) => usesThis(ts, parameter)) ? "a parameter's default uses 'this'" : undefined;
}
