// Calls and `new` inside library code, where functions are ordinary values and every one of them may matter.
import type * as TS from "typescript";
import { LIT_INITIALIZERS, QUIET_METHODS, WAITING_CLASSES, factAbout } from "../../libraries/facts.ts";
import { NO_MEMBERS } from "../../model/classes.ts";
import type { Lineage } from "../../model/lineage.ts";
import type { Key } from "../../model/resolver.ts";
import { CALLS_AT_ONCE, keepsForLater } from "../built-ins.ts";
import { callMethod, callValue } from "../calls.ts";
import { escape, possiblyCall } from "../escape.ts";
import { invoke } from "../invoke.ts";
import { STORES, putAway } from "../listeners.ts";
import type { Machine } from "../machine.ts";
import { settle } from "../names.ts";
import { isWorthRunning } from "../properties.ts";
import { tracedOf } from "../traced.ts";
import {
  ANY_ARGUMENTS,
  SELF,
  TRUTHY,
  UNDEFINED,
  UNKNOWN,
  isTracked,
  listOf,
  optionsOf,
  type Closure,
  type Imported,
  type List,
  type Value,
} from "../values.ts";
import type { Use } from "../watcher.ts";
import { HELPER_WORK, attemptHelper } from "./attempts.ts";
import { instantiate, isConstructor } from "./classes.ts";
import { applyFact } from "./facts.ts";
import { load } from "./loader.ts";
import { callStandard, newStandard } from "./standard.ts";

export function callInLibrary(
  m: Machine,
  target: Value,
  holder: Value,
  args: List,
  site: TS.Node,
  key?: Key,
  use: Use = "value",
): Value {
  return m.distribute(target, (option) => {
    const known = settle(m, option);
    switch (known.kind) {
      case "imported": {
        const fact = factAbout(known.name);
        if (fact) return applyFact(m, fact, args, site);
        return isWorthLoading(m, known, holder, args, site)
          ? callInLibrary(m, load(m, known), holder, args, site, key, use)
          : skip(m, args);
      }
      case "global":
        return callStandard(m, known.name, holder, args, site) ?? callPlatform(m, known.name, holder, args, site);
      case "closure":
        return known.own
          ? callLibraryFunction(m, known, holder, args, site, key, use)
          : callBack(m, known, holder, args, site, use);
      case "constant":
        // A call of nothing throws. If that is all it can do, we have more likely missed a definition.
        return option === target ? callUnknown(m, holder, args, site, key) : UNDEFINED;
      default:
        m.decideBy(known);
        return callUnknown(m, holder, args, site, key);
    }
  });
}

export function newInLibrary(m: Machine, target: Value, args: List, site: TS.Node, label?: string): Value {
  return m.distribute(target, (option) => {
    if (option.kind === "imported") {
      const fact = factAbout(option.name);
      if (fact) m.onPath(label, site, () => applyFact(m, fact, args, site));
      else if (isWorthLoading(m, option, UNDEFINED, args, site)) return newInLibrary(m, load(m, option), args, site, label);
      else skip(m, args);
    } else if (isConstructor(option)) {
      const made = follow(m, site, [args], () => instantiate(m, option, args, site, label));
      if (made) return made;
      callUnknown(m, UNDEFINED, args, site);
    } else if (option.kind === "global") {
      const made = newStandard(m, option.name, args, site);
      if (made) return made;
      if (!WAITING_CLASSES.test(option.name)) callUnknown(m, UNDEFINED, args, site);
      else if (!option.name.endsWith("Observer")) escape(m, args);
    } else if (option.kind !== "constant") callUnknown(m, UNDEFINED, args, site);
    return TRUTHY;
  });
}

/** Whatever the code is given, it may call, keep or change. */
export function callUnknown(m: Machine, holder: Value, args: List, site: TS.Node, key?: Key): Value {
  const { subject } = m.watcher;
  if (key !== undefined && keepsForLater(key) && holder !== subject && key !== "bind") return keep(m, key, args);
  const [callback, thisValue = UNDEFINED] = args.items;
  if (key !== undefined && CALLS_AT_ONCE.has(key) && holder.kind === "unknown" && callback?.kind === "closure") {
    m.flow.sometimes(() =>
      m.inDoubt(() => escape(m, callValue(m, callback, thisValue, { ...ANY_ARGUMENTS, rest: holder }, site))),
    );
    return UNKNOWN;
  }
  if (callback === SELF && holder === UNDEFINED && runsLitInitializer(m, site)) {
    m.keyUses?.keys.add(LIT_INITIALIZERS.calls);
    if (m.lineage!.memberOf(LIT_INITIALIZERS.calls, "instance"))
      m.flow.possibly(() => callMethod(m, SELF, LIT_INITIALIZERS.calls, ANY_ARGUMENTS, site));
    return UNKNOWN;
  }
  const given = { ...args, items: [holder, ...args.items] };
  escape(m, given);
  possiblyCall(m, given, site);
  return UNKNOWN;
}

