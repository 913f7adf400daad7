// The construction of a base that the program does not compile. Its code is followed as far as it can be read, and the
// cautious rule covers the rest: it may call any override of a member that it declares.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import { cached } from "../context.ts";
import { becomesAccessor } from "../decorators/facts.ts";
import { isSubjectName } from "../interpreter/conditions.ts";
import { passToForeignBase } from "../interpreter/construct.ts";
import { invoke } from "../interpreter/invoke.ts";
import { constructLibraryBase } from "../interpreter/libraries/bases.ts";
import { summaryFor } from "../interpreter/libraries/summaries.ts";
import { LISTENS } from "../interpreter/listeners.ts";
import type { World } from "../interpreter/machine.ts";
import { memberClosure, membersOf } from "../interpreter/properties.ts";
import {
  ANY_ARGUMENTS,
  ARGUMENT,
  NO_ARGUMENTS,
  SELF,
  UNDEFINED,
  isTracked,
  optionsOf,
  type List,
  type Value,
} from "../interpreter/values.ts";
import { QUIET_METHODS } from "../libraries/facts.ts";
import { heritageOf, implementationsOf, isArrowField, isHidden, type Field, type Side } from "../model/classes.ts";
import { mayCall } from "../model/foreign.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { hasModifier, namesProperty } from "../model/syntax.ts";
import { usesPropertyOfLibrary } from "./filled-later.ts";
import { idleFlagsIn } from "./idle-flags.ts";
import type { Erasures } from "./erasures.ts";
import type { Run } from "./run.ts";
import type { Touches } from "./touches.ts";
import { SOURCES } from "./object-state.ts";
import { isTaggedEarly } from "./timing.ts";
import { isFirstValue } from "./tolerance.ts";
import { isDereferenced } from "./unset-reads.ts";

/** Collections and observers that are given the object call nothing of it. */
const ONLY_KEEPS = /^(get|set|has|add|delete|push|(un)?observe|getComputedStyle)$/;

interface InstanceRun extends Run {
  readonly lineage: Lineage;
  readonly consulted: Set<Key>;
  readonly touches: Touches;
  readonly erasures: Erasures;
}

export class LibraryBase {
  /** All of its construction was followed, so no override has been tried yet. */
  isRead = false;
  copiesUnknownKeys = false;
  private readonly run: InstanceRun;
  private hasTried = false;
  private args: List = NO_ARGUMENTS;
  private readonly options = new Map<Key, boolean>();

  constructor(run: InstanceRun) {
    this.run = run;
  }

  construct(level: Lineage, args: List): void {
    const { m, steps, lineage, facts } = this.run;
    this.args = args;
    // Without fields there is nothing for a base to find, or to lose.
    if (!hasState(lineage) && !usesPropertyOfLibrary(m.world, lineage))
      return steps.run({ level, depth: -1 }, () => passToForeignBase(m, level, args));
    steps.run({ level, depth: -1 }, () => {
      const { hasEscaped, timesEscaped } = m;
      this.isRead = this.takeSummary(args) ?? constructLibraryBase(m, level, SELF, args).unread === undefined;
      // What the library may do with the object is for the cautious rule to say.
      Object.assign(m, { hasEscaped, timesEscaped });
      if (!this.isRead) passToForeignBase(m, level, args);
    });
    if (this.isRead || !facts.hasEarlyMembers) return;
    for (const { entry, home, call } of this.overrides()) {
      // An idle flag shows that the library does call the override, which nothing else can.
      const idleFlags = idleFlagsIn(m.ts, home, entry);
      if (idleFlags.length > 0) steps.run({ level, depth: -1, entry, idleFlags }, () => m.flow.sometimes(() => call(entry.name)));
      if (facts.mindsPossibleCode) steps.run({ level, depth: -1, entry }, () => m.flow.possibly(() => call(entry.name)));
    }
  }

