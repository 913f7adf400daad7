// Decides where each field that base construction reaches is put on the object, and how its declaration keeps it there.
import type * as TS from "typescript";
import type { Touch } from "../analysis/facts.ts";
import type { Family } from "../analysis/family.ts";
import { groupBy } from "../analysis/order.ts";
import { cached, type Context } from "../context.ts";
import { isField, isHidden, type ClassModel, type Field, type Member } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { returnsIn } from "../model/syntax.ts";

/** A place in a base class that calls a static method of its subclasses, keyed by `Symbol.for(id)`. */
export interface Hook {
  readonly owner: ClassModel;
  readonly id: string;
  /** `step`: before a field, statement or parameter. `entry`: on entry to a member. `stand-in`: for a field's value. */
  readonly kind: "step" | "entry" | "stand-in";
  readonly node: TS.Node;
  /** For a stand-in. */
  readonly field?: Field;
}

/**
 * How the declaration finds out that the field is set already. `presence`: the key is on the object, which only holds
 * if nothing else puts it there. `flag`: the frame says so. `hidden`: the value lives in the frame until then.
 */
export type Tracking = "presence" | "flag" | "hidden";

export interface Exposure {
  readonly target: Field | Member;
  readonly tracking: Tracking;
  /** Base code assigns it by name, so the first value comes back at the end. */
  readonly isReset: boolean;
  readonly isWritten: boolean;
  /** A base may return another object. */
  readonly mayChangeHands: boolean;
  readonly hooks: Set<Hook>;
  /** Members of its own class that put it on the object when they are entered. */
  readonly guards: Set<TS.Node>;
  /** A library may read it from anywhere, so the prototype serves it meanwhile. */
  isServed: boolean;
  readonly touches: readonly Touch[];
}

export interface ClassVisibility {
  readonly exposures: Map<Field | Member, Exposure>;
  /** The hooks that this class calls. */
  readonly calls: Map<string, Hook>;
  /** The hooks that it answers, if only to learn which object it is building. */
  readonly answers: Set<Hook>;
  /** No hook tells it which object it is building. */
  mustGuess: boolean;
}

export class Visibility {
  private readonly byClass = new Map<ClassModel, ClassVisibility>();
  private readonly returners = new Map<Lineage, boolean>();
  private readonly context: Context;
  private readonly family: Family;
  private memberKeys: ReadonlySet<Key> | undefined;

  constructor(context: Context, family: Family) {
    this.context = context;
    this.family = family;
    const { touches, limits } = family.facts;
    const byTarget = groupBy(touches, ({ target }) => target);
    for (const model of family.lineages.keys()) {
      for (const field of model.instance.fields) if (this.isTagged(field) && !byTarget.has(field)) byTarget.set(field, []);
    }
    for (const [target, group] of byTarget) if (!limits.has(target.owner)) this.expose(target, group);
    for (const visibility of [...this.byClass.values()])
      visibility.mustGuess ||= [...visibility.answers].some((hook) => this.comesAnyTime(hook));
  }

  /** Whether the hook can be called while its subclass is building some other object. A guard asks for stand-ins too. */
  comesAnyTime({ kind, owner, field }: Hook): boolean {
    const exposure = field && this.of(owner).exposures.get(field);
    return (
      kind === "entry" ||
      (exposure !== undefined &&
        (exposure.guards.size > 0 || exposure.isServed || [...exposure.hooks].some((hook) => this.comesAnyTime(hook))))
    );
  }

  of(model: ClassModel): ClassVisibility {
    return cached(this.byClass, model, () => ({ exposures: new Map(), calls: new Map(), answers: new Set(), mustGuess: false }));
  }

  standInFor(field: Field): Hook | undefined {
    return this.of(field.owner).calls.get(`field ${field.name}`);
  }

  /** Whether some prototype of the family has the key. */
  isMemberKey(key: Key): boolean {
    this.memberKeys ??= new Set([...this.family.lineages.keys()].flatMap(({ instance }) => [...instance.members.keys()]));
    return this.memberKeys.has(key);
  }

  private isTagged(field: Field): boolean {
    return field.reason === "before-super-tag" && field.owner.heritage !== undefined && !field.isBare;
  }

