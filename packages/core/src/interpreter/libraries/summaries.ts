// What a library's base does for a subclass that declares nothing. That holds for every subclass which declares none of
// the keys that it uses, so an application's hundreds of components need one run between them.
import { cached } from "../../context.ts";
import { NO_MEMBERS } from "../../model/classes.ts";
import type { ForeignBase } from "../../model/foreign.ts";
import { Lineage } from "../../model/lineage.ts";
import type { Key } from "../../model/resolver.ts";
import type { Slot } from "../flow.ts";
import { Machine, type KeyUses, type World } from "../machine.ts";
import { ARGUMENT, SELF, TRUTHY, UNKNOWN, isSymbolOfLibrary, join, truthOf } from "../values.ts";
import type { Watcher } from "../watcher.ts";
import { constructLibraryBase } from "./bases.ts";
import { addsLitInitializer } from "./calls.ts";
import { hasSymbolKeys } from "./objects.ts";

export interface BaseSummary {
  /** Why some of its construction could not be followed. */
  readonly unread: string | undefined;
  /** It cannot be followed for any subclass or any arguments. */
  readonly isHopeless: boolean;
  readonly uses: KeyUses;
  /** What it leaves on the object. Nothing here has an identity, since runs may not share what they can change. */
  readonly slots: ReadonlyMap<Key, Slot>;
}

const SIDES = ["instance", "statics"] as const;

const summaries = new WeakMap<ForeignBase, BaseSummary>();

/** The summary of the class's base, if it holds for this class. */
export function summaryFor(world: World, lineage: Lineage): BaseSummary | undefined {
  const summary = cached(summaries, lineage.foreign!, (foreign) => {
    const { model } = lineage.levels[0]!;
    return summarize(world, new Lineage({ ...model, instance: NO_MEMBERS, statics: NO_MEMBERS }, foreign));
  });
  const { keys, usesAnyKey, runsLitInitializers } = summary.uses;
  const declares = (key: Key): boolean =>
    isSymbolOfLibrary(key)
      ? hasSymbolKeys(lineage)
      : SIDES.some((side) =>
          lineage.find(
            side,
            key,
            ({ fieldByKey, members, promised }) => fieldByKey.has(key) || members.has(key) || promised.has(key),
          ),
        );
  const isAlike = !usesAnyKey && !(runsLitInitializers && addsLitInitializer(lineage)) && ![...keys].some(declares);
  return isAlike || summary.isHopeless ? summary : undefined;
}

/** Why some of the base's construction cannot be followed, whatever its arguments. */
export function whyUnread(world: World, lineage: Lineage): string | undefined {
  return (summaryFor(world, lineage) ?? summarize(world, lineage)).unread;
}

/** All of the base's construction can be followed, and it runs no code of the program. */
export function keepsToItself(world: World, lineage: Lineage): boolean {
  const { unread, uses } = summaryFor(world, lineage) ?? summarize(world, lineage);
  return unread === undefined && !uses.callsBack;
}

function summarize(world: World, lineage: Lineage): BaseSummary {
  const uses: KeyUses = { keys: new Set(), usesAnyKey: false, runsLitInitializers: false, callsBack: false };
  const watcher: Watcher = {
    subject: SELF,
    read(key) {
      uses.keys.add(key);
      const slot = m.flow.get(SELF, key);
      if (slot) return slot.isCertain ? slot.value : join(slot.value, UNKNOWN);
      return lineage.declarersOf(key).length > 0 ? UNKNOWN : undefined;
    },
    write(key, _node, value) {
      uses.keys.add(key);
      if (lineage.memberOf(key, "instance")?.member.setter) return false;
      m.flow.set(SELF, key, { value, isCertain: true, source: 0 });
      return true;
    },
    readAny: () => void (uses.usesAnyKey ||= !m.activation.checksOwnKeys),
    writeAny: () => void (uses.usesAnyKey = true),
    assumeSet() {},
    mindsPossibleCode: () => true,
  };
  const m: Machine = new Machine(world, watcher, lineage);
  m.keyUses = uses;
  const { unread, hasRun } = constructLibraryBase(m, lineage.levels[0]!, SELF, { kind: "list", items: [], rest: ARGUMENT });
  const slots = new Map<Key, Slot>();
  for (const key of m.flow.keysOf(SELF).filter((name) => !name.startsWith("\0"))) {
    const slot = m.flow.get(SELF, key)!;
    slots.set(key, slot.value.kind === "constant" ? slot : { ...slot, value: truthOf(slot.value) ? TRUTHY : UNKNOWN });
  }
  return { unread, isHopeless: !hasRun, uses, slots };
}
