// Where the program's code goes into a library's. Each build of the library is followed in turn: the first as code that
// runs, the others as code that may. What cannot be followed is left to the caller, to treat as unknown code.
import type * as TS from "typescript";
import { factAbout, isFactMethod } from "../../libraries/facts.ts";
import type { LibraryName } from "../../libraries/imports.ts";
import type { Origin } from "../../model/foreign.ts";
import type { Lineage } from "../../model/lineage.ts";
import type { Key } from "../../model/resolver.ts";
import type { FunctionNode } from "../../model/syntax.ts";
import { keepsForLater } from "../built-ins.ts";
import type { Call } from "../calls.ts";
import { escape, possiblyCall } from "../escape.ts";
import { invoke } from "../invoke.ts";
import { forgetKeys, traceLiteral } from "../literals.ts";
import { createActivation, type Machine, type World } from "../machine.ts";
import { literalOf } from "../names.ts";
import { readProperty } from "../properties.ts";
import { findInChain } from "../traced.ts";
import {
  TRUTHY,
  UNDEFINED,
  UNKNOWN,
  global,
  isTracked,
  join,
  listOf,
  optionsOf,
  type List,
  type Obj,
  type Value,
} from "../values.ts";
import { attempt } from "./attempts.ts";
import { callInLibrary, newInLibrary } from "./calls.ts";
import { constructOn, prototypeOf } from "./classes.ts";
import { load, loaderOf } from "./loader.ts";

/** Syntax nodes for one call or one base's construction, in one build. */
export const LIBRARY_WORK = 40_000;
const MAX_BUILDS = 12;

export interface Followed {
  /** Undefined if not even the first build could be run. */
  readonly result: Value | undefined;
  /** The tracked values that went on to unknown code. */
  readonly lost: readonly Value[];
  /** Why some of it was not followed. */
  readonly unread: string | undefined;
}

/** A call of the program's whose callee is not the program's. Undefined if it was not followed. */
export function callLibrary(m: Machine, call: Call): Value | undefined {
  const { callee, holder, key, args, site } = call;
  if (m.watcher.outside || ![holder, args].some(isTracked)) return undefined;
  const name = holder.kind === "object" ? undefined : (m.world.libraries.imports.nameOf(callee) ?? methodWithFact(m, call));
  const label = key?.startsWith("\0") ? "a method" : `${key ?? callee.getText()}()`;
  const run = (target: () => Value, receiver: () => Value): Value | undefined =>
    finish(
      m,
      site,
      args,
      enter(m, site, label, () => callInLibrary(m, unlabelled(target()), receiver(), adopt(m, args), site)),
    );
  if (name && factAbout(name))
    return run(
      () => m.currentLoader.import(name),
      () => UNDEFINED,
    );
  // Nobody is blamed for code that only may run, so reading it is not worth its time.
  if (m.flow.reach !== "live" || (keepsForLater(key ?? name?.path.at(-1) ?? "") && holder.kind !== "object")) return undefined;
  if (name) {
    const owner = { ...name, path: name.path.slice(0, -1) };
    const isMethod = owner.path.length > 0 || key !== undefined;
    return run(
      () => load(m, m.currentLoader.import(name)),
      () => (isMethod ? m.currentLoader.import(owner) : UNDEFINED),
    );
  }
  if (key === undefined) return undefined;
  if (holder.kind === "object") {
    const isInherited = m.lineageOf(holder)?.foreign?.origin !== undefined && !m.flow.get(holder, key);
    return isInherited
      ? run(
          () => findInBase(m, holder, key) ?? UNKNOWN,
          () => holder,
        )
      : undefined;
  }
  callOnFreshObject(m, call, label);
  return undefined;
}

/** A call of the program's, on a function or object that a library has handed it. */
export function callLibraryValue(
  m: Machine,
  target: Value,
  { holder, key, args, site }: Omit<Call, "node" | "callee">,
): Value | undefined {
  const label = `${key?.startsWith("\0") ? "a method" : (key ?? site.getText())}()`;
  return finish(
    m,
    site,
    args,
    enter(m, site, label, () => callInLibrary(m, unlabelled(target), holder, adopt(m, args), site)),
  );
}