  /** Whether the base was read in full. Undefined if no summary holds for this class and these arguments. */
  private takeSummary(args: List): boolean | undefined {
    const { m, lineage, consulted } = this.run;
    const summary = summaryFor(m.world, lineage);
    const given = [...args.items, args.rest ?? UNDEFINED];
    if (!summary || (!summary.isHopeless && given.some((value) => isTracked(value) || value.kind === "closure")))
      return undefined;
    // Known arguments may rule out what could not be followed.
    if (summary.unread && !summary.isHopeless && given.some((value) => value !== ARGUMENT)) return undefined;
    for (const key of summary.uses.keys) consulted.add(key);
    for (const [key, slot] of summary.slots) {
      m.flow.set(SELF, key, { ...slot, source: SOURCES.byName });
      m.keysOfLibrary.add(key);
    }
    return summary.unread === undefined;
  }

  /** A base of the program hands the object to code that cannot be followed, which may be the library's after all. */
  tryOverrides(site: TS.Node): void {
    const { m, steps, lineage, facts } = this.run;
    if (!this.isRead || !facts.mindsPossibleCode || steps.current.depth >= lineage.depth || this.hasTried) return;
    const access = m.ts.isPropertyAccessExpression(site.parent) && site.parent.name === site ? site.parent : undefined;
    const name = m.ts.isIdentifier(site) ? site.text : "";
    const isOwnMethod = access !== undefined && isSubjectName(m, access.expression);
    if (isOwnMethod && isOptionalHook(m.ts, lineage, name)) return;
    const isOfPlatform = isOwnMethod && lineage.foreign!.isOfPlatform(name);
    if (LISTENS.has(name) || (isOwnMethod ? isOfPlatform && QUIET_METHODS.test(name) : ONLY_KEEPS.test(name))) return;
    // A method of the DOM enters nothing but a custom element's callbacks.
    const isOfDom = isOfPlatform && lineage.foreign!.isOfPlatform("attachShadow");
    this.hasTried = true;
    for (const { entry, call } of this.overrides()) {
      if (!isOfDom || /Callback$|^handleEvent$/.test(entry.name.getText())) m.flow.possibly(() => call(site));
    }
    // A hook in each override serves every later call too.
    this.hasTried = !isOfDom;
  }

  /**
   * What a library writes by name is its default, which a subclass's initializer replaces as it does without fieldwise.
   * `pending` has the declarations still to run, most derived first. Gives the source of the value.
   */
  write(key: Key, node: TS.Node, value: Value, pending: readonly Field[]): number {
    const { m, lineage, timing, touches, erasures, facts } = this.run;
    const last = pending.find((field) => !field.isBare || isHidden(field));
    const isOption = this.copiesOption(key, node);
    const isDeclared = (lineage.foreign?.member(key) ?? "abstract") !== "abstract";
    m.keysOfLibrary.add(key);
    if (last && isTaggedEarly(last) && timing.rewrites && (isOption || !isDeclared)) {
      touches.record(last, isOption ? "copy" : "write", node);
      return SOURCES.write;
    }
    if (!isOption) for (const field of pending) facts.assignedByName.add(field);
    else if (last && !isFirstValue(m, last, value)) erasures.noteLibraryCopy(last, node);
    return SOURCES.byName;
  }

  /** A write by a key that only the run decides. Only a tagged field keeps it. */
  copyUnknownKeys(fields: readonly Field[], node: TS.Node, value: Value): void {
    const { steps, timing, touches, erasures, isBlamable } = this.run;
    const isInBase = steps.current.depth < 0;
    const isOption = isInBase && isBlamable && optionsOf(value).includes(ARGUMENT);
    this.copiesUnknownKeys ||= isInBase;
    for (const field of fields) {
      if (isTaggedEarly(field) && timing.rewrites) touches.record(field, "copy", node, true);
      else if (isOption && this.mayBeOption(field)) erasures.noteLibraryCopy(field, node);
    }
  }

  /**
   * Whether an override is written for finding a late field unset. It is if it tests the field. And a reactive field
   * has the library call the override again once it is set, so only a use that would throw does harm.
   */
  isExpectedBy(field: Field, node: TS.Node, isOwnTest: boolean): boolean {
    const { m, steps, lineage } = this.run;
    const isInOverride = steps.current.depth < 0 && lineage.foreign?.kind !== "built-in" && !m.isInLibrary;
    return isInOverride && !field.isEarly && (isOwnTest || (becomesAccessor(m.world, field) && !isDereferenced(m.ts, node)));
  }

