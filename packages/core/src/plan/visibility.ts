// For each member that base construction reaches: which hooks reveal it, and how its declaration then keeps what is there.
import type { Touch } from "../analysis/facts.ts";
import type { Family } from "../analysis/family.ts";
import { groupBy } from "../analysis/order.ts";
import { endsWithArgument, isDeclaredByLibrary, isRestoredAtEnd, redeclaredBy } from "../analysis/reassigned.ts";
import type { Compiler } from "../api.ts";
import { cached } from "../context.ts";
import { isField, isHidden, type ClassModel, type Field, type Member } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { returnsIn } from "../model/syntax.ts";
import { Hooks, type Hook } from "./hooks.ts";

/** A public field that base construction reads or writes. */
export interface VisibleField {
  readonly field: Field;
  readonly touches: readonly Touch[];
  /** Empty for a field that is only written, and that needs no frame for that. */
  readonly hooks: ReadonlySet<Hook>;
  /**
   * What shows that the field is set already. `key`: the object has it. `flag`: the frame says that it was revealed,
   * which is quicker and holds even if something else gives the object that key. `holder`: the frame says on which
   * object, since a base may return another.
   */
  readonly evidence: "key" | "flag" | "holder";
  /** Whether the declaration keeps what base construction leaves, or brings the first value back. */
  readonly keeps: boolean;
  /** A copy may leave `undefined`, which does not count as set. */
  readonly isCopiedTo: boolean;
  /** Hooks at which the first value comes back: as a base's own would at its declaration, or a parameter's after a copy. */
  readonly restarts: readonly Hook[];
  /** What the prototype's setter does with a library's first write, which may only state the library's default. */
  readonly dropsFirstWrite: boolean;
}

export class ClassVisibility {
  readonly fields = new Map<Field, VisibleField>();
  /** `#private` members and auto-accessors. They cannot be on the object yet, so they are used in the frame. */
  readonly privates = new Map<Field | Member, readonly Touch[]>();
  /** The hooks that it answers, if only to learn which object it is building. */
  readonly answers = new Set<Hook>();
  /** A library does not say which object it is building. */
  isUnderLibrary = false;

  has(target: Field | Member): boolean {
    return this.privates.has(target) || this.fields.has(target as Field);
  }
}

export class Visibility {
  readonly hooks: Hooks;
  private readonly byClass = new Map<ClassModel, ClassVisibility>();
  private readonly keysOnPrototypes = new Set<Key>(["__proto__"]);
  private readonly keysOfOurAccessors = new Set<Key>();
  private readonly returners = new Map<ClassModel, boolean>();

  constructor(
    private readonly ts: Compiler,
    private readonly family: Family,
  ) {
    this.hooks = new Hooks(ts, family);
    const byTarget = groupBy(family.facts.touches, ({ target }) => target);
    for (const { instance } of family.lineages.keys()) {
      for (const field of instance.fields) if (this.isTagged(field) && !isHidden(field)) cached(byTarget, field, () => []);
      for (const { key } of [...instance.members.values(), ...instance.fields.filter(({ isDecorated }) => isDecorated)])
        this.keysOnPrototypes.add(key);
    }
    for (const [target, touches] of byTarget) {
      if (family.facts.limits.has(target.owner)) continue;
      if (isField(target) && !isHidden(target)) this.addField(target, touches);
      else {
        this.of(target.owner).privates.set(target, touches);
        for (const touch of touches) this.identifyAt(touch);
      }
    }
  }

  of(model: ClassModel): ClassVisibility {
    return cached(this.byClass, model, () => new ClassVisibility());
  }

  /** Whether some prototype may have an accessor for the field's key, which its declaration would pass by. */
  mayMeetSetter({ key, owner }: Field): boolean {
    if (this.keysOfOurAccessors.has(key)) return true;
    const isOutside = ({ foreign }: Lineage): boolean =>
      foreign?.kind === "any" || (foreign?.member(key) ?? "method") !== "method";
    return owner.semantics !== "assign" && (this.keysOnPrototypes.has(key) || this.family.lineages.get(owner)!.some(isOutside));
  }

  private addField(field: Field, touches: readonly Touch[]): void {
    const { family } = this;
    const keeps = this.keepsOf(field, touches);
    const evidence = this.evidenceFor(field, touches, keeps);
    const needed = neededTouches(field, touches, keeps, evidence);
    if (needed.length === 0 && evidence !== "key" && !this.isTagged(field)) return;
    const replaced = redeclaredBy(family, field);
    const hooks = new Set([
      ...replaced.map((other) => this.hooks.atField("stand-in", other)),
      ...needed.flatMap((touch) => (touch.followsDeclaration ? [] : this.hooksFor(field, touch))),
      ...(this.isTagged(field) ? family.lineages.get(field.owner)!.flatMap((lineage) => this.hooksForTag(field, lineage)) : []),
    ]);
    for (const hook of hooks) this.answer(field.owner, hook);
    const isOnPrototype = [...hooks].some(({ kind }) => kind === "prototype");
    if (isOnPrototype) this.keysOfOurAccessors.add(field.key);
    const { assignedByName } = family.facts;
    const restarts = replaced.filter((other) => assignedByName.has(other)).map((other) => this.hooks.standInFor(other)!);
    this.of(field.owner).fields.set(field, {
      field,
      touches,
      evidence,
      hooks,
      keeps,
      // A library may copy unseen.
      isCopiedTo: has(touches, "copy") || isOnPrototype,
      restarts: field.kind === "parameter" && has(touches, "copy") && !has(touches, "write") ? [...hooks] : restarts,
      dropsFirstWrite: assignedByName.has(field) || !keeps,
    });
  }