export function newLibraryObject(m: Machine, node: TS.NewExpression, args: List): Value | undefined {
  const name = m.watcher.outside || !isTracked(args) ? undefined : m.world.libraries.imports.nameOf(node.expression);
  if (!name || (m.flow.reach !== "live" && !factAbout(name))) return undefined;
  const made = enter(m, node, undefined, () =>
    newInLibrary(m, m.currentLoader.import(name), adopt(m, args), node, `new ${name.path.at(-1) ?? node.expression.getText()}()`),
  );
  const result = finish(m, node, args, made);
  return result === UNKNOWN ? TRUTHY : result;
}

/** Runs a library's function whatever it is given, as a decorator's factory needs. Undefined if it cannot be read. */
export function runLibrary(m: Machine, callee: TS.Expression, args: List, site: TS.Node): Value | undefined {
  const name = m.world.libraries.imports.nameOf(callee);
  if (!name) return undefined;
  const run = (): Value => {
    const target = load(m, m.currentLoader.import(name));
    return target.kind === "closure" ? invoke(m, target, UNDEFINED, adopt(m, args), site, "value") : UNKNOWN;
  };
  return enter(m, site, undefined, run).result;
}

/** The function that a name of the program stands for in a library's first build. */
export function libraryFunctionOf(world: World, expression: TS.Expression): FunctionNode | undefined {
  const name = world.libraries.imports.nameOf(expression);
  const value = name && loaderOf(world, 0).lazily((m) => load(m, m.currentLoader.import(name)))();
  return value?.kind === "closure" ? value.node : undefined;
}

/** Runs the constructor of a base that is not the program's. Gives the reason if any of it could not be followed. */
export function constructLibraryBase(m: Machine, level: Lineage, object: Obj, args: List): string | undefined {
  const { foreign, model } = level;
  const site = model.superCalls[0] ?? model.heritage!;
  if (!foreign?.origin) return "it is not imported from a module that can be found";
  let isReplaced = false;
  const { result, lost, unread } = enter(
    m,
    site,
    undefined,
    () => {
      const made = constructOn(m, baseValueOf(m, foreign.origin!), object, adopt(m, args), site);
      isReplaced ||= optionsOf(made).some((value) => value !== object);
      return made;
    },
    (value) => value.kind === "object",
  );
  if (!result) return unread;
  if (lost.some(({ kind }) => kind === "object"))
    return unread ?? "its constructor hands the object to code that cannot be followed";
  return isReplaced ? "its constructor may return another object" : undefined;
}

/** What the library's side of an object's prototype chain has for a key. */
export function findInBase(m: Machine, object: Obj, key: Key): Value | undefined {
  const chain = baseChainOf(m, object);
  const found = findInChain(m, chain, key);
  // The platform's classes have no code to read, but their declarations say which keys they have.
  const isGuess = (value: Value): boolean => value.kind === "global" && !value.name.startsWith("Object.");
  if (!found || object.isClass || !optionsOf(found).some(isGuess) || m.lineageOf(object)!.foreign!.isOfPlatform(key))
    return found;
  return optionsOf(found)
    .map((value) => (isGuess(value) ? UNDEFINED : value))
    .reduce(join);
}

export function baseChainOf(m: Machine, object: Obj): Value {
  const foreign = m.lineageOf(object)?.foreign;
  if (!foreign) return global(object.isClass ? "Function.prototype" : "Object.prototype");
  const base = foreign.origin ? baseValueOf(m, foreign.origin) : UNKNOWN;
  return object.isClass ? base : prototypeOf(m, base);
}

function baseValueOf(m: Machine, origin: Origin): Value {
  return m.currentLoader.once(m, origin, (loading) => {
    if (origin.kind === "global") return global(origin.name);
    if (origin.kind === "import") return load(loading, loading.currentLoader.import(origin.name));
    const args = origin.arguments.map((argument) => (argument ? baseValueOf(loading, argument) : UNKNOWN));
    const mixin = baseValueOf(loading, origin.callee);
    const owner = origin.callee.kind === "import" && origin.callee.name.path.length > 1 ? origin.callee.name : undefined;
    const holder = owner ? load(loading, loading.currentLoader.import({ ...owner, path: owner.path.slice(0, -1) })) : UNDEFINED;
    return callInLibrary(loading, mixin, holder, listOf(...args), origin.node);
  });
}

