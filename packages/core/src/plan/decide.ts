// Every decision about one class. The files in emit/ only word them as code.
import type * as TS from "typescript";
import type { Family } from "../analysis/family.ts";
import { isDeclaredByLibrary, isReassignedParameter, redeclaredBy } from "../analysis/reassigned.ts";
import type { EffectEngine } from "../effects/engine.ts";
import type { World } from "../interpreter/machine.ts";
import { implementationsOf, isArrowField, isField, isHidden, runsFieldsFirst } from "../model/classes.ts";
import type { ClassModel, Field, Member } from "../model/classes.ts";
import { usesThis, walk } from "../model/syntax.ts";
import { arrange, findHoisted } from "./arrange.ts";
import { finishedTestOf, privateUsesOf, type FinishedTest, type PrivateUse } from "./frame.ts";
import type { Hook } from "./hooks.ts";
import { layOut, type Layout } from "./moves.ts";
import { namesDeclaredIn, needsOwnFunction, wouldBeCaptured } from "./scope.ts";
import type { ClassVisibility, Visibility } from "./visibility.ts";

interface Order {
  readonly model: ClassModel;
  readonly visibility: ClassVisibility;
  /** The order in which the instance fields are set. */
  readonly order: readonly Field[];
  readonly staticOrder: readonly Field[];
  /** Initializers that run before `super()`, and whose effects could show it. */
  readonly hoisted: ReadonlySet<Field>;
  /** Declarations without a value that must not erase one. */
  readonly kept: ReadonlySet<Field>;
  /** An initializer uses a parameter property that the compiler would assign after it. */
  readonly needsParameters: boolean;
}

interface Form {
  /**
   * - `in-place`: the constructor stays as it is.
   * - `constructor`: early values wait in temporaries, and initializers move behind `super()`.
   * - `frame`: they wait in a frame, where hooks and the declarations find them.
   */
  readonly form: "in-place" | "constructor" | "frame";
  /** Evaluated before `super()`, in text order. A parameter property among them becomes a field. */
  readonly waiting: readonly Field[];
  /** Assigned in the constructor's body. */
  readonly moved: ReadonlySet<Field>;
  /** No declaration keeps an initializer, not even a generated one. */
  readonly assignsAll?: boolean;
  /** Why the initializers cannot wait for the parameter properties that they use. */
  readonly blocker?: string;
}

/** Code that the constructor needs as functions: arrows that wait for the object, `#private` methods, and what would be captured. */
export interface Parts {
  readonly members: readonly (Field | Member)[];
  readonly usesSuper: boolean;
  /** Set if they must stand in a static method, out of the constructor's scope: how the constructor names the class. */
  readonly holder: string | undefined;
}

export interface Decision extends Order, Form {
  /** Those that stand in this class's code. */
  readonly hooks: readonly Hook[];
  readonly standIns: ReadonlyMap<Field, Hook>;
  readonly parts: Parts;
  readonly layout: Layout;
  readonly privateUses: readonly PrivateUse[];
  /** Visible fields that an assignment might not put on the object. */
  readonly defined: ReadonlySet<Field>;
  /** Parameter properties whose value must be read anew each time. */
  readonly reassigned: ReadonlySet<Field>;
  readonly finishedTest: FinishedTest | undefined;
  /** Its members can come to a hook while its own fields are being set, so the first of those ends the revealing. */
  readonly endsReveal: boolean;
}

/** What all classes of a family are decided from. */
export interface Grounds {
  readonly world: World;
  readonly family: Family;
  readonly effects: EffectEngine;
  readonly all: Visibility;
}

