// Calls and `new`: finding the callee, and deciding whether it is worth following.
import type * as TS from "typescript";
import type { Key } from "../model/resolver.ts";
import { isSuperCall, unwrap } from "../model/syntax.ts";
import { CALLS_AT_ONCE, callForeign, keepsForLater, newForeign } from "./built-ins.ts";
import { isSubjectName, useOfArguments } from "./conditions.ts";
import { construct, plainBuilder } from "./construct.ts";
import { useEmitter } from "./emitters.ts";
import { escape, open, possiblyCall } from "./escape.ts";
import { evaluate, evaluateList, leaveChainIfAbsent, placeOf, type Place } from "./expressions.ts";
import { NO_CHANGES } from "./flow.ts";
import { invoke } from "./invoke.ts";
import { attemptHelper } from "./libraries/attempts.ts";
import { callBack, callInLibrary, newInLibrary } from "./libraries/calls.ts";
import { callLibraryValue } from "./libraries/entry.ts";
import { callModuleHelper } from "./libraries/modules.ts";
import { mayFire } from "./listeners.ts";
import { forgetKeys, knownKeysOf } from "./literals.ts";
import type { Machine } from "./machine.ts";
import { coarsen } from "./memo.ts";
import { settle } from "./names.ts";
import { iterate } from "./patterns.ts";
import { isWorthRunning, memberClosure, readProperty, tryMembers } from "./properties.ts";
import { callKnownMethod, newCollection } from "./thorough.ts";
import {
  ANY_ARGUMENTS,
  NO_ARGUMENTS,
  TRUTHY,
  UNDEFINED,
  UNKNOWN,
  constant,
  isTracked,
  itemAt,
  listOf,
  lookUp,
  type Closure,
  type List,
  type Obj,
  type Value,
} from "./values.ts";
import type { Use } from "./watcher.ts";

export interface Call {
  readonly node: TS.CallExpression | TS.TaggedTemplateExpression;
  readonly callee: TS.Expression;
  readonly holder: Value;
  readonly key: Key | undefined;
  readonly args: List;
  /** The callee's name, where it is written. */
  readonly site: TS.Node;
}

export function evaluateCall(m: Machine, node: TS.CallExpression | TS.TaggedTemplateExpression, use: Use): Value {
  const { ts } = m;
  if (isSuperCall(ts, node as TS.Node)) {
    m.activation.onSuperCall?.(() => evaluateList(m, (node as TS.CallExpression).arguments));
    return m.activation.receiver.value;
  }
  const callee = unwrap(ts, ts.isCallExpression(node) ? node.expression : node.tag);
  const site = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  const isOptional = ts.isCallExpression(node) && node.questionDotToken !== undefined;
  const place = placeOf(m, callee);
  let target = place.read(isOptional ? "absence" : "value");
  if (isOptional) leaveChainIfAbsent(m, callee, target);
  const args = ts.isCallExpression(node)
    ? evaluateList(m, node.arguments, (index) => useOfArgument(m, node, target, index))
    : evaluateSpans(m, node.template);
  if (m.flow.isDead) return UNKNOWN;
  if (target.kind !== "closure") mayFire(m, callee, target, place);
  if (m.isInLibrary)
    return callModuleHelper(m, callee, target, args) ?? callInLibrary(m, target, place.holder, args, site, place.key, use);
  if (target.kind !== "closure") useEmitter(m, { node, callee, holder: place.holder, key: place.key, args, site });
  const result = m.isThorough && callKnownMethod(m, { node, callee, holder: place.holder, key: place.key, args, site });
  if (result) return result;
  const isFollowed = m.watcher.caresFor || [target, place.holder, args].some(isTracked);
  if (!isFollowed && !(m.isThorough && mayBeOurs(m, callee, target, place))) return callUntracked(m, callee, place, args);

  const { key } = place;
  const holder = settle(m, place.holder);
  if (holder !== place.holder && holder.kind === "object") target = readProperty(m, holder, key, { node: site, use: "value" });
  if (holder.kind === "closure" && key !== undefined && !holder.own) return callFunctionMethod(m, holder, key, args, site, use);
  if (holder === m.watcher.subject && key === undefined) tryMembers(m, "method", args, site);
  // The usual call takes the shortest way, since the stack bounds how deep calls are followed.
  const only = settle(m, target);
  if (only.kind === "closure" && !only.own) return callClosure(m, only, holder, args, site, use);
  return m.distribute(target, (option) => {
    const known = settle(m, m.decideBy(option));
    const call = { node, callee, holder, key, args, site };
    if (known.kind === "closure" && !known.own) return callClosure(m, known, holder, args, site, use);
    if (known.kind === "closure" || known.kind === "global") return callLibraryValue(m, known, call) ?? loseCall(m, known, call);
    return known.kind === "constant" ? UNKNOWN : callUnresolved(m, call, use);
  });
}

