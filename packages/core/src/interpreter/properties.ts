// Reading and writing properties: own slots first, then the prototype chain.
import type * as TS from "typescript";
import { nameOfMember, type Field, type Member } from "../model/classes.ts";
import { mayCall } from "../model/foreign.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { hasModifier, unwrap } from "../model/syntax.ts";
import { callClosure } from "./calls.ts";
import { escape, possiblyCall } from "./escape.ts";
import { invoke } from "./invoke.ts";
import { useAccessorOfBase } from "./libraries/entry.ts";
import { load } from "./libraries/loader.ts";
import { readFromBase, readInLibrary, writeThroughBase } from "./libraries/objects.ts";
import { putAway } from "./listeners.ts";
import { forgetKeys, frozenLiteralOf, lacksKey } from "./literals.ts";
import type { Machine } from "./machine.ts";
import { classObject, glanceAt, settle } from "./names.ts";
import { define, readTraced, tracedOf, writeAnyKey, writeTraced } from "./traced.ts";
import {
  NO_ARGUMENTS,
  SELF,
  TRUTHY,
  UNDEFINED,
  UNKNOWN,
  anyItem,
  isTracked,
  itemAt,
  join,
  listOf,
  usually,
  type Closure,
  type Home,
  type List,
  type Obj,
  type Value,
} from "./values.ts";
import type { Access } from "./watcher.ts";

/** Where an object literal keeps its getters and setters, with the variables that they see. */
export const ACCESSORS: Key = "\0accessors";

export function readProperty(m: Machine, holder: Value, key: Key | undefined, access: Access): Value {
  const found = findProperty(m, holder, key, access);
  return m.watcher.outside?.readProperty(holder, key, access, found) ?? found;
}

function findProperty(m: Machine, holder: Value, key: Key | undefined, access: Access): Value {
  return m.distribute(holder, (option) => {
    if (tracedOf(option)) {
      const value = readTraced(m, option, key, option, access);
      return m.isExact ? value : usually(value);
    }
    const object = m.isInLibrary ? settle(m, option) : option;
    const isLength = m.isThorough && key === "length" && (object.kind === "list" || object.kind === "constant");
    const seen = m.isInLibrary || isLength ? readInLibrary(m, object, key, access) : undefined;
    if (seen) return seen;
    if (object.kind === "list")
      return key === undefined ? anyItem(object) : /^\d+$/.test(key) ? itemAt(object, Number(key)) : UNKNOWN;
    if (object.kind !== "object") return UNKNOWN;
    const isWatched = isSubject(m, object, key);
    const accessors = key === undefined || !m.flow.get(object, key) ? m.flow.get(object, ACCESSORS)?.value : undefined;
    if (accessors) possiblyCall(m, listOf(accessors), access.node);
    if (key === undefined) {
      if (isWatched) m.watcher.readAny(access.node);
      // Enumeration passes the prototype by, but `this[key]` does not.
      if (isWatched && !m.activation.checksOwnKeys && m.ts.isElementAccessExpression(access.node.parent))
        tryMembers(m, "getter", NO_ARGUMENTS, access.node);
      return UNKNOWN;
    }
    const slot = isWatched ? undefined : m.flow.get(object, key);
    const own = isWatched
      ? m.watcher.read(key, access)
      : slot && (slot.isCertain || isTracked(slot.value) ? slot.value : UNKNOWN);
    // Unknown code seldom changes the fields of an instance that it has only just been given.
    if (own?.kind === "constant" && (isWatched ? m.isInLibrary && m.hasEscaped : object.isOpen))
      return m.isInLibrary || object.lineage ? usually(own) : UNKNOWN;
    // The program's code does not rely on what one reading of a library has left.
    if (own?.kind === "constant" && isWatched && !m.isInLibrary && m.keysOfLibrary.has(key))
      return m.isAgnostic ? UNKNOWN : usually(own);
    if (own) return m.isAgnostic && !isTracked(own) && own.kind !== "closure" ? UNKNOWN : own;
    return readInherited(m, object, m.lineageOf(object), key, access);
  });
}

