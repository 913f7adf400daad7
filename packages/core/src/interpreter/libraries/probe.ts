// Asks of a library's base only this: does its construction leave the subclass alone?
import { cached } from "../../context.ts";
import type { Lineage } from "../../model/lineage.ts";
import { Machine, type World } from "../machine.ts";
import { ARGUMENT, SELF, UNKNOWN, join } from "../values.ts";
import { constructLibraryBase } from "./entry.ts";

export interface BaseReading {
  /** Why some of its construction could not be followed. */
  readonly unread: string | undefined;
  /** It runs code of the program. */
  readonly callsIn: boolean;
}

const answers = new WeakMap<Lineage, BaseReading>();

export function keepsToItself(world: World, lineage: Lineage): boolean {
  const { unread, callsIn } = readBase(world, lineage);
  return unread === undefined && !callsIn;
}

/** Runs the base with any arguments. */
export function readBase(world: World, lineage: Lineage): BaseReading {
  return cached(answers, lineage, () => {
    const m: Machine = new Machine(
      world,
      {
        subject: SELF,
        read(key) {
          const slot = m.flow.get(SELF, key);
          return slot && !slot.isCertain
            ? join(slot.value, UNKNOWN)
            : (slot?.value ?? (lineage.declarersOf(key).length > 0 ? UNKNOWN : undefined));
        },
        write(key, _node, value) {
          if (lineage.memberOf(key, "instance")?.member.setter) return false;
          m.flow.set(SELF, key, { value, isCertain: true, source: 0 });
          return true;
        },
        readAny() {},
        writeAny() {},
        assumeSet() {},
        mindsPossibleCode: () => true,
      },
      lineage,
    );
    const unread = constructLibraryBase(m, lineage.levels[0]!, SELF, { kind: "list", items: [], rest: ARGUMENT });
    return { unread, callsIn: m.hasCalledBack };
  });
}
