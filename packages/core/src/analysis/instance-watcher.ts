// Adds to the field watcher what base construction does to the fields of classes further down, which are "pending".
import type * as TS from "typescript";
import { callValue } from "../interpreter/calls.ts";
import { invoke } from "../interpreter/invoke.ts";
import { findInBase } from "../interpreter/libraries/bases.ts";
import type { World } from "../interpreter/machine.ts";
import { firstValue, memberClosure, membersOf } from "../interpreter/properties.ts";
import {
  ANY_ARGUMENTS,
  MISSING,
  SELF,
  UNDEFINED,
  UNKNOWN,
  isSame,
  join,
  truthOf,
  usualOf,
  type Value,
} from "../interpreter/values.ts";
import type { Access } from "../interpreter/watcher.ts";
import { implementationsOf, isHidden, keepsInheritedValue, nameOf, type Field, type Member } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { contains, isCallee, namesProperty, unwrap } from "../model/syntax.ts";
import { InstanceDeclarations, type Declaration, type OutsideSource } from "./declarations.ts";
import { isDerivedAgain, leavesNothingStale, type LastRead } from "./derived.ts";
import type { Facts, Touch } from "./facts.ts";
import { FieldWatcher } from "./field-watcher.ts";
import { noteIfFilledLater } from "./filled-later.ts";
import { bindsMethod, copiesAgain } from "./harmless-writes.ts";
import { LibraryBase } from "./library-base.ts";
import { SOURCES, isAssignedByName, isOverwritten, isWritten, plainAssignmentAt } from "./object-state.ts";
import { judgeUnanswered } from "./open-reads.ts";
import type { Occurrence } from "./steps.ts";
import { canTell, comparesWithFalse, isFirstValue, isTolerant, literalValueOf } from "./tolerance.ts";
import { Touches } from "./touches.ts";
import { onlyUpdates } from "./updates.ts";
import { noteTest } from "./working-code.ts";

export class InstanceWatcher extends FieldWatcher {
  readonly lineage: Lineage;
  /** The keys that the run has used. A subclass that declares none of them changes nothing in it. */
  readonly consulted = new Set<Key>();
  usesAnyKey = false;
  readonly base = new LibraryBase(this);
  private readonly declarations: InstanceDeclarations;
  readonly touches = new Touches(this);
  /** The classes whose constructors have called back with the object. */
  private readonly calledBackFrom = new Set<Lineage>();
  private readonly lastReads = new Map<TS.Node, LastRead>();
  private readonly testedFlags = new Map<Field, TS.Node>();

  constructor(world: World, facts: Facts, lineage: Lineage) {
    super(world, facts, SELF, lineage);
    this.lineage = lineage;
    this.declarations = new InstanceDeclarations(world, lineage);
  }

  declarationsOf(key: Key): readonly Declaration[] {
    return this.declarations.of(key);
  }

  outsideSourceOf(key: Key): OutsideSource | undefined {
    const { m } = this;
    const declared = this.declarations.outsideSourceOf(key);
    if (declared === "unknown" && this.timing.order === "minimal" && this.declarations.isOnlyNarrowed(key)) return undefined;
    if (!m.isInLibrary || m.hasEscaped || this.declarationsOf(key).length === 0 || this.lineage.memberOf(key, "instance"))
      return declared;
    // A library's code says better than its declarations what is there by now.
    const inherited = findInBase(m, SELF, key);
    return inherited && usualOf(inherited) !== UNDEFINED ? "prototype" : undefined;
  }

  mindsPossibleCode(): boolean {
    const {
      depth,
      field,
      level: { model },
    } = this.steps.current;
    if (!this.facts.mindsPossibleCode) return false;
    if (!field) return depth < this.timing.deepestEarlyLevel(this.m.ts, this.lineage);
    return (
      depth < this.lineage.depth ||
      this.lineage.children.length > 0 ||
      model.heritage !== undefined ||
      model.semantics !== "assign"
    );
  }

  reliesOnBase(): boolean {
    const isAbove = this.steps.current.depth < this.lineage.depth || this.lineage.children.length > 0;
    return this.base.isRead && this.facts.mindsPossibleCode && isAbove;
  }