/** A parameter's default is a test for absence. */
function useOfArgument(m: Machine, { expression, arguments: given }: TS.CallExpression, target: Value, index: number): Use {
  const use = useOfArguments(m, unwrap(m.ts, expression));
  const argument = given[index] && unwrap(m.ts, given[index]);
  const isField = argument && m.ts.isPropertyAccessExpression(argument) && isSubjectName(m, argument.expression);
  const callee = isField && use === "value" ? settle(m, target) : undefined;
  if (callee?.kind !== "closure" || callee.boundArguments) return use;
  return callee.node.parameters.filter(({ name }) => name.getText() !== "this")[index]?.initializer ? "absence" : use;
}

/** Such a call cannot reach the watched object, but it can list the keys that a loop will copy onto it. */
function callUntracked(m: Machine, callee: TS.Expression, { key, holder }: Place, args: List): Value {
  const lists = (key === "keys" || key === "entries") && m.world.resolver.globalName(callee) === `Object.${key}`;
  const keys = lists ? knownKeysOf(m, itemAt(args, 0))?.map(constant) : undefined;
  if (keys) return { kind: "list", items: key === "keys" ? keys : keys.map((name) => listOf(name, UNKNOWN)), isWhole: true };
  forgetKeys(m, args);
  open(m, listOf(holder, args));
  return UNKNOWN;
}

function mayBeOurs(m: Machine, callee: TS.Expression, target: Value, { holder }: Place): boolean {
  const isModelled = /^(Object\.assign|Array\.isArray|Boolean)$/.test(m.world.resolver.globalName(callee) ?? "");
  return isModelled || settle(m, target).kind === "closure" || settle(m, holder).kind === "object";
}

export function loseCall(m: Machine, callee: Value, { holder, args, site }: Pick<Call, "holder" | "args" | "site">): Value {
  const given = { ...args, items: [callee, holder, ...args.items] };
  escape(m, given);
  possiblyCall(m, given, site);
  return UNKNOWN;
}

/** Calls a value, if it is a function that we can see. */
export function callValue(m: Machine, value: Value, thisValue: Value, args: List, site: TS.Node): Value {
  if (m.isInLibrary) return callInLibrary(m, value, thisValue, args, site);
  return m.distribute(value, (option) => {
    const known = settle(m, m.decideBy(option));
    const call = { holder: thisValue, key: undefined, args, site };
    if (known.kind === "closure" && known.own) return callLibraryValue(m, known, call) ?? loseCall(m, known, call);
    if (known.kind === "closure") return callClosure(m, known, thisValue, args, site, "value");
    if (known.kind !== "constant") m.watcher.outside?.runUnseen();
    return UNKNOWN;
  });
}

export function callMethod(m: Machine, object: Obj, key: Key, args: List, site: TS.Node): Value {
  return callValue(m, readProperty(m, object, key, { node: site, use: "value" }), object, args, site);
}

/** Calls a function of the program, if that can matter. */
export function callClosure(m: Machine, callee: Closure, thisValue: Value, args: List, site: TS.Node, use: Use): Value {
  if (m.isInLibrary) return callBack(m, callee, thisValue, args, site, use);
  if (isWorthRunning(m, callee.node, [callee, thisValue, args])) return invoke(m, callee, thisValue, args, site, use);
  const result = m.isThorough ? attemptHelper(m, () => invoke(m, callee, thisValue, args, site, use)) : undefined;
  if (!result) open(m, listOf(callee, thisValue, args));
  return result ?? UNKNOWN;
}

