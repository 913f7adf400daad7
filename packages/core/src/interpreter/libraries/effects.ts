// Whether a library's function only makes a value, as `signal(0)` and `new Subject()` do.
import type * as TS from "typescript";
import { cached } from "../../context.ts";
import { Machine, type World } from "../machine.ts";
import { UNKNOWN, listOf, type Value } from "../values.ts";
import { NO_WATCHER } from "../watcher.ts";
import { attempt } from "./attempts.ts";
import { callInLibrary, newInLibrary } from "./calls.ts";
import { Loader, load } from "./loader.ts";

/** `reads`: it may answer differently each time. */
export type LibraryEffect = "nothing" | "reads" | "writes";

/** Sparing a rewrite is not worth parsing a larger file. */
const MAX_FILE_BYTES = 50_000;
const WORK = 2000;

const worlds = new WeakMap<World, { readonly loader: Loader; readonly effects: Map<string, LibraryEffect> }>();

/** For a call or a `new` of an import, with any values for its arguments. */
export function effectInLibrary(world: World, callee: TS.Expression, count: number): LibraryEffect {
  const name = world.libraries.imports.nameOf(callee);
  if (!name) return "writes";
  const { loader, effects } = cached(worlds, world, () => ({ loader: new Loader(world, 0, MAX_FILE_BYTES), effects: new Map() }));
  const isNew = world.context.ts.isNewExpression(callee.parent);
  return cached(effects, JSON.stringify([world.libraries.sources.buildsOf(name)[0], name.path, count, isNew]), () => {
    const m = new Machine(world, NO_WATCHER);
    Object.assign(m, { currentLoader: loader, hasTraced: true, isInHelper: true });
    m.activation.isLibrary = true;
    const args = listOf(...Array.from({ length: count }, () => UNKNOWN));
    const run = (): Value => {
      const target = load(m, loader.import(name));
      return isNew ? newInLibrary(m, target, args, callee) : callInLibrary(m, target, UNKNOWN, args, callee);
    };
    return attempt(m, WORK, run, true) && !m.flow.isDead ? m.effect : "writes";
  });
}