/** Undefined if the compiler's own output will do. */
export function decide(grounds: Grounds, model: ClassModel): Decision | undefined {
  const { world, family, all } = grounds;
  const order = decideOrder(grounds, model);
  const form = decideForm(grounds, order);
  const { visibility } = order;
  const { fields } = model.instance;
  const standIns = new Map(
    fields.flatMap((field) => [...(all.hooks.standInFor(field) ? [[field, all.hooks.standInFor(field)!] as const] : [])]),
  );
  // A parameter property assigns by name, so nothing stands in for it.
  const hooks = all.hooks.in(model).filter(({ kind, node }) => kind !== "stand-in" || !world.context.ts.isParameter(node));
  if (!isRewritten({ ...order, ...form, hooks }) && !form.blocker) return undefined;
  const stays = (field: Field): boolean => field.kind !== "parameter" && !form.moved.has(field);
  return {
    ...order,
    ...form,
    hooks,
    standIns,
    parts: partsOf(world, order, form),
    layout: layOut(world, model, [order.order.filter(stays), order.staticOrder]),
    privateUses: privateUsesOf(world.context, model, visibility),
    defined: new Set([...visibility.fields.keys()].filter((field) => all.mayMeetSetter(field))),
    reassigned: new Set(form.waiting.filter((field) => isReassignedParameter(world.context.ts, field))),
    finishedTest: visibility.isUnderLibrary ? finishedTestOf(world.context, family, model, visibility) : undefined,
    endsReveal: visibility.isUnderLibrary || [...visibility.answers].some(({ kind }) => kind === "entry"),
  };
}

export function isRewritten({
  form,
  kept,
  visibility,
  hooks,
  order,
  staticOrder,
}: Order & Form & Pick<Decision, "hooks">): boolean {
  const isReordered = [order, staticOrder].some((fields) => fields.some(({ index }, position) => index !== position));
  return form !== "in-place" || kept.size + visibility.fields.size + hooks.length > 0 || isReordered;
}

function decideOrder({ world: { context }, family, effects, all }: Grounds, model: ClassModel): Order {
  const { instance, statics, semantics } = model;
  const visibility = all.of(model);
  const order = arrange(family, instance);
  const fieldsRunFirst = runsFieldsFirst(context, model) || (semantics === "define" && context.settings.portable === true);
  const { erasingDeclarations: erasing, fieldsUsedBy } = family.facts;
  // A declaration moves above an initializer that uses it, and would then erase the value sooner.
  const used = new Set(instance.fields.flatMap((field) => [...(fieldsUsedBy.get(field) ?? [])]));
  const mustKeep = (field: Field): boolean =>
    erasing.get(field) === true || (erasing.has(field) && used.has(field) && family.timing.runsEarly(field));
  return {
    model,
    visibility,
    order,
    staticOrder: arrange(family, statics),
    hoisted: findHoisted(effects, family, model, order, visibility),
    kept: new Set([...instance.fields, ...statics.fields].filter(mustKeep)),
    needsParameters: fieldsRunFirst && order.some((field) => usesParameter(family, field)),
  };
}

/** Takes the first form that keeps the guarantees. */
function decideForm(grounds: Grounds, order: Order): Form {
  const { model, hoisted, needsParameters, visibility } = order;
  const inPlace: Form = { form: "in-place", waiting: [], moved: new Set() };
  const isVisibleParameter = (field: Field): boolean => field.kind === "parameter" && visibility.has(field);
  if (visibility.answers.size + visibility.privates.size > 0 || model.instance.fields.some(isVisibleParameter))
    return withFrame(grounds, order);
  if (hoisted.size === 0 && !needsParameters) return inPlace;

  const moved = fieldsToMove(grounds, order);
  const inConstructor: Form = { form: "constructor", waiting: [...hoisted], moved };
  if (!model.heritage) {
    const blocker = blockerOf(grounds.world, model, moved);
    return blocker ? { ...inPlace, blocker } : inConstructor;
  }
  return canAssignAfterSuper(model) && [...moved].every((field) => movesCleanly(grounds, field))
    ? inConstructor
    : withFrame(grounds, order);
}

function withFrame({ world, all }: Grounds, { model, hoisted, needsParameters, visibility }: Order): Form {
  const { fields } = model.instance;
  // oxc puts parameter properties, and fields with set semantics, in front of a `super()` that stands in a `try`.
  const portable = world.context.settings.portable === true;
  const assignsAll = portable && model.semantics === "assign" && canAssignAfterSuper(model);
  const isInvolved = (field: Field): boolean =>
    field.kind === "parameter" && (visibility.has(field) || all.hooks.standInFor(field) !== undefined);
  const lowersParameters = portable || needsParameters || fields.some(isInvolved);
  const isRevealed = (field: Field): boolean =>
    visibility.privates.has(field) || (visibility.fields.get(field)?.hooks.size ?? 0) > 0;
  const waiting = fields.filter((field) =>
    field.kind === "parameter" ? lowersParameters : hoisted.has(field) || isRevealed(field),
  );
  const moved = new Set(assignsAll ? fields.filter((field) => !field.isBare || waiting.includes(field)) : []);
  return { form: "frame", waiting, moved, assignsAll };
}