  /** Whether a write that does not spell out its key copies an option that the subclass has passed up. */
  private copiesOption(key: Key, node: TS.Node): boolean {
    const { m, steps } = this.run;
    if (steps.current.depth >= 0 || namesProperty(m.ts, node)) return false;
    return this.args.items.some((argument) => {
      const literal = argument.kind === "unknown" ? argument.literal : argument.kind === "object" ? argument.origin : undefined;
      return (
        literal &&
        m.ts.isObjectLiteralExpression(literal) &&
        literal.properties.some(({ name }) => name && m.world.resolver.keyOfName(name) === key)
      );
    });
  }

  /** Whether options of which only the type is known may have a value for the field. */
  private mayBeOption(field: Field): boolean {
    const { ts } = this.run.m;
    const isClosed = [ts.SyntaxKind.PrivateKeyword, ts.SyntaxKind.ProtectedKeyword].some((kind) => hasModifier(field.node, kind));
    if (isClosed || field.kind !== "field" || field.usesThis || isArrowField(ts, field)) return false;
    return cached(this.options, field.key, (key) => this.typesPassedUp().some((type) => admitsKey(this.run.m.world, type, key)));
  }

  private typesPassedUp(): TS.Type[] {
    const { m, lineage } = this.run;
    const { resolver } = m.world;
    const passing = lineage.levels.findLast(({ model }) => model.ctor)?.model;
    if (passing) return passing.superCalls.flatMap((call) => call.arguments.map((argument) => resolver.typeOf(argument)));
    const declared = new Set([resolver.declarationOf(lineage.levels[0]!.model.heritage!)]);
    for (const node of declared) {
      if (!node || !m.ts.isClassLike(node)) break;
      const parameters = node.members.filter(m.ts.isConstructorDeclaration).flatMap((ctor) => [...ctor.parameters]);
      if (parameters.length > 0) return parameters.map((parameter) => resolver.checker.getTypeAtLocation(parameter));
      const heritage = heritageOf(m.ts, node);
      declared.add(heritage && resolver.declarationOf(heritage));
    }
    return [];
  }

  private *overrides(): Generator<{
    entry: TS.MethodDeclaration | TS.AccessorDeclaration;
    home: Lineage;
    call(site: TS.Node): void;
  }> {
    const { m, lineage } = this.run;
    for (const { member, home } of membersOf(lineage)) {
      for (const entry of mayCall(lineage.foreign!, member.key) ? implementationsOf(member) : []) {
        const call = (site: TS.Node): void => void invoke(m, memberClosure(m, entry, home), SELF, ANY_ARGUMENTS, site, "value");
        if (!m.ts.isPrivateIdentifier(entry.name)) yield { entry, home: home.lineage, call };
      }
    }
  }
}

/** `protected init?(): void` in a class of the program. No class has filled it in, and it is not the library's. */
function isOptionalHook(ts: Compiler, { levels }: Lineage, name: string): boolean {
  return levels.some(({ model }) =>
    model.node.members.some((member) => ts.isMethodDeclaration(member) && member.questionToken && member.name.getText() === name),
  );
}

function hasState({ levels, children }: Lineage): boolean {
  const holdsState = ({ fields, members }: Side): boolean =>
    fields.length > 0 || [...members.keys()].some((key) => key.startsWith("\0"));
  return children.length > 0 || levels.some(({ model }) => holdsState(model.instance));
}

/** A type that lists no keys, such as `object` or a record, may have any. */
function admitsKey(world: World, type: TS.Type, key: Key): boolean {
  const { TypeFlags } = world.context.ts;
  if (type.flags & TypeFlags.Union) return (type as TS.UnionType).types.some((part) => admitsKey(world, part, key));
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive)) return true;
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection | TypeFlags.TypeParameter))) return false;
  const properties = world.resolver.checker.getApparentType(type).getProperties();
  return properties.length === 0 || properties.some(({ name }) => name === key);
}
