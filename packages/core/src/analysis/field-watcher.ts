// Judges what a class's initializers and constructor do to its own and its inherited fields, static or not.
import type * as TS from "typescript";
import { cached } from "../context.ts";
import { runInitializer } from "../interpreter/construct.ts";
import { Machine, type Access, type Watcher, type World } from "../interpreter/machine.ts";
import { firstValue } from "../interpreter/properties.ts";
import { UNDEFINED, UNKNOWN, isSame, isTracked, join, type Obj, type Value } from "../interpreter/values.ts";
import {
  isArrowField,
  isHidden,
  keepsInheritedValue,
  nameOf,
  runsFieldsFirst,
  type Field,
  type Member,
} from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { contains } from "../model/syntax.ts";
import type { Declaration, OutsideSource } from "./declarations.ts";
import { Erasures } from "./erasures.ts";
import type { Edge, Facts, Verdicts } from "./facts.ts";
import { ObjectState, SOURCES, isOverwritten, isUpdateAt, plainAssignmentAt, type OpenRead } from "./object-state.ts";
import { Steps } from "./steps.ts";
import type { Timing } from "./timing.ts";
import { canTell, goesTheOtherWay, isTolerant } from "./tolerance.ts";
import { doesHarm, isSurelyHarmful } from "./unset-reads.ts";

export abstract class FieldWatcher implements Watcher {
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

  constructor(world: World, facts: Facts, subject: Obj, lineage?: Lineage) {
    this.subject = subject;
    this.facts = facts;
    this.timing = facts.timing;
    this.m = new Machine(world, this, lineage);
    this.m.isThorough = facts.isThorough;
    this.steps = new Steps(this.m);
    this.state = new ObjectState(this.m, subject);
    this.erasures = new Erasures(this);
  }

  /** Most derived first. */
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

