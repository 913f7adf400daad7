// Runs `new` for one class, in the order that the options give.
import type * as TS from "typescript";
import { callMethod } from "../interpreter/calls.ts";
import { construct, passToForeignBase, type Builder } from "../interpreter/construct.ts";
import type { World } from "../interpreter/machine.ts";
import {
  ANY_ARGUMENTS,
  ARGUMENT,
  SELF,
  UNKNOWN,
  isPresent,
  isTracked,
  itemAt,
  join,
  type List,
  type Value,
} from "../interpreter/values.ts";
import type { ClassModel, Field } from "../model/classes.ts";
import { ADDERS, mayCall } from "../model/foreign.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import type { Facts } from "./facts.ts";
import { usesPropertyOfLibrary } from "./filled-later.ts";
import { InstanceWatcher } from "./instance-watcher.ts";
import { SOURCES } from "./object-state.ts";
import { mayReadUnsetField } from "./unset-reads.ts";

export class Construction implements Builder {
  readonly watcher: InstanceWatcher;
  /** The run of a base class that this one took over instead of repeating it. */
  resumed: Construction | undefined;
  private readonly earlier: ReadonlyMap<Lineage, Construction>;
  private readonly orderOf: (model: ClassModel) => readonly Field[];

  constructor(
    world: World,
    facts: Facts,
    lineage: Lineage,
    earlier: ReadonlyMap<Lineage, Construction>,
    orderOf: (model: ClassModel) => readonly Field[],
  ) {
    this.watcher = new InstanceWatcher(world, facts, lineage);
    this.earlier = earlier;
    this.orderOf = orderOf;
  }

  run(): void {
    const { m, lineage } = this.watcher;
    construct(m, lineage, SELF, { kind: "list", items: [], rest: ARGUMENT }, this);
    this.watcher.finish();
    if (!m.hasFired) return;
    const { firing, listeners } = this.watcher.facts;
    firing.add(lineage);
    for (const listener of m.listeners) if (listener.kind === "closure") listeners.add(listener.node);
  }

  resume(base: Lineage, args: List): boolean {
    const { watcher } = this;
    const { m, lineage } = watcher;
    const run = this.earlier.get(base);
    if (!run) return false;
    const given = args.rest ? [...args.items, args.rest] : args.items;
    if (given.some((value) => isTracked(value) || value.kind === "closure")) return false;
    const { dependsOnArguments, hasEscaped, timesEscaped, hasProxy, hasTraced, listeners, keysOfLibrary, flow } = run.watcher.m;
    if (dependsOnArguments && (!args.rest || given.some((value) => value !== ARGUMENT && value !== UNKNOWN))) return false;
    for (let level = lineage; level !== base; level = level.parent!) {
      const { fields, members, promised } = level.model.instance;
      const keys = ["constructor", ...fields.map(({ key }) => key), ...members.keys(), ...promised.keys()];
      if (run.consults(keys) || (lineage.foreign && keys.slice(1).some((key) => mayCall(lineage.foreign!, key)))) return false;
    }
    // What a library does with a subclass's fields depends on their tags and types.
    if (run.watcher.base.copiesUnknownKeys) return false;
    this.resumed = run;
    watcher.base.isRead = run.watcher.base.isRead;
    m.flow.continueFrom(flow);
    watcher.state.continueFrom(run.watcher.state);
    Object.assign(m, {
      hasEscaped,
      timesEscaped,
      hasProxy,
      hasTraced,
      keysOfLibrary: new Set(keysOfLibrary),
      listeners,
      hasFired: run.watcher.m.hasFired,
      dependsOnArguments: m.dependsOnArguments || dependsOnArguments,
    });
    return true;
  }

  private consults(keys: readonly Key[]): boolean {
    const uses = ({ watcher }: Construction): boolean =>
      keys.some((key) => watcher.consulted.has(key) || (watcher.usesAnyKey && key !== "constructor"));
    for (let run = this.resumed; run; run = run.resumed) if (uses(run)) return true;
    return uses(this);
  }

  foreignBase(level: Lineage, args: List): void {
    const { m, steps, base } = this.watcher;
    if (level.foreign!.kind !== "built-in") return base.construct(level, args);
    steps.run({ level, depth: -1 }, () => passToForeignBase(m, level, args));
    this.fillCollection(level, args);
  }

  /** `new Map(entries)` calls `set`. */
  private fillCollection(level: Lineage, args: List): void {
    const { m, steps, lineage } = this.watcher;
    const key = ADDERS.get(level.foreign!.name);
    const items = m.decideBy(itemAt(args, 0));
    if (key === undefined || isPresent(items) === false) return;
    const add = (): void => void callMethod(m, SELF, key, ANY_ARGUMENTS, entry!.name);
    const entry = lineage.memberOf(key, "instance")?.member.method;
    if (!entry) return;
    steps.run({ level, depth: -1, entry }, () => {
      if (items.kind === "list" && items.items.length > 0) add();
      m.flow.sometimes(add);
    });
  }

  fields(level: Lineage, parameter: (field: Field) => Value): void {
    const { watcher } = this;
    const { state, timing } = watcher;
    const { model } = level;
    const parameters = model.instance.fields.filter(({ kind }) => kind === "parameter");
    const runsBeforeSuper = (field: Field): boolean => timing.runsBeforeSuper(field) && !field.isBare;
    const settle = (field: Field, value: Value, source: number): void => {
      const slot = state.get(field.key);
      const survives = runsBeforeSuper(field) && slot !== undefined && (slot.source & (SOURCES.write | SOURCES.guess)) !== 0;
      if (survives && slot.isCertain && slot.source === SOURCES.write) return;
      if (survives) state.set(field.key, join(slot.value, value), SOURCES.write | (slot.isCertain ? 0 : SOURCES.initializer));
      else state.set(field.key, state.unlessReplaced(value), source);
    };
    for (const field of parameters) {
      watcher.erasures.initialize(field);
      settle(field, parameter(field), SOURCES.byName);
    }
    const order = this.orderOf(model).filter(({ kind }) => kind !== "parameter");
    for (const field of order.filter(runsBeforeSuper)) {
      watcher.erasures.initialize(field);
      settle(field, watcher.earlyValueOf(field, level), SOURCES.initializer);
    }
    watcher.initialize(
      level,
      order.filter((field) => !runsBeforeSuper(field)),
    );
    if (!model.ctor) watcher.erasures.finish(model);
  }

  constructorPart(level: Lineage, part: "head" | "body", code: () => void): void {
    const { m, steps, state, erasures, lineage } = this.watcher;
    const isNested = level.model.heritage !== undefined && level.model.superIndex < 0;
    // The last constructor's body can only matter to what came before it.
    const isMoot =
      part === "body" &&
      level === lineage &&
      !isNested &&
      level.children.length === 0 &&
      !state.hasOpenReads &&
      !this.watcher.verdicts.faults.some(({ kind }) => kind === "replaced") &&
      !erasures.isUndecided &&
      !mayReadUnsetField(m.world, level) &&
      !usesPropertyOfLibrary(m.world, level);
    if (isMoot) return;
    steps.run({ level, depth: level.depth }, () => {
      if (isNested) steps.reach(level.model.ctor!);
      code();
    });
    if (part === "body") erasures.finish(level.model);
  }

  reach(node: TS.Statement | TS.ParameterDeclaration): void {
    this.watcher.steps.reach(node);
  }
}
