// The construction of a base that the program does not compile. Its code is followed as far as it can be read, and the
// cautious rule covers the rest: it may call any override of a member that it declares.
import type * as TS from "typescript";
import { cached } from "../context.ts";
import { passToForeignBase } from "../interpreter/construct.ts";
import { invoke } from "../interpreter/invoke.ts";
import { constructLibraryBase } from "../interpreter/libraries/bases.ts";
import { summaryFor } from "../interpreter/libraries/summaries.ts";
import type { World } from "../interpreter/machine.ts";
import { memberClosure, membersOf } from "../interpreter/properties.ts";
import { ANY_ARGUMENTS, ARGUMENT, NO_ARGUMENTS, SELF, UNDEFINED, isTracked, type List } from "../interpreter/values.ts";
import { heritageOf, implementationsOf, isArrowField, type Field, type Side } from "../model/classes.ts";
import { mayCall } from "../model/foreign.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { hasModifier, namesProperty } from "../model/syntax.ts";
import { idleFlagsIn } from "./idle-flags.ts";
import type { InstanceWatcher } from "./instance-watcher.ts";
import { SOURCES } from "./object-state.ts";

export class LibraryBase {
  /** All of its construction was followed, so no override has been tried yet. */
  isRead = false;
  copiesUnknownKeys = false;
  private readonly watcher: InstanceWatcher;
  private isTrying = false;
  private args: List = NO_ARGUMENTS;
  private readonly options = new Map<Key, boolean>();

  constructor(watcher: InstanceWatcher) {
    this.watcher = watcher;
  }

  construct(level: Lineage, args: List): void {
    const { m, steps, lineage, facts } = this.watcher;
    this.args = args;
    // Without fields there is nothing for a base to find, or to lose.
    if (!hasState(lineage)) return steps.run({ level, depth: -1 }, () => passToForeignBase(m, level, args));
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
      steps.run({ level, depth: -1, entry }, () => m.flow.possibly(() => call(entry.name)));
    }
  }

  /** Whether the base was read in full. Undefined if no summary holds for this class and these arguments. */
  private takeSummary(args: List): boolean | undefined {
    const { m, lineage, consulted } = this.watcher;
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
    const { m, steps, lineage, facts } = this.watcher;
    if (!this.isRead || !facts.hasEarlyMembers || steps.current.depth >= lineage.depth || this.isTrying) return;
    this.isTrying = true;
    for (const { call } of this.overrides()) m.flow.possibly(() => call(site));
    this.isTrying = false;
  }

  /** Whether a write that does not spell out its key copies an option that the subclass has passed up. */
  copiesOption(key: Key, node: TS.Node): boolean {
    const { m, steps } = this.watcher;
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
  mayBeOption(field: Field): boolean {
    const { ts } = this.watcher.m;
    const isClosed = [ts.SyntaxKind.PrivateKeyword, ts.SyntaxKind.ProtectedKeyword].some((kind) => hasModifier(field.node, kind));
    if (isClosed || field.kind !== "field" || field.usesThis || isArrowField(ts, field)) return false;
    return cached(this.options, field.key, (key) =>
      this.typesPassedUp().some((type) => admitsKey(this.watcher.m.world, type, key)),
    );
  }

  private typesPassedUp(): TS.Type[] {
    const { m, lineage } = this.watcher;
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
    const { m, lineage } = this.watcher;
    for (const { member, home } of membersOf(lineage)) {
      for (const entry of mayCall(lineage.foreign!, member.key) ? implementationsOf(member) : []) {
        const call = (site: TS.Node): void => void invoke(m, memberClosure(m, entry, home), SELF, ANY_ARGUMENTS, site, "value");
        if (!m.ts.isPrivateIdentifier(entry.name)) yield { entry, home: home.lineage, call };
      }
    }
  }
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
