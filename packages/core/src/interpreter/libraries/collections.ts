// The methods of traced arrays, sets and maps. A set or a map is a bag, though a map also keeps what constant keys find.
import type * as TS from "typescript";
import type { Key } from "../../model/resolver.ts";
import { callValue } from "../calls.ts";
import { escape } from "../escape.ts";
import type { Machine } from "../machine.ts";
import { iterate } from "../patterns.ts";
import { blur, contentsOf, define, isStale, makeCollection, setContents } from "../traced.ts";
import {
  UNDEFINED,
  UNKNOWN,
  anyItem,
  constant,
  isEmpty,
  itemAt,
  join,
  listOf,
  type List,
  type Traced,
  type Value,
} from "../values.ts";

/** A longer list is not gone through item by item. */
const MAX_UNROLLED = 400;

/** Marks a map whose every entry is seen to be made. */
export const STARTED_EMPTY: Key = "\0started empty";
const HAS_OTHER_KEYS: Key = "\0other keys";

/** Undefined for a method that is not modelled. */
export function callCollectionMethod(m: Machine, method: string, holder: Value, args: List, site: TS.Node): Value | undefined {
  if (holder.kind === "either") {
    const call = (option: Value): Value | undefined => callCollectionMethod(m, method, option, args, site);
    return m.distribute(holder, (option) => call(option) ?? (escape(m, listOf(option, args)), UNKNOWN));
  }
  if (holder.kind === "constant") return UNDEFINED;
  const collection = holder.kind === "traced" && holder.role !== "plain" ? holder : undefined;
  if (collection?.role === "weak") return callWeakMethod(m, method, collection, args);
  if (!collection && holder.kind !== "list" && holder.kind !== "unknown") return undefined;
  const entry = collection?.role === "map" ? useEntry(m, method, collection, args) : undefined;
  if (entry) return entry;
  const list = collection ? contentsOf(m, collection) : iterate(m, holder, site);
  return readList(m, method, list, holder, args, site) ?? (collection && changeList(m, method, list, collection, args));
}

/** Answers `get` and `has` while every key has been a constant. Any other method is left to the bag. */
function useEntry(m: Machine, method: string, map: Traced, args: List): Value | undefined {
  const given = itemAt(args, 0);
  const key = given.kind === "constant" ? `\0entry ${typeof given.value} ${given.value}` : undefined;
  if (isStale(m, map) || !map.initial.has(STARTED_EMPTY)) return undefined;
  if (method === "set" && key !== undefined) define(m, map, key, itemAt(args, 1));
  else if (/^(set|delete|clear)$/.test(method)) define(m, map, HAS_OTHER_KEYS, UNKNOWN);
  if (key === undefined || !/^(get|has)$/.test(method) || m.flow.get(map, HAS_OTHER_KEYS)) return undefined;
  const slot = m.flow.get(map, key);
  if (method === "has") return slot && !slot.isCertain ? UNKNOWN : constant(slot !== undefined);
  return !slot ? UNDEFINED : slot.isCertain ? slot.value : join(slot.value, UNDEFINED);
}

