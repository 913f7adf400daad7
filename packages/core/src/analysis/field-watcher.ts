// Judges what a class's initializers and constructor do to its own and its inherited fields, static or not.
import type * as TS from "typescript";
import { cached } from "../context.ts";
import { runInitializer } from "../interpreter/construct.ts";
import { Machine, type World } from "../interpreter/machine.ts";
import { firstValue } from "../interpreter/properties.ts";
import { UNDEFINED, UNKNOWN, isTracked, join, type Obj, type Value } from "../interpreter/values.ts";
import type { Access, Watcher } from "../interpreter/watcher.ts";
import { isArrowField, isHidden, keepsInheritedValue, runsFieldsFirst, type Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import type { Declaration, OutsideSource } from "./declarations.ts";
import { Erasures } from "./erasures.ts";
import type { Edge, Facts, Verdicts } from "./facts.ts";
import { ObjectState, SOURCES, isOverwritten, type OpenRead } from "./object-state.ts";
import { judgeCopy, judgeUnanswered, judgeWrite } from "./open-reads.ts";
import type { Run } from "./run.ts";
import { Steps } from "./steps.ts";
import type { Timing } from "./timing.ts";
import { canTell, isTolerant } from "./tolerance.ts";
import { isUpdateAt } from "./updates.ts";
import { noteCopyByInitializer, noteTest, noteThrow, noteWriteToParameter } from "./working-code.ts";

export abstract class FieldWatcher implements Watcher, Run {
  readonly subject: Obj;
  readonly m: Machine;
  readonly steps: Steps;
  readonly state: ObjectState;
  readonly erasures: Erasures;
  readonly facts: Facts;
  readonly verdicts: Verdicts = { edges: [], faults: [], unreadyUses: [] };
  readonly timing: Timing;
  /** The fields of the class at hand whose declarations have not run yet. */
  private waiting = new Set<Field>();
  /** Has a slot for each parameter property that an initializer has written, so that the flow says on which paths. */
  private readonly writtenParameters: Obj = { kind: "object", origin: undefined, tracked: false };

  constructor(world: World, facts: Facts, subject: Obj, lineage?: Lineage) {
    this.subject = subject;
    this.facts = facts;
    this.timing = facts.timing;
    this.m = new Machine(world, this, lineage);
    this.m.isThorough = this.m.hasTraced = facts.isThorough;
    this.steps = new Steps(this.m);
    this.state = new ObjectState(this.m, subject);
    this.erasures = new Erasures(this);
  }

  abstract declarationsOf(key: Key): readonly Declaration[];
  abstract outsideSourceOf(key: Key): OutsideSource | undefined;

  abstract mindsPossibleCode(): boolean;
  protected abstract hasSetter(key: Key): boolean;
  protected copyFromLibrary?(node: TS.Node, value: Value): void;
  protected useAnyKey?(kind: "read" | "copy", node: TS.Node): void;

  /** Early fields whose test has let the running code get this far. */
  protected flags(): readonly Field[] {
    return [];
  }

  get isBlamable(): boolean {
    const { idleFlags } = this.steps.current;
    if (idleFlags && !this.flags().some((flag) => idleFlags.includes(flag))) return false;
    return this.m.flow.reach === "live" || this.steps.isDirect;
  }

  isWaiting(field: Field): boolean {
    return this.waiting.has(field);
  }

  /** Runs one class's fields and blocks. */
  initialize(level: Lineage, order: readonly Field[]): void {
    const { m, subject } = this;
    this.waiting = new Set(order);
    for (const field of order) {
      let value: Value | undefined;
      if (this.mustRun(field)) {
        const { timesEscaped } = m;
        this.steps.run({ level, depth: level.depth, field }, () => void (value = runInitializer(m, field, subject, level)));
        // Unknown code that is given the object may read what the constructor was given.
        if (m.timesEscaped > timesEscaped && !field.isStatic)
          this.useFields(field, ...level.model.instance.fields.filter(({ kind }) => kind === "parameter"));
      }
      this.waiting.delete(field);
      if (field.isBare) this.declareBare(field, level);
      else if (field.kind !== "block") {
        this.erasures.initialize(field);
        this.state.set(field.key, value ?? firstValue(m, field, subject, level), SOURCES.initializer);
      }
    }
  }

  protected mustRun(field: Field): boolean {
    return (field.usesThis || (this.m.isThorough && field.initializer !== undefined)) && !isArrowField(this.m.ts, field);
  }

  /** The value of an initializer that runs before `super()`, and so cannot use the object. */
  earlyValueOf(field: Field, level: Lineage): Value {
    const { m, subject, steps } = this;
    let value = firstValue(m, field, subject, level);
    if (this.mustRun(field))
      steps.run({ level, depth: level.depth, field }, () => void (value = runInitializer(m, field, subject, level)));
    return value;
  }

  private declareBare(field: Field, { depth }: Lineage): void {
    this.erasures.declare(
      field,
      this.declarationsOf(field.key).some(({ level }) => level.depth < depth),
    );
  }

  read(key: Key, access: Access): Value | undefined {
    const { m, steps, state } = this;
    const { field: reader, depth } = steps.current;
    const declarations = this.declarationsOf(key);
    const slot = state.get(key);
    const nearest = declarations.find(({ level }) => level.depth <= depth);
    const target = nearest?.field ?? declarations.at(-1)?.field;
    this.erasures.read(key);
    // A test of the very field that is being initialized can only be a test for absence.
    const tolerant =
      !steps.isDirect && (target && target !== reader ? isTolerant(m, target, access.use) : access.use !== "value");

    if (reader && nearest?.level.depth === depth) {
      const early = this.readOwn(reader, nearest, access, tolerant, declarations.length > declarations.indexOf(nearest) + 1);
      if (early) return early;
    } else if (reader && nearest && !tolerant && this.isBlamable) {
      this.addEdge(reader, nearest.field, "reads", access.node);
    }

    if (slot?.isCertain) {
      if (slot.source === SOURCES.initializer && !tolerant) this.openRead(key, target, access.node, slot.value);
      return slot.value;
    }
    const outside = this.outsideSourceOf(key);
    if (slot) {
      // Written on some paths only.
      const mayBeUnset = slot.source === SOURCES.write && !outside && !state.mayHoldAnything && access.use === "value";
      if (mayBeUnset && target && !tolerant) this.openRead(key, target, access.node, undefined, false);
      return outside === "prototype" ? undefined : isTracked(slot.value) ? join(slot.value, UNDEFINED) : UNKNOWN;
    }
    if (outside || !target) return outside === "prototype" || !target ? undefined : UNKNOWN;
    if (state.mayHoldAnything || declarations.some(({ field }) => field.isDecorated)) return UNKNOWN;
    if (!tolerant) this.openRead(key, target, access.node, undefined);
    return access.use === "value" ? UNKNOWN : UNDEFINED;
  }

  /** An initializer reads a field of its own class. Answers only if the value is one that the state lacks. */
  private readOwn(
    reader: Field,
    { field, level }: Declaration,
    { node, use }: Access,
    tolerant: boolean,
    isRedeclared: boolean,
  ): Value | undefined {
    const { m, steps, facts } = this;
    const slot = this.state.get(field.key);
    const isWaiting = this.waiting.has(field);
    if (isWaiting || use === "presence") facts.showsDeclarationOrder.add(field.owner);
    const outside = this.outsideSourceOf(field.key);
    if (isRedeclared || outside || canTell(m, field, use)) this.useFields(reader, field);
    const findsDefault =
      !isHidden(field) &&
      field.index >= reader.index &&
      (isRedeclared || outside === "own" || outside === "prototype" || facts.assignedByName.has(field));
    // `size = this.size * 2` means the inherited value, and so does a read above a field that is tagged to wait.
    const wantsDefault = findsDefault && (field === reader || field.isBare || field.reason === "after-super-tag");
    const throws = this.throwsAt(field) && use !== "presence";
    const followsWrite = !steps.isDirect && isOverwritten(slot) && field.kind !== "parameter";
    const isNeeded = throws || (!tolerant && !followsWrite && !wantsDefault && (!field.isBare || slot !== undefined));
    const findsWrite = field.kind === "parameter" && m.flow.get(this.writtenParameters, field.key)?.isCertain === true;
    if (isNeeded && this.isBlamable) this.addEdge(reader, field, "reads", node, findsDefault || findsWrite);
    if (findsDefault && field === reader && keepsInheritedValue(m.ts, field)) facts.mendedReads.add(node);
    if (this.timing.rewrites && wantsDefault && field.isBare && field.isEarly && !field.isStatic && steps.isDirect)
      facts.mendedReads.add(node);
    const comesLater =
      field.kind === "parameter"
        ? runsFieldsFirst(m.world.context, field.owner)
        : isWaiting && !slot && !outside && field.owner.heritage !== undefined;
    if (tolerant && comesLater && field !== reader && !field.isStatic) noteTest(this, field, { node, use });
    // Going on as if the field were set keeps one fault from hiding or causing another.
    return isNeeded && isWaiting && !field.isBare && !findsDefault ? firstValue(m, field, this.subject, level) : undefined;
  }

  throwAt(statement: TS.Node): void {
    noteThrow(this, statement);
  }

  /** Unless the order is `native`, a declaration without a value moves out of the way. */
  private throwsAt(field: Field): boolean {
    return isHidden(field) && this.waiting.has(field) && !(this.timing.rewrites && field.isBare && field.isEarly);
  }

  write(key: Key, node: TS.Node, value: Value, source: number = SOURCES.write): boolean {
    const { m, steps, state } = this;
    const { field: writer, depth } = steps.current;
    const declarations = this.declarationsOf(key);
    if (declarations.length === 0 && this.outsideSourceOf(key) === "prototype" && this.hasSetter(key)) return false;
    const own = writer && declarations.find(({ level }) => level.depth === depth)?.field;
    if (writer && own && (own !== writer || isHidden(own))) {
      if (!own.isBare || isHidden(own)) this.useFields(writer, own);
      // `split` would have set it by now.
      const isLost = this.waiting.has(own) && own.isEarly && !own.isStatic && own.owner.heritage !== undefined && !own.isBare;
      if (this.waiting.has(own)) this.facts.showsDeclarationOrder.add(own.owner);
      if (own.kind === "parameter") {
        noteWriteToParameter(this, own, node);
        m.flow.set(this.writtenParameters, key, { value, isCertain: true, source: SOURCES.write });
      }
      if (this.isBlamable && ((isLost && !this.timing.rewrites) || this.throwsAt(own))) this.addEdge(writer, own, "writes", node);
      else if (isLost || (this.waiting.has(own) && own.isBare && own.isEarly)) this.erasures.noteEarlyWrite(own, node);
    }
    this.erasures.overwrite(key);
    for (const read of m.flow.reach === "live" && value !== UNDEFINED ? state.close(key) : []) {
      // `count++` makes nothing of an unset field, so its own read stays open.
      if (read.occurrence.step === steps.current && isUpdateAt(m.ts, node)) state.open(key, read);
      else judgeWrite(this, read, m.siteOf(node), value);
    }
    state.set(key, value, m.flow.reach === "live" ? source : SOURCES.guess);
    return true;
  }

  readAny(node: TS.Node): void {
    // By keys that only the run decides, a library finds what it would without fieldwise.
    if (this.m.isInLibrary) return;
    this.useAnyKey?.("read", node);
    this.erasures.readAll();
    this.useAllFields();
  }

  writeAny(node: TS.Node, value: Value): void {
    this.erasures.forgetLibraryCopies();
    if (this.m.isInLibrary) {
      this.copyFromLibrary?.(node, value);
      return this.state.noteAnyWrite();
    }
    this.useAnyKey?.("copy", node);
    judgeCopy(this, node);
    noteCopyByInitializer(this, node);
    this.state.noteAnyWrite();
    this.useAllFields();
    this.useAutoAccessors();
  }

  assumeSet(key: Key): void {
    const slot = this.state.get(key);
    if (slot?.isCertain || this.declarationsOf(key).length === 0) return;
    this.state.set(key, slot?.value ?? UNKNOWN, slot?.source ?? SOURCES.test);
  }

  protected openRead(key: Key, target: Field | undefined, node: TS.Node, fallback: Value | undefined, isSure = true): void {
    if (!this.isBlamable) return;
    const record = (occurrence: OpenRead["occurrence"]): void =>
      this.state.open(key, { occurrence, target, fallback, flags: this.flags(), followsEscape: this.m.timesEscaped > 0 });
    this.steps.note(
      // Each statement may derive something else from a default.
      fallback ? `default ${key} ${this.steps.place?.pos}` : `unset ${key}`,
      target?.name ?? key,
      node,
      record,
      isSure && !this.m.isBehindCondition,
    );
  }

  finish(): void {
    judgeUnanswered(this);
  }

  private addEdge(reader: Field, target: Field, verb: Edge["verb"], node: TS.Node, findsDefault = false): void {
    this.steps.note(`edge ${target.key}`, target.name, node, (occurrence) =>
      this.verdicts.edges.push({ reader, target, verb, occurrence, findsDefault }),
    );
  }

  protected useFields(reader: Field, ...fields: Field[]): void {
    for (const field of fields) cached(this.facts.fieldsUsedBy, reader, () => new Set()).add(field);
  }

  /** A copy goes through their setters, which throw until the declaration has run. */
  private useAutoAccessors(): void {
    const { field: writer } = this.steps.current;
    if (!writer || writer.isStatic || this.timing.order !== "split") return;
    this.useFields(writer, ...writer.owner.instance.fields.filter(({ kind, isPrivate }) => kind === "accessor" && !isPrivate));
  }

  private useAllFields(): void {
    const { field: reader } = this.steps.current;
    if (!reader) return;
    this.facts.showsDeclarationOrder.add(reader.owner);
    if (reader.isStatic) return;
    for (const field of reader.owner.instance.fields) if (!field.isPrivate && !field.isBare) this.useFields(reader, field);
  }
}
