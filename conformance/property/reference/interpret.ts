// The specification's "Order" and "Guarantees", carried out directly.
import { createHost, type Host } from "../harness/host.ts";
import {
  chainOf,
  classOf,
  isOpaque,
  isPrivate,
  isStatic,
  isStored,
  kindOf,
  LIBRARY_FIELD,
  nodesOf,
  SYMBOL,
  TAGGED,
  type Class,
  type Program,
} from "../model.ts";
import { createEvaluator, type Scope, type UnsetRead, type World } from "./evaluate.ts";
import {
  declarationsOf,
  depthOf,
  instanceFields,
  isDerived,
  isHidden,
  isLibraryMember,
  isTakenAlong,
  runsEarly,
  staticFields,
  Unspecified,
  type Field,
} from "./fields.ts";
import { cannotWait, LIMITS } from "./limits.ts";
import { definesBare, keepsFieldsInBody } from "./lowering.ts";
import { instanceOrder, staticOrder, type Order } from "./order.ts";
import { familyOf, instanceTouches, type Touch } from "./paths.ts";
import { Slots } from "./slots.ts";

export interface Expectation {
  host: Host;
  unsetReads: UnsetRead[];
  /** Why the trace stops short, if it does. */
  unspecified?: string;
}

export function interpret(program: Program, allowsEither = false): Expectation {
  const { base, settings } = program;
  const rewrites = settings.order !== "native";
  const host = createHost(program);
  const world: World = { program, host, allowsEither, classes: new Map(), unsetReads: [], awaited: [], construct };
  const run = createEvaluator(world);
  const mayKeepWrites = [...nodesOf(program.classes)].some(
    ({ kind, name, tag }) => kind === "assign" || tag === "beforeSuper" || (kind === "write" && name === LIBRARY_FIELD),
  );

  function construct(cls: Class, peer: Slots | undefined, args: unknown[]) {
    const self = new Slots(cls);
    try {
      runConstructor({ cls, self, peer, args, isConstructor: true });
    } finally {
      self.phase = undefined;
    }
    return self;
  }

  function runConstructor(scope: Scope) {
    const { cls, args = [] } = scope;
    const self = scope.self!;
    const depth = depthOf(program, cls);
    const fields = isDerived(program, cls) ? instanceFields(program, cls) : [];
    const early = fields.filter((field) => runsEarly(program, field));
    const waiting = new Map<Field, unknown>();

    run.statements(cls.ctor?.above ?? [], scope);
    // The choice of a branch is a statement above `super()`.
    if (cls.ctor?.branches && host.coin()) host.log("branch");
    for (const field of fields) {
      if (early.includes(field)) presetEarlyField(self, field, args);
      else if (isTakenAlong(program, field) && field.member) waiting.set(field, valueOf(self, field, args));
    }
    callSuper(scope, () => {
      // A parameter property has the value that the arguments of `super()` leave in the parameter.
      for (const field of early) if (!field.member) reassign(self, field, args[field.index]);
    });

    self.bound = depth;
    self.phase = { depth };
    for (const field of early) settleEarlyField(self, field);
    initializeFields(self, cls, args, waiting);
    self.phase = { depth };
    run.statements(cls.ctor?.steps ?? [], scope);
  }

  function callSuper(scope: Scope, afterArguments: () => void) {
    const { cls } = scope;
    if (cls.parent === undefined) return constructOutsideBase(scope.self!);
    const { ctor } = cls;
    const callback = ctor?.callback
      ? () => run.body(ctor.callback!, { cls, self: scope.self, inSuperCall: true })
      : scope.callback;
    const passed = ctor && cls.form !== "mixin" ? ctor.args.map((arg) => run.expression(arg, scope)) : scope.args;
    afterArguments();
    runConstructor({ ...scope, cls: classOf(program, cls.parent), callback, args: passed });
  }

  function constructOutsideBase(self: Slots) {
    self.phase = { depth: -1 };
    const use = (name: string) => run.call({ on: "this", name }, { cls: self.cls, self });
    if (!isOpaque(base))
      return base.calls
        .filter((name) => chainOf(program, self.cls).some(({ members }) => members.some((member) => member.name === name)))
        .forEach(use);
    const isDeclared = rewrites && declarationsOf(program, self.cls, LIBRARY_FIELD).some(({ hasValue }) => !hasValue);
    const ownDefault = host.log("library");
    self.set(LIBRARY_FIELD, self.earlyValues.has(LIBRARY_FIELD) ? self.get(LIBRARY_FIELD) : ownDefault);
    // A base typed `any` declares nothing, so its write may or may not survive a declaration.
    if (base.kind === "any" && (self.earlyValues.has(LIBRARY_FIELD) ? mayKeepWrites : isDeclared)) self.leaveOpen(LIBRARY_FIELD);
    if (base.peeks) self.set(TAGGED, host.log("peek", self.get(TAGGED)));
    for (const name of base.calls)
      host.log(
        "used",
        run.unseen(() => use(name)),
      );
  }

  function valueOf(self: Slots, { cls, member, index }: Field, args: unknown[]) {
    if (!member) return args[index];
    const named = (closure) =>
      Object.defineProperty(closure, "name", { value: member.name === SYMBOL ? `[${SYMBOL}]` : member.name });
    if (!member.value) return named(() => run.body(member.body!, { cls, self }));
    const value = run.expression(member.value, { cls, self, direct: true, checkedByTsc: isStatic(member.name) });
    return member.value.kind === "anonymous" ? named(value) : value;
  }

  /** Visible: the value is on the object before the base's construction starts. */
  function presetEarlyField(self: Slots, field: Field, args: unknown[]) {
    self.declare(field.key);
    if (!field.hasValue) return;
    const value = valueOf(self, field, args);
    if (!self.earlyValues.has(field.key)) {
      self.earlyValues.set(field.key, { depth: field.depth, value, isParameter: !field.member });
      self.preset(field.key, value);
    } else if (!field.member) {
      // A parameter property assigns by name, but nothing says whether its own base sees that.
      self.leaveOpen(field.key);
    }
  }

  function reassign(self: Slots, { key, depth }: Field, value: unknown) {
    const winner = self.earlyValues.get(key)!;
    if (winner.depth !== depth) return;
    if (self.holds(key, winner.value)) self.preset(key, value);
    winner.value = value;
  }

  /** Once: what base construction wrote survives, unless base code assigns the field by name. */
  function settleEarlyField(self: Slots, field: Field) {
    const winner = self.earlyValues.get(field.key);
    if (!field.hasValue || !winner || isHidden(field.name)) return;
    if (!field.member && winner.depth > field.depth) return self.leaveOpen(field.key);
    if (self.holds(field.key, winner.value)) return;
    if (self.copied.has(field.key)) return self.preset(field.key, winner.value);
    // Where a copy may have come to a parameter property too, nothing tells the two writes apart.
    const mayBeCopied = () =>
      [self.cls, ...familyOf(program, field.cls)].some((cls) =>
        instanceTouches(program, cls).some(({ type }) => type === "any-key"),
      );
    if (winner.isParameter && mayBeCopied()) return self.leaveOpen(field.key);
    const verdict = isAssignedByName(self, field);
    if (verdict && allowsEither && winner.depth > field.depth) self.leaveOpen(field.key, LIMITS.eitherValue);
    else if (verdict) self.preset(field.key, winner.value);
    else if (verdict === undefined) self.leaveOpen(field.key);
  }

  /** Undefined where only another subclass's construction, or a path that may not be seen, has the assignment. */
  function isAssignedByName(self: Slots, { cls, key, depth }: Field): boolean | undefined {
    const ancestors = chainOf(program, cls).slice(0, -1);
    if (isLibraryMember(program, key)) return base.kind === "any" ? undefined : true;
    if (ancestors.some(({ ctor }) => ctor?.properties.includes(key)) || self.assignedByName.get(key)! < depth) return true;
    const isSure = instanceTouches(program, self.cls).some(
      (touch) =>
        touch.type === "write" &&
        touch.key === key &&
        touch.phase.depth < depth &&
        !touch.doubtful &&
        ancestors.includes(touch.author!),
    );
    if (isSure) return true;
    const writes = (classes: Class[]) => [...nodesOf(classes)].filter((node) => node.kind === "write" && node.name === key);
    return writes(ancestors).length > 0 || writes(program.classes).some(({ on }) => on === "peer") ? undefined : false;
  }

  function inOrder({ fields, doubtful }: Order) {
    if (doubtful) throw new Unspecified("a dependency that a checker may or may not see");
    return fields;
  }

  function initializeFields(self: Slots, cls: Class, args: unknown[], waiting: Map<Field, unknown>) {
    const all = instanceFields(program, cls);
    let fields = inOrder(instanceOrder(program, cls));
    const isStuck = ({ phase, key }: Touch) =>
      phase.field?.cls === cls && cannotWait(program, phase.field, declarationsOf(program, cls, key));
    if (rewrites && instanceTouches(program, self.cls).some(isStuck)) throw new Unspecified(LIMITS.cannotWait);
    if (keepsFieldsInBody(program, cls) && parametersStayLast(self, cls)) {
      // JavaScript defines the fields before the constructor's body assigns the parameter properties.
      for (const field of fields.filter(({ member }) => !member)) defineBare(self, field);
      fields = [...fields.filter(({ member }) => member), ...fields.filter(({ member }) => !member)];
    }
    if (rewrites) for (const field of all) if (!field.hasValue && field.early) self.declare(field.key);
    if (!settings.legacy) {
      for (const { name, decorated } of cls.members) if (decorated && !isStored(name)) host.log(`decorated ${name}`);
    }
    const placeEarlyKeys = (before: number) => {
      for (const field of all.slice(0, before))
        if (!fields.includes(field) && (field.hasValue || definesBare(program, field))) self.place(field.key);
    };
    for (const field of fields) {
      placeEarlyKeys(field.index);
      initialize(self, field, args, waiting);
    }
    placeEarlyKeys(all.length);
  }

  /** Parameter properties that do not run early still go first where an initializer would read one too soon. */
  function parametersStayLast(self: Slots, cls: Class) {
    const parameters = instanceFields(program, cls).filter(({ member }) => !member);
    if (!rewrites) return true;
    if (parameters.every((field) => runsEarly(program, field))) return false;
    const uses = familyOf(program, cls)
      .flatMap((concrete) => instanceTouches(program, concrete))
      .filter(
        ({ phase, key, type }) =>
          phase.field?.cls === cls && (type === "any-key" || parameters.some((field) => field.key === key)),
      );
    if (uses.length === 0) return true;
    const isPlainRead = ({ type, tolerant, doubtful, key }: Touch) =>
      type === "read" &&
      !tolerant &&
      !doubtful &&
      declarationsOf(program, self.cls, key).length === 1 &&
      !isLibraryMember(program, key);
    if (uses.every(isPlainRead)) return false;
    throw new Unspecified("a parameter property that may be assigned before or after an initializer");
  }

  function defineBare(self: Slots, field: Field) {
    const { key } = field;
    self.declare(key);
    if (field.member ? !definesBare(program, field) : !settings.define) return;
    // Under `minimal`, what unseen code might write is no cause for a mend.
    const keeps = rewrites && field.early && field.member && (runsEarly(program, field) || !self.writtenUnseen.has(key));
    // A subclass's early value stands in for this declaration's `undefined` too.
    const isOverridden = (self.earlyValues.get(key)?.depth ?? -1) > field.depth;
    if (!keeps && !isOverridden && self.isSet(key)) self.preset(key, undefined);
    self.place(key);
  }

  function initialize(self: Slots, field: Field, args: unknown[], waiting?: Map<Field, unknown>) {
    const { name, key, depth, member } = field;
    self.phase = { depth, field };
    if (name === "static") return void run.body(member!.body!, { cls: field.cls, checkedByTsc: true });
    if (!field.hasValue) return defineBare(self, field);
    const decorated = member?.decorated && !settings.legacy;
    const value = waiting?.has(field) ? waiting.get(field) : valueOf(self, field, args);
    if (decorated) host.log(`decorating ${name}`);
    // Overriding: a subclass's early value stands in for this one.
    const standIn = self.earlyValues.get(key);
    if (standIn && standIn.depth > depth) {
      // Nothing says whether a parameter property shows until the end, or a write that this initializer would have erased.
      if (!member || !self.holds(key, standIn.value)) self.leaveOpen(key);
      self.place(key);
    } else self.set(key, value);
    if (decorated) host.log(`decorated ${name}`);
  }

  function defineClass(cls: Class) {
    for (const { name, computed } of cls.members) if (computed) host.log(`key ${name}`);
    const statics = new Slots(cls);
    world.classes.set(cls.id, statics);
    if (rewrites) for (const field of staticFields(program, cls)) if (!field.hasValue) statics.declare(field.key);
    for (const field of inOrder(staticOrder(program, cls))) initialize(statics, field, []);
    statics.phase = undefined;
  }

  function inspectClass(cls: Class) {
    const onPrototype = cls.members
      .map(({ name }) => name)
      .filter((name) => !isPrivate(name) && !isStatic(name) && (!isStored(name) || kindOf(name) === "accessor"));
    const length = cls.ctor && cls.form !== "mixin" ? 2 + cls.ctor.properties.length : 0;
    host.record(
      `class C${cls.id}/${length} [${["constructor", ...onPrototype].sort()}]`,
      world.classes.get(cls.id)!.publicEntries(),
    );
  }

  const isOurs = (error) => error.constructor !== Error;
  try {
    for (const cls of program.classes) defineClass(cls);
    const lastLooks: (() => void)[] = [];
    for (const { id, args, probes, lastProbes } of program.main) {
      host.attempt(() => {
        const cls = classOf(program, id);
        const self = construct(
          cls,
          undefined,
          args.map((arg) => run.expression(arg, { cls })),
        );
        host.record("object", self.publicEntries());
        run.statements(probes, { cls, self });
        host.runKept();
        host.record("object", self.publicEntries());
        if (lastProbes)
          lastLooks.push(() => {
            host.record("object", self.publicEntries());
            run.statements(lastProbes, { cls, self });
          });
      }, isOurs);
    }
    program.classes.forEach(inspectClass);
    for (const write of world.awaited) write();
    for (const look of lastLooks) host.attempt(look, isOurs);
  } catch (error) {
    if (error instanceof Unspecified) return { host, unsetReads: world.unsetReads, unspecified: error.message };
    if (isOurs(error)) throw error;
    host.threw(error);
  }
  return { host, unsetReads: world.unsetReads };
}
