// Runs a class's initialization together with what its decorators and its framework add to it, each at the place that
// the language gives it. Only what involves those is judged here; analysis/ judges the rest.
import type * as TS from "typescript";
import { isTolerant } from "../analysis/tolerance.ts";
import { isCompared, mustBeAssigned } from "../analysis/unset-reads.ts";
import { construct, plainBuilder, runInitializer, type Builder } from "../interpreter/construct.ts";
import { skip } from "../interpreter/flow.ts";
import { attempt } from "../interpreter/libraries/attempts.ts";
import { LIMITS } from "../interpreter/limits.ts";
import type { CallPath, World } from "../interpreter/machine.ts";
import { firstValue, memberClosure } from "../interpreter/properties.ts";
import { ANY_ARGUMENTS, NO_ARGUMENTS, UNDEFINED, UNKNOWN, type Value } from "../interpreter/values.ts";
import type { Access } from "../interpreter/watcher.ts";
import { isArrowField, isHidden, type Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { contains, hasModifier, isCallee, withWrappers } from "../model/syntax.ts";
import { DefinitionWatcher } from "./definition.ts";
import { factOfDecorator } from "./facts.ts";
import { isEmitted } from "./lowering.ts";
import { fieldsLeftOut } from "./observed-keys.ts";
import type { Outcomes } from "./outcomes.ts";
import { mayReachMembers, requiredSignalOf } from "./selection.ts";
import { calleeOf, decoratorsOn } from "./syntax.ts";

export interface TimingFault {
  readonly kind: "set later" | "required signal" | "no key" | "decorator" | "erased";
  readonly target: Field;
  /** The decorator or the callee that is the cause. */
  readonly cause: TS.Node;
  /** The field, or the constructor's statement, that is running. */
  readonly place: TS.Node | undefined;
  readonly node: TS.Node;
  readonly callPath: CallPath | undefined;
}

export interface TimingInput {
  readonly world: World;
  readonly outcomes: Outcomes;
  /** Whether the rewrite sets the field before the class's own initialization begins. */
  readonly isMoved: (field: Field) => boolean;
}

const ANY_KEY: Key = "\0any";

export function timingFaultsOf(input: TimingInput, lineage: Lineage, side: "instance" | "statics"): TimingFault[] {
  return new TimingWatcher(input, lineage, side).run();
}

class TimingWatcher extends DefinitionWatcher {
  private readonly input: TimingInput;
  private readonly side: "instance" | "statics";
  private readonly faults = new Map<Field, TimingFault>();
  private readonly declared = new Set<Field>();
  /** Fields that code has done more with than call them, and so may have given a value. */
  private readonly handled = new Set<Field>();
  /** Only the class's own code is blamed. A base has a run of its own. */
  private isInOwnCode = false;
  private place: TS.Node | undefined;
  /** The decorator whose code is running. */
  private decorator: TS.Decorator | undefined;
  /** A class decorator is running, which is given the watched class itself. */
  private judgesDefinition = false;
  /** Unknown code has been given the object, and may have filled it in. */
  private isPassedOn = false;
  /** The running statement has gone through the object's keys. */
  private listsKeys = false;

  constructor(input: TimingInput, lineage: Lineage, side: "instance" | "statics") {
    super(input.world, lineage, side);
    this.input = input;
    this.side = side;
  }

  run(): TimingFault[] {
    const { m, lineage, subject } = this;
    const builder: Builder = {
      ...plainBuilder(m, subject),
      foreignBase: skip,
      fields: (level, parameter) => this.runFields(level, parameter),
      constructorPart: (level, _part, code) => this.step(level, undefined, code),
      reach: (statement) => this.reach(statement),
    };
    attempt(m, LIMITS.work, () => {
      if (this.side === "instance") construct(m, lineage, subject, ANY_ARGUMENTS, builder);
      else this.runFields(lineage, () => UNKNOWN);
      return UNKNOWN;
    });
    return [...this.faults.values()];
  }

  private step(level: Lineage, place: TS.Node | undefined, code: () => void): void {
    const { isInOwnCode, place: outer } = this;
    Object.assign(this, { isInOwnCode: level === this.lineage, place });
    this.m.beginStep();
    code();
    Object.assign(this, { isInOwnCode, place: outer });
  }

  private runFields(level: Lineage, parameter: (field: Field) => Value): void {
    const { m, side, subject } = this;
    const { ts } = m;
    const { node, semantics } = level.model;
    const isStandard = !m.world.context.usesLegacyDecorators;
    const decoratorsOf = (target: TS.Node): TS.Decorator[] =>
      level === this.lineage
        ? decoratorsOn(ts, target)
            .filter((each) => mayReachMembers(m.world, level, each))
            .reverse()
        : [];
    const { fields } = level.model[side];
    for (const field of fields) if (field.kind === "parameter") this.set(field.key, parameter(field));

    for (const decorator of isStandard && side === "statics" ? decoratorsOf(node) : [])
      this.runFor(decorator, () => this.define(() => this.callOnClass(decorator)));
    for (const member of isStandard ? node.members : []) {
      if (ts.isPropertyDeclaration(member) || hasModifier(member, ts.SyntaxKind.StaticKeyword) !== (side === "statics")) continue;
      for (const decorator of decoratorsOf(member)) this.runAll(decorator, this.apply(decorator).added);
    }
    for (const field of fields) {
      if (field.kind === "parameter") continue;
      const isRun = side === "instance" && field.usesThis && !isArrowField(ts, field);
      let value = firstValue(m, field, subject, level);
      if (isRun) this.step(level, field.node, () => (value = runInitializer(m, field, subject, level)));
      const callsSetter = !isStandard && semantics === "assign" && side === "instance" && field.kind === "field" && !field.isBare;
      const applied = (isStandard || callsSetter ? decoratorsOf(field.node) : []).map((each) => this.applyTo(field, each));
      for (const { decorator, onValue } of applied) this.runAll(decorator, onValue ? [onValue] : [], ANY_ARGUMENTS);
      if (!field.isBare) this.set(field.key, value);
      this.declared.add(field);
      for (const { decorator, added } of applied) this.runAll(decorator, added);
    }
  }

  /** `onValue` is what is called with the field's first value: a legacy decorator's setter, or a standard one's initializer. */
  private applyTo(
    { key }: Field,
    decorator: TS.Decorator,
  ): { decorator: TS.Decorator; onValue?: Value; added: readonly Value[] } {
    const { m, lineage } = this;
    if (factOfDecorator(m.world, decorator) !== "makes notifying accessor") {
      const { initializer, installed, added } = this.apply(decorator);
      return { decorator, onValue: initializer ?? installed.get(key)?.setter, added };
    }
    const found = lineage.memberOf(`${key}Changed`, "instance");
    const method = found?.member.method;
    return { decorator, onValue: method && memberClosure(m, method, { lineage: found.home, side: "instance" }), added: [] };
  }

  private callOnClass(decorator: TS.Decorator): void {
    this.judgesDefinition = true;
    this.call(decorator, this.argumentsFor(this.lineage.model.node));
  }

  private runFor(decorator: TS.Decorator, code: () => void): void {
    this.decorator = decorator;
    this.step(this.lineage, decorator.parent, code);
    Object.assign(this, { decorator: undefined, judgesDefinition: false });
  }

  private runAll(decorator: TS.Decorator, functions: readonly Value[], args = NO_ARGUMENTS): void {
    const site = calleeOf(this.m.ts, decorator);
    for (const code of functions) this.runFor(decorator, () => this.callOnSubject(code, args, site));
  }

  private reach(statement: TS.Node): void {
    Object.assign(this, { place: statement, listsKeys: false });
    this.noteKeys(false);
  }

  /** `isSeen`: the running code has been seen to list the keys and to make accessors of them. */
  private noteKeys(isSeen: boolean): void {
    const { m, lineage, place } = this;
    const found = place && this.isInOwnCode && !this.has(ANY_KEY) ? fieldsLeftOut(m.world, lineage, place, isSeen) : undefined;
    for (const field of found?.fields ?? []) if (!this.has(field.key)) this.note("no key", field, found!.callee, found!.callee);
  }

  override read(key: Key, access: Access): Value | undefined {
    if (this.outcome && !this.judgesDefinition) return super.read(key, access);
    const { m, lineage, side } = this;
    const declarers = lineage.levels.filter(({ model }) => model[side].fieldByKey.has(key));
    const field = declarers.at(-1)?.model[side].fieldByKey.get(key);
    const slot = m.flow.get(this.subject, key);
    if (!field) return slot && (slot.isCertain ? slot.value : UNKNOWN);
    if (!isCallee(m.ts, access.node.parent)) this.handled.add(field);
    const signal = slot && !this.handled.has(field) ? requiredSignalOf(m.world, field, lineage.model) : undefined;
    if (signal) this.note("required signal", field, signal, access.node);
    if (slot) return slot.isCertain ? slot.value : UNKNOWN;
    if (!this.isOwn(field, access.node) || this.has(ANY_KEY) || declarers.length > 1 || lineage.foreign?.member(key))
      return UNKNOWN;
    const isUnset = this.decorator ? this.readForDecorator(this.decorator, field, access) : this.readMarked(field, access);
    return isUnset && access.use !== "value" ? UNDEFINED : UNKNOWN;
  }

  /** True if the field is sure to be unset. */
  private readForDecorator(decorator: TS.Decorator, field: Field, { node, use }: Access): boolean {
    const comesLater = !field.isBare || (!field.isDecorated && !this.isPassedOn && mustBeAssigned(field));
    if (!comesLater || field.node === decorator.parent || field.owner !== this.lineage.model || this.input.isMoved(field))
      return false;
    const throws = isHidden(field) && use !== "presence" && !field.isBare;
    // A test of a flag that is not set yet is the usual way to keep a change handler idle.
    if (throws || (use === "value" && !isTolerant(this.m, field, use) && !isCompared(this.m.ts, node)))
      this.note("decorator", field, decorator, node);
    return true;
  }

  private writeForDecorator(decorator: TS.Decorator, key: Key, node: TS.Node): void {
    const field = this.lineage.model[this.side].fieldByKey.get(key);
    const comesLater = field && !this.declared.has(field) && field.kind === "field" && field.node !== decorator.parent;
    if (comesLater && (!field.isBare || isEmitted(this.m.ts, field)) && !this.input.isMoved(field))
      this.note("erased", field, decorator, node);
  }

  private readMarked(field: Field, { node, use }: Access): boolean {
    const { m, place } = this;
    const { ts } = m;
    const level = this.lineage.levels.find(({ model }) => model === field.owner)!;
    const marker = field.isBare && field.isDecorated ? this.input.outcomes.markerOf(level, field) : undefined;
    if (!marker || (this.isPassedOn && factOfDecorator(m.world, marker) !== "sets later")) return false;
    const isInInitializer = place !== undefined && ts.isPropertyDeclaration(place);
    const { parent } = withWrappers(ts, node.parent);
    const isDereferenced =
      (parent as TS.CallExpression).expression === withWrappers(ts, node.parent) && !ts.isReturnStatement(parent);
    // A method that the constructor shares with later hooks may be meant to find nothing the first time.
    const isKept = !m.callPath || (isInInitializer && (ts.isReturnStatement(parent) || ts.isTemplateSpan(parent)));
    const doesHarm =
      use === "value" ? (isKept || isDereferenced) && !isCompared(this.m.ts, node) : isInInitializer && !m.callPath;
    if (doesHarm) this.note("set later", field, marker, node);
    return true;
  }

  override write(key: Key, node: TS.Node, value: Value): boolean {
    if (this.outcome && (!this.judgesDefinition || key === "\0added")) return super.write(key, node, value);
    if (this.lineage.memberOf(key, this.side)?.member.setter) return false;
    if (this.decorator) this.writeForDecorator(this.decorator, key, node);
    this.set(key, value);
    return true;
  }

  override writeAny(node: TS.Node): void {
    if (this.outcome && !this.judgesDefinition) super.writeAny(node);
    else this.set(ANY_KEY, UNKNOWN);
  }

  override readAny(): void {
    this.listsKeys = true;
  }

  override definesAccessor(key: Key | undefined, node: TS.Node, setter: Value | undefined): void {
    if (this.outcome) return super.definesAccessor(key, node, setter);
    if (key === undefined && this.listsKeys) this.noteKeys(true);
    this.set(key ?? ANY_KEY, UNKNOWN);
  }

  override assumeSet(key: Key): void {
    if (!this.has(key)) this.set(key, UNKNOWN);
  }

  override passedToUnknownCode(site: TS.Node): void {
    if (this.outcome) super.passedToUnknownCode(site);
    else this.isPassedOn = true;
  }

  /** An override that a base calls is the class's own code too. */
  private isOwn({ owner }: Field, node: TS.Node): boolean {
    return this.isInOwnCode || (owner === this.lineage.model && contains(owner.node, node));
  }

  private has(key: Key): boolean {
    return this.m.flow.get(this.subject, key) !== undefined;
  }

  private set(key: Key, value: Value): void {
    this.m.flow.set(this.subject, key, { value, isCertain: true, source: 0 });
  }

  /** One fault for each field: the first. */
  private note(kind: TimingFault["kind"], target: Field, cause: TS.Node, node: TS.Node): void {
    const { m, place, faults } = this;
    if (m.flow.reach !== "live" || !this.isOwn(target, node) || faults.has(target)) return;
    faults.set(target, {
      kind,
      target,
      cause,
      place: this.isInOwnCode ? place : undefined,
      node: m.siteOf(node),
      callPath: m.callPath,
    });
  }
}
