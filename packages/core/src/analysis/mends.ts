// Which faults of JavaScript's order `minimal` removes by running a field early.
import type { World } from "../interpreter/machine.ts";
import { literalOf } from "../interpreter/names.ts";
import { isField } from "../model/classes.ts";
import { namesProperty } from "../model/syntax.ts";
import type { Fault, MemberFault } from "./facts.ts";
import { canRunEarly } from "./timing.ts";

export function isMendable({ context: { ts } }: World, fault: Fault): fault is MemberFault {
  if (fault.kind === "unset") return canRunEarly(fault.target);
  if (fault.kind !== "lost-write" || !isField(fault.target) || !fault.target.isEarly) return false;
  // `client = null` only holds the place of a value, where `dirty = false` is one.
  const first = fault.target.initializer && literalOf(ts, fault.target.initializer);
  return first !== undefined && (first.value ?? null) === null && namesProperty(ts, fault.occurrence.node);
}
