// Under define semantics `x;` sets x to undefined, and an initializer that does not run early overwrites what the base wrote.
// This finds the declarations that erase a value that matters: one that the constructor does not replace anyway.
import type * as TS from "typescript";
import { isEmitted } from "../decorators/lowering.ts";
import { UNDEFINED, UNKNOWN, type Obj } from "../interpreter/values.ts";
import { isHidden, type ClassModel, type Field } from "../model/classes.ts";
import type { Key } from "../model/resolver.ts";
import { hasModifier } from "../model/syntax.ts";
import { emptiesAsInitializerDoes } from "./harmless-writes.ts";
import type { Run } from "./run.ts";
import { SOURCES } from "./object-state.ts";
import type { Occurrence } from "./steps.ts";

export class Erasures {
  private readonly run: Run;
  /** Declarations that have run and whose class may yet assign the field before anything looks. */
  private readonly open = new Map<Key, Field>();
  private readonly overwritten: Obj = { kind: "object", origin: undefined, tracked: false };
  private readonly earlyWrites = new Map<Field, Occurrence>();
  /** Early writes that leave what the initializer would. */
  private readonly emptyings = new Map<Field, Occurrence>();
  /** For each class, how its base copies unknown keys onto the object. */
  private readonly copies = new Map<ClassModel, Occurrence>();

  /** Where a library has copied an option onto a field. No initializer runs before that unless it is tagged to. */
  private readonly libraryCopies = new Map<Field, Occurrence>();

  /** Base construction has read `this[key]` with a key that only the run decides. */
  isReadByKey = false;

  constructor(run: Run) {
    this.run = run;
  }

  get isUndecided(): boolean {
    return this.open.size > 0;
  }

  /** The loss may be a fault, which needs the write's path. It is not sure if nothing is known of either value. */
  noteEarlyWrite(field: Field, node: TS.Node, isSure = true): void {
    const { steps, isBlamable } = this.run;
    if (!isBlamable || this.earlyWrites.has(field)) return;
    const isEmptying = emptiesAsInitializerDoes(this.run.m, field, node);
    steps.note(`${isEmptying ? "emptied" : "erased"} ${field.key}`, field.name, node, (occurrence) =>
      (isEmptying ? this.emptyings : this.earlyWrites).set(field, isSure ? occurrence : { ...occurrence, written: [] }),
    );
  }

  /** Base construction reads the field, and so may fill what it has emptied. */
  readEarly(field: Field): void {
    const emptying = this.emptyings.get(field);
    if (emptying && !this.earlyWrites.has(field)) this.earlyWrites.set(field, emptying);
  }

  noteCopy(model: ClassModel, node: TS.Node): void {
    const { steps, isBlamable } = this.run;
    if (isBlamable && !this.copies.has(model))
      steps.note(`copy ${model.node.pos}`, "", node, (occurrence) => this.copies.set(model, occurrence), false);
  }

  noteLibraryCopy(field: Field, node: TS.Node): void {
    const { steps, isBlamable } = this.run;
    if (!isBlamable || field.isBare || field.kind !== "field" || field.reason === "after-super-tag") return;
    steps.note(`option ${field.key}`, field.name, node, (occurrence) => this.libraryCopies.set(field, occurrence), false);
  }

  /** The class copies the options again, or hands the object to code that may. */
  forgetLibraryCopies(): void {
    for (const [key, field] of this.open) if (this.libraryCopies.delete(field)) this.open.delete(key);
  }

  initialize(field: Field): void {
    const isLost = this.discards(field) && (this.earlyWrites.has(field) || this.copyOnto(field));
    if (isLost || (this.libraryCopies.has(field) && !this.run.facts.fieldsUsedBy.get(field)?.has(field))) this.watch(field);
  }

  /** Whether the declaration replaces what is there, and nothing says that this is meant. */
  private discards(field: Field): boolean {
    const { timing, facts } = this.run;
    if (isHidden(field) || field.reason === "after-super-tag" || facts.fieldsUsedBy.get(field)?.has(field)) return false;
    if (!field.isBare) return !timing.runsBeforeSuper(field);
    return isEmitted(this.run.m.ts, field) && !(timing.rewrites && field.isEarly);
  }

  /** A late field is computed, so no copy is taken to be meant for it, unless the base looks for it by the same keys. */
  private copyOnto(field: Field): Occurrence | undefined {
    const { SyntaxKind } = this.run.m.ts;
    const isClosed = [SyntaxKind.PrivateKeyword, SyntaxKind.ProtectedKeyword].some((kind) => hasModifier(field.node, kind));
    const isData = field.isEarly ? field.kind !== "parameter" : !isClosed && (field.isDecorated || this.isReadByKey);
    return isData ? this.copies.get(field.owner) : undefined;
  }

  declare(field: Field, isRedeclared: boolean): void {
    const { state, facts, timing } = this.run;
    if (!field.isEarly) return this.initialize(field);
    if (!isEmitted(this.run.m.ts, field) || isHidden(field)) return;
    const outside = this.run.outsideSourceOf(field.key);
    const isTagged = field.reason === "before-super-tag";
    const slot = state.get(field.key);
    const holdsValue = (slot?.value ?? UNDEFINED) !== UNDEFINED;
    // What unseen code might write is no cause for a mend.
    const mayErase = timing.order === "minimal" ? holdsValue && slot!.source !== SOURCES.guess : holdsValue || isRedeclared;
    if (outside === "prototype" || !(mayErase || isTagged || outside === "own" || state.mayHoldAnything)) return;
    if (!facts.erasingDeclarations.has(field)) facts.erasingDeclarations.set(field, false);
    this.watch(field);
  }

  private watch(field: Field): void {
    this.open.set(field.key, field);
    this.run.m.flow.set(this.overwritten, field.key, undefined);
  }

  overwrite(key: Key): void {
    if (this.open.has(key)) this.run.m.flow.set(this.overwritten, key, { value: UNKNOWN, isCertain: true, source: 0 });
  }

  read(key: Key): void {
    for (const emptied of this.emptyings.keys()) if (emptied.key === key) this.readEarly(emptied);
    const field = this.open.get(key);
    if (!field || this.run.m.flow.get(this.overwritten, key)?.isCertain) return;
    const { facts, verdicts, timing } = this.run;
    this.open.delete(key);
    if (field.isBare && field.isEarly) facts.erasingDeclarations.set(field, true);
    const option = this.libraryCopies.get(field);
    if (option) return void verdicts.faults.push({ kind: "lost-copy", target: field, occurrence: option, isOption: true });
    if (!this.discards(field)) return;
    const occurrence = this.earlyWrites.get(field);
    const writer = occurrence?.step.field;
    if (occurrence && writer?.owner === field.owner && !timing.rewrites)
      verdicts.edges.push({ reader: writer, target: field, verb: "writes", occurrence });
    else if (occurrence) verdicts.faults.push({ kind: "lost-write", target: field, occurrence });
    const copy = occurrence ? undefined : this.copyOnto(field);
    if (copy) verdicts.faults.push({ kind: "lost-copy", target: field, occurrence: { ...copy, name: field.name } });
  }

  readAll(): void {
    for (const emptied of this.emptyings.keys()) this.readEarly(emptied);
    for (const key of [...this.open.keys()]) this.read(key);
  }

  /** The class's constructor is over, so anyone may look. */
  finish(model: ClassModel): void {
    for (const [key, field] of [...this.open]) {
      if (field.owner !== model) continue;
      this.read(key);
      this.open.delete(key);
    }
  }
}
