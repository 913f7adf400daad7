// Under define semantics `x;` sets x to undefined, and under `native` an initializer overwrites what the base wrote.
// This finds the declarations that erase a value that matters: one that the constructor does not replace anyway.
import type * as TS from "typescript";
import { UNDEFINED, UNKNOWN, type Obj } from "../interpreter/values.ts";
import { isHidden, type ClassModel, type Field } from "../model/classes.ts";
import type { Key } from "../model/resolver.ts";
import type { FieldWatcher } from "./field-watcher.ts";
import type { Occurrence } from "./steps.ts";

export class Erasures {
  private readonly watcher: FieldWatcher;
  /** Declarations that have run and whose class may yet assign the field before anything looks. */
  private readonly open = new Map<Key, Field>();
  private readonly overwritten: Obj = { kind: "object", origin: undefined, tracked: false };
  private readonly earlyWrites = new Map<Field, Occurrence>();
  /** Under `native`: for each class, how its base copies unknown keys onto the object. */
  private readonly copies = new Map<ClassModel, Occurrence>();

  constructor(watcher: FieldWatcher) {
    this.watcher = watcher;
  }

  get isUndecided(): boolean {
    return this.open.size > 0;
  }

  /** Under `native` the loss is a fault, which needs the write's path. */
  noteEarlyWrite(field: Field, node: TS.Node): void {
    const { steps, isSplit, isBlamable } = this.watcher;
    if (isSplit || !isBlamable || this.earlyWrites.has(field)) return;
    steps.note(`erased ${field.key}`, field.name, node, (occurrence) => this.earlyWrites.set(field, occurrence));
  }

  noteCopy(model: ClassModel, node: TS.Node): void {
    const { steps, isBlamable } = this.watcher;
    if (isBlamable && !this.copies.has(model))
      steps.note(`copy ${model.node.pos}`, "", node, (occurrence) => this.copies.set(model, occurrence), false);
  }

  initialize(field: Field): void {
    if (field.isEarly && !isHidden(field) && (this.earlyWrites.has(field) || this.copies.has(field.owner))) this.watch(field);
  }

  declare(field: Field, isRedeclared: boolean): void {
    const { state, facts } = this.watcher;
    if (field.owner.semantics === "assign" || !field.isEarly || isHidden(field)) return;
    const outside = this.watcher.outsideSourceOf(field.key);
    const isTagged = field.reason === "before-super-tag";
    const holdsValue = (state.get(field.key)?.value ?? UNDEFINED) !== UNDEFINED;
    if (outside === "prototype" || !(isRedeclared || isTagged || outside === "own" || holdsValue || state.mayHoldAnything))
      return;
    if (!facts.erasingDeclarations.has(field)) facts.erasingDeclarations.set(field, false);
    this.watch(field);
  }

  private watch(field: Field): void {
    this.open.set(field.key, field);
    this.watcher.m.flow.set(this.overwritten, field.key, undefined);
  }

  overwrite(key: Key): void {
    if (this.open.has(key)) this.watcher.m.flow.set(this.overwritten, key, { value: UNKNOWN, isCertain: true, source: 0 });
  }

  read(key: Key): void {
    const field = this.open.get(key);
    if (!field || this.watcher.m.flow.get(this.overwritten, key)?.isCertain) return;
    const { facts, verdicts } = this.watcher;
    this.open.delete(key);
    if (field.isBare) facts.erasingDeclarations.set(field, true);
    const occurrence = this.earlyWrites.get(field);
    const writer = occurrence?.step.field;
    if (occurrence && writer?.owner === field.owner)
      verdicts.edges.push({ reader: writer, target: field, verb: "writes", occurrence });
    else if (occurrence) verdicts.faults.push({ kind: "lost-write", target: field, occurrence });
    const copy = occurrence ? undefined : this.copies.get(field.owner);
    if (copy && this.copies.delete(field.owner))
      verdicts.faults.push({ kind: "hydration", target: field, occurrence: { ...copy, name: field.name } });
  }

  readAll(): void {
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