/** Timers and promises call back after construction. What a collection or an emitter keeps can come out before. */
function keep(m: Machine, name: string, args: List): Value {
  m.noteEffect("writes");
  if (!STORES.has(name)) return UNKNOWN;
  putAway(m, args);
  if (!name.endsWith("EventListener")) escape(m, args);
  return UNKNOWN;
}

function callPlatform(m: Machine, path: string, holder: Value, args: List, site: TS.Node): Value {
  const name = path.slice(path.lastIndexOf(".") + 1);
  if (keepsForLater(name)) return keep(m, name, args);
  return QUIET_METHODS.test(name) && path.includes(".prototype.") ? UNKNOWN : callUnknown(m, holder, args, site);
}

function runsLitInitializer({ lineage, keyUses }: Machine, site: TS.Node): boolean {
  if (!lineage || !LIT_INITIALIZERS.file.test(site.getSourceFile().fileName)) return false;
  if (keyUses) keyUses.runsLitInitializers = true;
  return !addsLitInitializer(lineage);
}

/** An initializer of the program's own, which takes the element as a parameter, may do anything with it. */
export function addsLitInitializer({ levels }: Lineage): boolean {
  return levels.some(
    ({ model: { file, instance } }) => instance !== NO_MEMBERS && LIT_INITIALIZERS.ownInitializer.test(file.text),
  );
}

function callLibraryFunction(
  m: Machine,
  callee: Closure,
  holder: Value,
  args: List,
  site: TS.Node,
  key: Key | undefined,
  use: Use,
): Value {
  // A minifier keeps the names of properties.
  const named = key === undefined || key.startsWith("\0") || callee.label ? callee : { ...callee, label: `${key}()` };
  const run = (): Value => {
    if (!m.beginCall(callee.node)) return callUnknown(m, holder, { ...args, items: [callee, ...args.items] }, site);
    const result = invoke(m, named, holder, args, site, use);
    m.endCall();
    return result;
  };
  return (
    follow(m, callee.node, [callee, holder, args], run) ??
    callUnknown(m, holder, { ...args, items: [callee, ...args.items] }, site)
  );
}

function follow(m: Machine, code: TS.Node, given: readonly Value[], run: () => Value): Value | undefined {
  if (given.some(isTracked)) return run();
  // While a module loads, one call can hold all of it.
  return attemptHelper(m, run, m.loader ? 50 * HELPER_WORK + code.end - code.pos : HELPER_WORK);
}

/** A function of the program. Behind a condition of the library's that cannot be decided, nothing says that it runs. */
export function callBack(m: Machine, callee: Closure, holder: Value, args: List, site: TS.Node, use: Use): Value {
  if (m.keyUses) m.keyUses.callsBack = true;
  if (!isWorthRunning(m, callee.node, [callee, holder, args])) return skip(m, args);
  const run = (): Value => invoke(m, callee, holder, args, site, use);
  if (m.doubts === 0) return run();
  m.flow.possibly(() => escape(m, run()));
  return UNKNOWN;
}

/** A large module is parsed only for a call that may reach the watched object, or that may shape a class. */
function isWorthLoading(m: Machine, { name }: Imported, holder: Value, args: List, site: TS.Node): boolean {
  if (m.world.libraries.sources.isSmallPart(name) || (m.underConstruction && args.items[0] === m.underConstruction)) return true;
  if (!m.loader) return [holder, args].some(isTracked);
  // Compiled decorators stand in a list. Loading for every other call would go on through whole packages.
  const call = m.ts.findAncestor(site, m.ts.isCallExpression);
  if (call && m.ts.isArrayLiteralExpression(call.parent) && m.world.libraries.sources.isSmall(name)) return true;
  const isClass = (value: Value): boolean =>
    value.kind === "imported" ||
    (value.kind === "global" && /^[A-Z]\w+$/.test(value.name)) ||
    /function|prototype/.test(tracedOf(value)?.role ?? "");
  // `Base.extend({ … })`
  const extendsClass = holder.kind === "imported" && holder.name.path.length > 0 && args.items[0]?.kind === "traced";
  return extendsClass || args.items.flatMap(optionsOf).some(isClass);
}

function skip(m: Machine, args: List): Value {
  escape(m, listOf(args));
  return UNKNOWN;
}
