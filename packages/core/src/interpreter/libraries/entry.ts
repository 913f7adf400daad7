// Calls from the program's code into a library's. What is not followed is left to the caller, to treat as unknown code.
import type * as TS from "typescript";
import { factAbout, isFactMethod } from "../../libraries/facts.ts";
import type { LibraryName } from "../../libraries/imports.ts";
import type { Key } from "../../model/resolver.ts";
import { unwrap } from "../../model/syntax.ts";
import { keepsForLater } from "../built-ins.ts";
import type { Call } from "../calls.ts";
import { isSubjectName } from "../conditions.ts";
import { escape, possiblyCall } from "../escape.ts";
import { invoke } from "../invoke.ts";
import { LISTENS } from "../listeners.ts";
import { forgetKeys } from "../literals.ts";
import type { Machine } from "../machine.ts";
import { literalOf } from "../names.ts";
import { readProperty } from "../properties.ts";
import { runGetter, runSetter } from "../traced.ts";
import {
  NO_ARGUMENTS,
  SELF,
  TRUTHY,
  UNDEFINED,
  UNKNOWN,
  isTracked,
  join,
  listOf,
  optionsOf,
  type List,
  type Value,
} from "../values.ts";
import { baseChainOf, findInBase } from "./bases.ts";
import { callInLibrary, newInLibrary } from "./calls.ts";
import { adopt, enter, type Followed } from "./following.ts";
import { load } from "./loader.ts";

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
  // Nobody is blamed for code that only may run, so it is worth reading only to spare the overrides.
  const isWorthReading = m.flow.reach === "live" || (holder === SELF && m.watcher.reliesOnBase?.());
  if (!isWorthReading || (keepsForLater(key ?? name?.path.at(-1) ?? "") && holder.kind !== "object")) return undefined;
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
    const isInherited = m.lineageOf(holder)?.foreign?.origin !== undefined && !m.flow.get(holder, key) && !LISTENS.has(key);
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

/** The program's code reads or assigns a property for which the library's base may have an accessor. */
export function useAccessorOfBase(m: Machine, key: Key, site: TS.Node, value?: Value): void {
  const foreign = m.lineage?.foreign;
  if (foreign?.kind !== "library" || m.flow.reach !== "live" || !m.watcher.reliesOnBase?.() || m.flow.get(SELF, key)) return;
  if ((foreign.member(key) ?? "method") === "method" || foreign.isOfPlatform(key) || m.lineage!.declarersOf(key).length > 0)
    return;
  const access = { node: site, use: "value" } as const;
  const run = (): Value => {
    if (value) runSetter(m, baseChainOf(m, SELF), key, SELF, value, access);
    else runGetter(m, findInBase(m, SELF, key) ?? UNDEFINED, SELF, access);
    return UNKNOWN;
  };
  m.flow.possibly(() => finish(m, site, NO_ARGUMENTS, enter(m, site, key, run)) ?? m.watcher.passedToUnknownCode?.(site));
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

/** `store.subscribe(…)` on a field or constant that is `new Store(0)` or `writable(0)`. It can only add a path to blame. */
function callOnFreshObject(m: Machine, call: Call, label: string): void {
  const { key, args, site } = call;
  const maker = makerOf(m, call);
  const name = maker && m.world.libraries.imports.nameOf(maker.expression);
  if (!name || factAbout(name) || args.items.includes(m.watcher.subject)) return;
  const given = listOf(...(maker.arguments ?? []).map((argument) => literalOf(m.ts, argument) ?? UNKNOWN));
  const run = (): Value => {
    const callee = load(m, m.currentLoader.import(name));
    const object = m.ts.isNewExpression(maker)
      ? newInLibrary(m, callee, given, site)
      : callInLibrary(m, callee, UNDEFINED, given, site);
    const method = readProperty(m, object, key, { node: site, use: "value" });
    return callInLibrary(m, unlabelled(method), object, adopt(m, args), site);
  };
  enter(m, site, label, run, () => true, 1);
}

function makerOf(m: Machine, { holder, callee }: Call): TS.NewExpression | TS.CallExpression | undefined {
  const { ts, world } = m;
  const written = ts.isPropertyAccessExpression(callee) ? unwrap(ts, callee.expression) : undefined;
  let node = holder.kind === "named" ? world.resolver.definitionOf(holder.node) : written;
  if (node && ts.isPropertyAccessExpression(node) && isSubjectName(m, node.expression)) {
    const key = world.resolver.keyOfName(node.name);
    const initializer = m.lineage?.declarersOf(key)[0]?.fieldOf(key)?.initializer;
    node = initializer && m.flow.get(SELF, key)?.isCertain ? unwrap(ts, initializer) : undefined;
  }
  if (node && ts.isNewExpression(node)) return node;
  // `inject(Store)` only finds an object that someone else has made.
  return node && ts.isCallExpression(node) && !node.arguments.some(ts.isIdentifier) ? node : undefined;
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