  protected hasSetter(key: Key): boolean {
    return this.lineage.memberOf(key, "instance")?.member.method === undefined;
  }

  protected override flags(): readonly Field[] {
    const isOpen = (test: TS.Node): boolean => {
      for (let { callPath } = this.m; callPath; callPath = callPath.parent)
        if (callPath.callee && contains(callPath.callee, test)) return true;
      return false;
    };
    return [...this.testedFlags].filter(([, test]) => isOpen(test)).map(([field]) => field);
  }

  override read(key: Key, access: Access): Value | undefined {
    const pending = this.pendingOf(key);
    if (this.m.callPath && this.m.flow.reach === "live")
      this.lastReads.set(access.node, { depth: this.steps.current.depth, place: this.steps.place });
    const isReady = pending.length === 0 ? this.useMember(key, access) : this.providerAmong(pending) !== undefined;
    if (!isReady && !this.m.callPath && !this.state.get(key)?.isCertain) this.verdicts.unreadyUses.push(access.node);
    // The declaration that gives the value in the end.
    const last = pending.find(givesValue)?.field;
    if (!last && this.base.isRead && access.use === "value") noteIfFilledLater(this, this.lineage, key, access.node);
    if (!last) return access.use === "presence" && this.isMissingMember(key) ? MISSING : super.read(key, access);

    const { field: reader, level } = this.steps.current;
    const own = level.fieldOf(key);
    if (reader && own) this.useFields(reader, own);
    const provider = this.providerAmong(pending);
    // An override finds the subclass's value, even where a library has stated a default.
    if (provider && !this.m.isInLibrary && this.m.keysOfLibrary.has(key) && isAssignedByName(this.state.get(key))) {
      this.m.flow.set(SELF, key, undefined);
      this.touches.record(provider.field, "read", access.node);
    }
    const slot = this.state.get(key);
    const tolerant = !this.steps.isDirect && isTolerant(this.m, last, access.use);
    if (provider && !isAssignedByName(slot)) {
      if (last !== provider.field && !tolerant) this.blame("replaced", last, access.node);
      return this.readProvided(provider, access, last === provider.field && !tolerant);
    }
    return this.readUnserved(pending.find(givesValue)!, access, tolerant);
  }

  /** Base construction comes to a field that gets its value only afterwards. */
  private readUnserved({ field: last, level }: Declaration, access: Access, tolerant: boolean): Value | undefined {
    const { key } = last;
    const slot = this.state.get(key);
    this.erasures.readEarly(last);
    if (isHidden(last)) {
      if (access.use === "presence") noteTest(this, last, access);
      else this.blame("unset", last, access.node);
      return access.use === "presence" ? MISSING : UNKNOWN;
    }

    const outside = this.outsideSourceOf(key);
    const hasDefault =
      isAssignedByName(slot) || ((slot?.source ?? 0) & SOURCES.initializer) !== 0 || (outside && outside !== "unknown");
    if (hasDefault) {
      if (!tolerant && !this.repeats(last, slot?.value)) this.blame("replaced", last, access.node);
      return super.read(key, access);
    }
    const isUpdate = this.countsUpdateAsWrite(last) && onlyUpdates(this.m.ts, access.node);
    if (slot?.source === SOURCES.update && !isUpdate && !tolerant) this.blame("unset", last, access.node);
    if (slot?.isCertain) return slot.value;
    if (isUpdate) return UNKNOWN;
    if (outside) {
      // An untyped base may have set the field, but seldom has.
      if (!slot && this.isOwnTest(level, access)) noteTest(this, last, access);
      return UNKNOWN;
    }
    if (slot || this.state.mayHoldAnything) {
      if (!tolerant && access.use === "value") this.blame("unset", last, access.node, false);
      return UNKNOWN;
    }
    return this.readUnset({ field: last, level }, access, tolerant);
  }