function readList(m: Machine, method: string, list: List, holder: Value, args: List, site: TS.Node): Value | undefined {
  const array = (items: List): Value => makeCollection(m, "array", items);
  const first = itemAt(args, 0);
  const isArray = holder.kind !== "traced" || holder.role === "array";
  const visit = (): List => {
    const run = (item: Value, index?: number): Value =>
      callValue(
        m,
        first,
        itemAt(args, 1),
        listOf(item, isArray && index !== undefined ? constant(index) : UNKNOWN, holder),
        site,
      );
    const { items, rest } = list.items.length > MAX_UNROLLED ? blur(list) : list;
    const results = items.map(run);
    let others: Value | undefined;
    if (rest) m.flow.sometimes(() => (others = run(rest)));
    return { kind: "list", items: results, rest: others };
  };
  switch (method) {
    case "forEach":
      visit();
      return UNDEFINED;
    case "map":
      return array(visit());
    case "filter": {
      const verdicts = visit().items.map((verdict) => (verdict.kind === "constant" ? Boolean(verdict.value) : undefined));
      const isKnown = !list.rest && verdicts.length === list.items.length && !verdicts.includes(undefined);
      return array(isKnown ? listOf(...list.items.filter((_, index) => verdicts[index])) : blur(list));
    }
    case "some":
    case "every":
    case "findIndex":
    case "find":
      visit();
      return method === "find" ? join(anyItem(list), UNDEFINED) : UNKNOWN;
    case "reduce": {
      let total = args.items[1] ?? list.items[0] ?? anyItem(list);
      const step = (item: Value): Value => callValue(m, first, UNDEFINED, { ...listOf(total, item), rest: UNKNOWN }, site);
      for (const item of list.items.slice(args.items[1] ? 0 : 1)) total = step(item);
      if (list.rest) m.flow.sometimes(() => (total = join(total, step(list.rest!))));
      return total;
    }
    case "slice": {
      const start = first === UNDEFINED ? 0 : first.kind === "constant" && Number(first.value);
      return array(
        start !== false && start >= 0 && args.items.length < 2 ? { ...list, items: list.items.slice(start) } : blur(list),
      );
    }
    case "concat": {
      const isList = (arg: Value): boolean =>
        arg.kind === "list" || arg.kind === "unknown" || (arg.kind === "traced" && arg.role === "array");
      return array(args.items.map((arg) => (isList(arg) ? iterate(m, arg, site) : listOf(arg))).reduce(append, list));
    }
    case "values":
    case "keys":
      return isArray && method === "keys"
        ? UNKNOWN
        : array(holder.kind === "traced" && holder.role === "map" ? blur(list) : list);
    case "get":
    case "at":
      return isEmpty(list) ? UNDEFINED : join(anyItem(list), UNDEFINED);
    case "has":
    case "includes":
      return lacks(list, first) ? constant(false) : UNKNOWN;
    case "indexOf":
      return lacks(list, first) ? constant(-1) : UNKNOWN;
    case "join":
      return UNKNOWN;
    default:
      return undefined;
  }
}

function lacks({ items, rest }: List, wanted: Value): boolean {
  return !rest && items.every((item) => item.kind === "constant" && wanted.kind === "constant" && item.value !== wanted.value);
}

function changeList(m: Machine, method: string, list: List, collection: Traced, args: List): Value | undefined {
  const set = (contents: List): void => setContents(m, collection, contents);
  switch (method) {
    case "push":
    case "add":
      set(append(list, args));
      return method === "add" ? collection : UNKNOWN;
    case "unshift":
      set(append(args, list));
      return UNKNOWN;
    case "set":
      set(blur(append(list, args)));
      return collection;
    case "shift":
    case "pop":
      if (list.rest) set(blur(list));
      else set(listOf(...(method === "pop" ? list.items.slice(0, -1) : list.items.slice(1))));
      return list.rest ? join(anyItem(list), UNDEFINED) : (list.items.at(method === "pop" ? -1 : 0) ?? UNDEFINED);
    case "delete":
    case "clear":
    case "reverse":
    case "sort":
      set(blur(list));
      return method === "delete" ? UNKNOWN : collection;
    case "splice":
      set(blur(append(list, { ...args, items: args.items.slice(2) })));
      return makeCollection(m, "array", blur(list));
    default:
      return undefined;
  }
}

/** A weak collection cannot be gone through, so it holds no more than a private field of each key would. */
function callWeakMethod(m: Machine, method: string, collection: Traced, args: List): Value {
  const [given, value] = [itemAt(args, 0), itemAt(args, 1)];
  const owner = !m.loader && (given.kind === "object" || given.kind === "traced") ? given : undefined;
  const key = `\0weak${m.world.resolver.idOf(collection)}`;
  const slot = owner && m.flow.get(owner, key);
  if (method === "get") return slot?.isCertain ? slot.value : slot ? join(slot.value, UNKNOWN) : UNKNOWN;
  if (method === "has") return slot?.isCertain ? constant(true) : UNKNOWN;
  if (!owner || (owner.kind === "traced" && isStale(m, owner))) escape(m, value);
  else m.flow.set(owner, key, { value, isCertain: true, source: 0 });
  return collection;
}

export function append(list: List, more: List): List {
  if (!list.rest) return { kind: "list", items: [...list.items, ...more.items], rest: more.rest };
  return {
    kind: "list",
    items: list.items,
    rest: more.items.length > 0 || more.rest ? join(list.rest, anyItem(more)) : list.rest,
  };
}
