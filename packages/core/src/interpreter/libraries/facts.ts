// Acts out what the table of facts says about a library's function.
import type * as TS from "typescript";
import type { Fact } from "../../libraries/facts.ts";
import { callValue } from "../calls.ts";
import { escape, possiblyCall } from "../escape.ts";
import { putAway } from "../listeners.ts";
import type { Machine } from "../machine.ts";
import { keyOf, settle } from "../names.ts";
import { iterate } from "../patterns.ts";
import { readProperty } from "../properties.ts";
import { keysOfTraced } from "../traced.ts";
import { ANY_ARGUMENTS, UNDEFINED, UNKNOWN, isTracked, itemAt, optionsOf, type List, type Value } from "../values.ts";
import { assignAll } from "./standard.ts";

export function applyFact(m: Machine, fact: Fact, args: List, site: TS.Node): Value {
  const first = itemAt(args, 0);
  switch (fact.does) {
    case "wait":
      return UNKNOWN;
    case "wrap":
      if (first.kind === "closure") return first;
      putAway(m, args);
      possiblyCall(m, args, site);
      return UNKNOWN;
    case "assign":
      return assignAll(m, args, site);
    case "result":
      return m.distribute(readProperty(m, first, keyOf(m, itemAt(args, 1)), { node: site, use: "value" }), (value) => {
        const isFunction = settle(m, value).kind === "closure" || (value.kind === "unknown" && first.kind === "unknown");
        return isFunction ? callValue(m, value, first, ANY_ARGUMENTS, site) : value;
      });
    case "call":
      // MobX's reactions take options that put them off.
      if (args.items.some((arg) => arg.kind === "traced" && /delay|scheduler/.test(m.flow.keysOf(arg).join()))) break;
      callEach(m, itemAt(args, fact.argument), fact.option, site);
      break;
    case "build-controls":
      for (const control of partsOf(m, first, site)) {
        if (control.kind === "traced" && control.role === "array")
          callEach(m, itemAt(iterate(m, control, site), 1), "validators", site);
      }
      callEach(m, itemAt(args, 1), "validators", site);
  }
  escape(m, args);
  possiblyCall(m, args, site);
  return UNKNOWN;
}

function callEach(m: Machine, value: Value, option: string | undefined, site: TS.Node): void {
  for (const given of optionsOf(value).filter(isTracked)) {
    if (given.kind === "closure") callValue(m, given, UNDEFINED, ANY_ARGUMENTS, site);
    else if (given.kind !== "traced" || option === undefined) continue;
    else if (given.role === "array") for (const item of partsOf(m, given, site)) callEach(m, item, undefined, site);
    else callEach(m, readProperty(m, given, option, { node: site, use: "value" }), option, site);
  }
}

function partsOf(m: Machine, value: Value, site: TS.Node): Value[] {
  if (value.kind !== "traced") return [];
  return keysOfTraced(m, value).items.map((key) => readProperty(m, value, keyOf(m, key), { node: site, use: "value" }));
}