  private readUnset({ field: last, level }: Declaration, access: Access, tolerant: boolean): Value {
    // Testing a flag that is not set yet is an old way to keep an override idle. The tag says that it is meant.
    const isTest = this.isTest(access);
    const isOwnTest = this.isOwnTest(level, access);
    if (isOwnTest) noteTest(this, last, access);
    const mayBeMeant = last.reason === "after-super-tag" ? isTest : isOwnTest && last.isEarly && this.timing.order === "minimal";
    if (!tolerant && !mayBeMeant && !this.base.isExpectedBy(last, access.node, isOwnTest))
      this.blame("unset", last, access.node, !isTest);
    return access.use === "value" && !isTest ? UNKNOWN : UNDEFINED;
  }

  private isTest(access: Access): boolean {
    return (access.use !== "value" || comparesWithFalse(this.m, access)) && !this.steps.isDirect;
  }

  /** It is written in the class that declares the field, or below. */
  private isOwnTest(declaring: Lineage, access: Access): boolean {
    return this.isTest(access) && (this.callingLevel()?.depth ?? -1) >= declaring.depth;
  }

  private readProvided({ field, level }: Declaration, { node, use }: Access, mayBeDefault: boolean): Value {
    const { m, state } = this;
    const { key } = field;
    const slot = state.get(key);
    this.facts.readyUses.add(node);
    const hasOtherValue = slot !== undefined || this.declarationsOf(key).length > 1 || this.outsideSourceOf(key) !== undefined;
    // A class in between may stand in with another.
    const hasSameValue =
      slot !== undefined &&
      !isWritten(slot) &&
      this.pendingOf(key).every((each) => !givesValue(each) || this.repeats(each.field, slot.value));
    if (isHidden(field) || ((hasOtherValue || canTell(m, field, use)) && !hasSameValue)) this.touches.record(field, "read", node);

    const first = field.isBare ? UNDEFINED : state.unlessReplaced(firstValue(m, field, SELF, level));
    if (field.isBare && mayBeDefault && slot?.source === SOURCES.write && !slot.isCertain)
      this.openRead(key, field, node, undefined, false);
    if (slot && isWritten(slot)) return isOverwritten(slot) ? slot.value : join(slot.value, first);
    if (field.kind === "parameter") return first;
    if (use !== "value" && truthOf(first) !== false) this.testedFlags.set(field, node);
    if (mayBeDefault) this.openRead(key, field, node, field.isBare ? undefined : first);
    // Whoever takes the function may call it before construction is over.
    if (first.kind === "closure" && first.tracked && use === "value" && !isCallee(m.ts, node.parent)) {
      m.flow.possibly(() => callValue(m, first, UNKNOWN, ANY_ARGUMENTS, node));
    }
    return field.isBare && use === "value" ? UNKNOWN : first;
  }

  override write(key: Key, node: TS.Node, value: Value): boolean {
    const { depth, level: running } = this.steps.current;
    const pending = this.pendingOf(key);
    if (pending.length === 0) this.useMember(key, { node, use: "value" });
    if (this.m.isInLibrary)
      return super.write(
        key,
        node,
        value,
        this.base.write(
          key,
          node,
          value,
          pending.map(({ field }) => field),
        ),
      );
    this.m.keysOfLibrary.delete(key);
    const last = pending.find(givesValue) ?? pending[0];
    const author =
      last && isHidden(last.field)
        ? undefined
        : this.declarations.classNaming(key, node, this.callingLevel() ?? (depth < 0 ? undefined : running));
    const isByName = author !== undefined && (!last || author.depth < last.level.depth);
    for (const { field, level } of pending) if (author && author.depth < level.depth) this.facts.assignedByName.add(field);

    if (last && !isByName) {
      const provider = this.providerAmong(pending);
      if (provider)
        this.touches.record(
          provider.field,
          namesProperty(this.m.ts, node) || isHidden(provider.field) || this.hasFixedKey(node) ? "write" : "copy",
          node,
        );
      else if (isHidden(last.field)) this.blame("unset", last.field, node);
      else if (this.outsideSourceOf(key) !== "own" && !isFirstValue(this.m, last.field, value))
        this.erasures.noteEarlyWrite(last.field, node, value !== UNKNOWN || literalValueOf(this.m, last.field) !== UNKNOWN);
    }
    const statesDefault = isByName && (plainAssignmentAt(this.m, node) !== undefined || isAssignedByName(this.state.get(key)));
    const before = this.state.get(key);
    const updatesUnset =
      last && !this.providerAmong(pending) && (!before || before.source === SOURCES.update) && onlyUpdates(this.m.ts, node);
    return super.write(
      key,
      node,
      value,
      statesDefault
        ? SOURCES.byName
        : updatesUnset && (this.timing.order === "minimal" || this.countsUpdateAsWrite(last.field))
          ? SOURCES.update
          : SOURCES.write,
    );
  }

