// A library's function that makes a reader, which throws until someone has given it a value.
import type * as TS from "typescript";
import { Machine, type World } from "../machine.ts";
import { NO_ARGUMENTS, UNDEFINED, UNKNOWN, type Value } from "../values.ts";
import { NO_WATCHER } from "../watcher.ts";
import { callInLibrary } from "./calls.ts";
import { enter } from "./following.ts";
import { load } from "./loader.ts";

/** Whether `callee()` returns a function, and a call of that throws on every path. */
export function makesFunctionThatThrows(world: World, callee: TS.Expression): boolean {
  const name = world.libraries.imports.nameOf(callee);
  if (!name) return false;
  const m = new Machine(world, NO_WATCHER);
  let throws = false;
  const run = (): Value => {
    const made = callInLibrary(m, load(m, m.currentLoader.import(name)), UNDEFINED, NO_ARGUMENTS, callee);
    if (made.kind !== "closure" || m.flow.isDead) return UNKNOWN;
    callInLibrary(m, made, UNDEFINED, NO_ARGUMENTS, callee);
    throws = m.flow.isDead;
    return UNKNOWN;
  };
  enter(m, callee, undefined, run, () => true, 1);
  return throws;
}
