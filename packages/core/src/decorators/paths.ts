import type { Hop } from "../api.ts";
import { hop } from "../diagnostics/paths.ts";
import type { CallPath } from "../interpreter/machine.ts";

/** The calls of a path that have a name, outermost first. */
export function hopsAlong(callPath: CallPath | undefined): Hop[] {
  const hops: Hop[] = [];
  for (let call = callPath; call; call = call.parent)
    if (call.label !== undefined) hops.push(hop(call.site, call.label, "'{label}' runs here."));
  return hops.reverse();
}