/** The first field that must move, and each later one whose place in the order can matter. */
function fieldsToMove({ family, effects }: Grounds, { model, order, hoisted, needsParameters }: Order): Set<Field> {
  const { showsDeclarationOrder, fieldsUsedBy } = family.facts;
  // Once the public initializers are gone, tsc runs the `#private` ones ahead of the parameter properties.
  const mustMove = (field: Field): boolean =>
    hoisted.has(field) || ((needsParameters || isHidden(field)) && usesParameter(family, field));
  const showsOrder = !model.heritage && showsDeclarationOrder.has(model);
  const keepsAllInOrder = model.semantics === "assign" || showsOrder;
  const isInert = (field: Field): boolean => (field.isEarly || !field.usesThis) && effects.ofField(field).isInert;
  // A declaration that stays behind would erase what an earlier initializer has written to it.
  const later = new Set(order.slice(order.findIndex(mustMove)));
  const usesLater = (field: Field): boolean => [...(fieldsUsedBy.get(field) ?? [])].some((other) => later.has(other));
  const first = order.findIndex((field) => mustMove(field) || (showsOrder && usesLater(field)));
  return new Set(order.slice(first).filter((field) => field.initializer && (keepsAllInOrder || !isInert(field))));
}

function movesCleanly({ world: { context }, family, all }: Grounds, field: Field): boolean {
  const { owner, key, node } = field;
  const isPlain =
    field.kind === "field" && !field.isDecorated && !context.ts.isComputedPropertyName((node as TS.PropertyDeclaration).name);
  if (!isPlain || all.of(owner).has(field) || all.hooks.standInFor(field)) return false;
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

function partsOf({ context }: World, { model, visibility }: Order, { waiting, moved }: Form): Parts {
  const { ts } = context;
  const waitsForObject = (field: Field): boolean => field.usesThis && isArrowField(ts, field) && waiting.includes(field);
  const members = [
    ...[...new Set([...waiting, ...moved])].filter(
      (field) => field.initializer && (waitsForObject(field) || needsOwnFunction(context, field)),
    ),
    ...[...visibility.privates.keys()].filter((target) => !isField(target)),
  ];
  const code = members.flatMap((member): TS.Node[] => (isField(member) ? [member.initializer!] : implementationsOf(member)));
  const usesSuper = code.some((root) => walk(ts, root, ({ kind }) => kind === ts.SyntaxKind.SuperKeyword));
  const name = model.node.name?.text;
  const holder = name && !(model.ctor && namesDeclaredIn(ts, model.ctor).has(name)) ? name : "new.target";
  return {
    members,
    usesSuper,
    holder: usesSuper || code.some((root) => wouldBeCaptured(context, model, root)) ? holder : undefined,
  };
}

function canAssignAfterSuper({ ctor, superIndex, hasStandardDecorators }: ClassModel): boolean {
  return (!ctor || superIndex >= 0) && !hasStandardDecorators;
}

/** A parameter property that does not run early still goes first where a read of it would otherwise be a fault. */
function usesParameter(family: Family, field: Field): boolean {
  const { facts, timing, graphOf } = family;
  // With set semantics no declaration erases a base's value, so a read finds that.
  const isReadUnset = (target: Field): boolean =>
    graphOf(field.owner.instance).edges.some((edge) => edge.reader === field && edge.target === target && !edge.findsDefault) &&
    (field.owner.semantics !== "assign" || (redeclaredBy(family, target).length === 0 && !isDeclaredByLibrary(family, target)));
  return [...(facts.fieldsUsedBy.get(field) ?? [])].some(
    (other) => other.kind === "parameter" && (timing.runsEarly(other) || isReadUnset(other)),
  );
}

function blockerOf(
  { context: { ts } }: World,
  { ctor, hasStandardDecorators }: ClassModel,
  moved: ReadonlySet<Field>,
): string | undefined {
  const decorated = hasStandardDecorators && [...moved].find(({ isDecorated }) => isDecorated);
  if (decorated) return `the decorated field '${decorated.name}' cannot move into the constructor`;
  return ctor!.parameters.some((parameter) => usesThis(ts, parameter)) ? "a parameter's default uses 'this'" : undefined;
}
