// The library's end of a class of the program: its constructor, and its prototype chain.
import type { Origin } from "../../model/foreign.ts";
import type { Lineage } from "../../model/lineage.ts";
import type { Key } from "../../model/resolver.ts";
import type { Machine } from "../machine.ts";
import { findInChain } from "../traced.ts";
import { UNDEFINED, UNKNOWN, global, join, listOf, optionsOf, type List, type Obj, type Value } from "../values.ts";
import { callInLibrary } from "./calls.ts";
import { constructOn, prototypeOf } from "./classes.ts";
import { adopt, enter } from "./following.ts";
import { load } from "./loader.ts";

export interface BaseRun {
  /** Why some of it could not be followed. */
  readonly unread: string | undefined;
  /** False if it was given up and undone. */
  readonly hasRun: boolean;
}

/** Runs the constructor of a base that is not the program's. */
export function constructLibraryBase(m: Machine, level: Lineage, object: Obj, args: List): BaseRun {
  const { foreign, model } = level;
  const site = model.superCalls[0] ?? model.heritage!;
  if (!foreign?.origin) return { unread: "it is a global, or only the run decides which class it is", hasRun: false };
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
  if (!result) return { unread, hasRun: false };
  if (lost.some(({ kind }) => kind === "object"))
    return { unread: unread ?? "its constructor hands the object to code that cannot be followed", hasRun: true };
  return { unread: isReplaced ? "its constructor may return another object" : undefined, hasRun: true };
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
