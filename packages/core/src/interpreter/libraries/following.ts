// Goes into library code, and follows each of its builds in turn: the first as code that runs, the others as code that may.
import type * as TS from "typescript";
import { cached } from "../../context.ts";
import { createActivation } from "../activation.ts";
import { traceLiteral } from "../literals.ts";
import type { Machine } from "../machine.ts";
import { UNKNOWN, type List, type Value } from "../values.ts";
import { attempt } from "./attempts.ts";
import { loaderOf } from "./loader.ts";

/** Syntax nodes for one call or one base's construction, in one build. */
export const LIBRARY_WORK = 40_000;
/** For all the calls of one construction together. Past it, no further one is followed. */
const RUN_WORK = 60_000;
const MAX_BUILDS = 12;

/** By the topmost class, whose subclasses all run the same code. */
const sitesPastLimit = new WeakMap<object, Set<TS.Node>>();

export interface Followed {
  /** Undefined if not even the first build could be run. */
  readonly result: Value | undefined;
  /** The tracked values that went on to unknown code. */
  readonly lost: readonly Value[];
  /** Why some of it was not followed. */
  readonly unread: string | undefined;
}

export function enter(
  m: Machine,
  site: TS.Node,
  label: string | undefined,
  run: () => Value,
  endsIt: (lost: Value) => boolean = () => true,
  maxBuilds = MAX_BUILDS,
): Followed {
  const { flow, activation, callPath, isBehindCondition, isAgnostic, doubts, lost, findings, currentLoader, chainEnd } = m;
  const tooLong = cached(sitesPastLimit, m.lineage?.levels[0] ?? m, () => new Set());
  const pastLimit = `following it takes more than ${LIBRARY_WORK} steps`;
  if (tooLong.has(site) || m.libraryWork > RUN_WORK) return { result: undefined, lost: [], unread: pastLimit };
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
      m.findings.unread ??= value ? "its code seems always to throw" : pastLimit;
      if (!value) tooLong.add(site);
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

/** The library gets traced copies of the literals that the program writes as arguments. */
export function adopt(m: Machine, args: List): List {
  return { ...args, items: args.items.map((value) => traceLiteral(m, value)) };
}
