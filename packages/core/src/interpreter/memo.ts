// Keeps a call graph with exponentially many paths to linear work.
import type * as TS from "typescript";
import type { Changes, Reach } from "./flow.ts";
import { UNKNOWN, isSame, isTracked, type List, type Value } from "./values.ts";

export interface Outcome {
  readonly result: Value;
  readonly changes: Changes;
  readonly reach: Reach;
  /** As in the run's `CallPath`. */
  readonly undecidedCalls?: number;
}

/**
 * A function is first run exactly. After many runs its constant arguments are forgotten (`coarse`), and after more
 * the heap is too (`blind`), at which point every further call finds an earlier outcome.
 */
export type Precision = "exact" | "coarse" | "blind";

const EXACT_RUNS = 12;
const COARSE_RUNS = 36;
/** For all functions together. A constructor that reaches hundreds of them would run each of those dozens of times. */
const REPEATED_RUNS = 1000;
/** How many lists inside each other a run that is not exact tells apart. */
const LIST_DEPTH = 2;

export class CallMemo {
  private readonly runs = new Map<TS.Node, number>();
  private readonly outcomes = new Map<string, Outcome>();
  private readonly ids = new Map<object, string>();
  private readonly tried = new Set<string>();
  private repeats = 0;
  /** The calls in progress, to cut recursion. */
  readonly active = new Set<string>();

  precisionFor(callee: TS.Node): Precision {
    const runs = this.runs.get(callee) ?? 0;
    if (runs > 0 && this.repeats > REPEATED_RUNS) return "blind";
    return runs < EXACT_RUNS ? "exact" : runs < COARSE_RUNS ? "coarse" : "blind";
  }

  signature(values: readonly Value[], precision: Precision): string {
    let text = "";
    for (let at = 0; at < values.length; at++) text += (at > 0 ? "," : "") + this.describe(values[at]!, precision);
    return text;
  }

  recall(key: string): Outcome | undefined {
    return this.outcomes.get(key);
  }

  /** Possible code is run blind, so a second try of the same would find nothing new. */
  isFirstTry(what: string): boolean {
    return !this.tried.has(what) && Boolean(this.tried.add(what));
  }

  countRun(callee: TS.Node): number {
    const runs = (this.runs.get(callee) ?? 0) + 1;
    this.runs.set(callee, runs);
    if (runs > 1) this.repeats++;
    return runs;
  }

  remember(key: string, outcome: Outcome): void {
    this.outcomes.set(key, outcome);
  }

  private describe(value: Value, precision: Precision): string {
    switch (value.kind) {
      case "constant":
        return precision === "exact" ? `${typeof value.value}${JSON.stringify(value.value)}` : "";
      case "named":
        return precision === "exact" ? this.id(value.node) : "";
      case "closure":
        return this.id(value.node) + (precision === "exact" && value.scope ? `@${this.id(value.scope)}` : "");
      case "object":
        return this.id((precision !== "exact" && value.origin) || value);
      case "list":
        return `[${this.signature(value.items, precision)}${value.rest ? `…${this.describe(value.rest, precision)}` : ""}]`;
      case "either":
        return `(${this.signature(value.options, precision)})`;
      case "traced":
      case "accessor":
      case "imported":
        return precision === "exact" || isTracked(value) ? this.id(value) : "";
      case "global":
        return value.name;
      default:
        return precision !== "exact" ? "" : value.literal ? this.id(value.literal) : String(value.truth ?? "");
    }
  }

  private id(thing: object): string {
    let id = this.ids.get(thing);
    if (!id) this.ids.set(thing, (id = `#${this.ids.size}`));
    return id;
  }
}

export function coarsen({ items, rest }: List): List {
  return { kind: "list", items: items.map(coarsenValue), rest: rest && coarsenValue(rest) };
}

function coarsenValue(value: Value): Value {
  if (value.kind === "closure" || value.kind === "object") return value;
  if (!isTracked(value)) return UNKNOWN;
  return hasPlainShape(value, LIST_DEPTH) ? value : flatten(value);
}

function hasPlainShape(value: Value, depth: number): boolean {
  if (value.kind === "either") return value.options.every(({ kind }) => kind !== "list");
  return value.kind !== "list" || (depth > 0 && partsOf(value).every((item) => hasPlainShape(item, depth - 1)));
}

/** Functions that each wrap their argument would make ever new values. This one may hold what it leads to at any depth. */
function flatten(value: Value): Value {
  const all = new Set([value]);
  for (const each of all) for (const part of partsOf(each)) all.add(part);
  const leaves: Value[] = [];
  for (const each of all)
    if (partsOf(each).length === 0 && isTracked(each) && !leaves.some((leaf) => isSame(leaf, each))) leaves.push(each);
  const upTo = (depth: number): Value => ({
    kind: "either",
    options: [UNKNOWN, ...leaves, ...(depth > 0 ? [{ kind: "list" as const, items: [], rest: upTo(depth - 1) }] : [])],
  });
  return upTo(LIST_DEPTH);
}

function partsOf(value: Value): readonly Value[] {
  if (value.kind === "list") return value.rest ? [...value.items, value.rest] : value.items;
  return value.kind === "either" ? value.options : [];
}