  /** Where JavaScript's order is meant to stay, `this.edits++` on an unset field is only a write that gets undone. */
  private countsUpdateAsWrite(field: Field): boolean {
    return field.reason === "after-super-tag" || (this.timing.order === "minimal" && field.isEarly);
  }

  protected override copyFromLibrary(node: TS.Node, value: Value): void {
    const fields = this.pendingLevels().flatMap(({ model }) => model.instance.fields);
    const last = fields.filter((field) => !field.isPrivate && this.pendingOf(field.key).find(givesValue)?.field === field);
    this.base.copyUnknownKeys(last, node, value);
  }

  override finish(): void {
    judgeUnanswered(this, this.base.isRead);
    const { m, lineage, verdicts } = this;
    const stale = verdicts.faults.filter(
      (fault) => !leavesNothingStale(m, lineage, fault) && !isDerivedAgain(fault, this.lastReads),
    );
    verdicts.faults.splice(0, Infinity, ...stale);
  }

  /** `this[KEY]`, where `KEY` is a constant. */
  private hasFixedKey(node: TS.Node): boolean {
    const { ts, world } = this.m;
    return ts.isElementAccessExpression(node.parent) && world.resolver.keyOfExpression(node as TS.Expression) !== undefined;
  }

  /** The class of the innermost member that is running. */
  private callingLevel(): Lineage | undefined {
    let call = this.m.callPath;
    while (call && !call.isOnSubject) call = call.parent;
    const owner = call && this.m.ts.findAncestor(call.callee, this.m.ts.isClassLike);
    return owner && this.lineage.levels.findLast(({ model }) => model.node === owner);
  }

  protected override useAnyKey(kind: Touch["kind"], node: TS.Node): void {
    this.usesAnyKey = true;
    for (const field of this.publicProviders()) this.touches.record(field, kind, node, true);
    if (kind === "read") {
      this.erasures.isReadByKey ||= this.isBlamable && this.m.ts.isElementAccessExpression(node.parent);
      return;
    }
    if (bindsMethod(this.m, node)) return;
    const isBaseline = this.timing.order !== this.m.world.context.options.order;
    for (const { model } of this.pendingLevels()) {
      // A class that passes nothing up has no data of its own in the copy, though `split` changes it all the same.
      if (!isBaseline && model.ctor && model.superCalls.every((call) => call.arguments.length === 0)) break;
      if (!copiesAgain(this.m, model)) this.erasures.noteCopy(model, node);
    }
  }

  /** Library code that gets the object can read the fields that the library itself declares. */
  passedToUnknownCode(node: TS.Node): void {
    const {
      m,
      lineage: { foreign },
    } = this;
    this.erasures.forgetLibraryCopies();
    if (foreign && foreign.kind !== "built-in") {
      this.usesAnyKey ||= this.base.isRead;
      this.base.tryOverrides(node);
    }
    if (foreign?.kind !== "library" || !m.callPath) return;
    for (const field of this.publicProviders()) {
      if (foreign.member(field.key) !== undefined) m.flow.possibly(() => this.touches.record(field, "read", node));
    }
  }