  /** Whether the running code can be at fault. */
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
      !isHidden(field) && field.index >= reader.index && (isRedeclared || outside === "own" || outside === "prototype");
    // `size = this.size * 2` means the inherited value, and so does a read above a field that is tagged to wait.
    const wantsDefault = findsDefault && (field === reader || field.isBare || field.reason === "after-super-tag");
    const throws = this.throwsAt(field) && use !== "presence";
    const followsWrite = !steps.isDirect && isOverwritten(slot) && field.kind !== "parameter";
    const isNeeded = throws || (!tolerant && !followsWrite && !wantsDefault && (!field.isBare || slot !== undefined));
    if (isNeeded && this.isBlamable) this.addEdge(reader, field, "reads", node, findsDefault);
    if (findsDefault && field === reader && keepsInheritedValue(m.ts, field)) facts.mendedReads.add(node);
    if (this.timing.rewrites && wantsDefault && field.isBare && field.isEarly && !field.isStatic && steps.isDirect)
      facts.mendedReads.add(node);
    const comesLater =
      field.kind === "parameter"
        ? runsFieldsFirst(m.world.context, field.owner)
        : isWaiting && !slot && !outside && field.owner.heritage !== undefined;
    if (tolerant && comesLater && field !== reader && !field.isStatic) this.noteTest(field, { node, use });
    // Going on as if the field were set keeps one fault from hiding or causing another.
    return isNeeded && isWaiting && !field.isBare && !findsDefault ? firstValue(m, field, this.subject, level) : undefined;
  }

  /** Only `minimal` shows what JavaScript's order does once its faults are mended, so only there are tests of interest. */
  protected noteTest(target: Field | Member, access: Access): void {
    const { m, steps, timing, verdicts } = this;
    if (timing.order !== "minimal" || !this.isBlamable || timing.runsEarly(target) || !goesTheOtherWay(m, target, access)) return;
    steps.note(`test ${target.key}`, nameOf(target), access.node, (occurrence) =>
      verdicts.faults.push({ kind: "test", target, occurrence }),
    );
  }

  /** JavaScript assigns the parameter property after the initializers, which undoes this write. `split` keeps it. */
  private noteWriteToParameter(target: Field, node: TS.Node): void {
    const { m, steps, timing, verdicts } = this;
    const isBaseline = timing.order !== m.world.context.options.order;
    if (!isBaseline || !this.isBlamable || timing.runsEarly(target) || !runsFieldsFirst(m.world.context, target.owner)) return;
    steps.note(`undone ${target.key}`, target.name, node, (occurrence) =>
      verdicts.faults.push({ kind: "lost-write", target, occurrence }),
    );
  }

  /** A test whose only outcome is an exception is no idiom of working code. */
  throwAt(statement: TS.Node): void {
    const { m, verdicts } = this;
    const sites = [statement];
    for (let call = m.callPath; call; call = call.parent) sites.push(call.site);
    verdicts.faults.forEach((fault, index) => {
      if (fault.kind !== "test" || fault.occurrence.step !== this.steps.current || !this.isBlamable) return;
      const test = m.ts.findAncestor(fault.occurrence.node, m.ts.isStatement)!;
      if (sites.some((site) => contains(test, site))) verdicts.faults[index] = { ...fault, kind: "unset" };
    });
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
      if (own.kind === "parameter") this.noteWriteToParameter(own, node);
      if (this.isBlamable && ((isLost && !this.timing.rewrites) || this.throwsAt(own))) this.addEdge(writer, own, "writes", node);
      else if (isLost || (this.waiting.has(own) && own.isBare && own.isEarly)) this.erasures.noteEarlyWrite(own, node);
    }
    this.erasures.overwrite(key);
    for (const read of m.flow.reach === "live" && value !== UNDEFINED ? state.close(key) : []) {
      // `count++` makes nothing of an unset field, so its own read stays open.
      if (read.occurrence.step === steps.current && isUpdateAt(m, node)) state.open(key, read);
      else this.judge(read, m.siteOf(node), value);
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
    this.judgeCopy(node);
    this.state.noteAnyWrite();
    this.useAllFields();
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
      `${fallback ? "default" : "unset"} ${key}`,
      target?.name ?? key,
      node,
      record,
      isSure && !this.m.isBehindCondition,
    );
  }

  /** A field that was read without its real value gets it now. */
  private judge(read: OpenRead, write: TS.Node, value: Value): void {
    const { m, steps, verdicts } = this;
    const { occurrence, target, fallback, flags } = read;
    const { field: writer, level, depth } = steps.current;
    const { field: reader, depth: readDepth } = occurrence.step;
    // The compiler reports a constructor's own read above the assignment, but not one in a call.
    const isAbove =
      !reader && occurrence.place !== steps.place && occurrence.callPath && !read.followsEscape && doesHarm(m.ts, read);
    // A base or the reader itself seems to come later only where `super()` stands in two branches.
    const isLater = readDepth < depth || (readDepth === depth && reader !== undefined && reader !== writer);
    if (occurrence.step === steps.current ? !isAbove : !isLater) return;
    if (fallback) {
      // Only the constructor's own plain assignment says that the first value was a mere default.
      const assignment = writer || m.callPath ? undefined : plainAssignmentAt(m, write);
      if (!assignment || isSame(fallback, value) || assignment.right.getText().includes(`.${occurrence.name}`)) return;
    }
    const isIndirect = m.libraryDepth > 0;
    if (reader && writer && readDepth === depth) {
      const shown = isIndirect ? { ...occurrence, isCertain: false, written: [] } : occurrence;
      verdicts.edges.push({ reader, target: writer, verb: "reads", occurrence: shown });
    } else
      verdicts.faults.push({
        kind: "assigned-later",
        occurrence,
        target,
        flags,
        hasDefault: fallback !== undefined,
        writer: level,
        write,
        isIndirect,
        place: steps.place ?? write,
      });
  }

  /** `Object.assign(this, data)` in a constructor comes too late for the class's own initializers. */
  private judgeCopy(write: TS.Node): void {
    const { m, steps, state, verdicts } = this;
    const { field: writer, level } = steps.current;
    const isCopy = m.ts.isIdentifier(write) && write.text === "assign";
    if (!isCopy || writer || m.flow.reach !== "live" || state.mayHoldAnything) return;
    for (const { occurrence, target, fallback } of state.ownOpenReads()) {
      const reader = occurrence.step.field;
      if (!fallback && reader?.owner === level.model && target?.owner === level.model && target.index < reader.index)
        verdicts.faults.push({ kind: "copied-later", occurrence, target, write, place: steps.place ?? write });
    }
  }

  /** Judges the reads of fields that construction has never given a value. */
  finish(): void {
    const { m, state, verdicts } = this;
    const own = new Set(state.ownOpenReads());
    const mayBeSetUnseen = m.lineage?.foreign !== undefined && m.lineage.foreign.kind !== "built-in";
    for (const read of state.allOpenReads()) {
      const { occurrence, target, fallback } = read;
      const reader = occurrence.step.field;
      if (fallback || !target) continue;
      const isForward = reader?.owner === target.owner && target.index >= reader.index && !occurrence.callPath;
      if (isForward && m.world.context.options.policy === "lexical") {
        if (own.has(read) && !(target.node as TS.PropertyDeclaration).questionToken)
          verdicts.edges.push({ reader, target, verb: "reads", occurrence });
      } else if (!mayBeSetUnseen && !read.followsEscape && !state.get(target.key) && isSurelyHarmful(m.ts, read)) {
        verdicts.faults.push({ kind: "never-set", occurrence, target });
      }
    }
  }

  private addEdge(reader: Field, target: Field, verb: Edge["verb"], node: TS.Node, findsDefault = false): void {
    this.steps.note(`edge ${target.key}`, target.name, node, (occurrence) =>
      this.verdicts.edges.push({ reader, target, verb, occurrence, findsDefault }),
    );
  }

  protected useFields(reader: Field, ...fields: Field[]): void {
    for (const field of fields) cached(this.facts.fieldsUsedBy, reader, () => new Set()).add(field);
  }

  private useAllFields(): void {
    const { field: reader } = this.steps.current;
    if (!reader) return;
    this.facts.showsDeclarationOrder.add(reader.owner);
    if (reader.isStatic) return;
    for (const field of reader.owner.instance.fields) if (!field.isPrivate && !field.isBare) this.useFields(reader, field);
  }
}