/** A property that the object does not hold itself; for `super.x`, `from` is the base. */
export function readInherited(m: Machine, object: Obj, from: Lineage | undefined, key: Key, access: Access): Value {
  if (!from) return readLiteral(m, object, key, access);
  if (key === "constructor" && !object.isClass) return classObject(m, from);
  if (key === "prototype" && object.isClass) return { kind: "object", origin: from.model.node, lineage: from, tracked: false };
  const side = object.isClass ? "statics" : "instance";
  const field = object === m.watcher.subject ? undefined : from.find(side, key, ({ fieldByKey }) => fieldByKey.has(key));
  if (field) return unwatchedValue(m, field.model[side].fieldByKey.get(key)!, object, field);
  const found = from.memberOf(key, side);
  if (!found) {
    if (m.isInLibrary) return readFromBase(m, object, key, access);
    if (object === SELF) useAccessorOfBase(m, key, access.node);
    return UNKNOWN;
  }
  const {
    member: { method, getter },
    home,
  } = found;
  if (method) return memberClosure(m, method, { lineage: home, side });
  return getter
    ? callClosure(m, memberClosure(m, getter, { lineage: home, side }), object, NO_ARGUMENTS, access.node, access.use)
    : UNKNOWN;
}

export function writeProperty(m: Machine, holder: Value, key: Key | undefined, node: TS.Node, value: Value): void {
  m.watcher.outside?.writeProperty(holder, key, node, value);
  // The heap says which keys an object has that a thorough run has made, and goes on saying so wherever it is put.
  const isInSight = (each: Value): boolean => each.kind === "object" && each.isOpen === false;
  if (key === undefined || !isInSight(holder)) forgetKeys(m, holder);
  if (!isInSight(value) || holder.kind !== "object") forgetKeys(m, value);
  if ((holder.kind !== "object" || key === undefined) && !tracedOf(holder)) putAway(m, value);
  m.distribute(load(m, holder), (object) => {
    if (tracedOf(object)) writeTraced(m, object, key, value, { node, use: "value" });
    else if (
      object.kind === "constant" ||
      (object.kind === "object" && m.isInLibrary && writeThroughBase(m, object, key, node, value))
    )
      return UNKNOWN;
    else if (object.kind !== "object") escape(m, value);
    else if (key === undefined) {
      if (object.isOpen === false) object.isOpen = true;
      if (object !== m.watcher.subject) escape(m, value);
      else {
        m.watcher.writeAny(node, value);
        if (m.isInLibrary) escape(m, value);
        tryMembers(m, "setter", listOf(UNKNOWN), node);
      }
    } else if (object === m.watcher.subject) {
      if (object === SELF && !m.isInLibrary && !m.lineage?.memberOf(key, "instance")) useAccessorOfBase(m, key, node, value);
      if (!m.watcher.write(key, node, value)) callSetter(m, object, m.lineageOf(object), key, node, value);
    } else if (!callSetter(m, object, object.lineage, key, node, value)) {
      store(m, object, key, value);
    }
    return UNKNOWN;
  });
}

/** Sets a property whatever setters there are. */
export function defineProperty(m: Machine, holder: Value, key: Key | undefined, node: TS.Node, value: Value): void {
  m.distribute(load(m, holder), (object) => {
    const traced = tracedOf(object);
    if (traced && key !== undefined) define(m, traced, key, value);
    else if (traced) writeAnyKey(m, traced, value.kind === "accessor" ? (escape(m, value), UNKNOWN) : value);
    else if (value.kind === "accessor" && object === m.watcher.subject && m.watcher.definesAccessor)
      m.watcher.definesAccessor(key, node, value.set);
    else if (value.kind === "accessor") {
      // Only a traced object can hold an accessor, and any use of this one may run it.
      escape(m, listOf(object, value));
      defineProperty(m, object, key, node, UNKNOWN);
    } else if (key === undefined || object.kind !== "object") writeProperty(m, object, key, node, value);
    else if (object === m.watcher.subject) m.watcher.write(key, node, value);
    else store(m, object, key, value);
    return UNKNOWN;
  });
}

export function store(m: Machine, object: Obj, key: Key, value: Value): void {
  if (isTracked(value)) object.tracked = true;
  // Code that we do not follow can change an untracked object, so its constants show no more than that there is a value.
  m.flow.set(object, key, {
    value: object.tracked || object.isOpen === false || value.kind !== "constant" ? value : value.value ? TRUTHY : UNKNOWN,
    isCertain: true,
    source: 0,
  });
}

export function callSetter(m: Machine, object: Obj, from: Lineage | undefined, key: Key, node: TS.Node, value: Value): boolean {
  const side = object.isClass ? "statics" : "instance";
  const found = from?.memberOf(key, side);
  const setter = found?.member.setter;
  if (setter) callClosure(m, memberClosure(m, setter, { lineage: found.home, side }), object, listOf(value), node, "value");
  return found !== undefined && !found.member.method;
}