function evaluateSpans(m: Machine, template: TS.TemplateLiteral): List {
  const spans = m.ts.isTemplateExpression(template) ? template.templateSpans : [];
  return { kind: "list", items: [TRUTHY, ...spans.map(({ expression }) => evaluate(m, expression))] };
}

function callFunctionMethod(m: Machine, callee: Closure, key: Key, args: List, site: TS.Node, use: Use): Value {
  const thisValue = itemAt(args, 0);
  const others = { ...args, items: args.items.slice(1) };
  switch (key) {
    case "call":
      return callClosure(m, callee, thisValue, others, site, use);
    case "apply":
      return callClosure(m, callee, thisValue, others.items[0] ? iterate(m, others.items[0], site) : NO_ARGUMENTS, site, use);
    case "bind":
      return {
        ...callee,
        receiver: callee.receiver ?? { value: thisValue, isBound: true },
        boundArguments: [...(callee.boundArguments ?? []), ...others.items],
        tracked: callee.tracked || isTracked(args),
      };
    default:
      return UNKNOWN;
  }
}

/** The callee is a method of some object that we did not see made, or is not ours at all. */
function callUnresolved(m: Machine, call: Call, use: Use): Value {
  const {
    ts,
    world: { resolver, hierarchy },
  } = m;
  const { callee, holder, args, site } = call;
  // A type is dear. A closure in code that may never run is tried in any case, whoever gets it.
  const matters = (arg: Value): boolean =>
    arg.kind === "closure" ? m.flow.reach === "live" && (arg.tracked || m.watcher.caresFor !== undefined) : isTracked(arg);
  const asksType =
    ts.isPropertyAccessExpression(callee) &&
    [...args.items, args.rest ?? UNKNOWN].some(matters) &&
    (CALLS_AT_ONCE.has(callee.name.text) || hierarchy.methodsNamed(callee.name.text).length > 0) &&
    holder.kind !== "list" &&
    !resolver.globalName(callee)?.includes(".");
  const declaration = asksType ? resolver.memberByType(callee) : undefined;
  const method = holder.kind === "object" && m.lineageOf(holder) ? undefined : resolver.asOwnFunction(declaration);
  const isOverridable =
    declaration && (!ts.isClassLike(declaration.parent) || !method || hierarchy.hasSubclass(declaration.parent));
  if (isOverridable && m.world.context.isOwn(declaration)) tryImplementations(m, call);
  if (!method && args.items.includes(m.watcher.subject) && m.watcher.calledBack && isCallback(m, call))
    m.watcher.calledBack(site);
  if (!method || !ts.isMethodDeclaration(method)) return callForeign(m, call, declaration);

  const owner = ts.isClassLike(method.parent) ? method.parent : undefined;
  const home = owner && { lineage: hierarchy.lineageOf(owner), side: "instance" as const };
  const run = (): Value => callClosure(m, memberClosure(m, method, home), UNKNOWN, args, site, use);
  // A subclass may do otherwise.
  return owner && hierarchy.hasSubclass(owner) ? m.choose(undefined, run, () => UNKNOWN) : run();
}

/** A parameter, or a member of something given to the code that is declared by one of our types but has no code. */
function isCallback(m: Machine, { callee, holder, key }: Call): boolean {
  const { context, resolver } = m.world;
  if (m.ts.isIdentifier(callee)) return lookUp(m.activation.scope, callee.text) !== undefined;
  if (!m.ts.isPropertyAccessExpression(callee) || holder.kind === "named" || keepsForLater(key!)) return false;
  const member = resolver.memberByType(callee);
  return member !== undefined && context.isOwn(member) && !resolver.asOwnFunction(member);
}