  private keepsOf(field: Field, touches: readonly Touch[]): boolean {
    if (endsWithArgument(this.ts, this.family, field)) return false;
    // The tag asks for a library's options even where the library has a default of its own.
    const takesOptions = touches.some(({ kind, isSeen, occurrence }) => kind === "copy" && isSeen && occurrence.step.depth < 0);
    if (this.isTagged(field) && takesOptions && redeclaredBy(this.family, field).length === 0) return true;
    return !isRestoredAtEnd(this.family, field);
  }

  private evidenceFor(field: Field, touches: readonly Touch[], keeps: boolean): VisibleField["evidence"] {
    const lineages = this.family.lineages.get(field.owner)!;
    if (lineages.some((lineage) => this.mayReturnAnother(lineage))) return "holder";
    if (!keeps || redeclaredBy(this.family, field).length > 0 || isDeclaredByLibrary(this.family, field)) return "flag";
    // Revealing all that a copy might write would put the keys in another order than the copy does.
    if (has(touches, "copy")) return "key";
    // What a library writes unseen cannot be told from a default of its own that happens to have the same name.
    if (lineages.some(({ foreign }) => foreign && foreign.kind !== "built-in")) return "flag";
    return has(touches, "read") && !this.isTagged(field) ? "flag" : "key";
  }

  /** A hook in the member itself leaves the key where it was in a construction that does not come this way. */
  private hooksFor(field: Field, touch: Touch): Hook[] {
    const { occurrence, members, isOutside } = touch;
    const step = this.identifyAt(touch);
    if (step && (isOutside || occurrence.isCertain)) return [step];
    const entries = [...members].map((member) => this.hooks.atEntry(member));
    return isOutside && occurrence.step.depth < 0 ? [...entries, this.hooks.atField("prototype", field)] : entries;
  }

  private hooksForTag(field: Field, lineage: Lineage): Hook[] {
    const { foreign } = lineage;
    const first = this.hooks.atFirstStep(lineage);
    const isUnderLibrary = foreign !== undefined && (foreign.kind !== "built-in" || foreign.name === "HTMLElement");
    this.of(field.owner).isUnderLibrary ||= isUnderLibrary;
    return [...(first ? [first] : []), ...(isUnderLibrary ? [this.hooks.atField("prototype", field)] : [])];
  }

  /** Has the class learn which object it is building before the touch comes. Gives the hook that tells it, if one can. */
  private identifyAt({ target: { owner }, occurrence: { step, place } }: Touch): Hook | undefined {
    this.of(owner).isUnderLibrary ||= step.depth < 0;
    const hook = step.depth >= 0 && place ? this.hooks.atStep(step.level.model, place) : undefined;
    if (hook) this.answer(owner, hook);
    return hook;
  }

  private answer(owner: ClassModel, hook: Hook): void {
    const { answers } = this.of(owner);
    if (!answers.has(hook)) for (const each of [...this.hooks.aheadOf(hook), hook]) answers.add(each);
  }

  private isTagged(field: Field): boolean {
    return field.reason === "before-super-tag" && this.family.timing.runsBeforeSuper(field) && !field.isBare;
  }

  private mayReturnAnother({ levels }: Lineage): boolean {
    const returns = ({ ctor }: ClassModel): boolean =>
      ctor !== undefined && returnsIn(this.ts, ctor.body).some(({ expression }) => expression);
    return levels.slice(0, -1).some(({ model }) => cached(this.returners, model, returns));
  }
}

function has(touches: readonly Touch[], kind: Touch["kind"]): boolean {
  return touches.some((touch) => touch.kind === kind);
}

/** Those that must find the field revealed. A write needs no value beforehand, unless that is how the declaration learns of it. */
function neededTouches(field: Field, touches: readonly Touch[], keeps: boolean, evidence: VisibleField["evidence"]): Touch[] {
  const needsWrites = evidence !== "key" && (keeps || has(touches, "read"));
  // A base that copies the object and returns the copy would get arrow functions that are bound to the original.
  const avoidsCopies = evidence === "holder" && field.usesThis;
  return touches.filter(({ kind, isDynamic }) => (kind === "read" || needsWrites) && !(isDynamic && avoidsCopies));
}