  private expose(target: Field | Member, touches: readonly Touch[]): void {
    const lineages = this.family.lineages.get(target.owner)!;
    const field = isField(target) && !isHidden(target) ? target : undefined;
    const isTagged = isField(target) && this.isTagged(target);
    const redeclared = new Set(
      field
        ? lineages.flatMap(({ parent }) => parent?.declarersOf(field.key).map((level) => level.fieldOf(field.key)!) ?? [])
        : [],
    );
    const replaced = [...redeclared].filter(
      ({ kind, isBare, owner }) => kind !== "accessor" && (!isBare || owner.semantics !== "assign"),
    );
    // A mixin's own base is only a type. The bases that it is applied to say more.
    const isDeclaredOutside = lineages
      .slice(lineages.length > 1 && !lineages[0]!.parent && lineages.at(-1)!.parent ? 1 : 0)
      .some(({ foreign }) => (foreign?.member(target.key) ?? "abstract") !== "abstract");
    const isReset =
      field !== undefined &&
      (this.family.facts.assignedByName.has(field) || isDeclaredOutside || replaced.some(({ kind }) => kind === "parameter"));
    // What a library writes cannot be told from a default of its own that happens to have the same name.
    const hasUnseenWriters =
      lineages.some(({ foreign }) => foreign && foreign.kind !== "built-in") &&
      !touches.some(({ kind, isDynamic }) => kind === "write" && isDynamic);
    const mayChangeHands = lineages.some((lineage) => this.mayReturnAnother(lineage));
    const needsFlag = isReset || replaced.length > 0 || hasUnseenWriters || mayChangeHands;
    const tracking = !field ? "hidden" : needsFlag ? "flag" : "presence";
    // A write needs no value beforehand, unless that is how the declaration learns of it.
    const reads = touches.filter(({ kind }) => kind === "read");
    let needed = tracking === "presence" || (isReset && reads.length === 0) ? reads : touches;
    // A base that copies the object and returns the copy would get arrow functions that are bound to the original.
    if (mayChangeHands && field?.usesThis) needed = needed.filter(({ isDynamic }) => !isDynamic);
    if (tracking !== "presence" && needed.length === 0 && !isTagged) return;

    const isWritten = isTagged || touches.some(({ kind }) => kind === "write");
    const exposure: Exposure = {
      target,
      tracking,
      isReset,
      isWritten,
      mayChangeHands,
      hooks: new Set(),
      guards: new Set(),
      isServed: false,
      touches,
    };
    const visibility = this.of(target.owner);
    visibility.exposures.set(target, exposure);
    const answer = (hook: Hook, places: boolean): void => {
      visibility.answers.add(hook);
      if (places && tracking !== "hidden") exposure.hooks.add(hook);
    };
    for (const other of replaced) answer(this.hook(other.owner, "stand-in", other.node, `field ${other.name}`, other), true);

    for (const {
      occurrence: { step, place, isCertain },
      members,
      isOutside,
      followsDeclaration,
    } of needed) {
      if (followsDeclaration) continue;
      // A guard leaves the key where it was in a construction that does not come this way.
      const isGuarded = !isOutside && (!isCertain || step.depth < 0);
      if (tracking !== "hidden" && (isGuarded || step.depth < 0)) for (const member of members) exposure.guards.add(member);
      if (step.depth >= 0) {
        if (place) answer(this.stepHook(step.level.model, place), !isGuarded);
        continue;
      }
      visibility.mustGuess = true;
      if (isGuarded || tracking === "hidden" || !step.entry) continue;
      const owner = [...this.family.lineages.keys()].find(({ node }) => node === step.entry!.parent)!;
      if (owner === target.owner) exposure.guards.add(step.entry);
      else answer(this.hook(owner, "entry", step.entry, `member ${owner.node.members.indexOf(step.entry)}`), true);
    }

    for (const lineage of isTagged ? lineages : []) {
      const first = this.firstPlace(lineage);
      if (first) answer(first, true);
      if (!lineage.foreign || (lineage.foreign.kind === "built-in" && lineage.foreign.name !== "HTMLElement")) continue;
      exposure.isServed = tracking !== "hidden";
      visibility.mustGuess = true;
    }
  }

  /** The first code of the program that runs with the object, above this class. */
  private firstPlace(lineage: Lineage): Hook | undefined {
    for (const { model } of lineage.levels.slice(0, -1)) {
      const { ctor, heritage, superIndex, instance } = model;
      const field = this.family.graphOf(instance).order.find(({ initializer, usesThis }) => initializer && usesThis);
      const place = field?.node ?? (heritage && superIndex < 0 ? ctor : ctor?.body.statements[superIndex + 1]);
      if (place) return this.stepHook(model, place);
    }
    return undefined;
  }

  private mayReturnAnother(lineage: Lineage): boolean {
    return cached(this.returners, lineage, () => {
      for (let level = lineage.parent; level; level = level.parent) {
        if (level.model.ctor && returnsIn(this.context.ts, level.model.ctor.body).some(({ expression }) => expression))
          return true;
        if (this.returners.has(level)) return this.returners.get(level)!;
      }
      return false;
    });
  }

  private stepHook(owner: ClassModel, node: TS.Node): Hook {
    const { ts } = this.context;
    const { ctor } = owner;
    let place = "super";
    if (ts.isPropertyDeclaration(node)) place = `member ${owner.node.members.indexOf(node)}`;
    else if (ts.isParameter(node)) place = `parameter ${ctor!.parameters.indexOf(node)}`;
    else if (node !== ctor) place = `statement ${ctor!.body.statements.indexOf(node as TS.Statement)}`;
    return this.hook(owner, "step", node, place);
  }

  private hook(owner: ClassModel, kind: Hook["kind"], node: TS.Node, place: string, field?: Field): Hook {
    return cached(this.of(owner).calls, place, () => ({
      owner,
      kind,
      node,
      field,
      id: `${owner.name}.${signatureOf(owner)}:${place}`,
    }));
  }
}

/** Tells a class from a namesake among its bases, as in `class View extends library.View`, and survives most edits. */
function signatureOf({ heritage, node }: ClassModel): string {
  const text = [heritage, ...node.members.map(({ name }) => name)].map((part) => part?.getText().replace(/\s/g, "")).join();
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (hash * 31 + text.charCodeAt(index)) % 36 ** 4;
  return hash.toString(36);
}