/** The watched object goes to a method of one of our interfaces or bases. Any method of that name may be the one. */
function tryImplementations(m: Machine, { key, args, site }: Call): void {
  const {
    ts,
    world: { context, hierarchy },
  } = m;
  if (key === undefined || !args.items.includes(m.watcher.subject) || !m.watcher.mindsPossibleCode()) return;
  const isFirst = m.memo.isFirstTry(`${key} ${m.memo.signature([coarsen(args)], "blind")}`);
  for (const method of isFirst || context.settings.onReference ? hierarchy.methodsNamed(key) : []) {
    context.settings.onReference?.(site.getSourceFile(), method.getSourceFile());
    if (!isFirst || !method.body || !ts.isClassLike(method.parent)) continue;
    const callee = memberClosure(m, method, { lineage: hierarchy.lineageOf(method.parent), side: "instance" });
    m.flow.possibly(() => invoke(m, callee, UNKNOWN, args, site, "value"));
  }
}

export function evaluateNew(m: Machine, node: TS.NewExpression): Value {
  const callee = evaluate(m, node.expression);
  const args = evaluateList(m, node.arguments ?? []);
  if (m.flow.isDead) return UNKNOWN;
  if (m.isInLibrary) return newInLibrary(m, callee, args, node);
  const collection = m.isThorough && newCollection(m, node, args);
  if (collection) return collection;
  if (!m.watcher.caresFor && !isTracked(args)) {
    const made = m.isThorough ? buildHelper(m, node, settle(m, callee), args) : undefined;
    if (!made) open(m, args);
    return made ?? (callee.kind === "named" ? { kind: "named", node, isObject: true } : TRUTHY);
  }
  const made = buildObject(m, node, callee, args);
  if (made) return made;
  // A class that comes from a parameter or a property may be any of the program's.
  const isGiven = m.ts.isIdentifier(unwrap(m.ts, node.expression))
    ? callee.kind !== "named"
    : !m.world.resolver.declarationOf(node.expression);
  if (isGiven && args.items.includes(m.watcher.subject)) m.watcher.calledBack?.(node);
  return newForeign(m, node, args);
}

/** Undefined unless the class is one of the program's. */
export function buildObject(m: Machine, node: TS.Node, callee: Value, args: List): Value | undefined {
  const known = settle(m, callee);
  const lineage = known.kind === "object" && known.isClass ? known.lineage : undefined;
  if (!lineage) return undefined;
  const object: Obj = {
    kind: "object",
    origin: node,
    lineage,
    tracked: isTracked(args),
    isOpen: m.isThorough ? false : undefined,
  };
  const { memo, callPath } = m;
  const identity = `new${memo.signature([known], "coarse")}`;
  const matters = lineage.levels.some(({ model }) => isWorthRunning(m, model.node, [args]));
  const blindKey = `${identity}${memo.signature(args.items.filter(isTracked), "blind")}${m.flow.reach}`;
  const isRepeat = m.flow.reach === "possible" || memo.precisionFor(lineage.model.node) !== "exact";
  if (!matters || memo.active.has(identity) || (isRepeat && memo.recall(blindKey)))
    return memo.recall(blindKey)?.result ?? object;

  memo.countRun(lineage.model.node);
  memo.active.add(identity);
  m.callPath = m.extendCallPath(`new ${lineage.model.name}()`, node, lineage.model.node);
  construct(m, lineage, object, isRepeat && !isTracked(args) ? ANY_ARGUMENTS : args, plainBuilder(m, object));
  m.callPath = callPath;
  memo.active.delete(identity);
  if (isRepeat) memo.remember(blindKey, { result: object, changes: NO_CHANGES, reach: m.flow.reach });
  return m.flow.isDead ? UNDEFINED : object;
}

/** An object that is given nothing tracked, made for the values that its fields start with. */
function buildHelper(m: Machine, node: TS.NewExpression, callee: Value, args: List): Value | undefined {
  const lineage = callee.kind === "object" && callee.isClass ? callee.lineage : undefined;
  if (!lineage || lineage.foreign || lineage.isBroken) return undefined;
  const object: Obj = { kind: "object", origin: node, lineage, tracked: false, isOpen: false };
  const build = (): Value => (construct(m, lineage, object, args, plainBuilder(m, object)), object);
  return attemptHelper(m, () => m.onPath(`new ${lineage.model.name}()`, node, build));
}