/** `subject.subscribe(…)` on a field whose initializer is `new Subject(0)`. It can only add a path to blame. */
function callOnFreshObject(m: Machine, { holder, key, args, site }: Call, label: string): void {
  const node = holder.kind === "named" && holder.isObject ? holder.node : undefined;
  const name = node && m.ts.isNewExpression(node) ? m.world.libraries.imports.nameOf(node.expression) : undefined;
  if (!name || factAbout(name) || args.items.includes(m.watcher.subject)) return;
  const given = ((node as TS.NewExpression).arguments ?? []).map((argument) => literalOf(m.ts, argument) ?? UNKNOWN);
  const run = (): Value => {
    const object = newInLibrary(m, load(m, m.currentLoader.import(name)), listOf(...given), site);
    const method = readProperty(m, object, key, { node: site, use: "value" });
    return callInLibrary(m, unlabelled(method), object, adopt(m, args), site);
  };
  enter(m, site, label, run, () => true, 1);
}

function methodWithFact({ ts, world: { resolver, libraries } }: Machine, { callee, key }: Call): LibraryName | undefined {
  const owner =
    key !== undefined && isFactMethod(key) && ts.isPropertyAccessExpression(callee) && resolver.memberByType(callee)?.parent;
  return owner && ts.isClassDeclaration(owner) ? libraries.imports.nameOfMethod(owner, key) : undefined;
}

/** The program's own name for it is on the path already. */
function unlabelled(callee: Value): Value {
  return callee.kind === "closure" && callee.own ? { ...callee, label: "" } : callee;
}

function enter(
  m: Machine,
  site: TS.Node,
  label: string | undefined,
  run: () => Value,
  endsIt: (lost: Value) => boolean = () => true,
  maxBuilds = MAX_BUILDS,
): Followed {
  const { flow, activation, callPath, isBehindCondition, isAgnostic, doubts, lost, findings, currentLoader, chainEnd } = m;
  const start = flow.open();
  m.callPath = m.extendCallPath(label, site);
  Object.assign(m, { hasTraced: true, isAgnostic: false, doubts: 0, lost: [], findings: { builds: 1 } });
  m.libraryDepth++;
  let result: Value | undefined;
  for (let build = 0; build < Math.min(m.findings.builds, maxBuilds) && !m.lost.some(endsIt); build++) {
    if (build > 0) {
      if (!m.watcher.mindsPossibleCode()) break;
      flow.jump(start);
      flow.restart(start);
      flow.reach = "possible";
    }
    m.currentLoader = loaderOf(m.world, build);
    m.activation = createActivation({ value: UNKNOWN, isBound: true }, undefined);
    m.activation.isLibrary = true;
    // Whatever reading a library finds is a warning.
    m.isBehindCondition = true;
    const value = attempt(m, LIBRARY_WORK, run, true);
    if (!value || flow.isDead) {
      m.findings.unread ??= value ? "its code seems always to throw" : `following it takes more than ${LIBRARY_WORK} steps`;
      flow.restart(start);
      result = undefined;
      break;
    }
    result ??= value;
  }
  flow.land(start);
  m.libraryDepth--;
  const isCut = m.findings.builds > MAX_BUILDS;
  const followed = {
    result: isCut ? undefined : result,
    lost: m.lost,
    unread: isCut ? `it has more than ${MAX_BUILDS} builds` : m.findings.unread,
  };
  Object.assign(m, { activation, callPath, isBehindCondition, isAgnostic, doubts, lost, findings, currentLoader, chainEnd });
  return followed;
}

/** What the program's code goes on with. It may not rely on anything that only one build gives. */
function finish(m: Machine, site: TS.Node, args: List, { result, lost }: Followed): Value | undefined {
  forgetKeys(m, args);
  if (!result) return undefined;
  const returnsObject = optionsOf(result).some((value) => value.kind === "object" && value.tracked);
  if (returnsObject) escape(m, result);
  if (lost.some((value) => value.kind === "object")) m.timesEscaped++;
  if (lost.includes(m.watcher.subject) || optionsOf(result).includes(m.watcher.subject)) m.watcher.passedToUnknownCode?.(site);
  // The builds that were not tried may call anything.
  if (lost.length > 0) possiblyCall(m, args, site);
  const kept = (value: Value): Value =>
    !isTracked(value) || value.kind === "object" ? UNKNOWN : value.kind === "closure" ? { ...value, isIndirect: true } : value;
  return optionsOf(result).map(kept).reduce(join);
}

/** The library gets traced copies of the literals that the program writes as arguments. */
function adopt(m: Machine, args: List): List {
  return { ...args, items: args.items.map((value) => traceLiteral(m, value)) };
}