  /** Like a library base, a callback may enter any override of what the running class declares. */
  calledBack(site: TS.Node): void {
    const { m, lineage } = this;
    const { depth, field, level } = this.steps.current;
    if (field || depth < 0 || !this.mindsPossibleCode()) return;
    this.usesAnyKey = true;
    if (depth === lineage.depth || this.calledBackFrom.has(level)) return;
    this.calledBackFrom.add(level);
    const declared = new Set(
      level.levels.flatMap(({ model }) =>
        model.node.members.flatMap(({ name }) => (name ? m.world.resolver.keyOfName(name) : [])),
      ),
    );
    for (const { member, home } of membersOf(lineage)) {
      if (home.lineage.depth <= depth || !declared.has(member.key)) continue;
      for (const entry of implementationsOf(member))
        m.flow.possibly(() => invoke(m, memberClosure(m, entry, home), SELF, ANY_ARGUMENTS, site, "value"));
    }
  }

  thisTooSoon(node: TS.Node): void {
    // The compiler reports a direct use itself.
    if (!this.m.callPath || !this.isBlamable) return;
    this.steps.note(`this ${node.pos}`, "this", node, (occurrence) => this.verdicts.faults.push({ kind: "this", occurrence }));
  }

  private blame(kind: "unset" | "replaced", target: Field | Member, node: TS.Node, isSure = kind !== "replaced"): void {
    if (!this.isBlamable) return;
    const record = (occurrence: Occurrence): unknown =>
      this.verdicts.faults.push({ kind, target, occurrence, flags: this.flags() });
    const id = `pending ${kind} ${target.key} ${kind === "replaced" ? this.steps.place?.pos : ""}`;
    this.steps.note(id, nameOf(target), node, record, isSure && !this.m.isBehindCondition);
  }

  /** Whether a subclass has the member ready. A `#private` method is no more there than a field until `super()` has returned. */
  private useMember(key: Key, access: Access): boolean {
    const { node, use } = access;
    const { depth } = this.steps.current;
    const found = depth < this.lineage.depth ? this.lineage.memberOf(key, "instance") : undefined;
    if (!found || found.home.depth <= depth) return false;
    const { member } = found;
    if (!this.m.ts.isPrivateIdentifier(implementationsOf(member)[0]!.name)) {
      if (this.timing.rewrites && !member.method) this.facts.readyUses.add(node);
    } else if (this.timing.runsEarly(member)) this.touches.record(member, "read", node);
    else if (use === "presence") noteTest(this, member, access);
    else this.blame("unset", member, node);
    return true;
  }

  private isMissingMember(key: Key): boolean {
    const found = key.includes("#") ? this.lineage.memberOf(key, "instance") : undefined;
    return found !== undefined && found.home.depth > this.steps.current.depth && !this.timing.runsEarly(found.member);
  }

  private pendingLevels(): readonly Lineage[] {
    return this.lineage.levels.slice(this.steps.current.depth + 1);
  }

  /** Most derived first. */
  private pendingOf(key: Key): readonly Declaration[] {
    this.consulted.add(key);
    const { depth } = this.steps.current;
    return this.declarationsOf(key).filter(({ level, field }) => level.depth > depth && !keepsInheritedValue(this.m.ts, field));
  }

  /** The declaration whose value base construction finds. */
  private providerAmong(pending: readonly Declaration[]): Declaration | undefined {
    return pending.find((declaration) => this.timing.runsEarly(declaration.field) && givesValue(declaration));
  }

  private publicProviders(): Field[] {
    const fields = this.pendingLevels().flatMap(({ model }) => model.instance.fields.filter(({ isPrivate }) => !isPrivate));
    return [...new Set(fields.map(({ key }) => key))].flatMap((key) => this.providerAmong(this.pendingOf(key))?.field ?? []);
  }

  /** The subclass gives the field the value that it has already: the same literal, or the argument that it passed up. */
  private repeats(field: Field, current: Value | undefined): boolean {
    const { ts } = this.m;
    if (field.kind !== "parameter") return current?.kind === "constant" && isSame(current, literalValueOf(this.m, field));
    const passed = field.owner.superCalls.flatMap((call) => call.arguments.map((argument) => unwrap(ts, argument)));
    return (
      this.state.get(field.key)?.source !== SOURCES.initializer &&
      passed.some((node) => ts.isIdentifier(node) && node.text === field.name)
    );
  }
}

/** A public declaration without an initializer leaves what is there. `#private` storage starts afresh. */
function givesValue({ field }: Declaration): boolean {
  return !field.isBare || isHidden(field);
}