export function isWorthRunning(m: Machine, code: TS.Node, given: readonly Value[]): boolean {
  const isWorthIt = given.some(isTracked) || (m.watcher.caresFor?.(code.getSourceFile()) ?? false);
  if (!isWorthIt) m.watcher.outside?.runUnseen();
  return isWorthIt;
}

export function memberClosure(m: Machine, node: TS.MethodDeclaration | TS.AccessorDeclaration, home: Home | undefined): Closure {
  const label = nameOfMember(m.ts, node.name) + (m.ts.isMethodDeclaration(node) ? "()" : "");
  return { kind: "closure", node, scope: undefined, home, label, tracked: false };
}

/** The nearest implementation of each method and accessor of an instance. */
export function* membersOf(lineage: Lineage): Generator<{ member: Member; home: Home }> {
  const seen = new Set<Key>();
  for (const level of lineage.upwards()) {
    for (const member of level.model.instance.members.values()) {
      if (!seen.has(member.key)) yield { member, home: { lineage: level, side: "instance" } };
      seen.add(member.key);
    }
  }
}

/** A key that only the run decides may name any public member of the watched object. */
export function tryMembers(m: Machine, kind: "method" | "getter" | "setter", args: List, site: TS.Node): void {
  if (!m.lineage || !m.watcher.mindsPossibleCode()) return;
  if (m.libraryDepth === 0 && !m.memo.isFirstTry(`any ${kind} ${m.memo.signature([args], "blind")}`)) return;
  for (const { member, home } of membersOf(m.lineage)) {
    const node = member[kind];
    // By such a key, a library finds only what it declares.
    const isInReach = !m.isInLibrary || (m.lineage.foreign !== undefined && mayCall(m.lineage.foreign, member.key));
    if (node && isInReach && !m.ts.isPrivateIdentifier(node.name))
      m.flow.possibly(() => invoke(m, memberClosure(m, node, home), m.watcher.subject, args, site, "value"));
  }
}

/** A field's first value, without running its initializer. */
export function firstValue(m: Machine, field: Field, object: Obj, level: Lineage): Value {
  const { ts } = m;
  const node = field.initializer && unwrap(ts, field.initializer);
  if (!node || (field.isDecorated && !ts.isArrowFunction(node))) return UNKNOWN;
  if (ts.isArrayLiteralExpression(node)) return TRUTHY;
  if (!ts.isArrowFunction(node)) return glanceAt(m, node);
  const closure: Closure = {
    kind: "closure",
    node,
    scope: undefined,
    label: `${field.name}()`,
    tracked: field.usesThis && object.tracked,
    receiver: { value: object, isBound: true },
    home: { lineage: level, side: field.isStatic ? "statics" : "instance" },
  };
  // A decorator may replace the function, but nearly always wraps it.
  return field.isDecorated ? join(closure, UNKNOWN) : closure;
}

/** Any code may have changed a field of an object that we did not see made. A function field seldom changes. */
function unwatchedValue(m: Machine, field: Field, object: Obj, level: Lineage): Value {
  const value = firstValue(m, field, object, level);
  return value.kind === "closure" || hasModifier(field.node, m.ts.SyntaxKind.ReadonlyKeyword) ? value : UNKNOWN;
}

function readLiteral(m: Machine, object: Obj, key: Key, access: Access): Value {
  const { ts } = m;
  if (!object.origin || !ts.isObjectLiteralExpression(object.origin)) return UNKNOWN;
  const property = object.origin.properties.findLast(
    (candidate) => candidate.name && !ts.isSetAccessor(candidate) && m.world.resolver.keyOfName(candidate.name) === key,
  );
  if (!property) return lacksKey(m, object, key) ? UNDEFINED : UNKNOWN;
  if (ts.isMethodDeclaration(property)) return memberClosure(m, property, undefined);
  if (ts.isGetAccessor(property))
    return invoke(m, memberClosure(m, property, undefined), object, NO_ARGUMENTS, access.node, access.use);
  const node = ts.isPropertyAssignment(property) ? property.initializer : (property.name as TS.Identifier);
  const value = settle(m, { kind: "named", node });
  return value.kind === "constant" && !frozenLiteralOf(m, object) ? UNKNOWN : value;
}

/** A subclass reads the watched class's statics as its own, unless it hides them. */
function isSubject(m: Machine, object: Obj, key: Key | undefined): boolean {
  const { subject } = m.watcher;
  if (object === subject) return true;
  if (!object.isClass || !subject.isClass || key === undefined) return false;
  return object.lineage?.find("statics", key, ({ fieldByKey }) => fieldByKey.has(key))?.model === subject.lineage?.model;
}
