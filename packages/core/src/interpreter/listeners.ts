// Closures that are put away in a collection or an emitter. We cannot tell which of them comes out again, so wherever
// one might, each of them may run.
import type * as TS from "typescript";
import { walk } from "../model/syntax.ts";
import { CALLS_AT_ONCE } from "./built-ins.ts";
import { possiblyCall } from "./escape.ts";
import type { Place } from "./expressions.ts";
import type { Machine } from "./machine.ts";
import { UNKNOWN, isSame, isTracked, type Value } from "./values.ts";

export const LISTENS = new Set(["on", "once", "addListener", "prependListener", "addEventListener"]);
export const STORES = new Set([...LISTENS, "push", "unshift", "set", "add"]);

/** Methods that by wide custom call no listener. Any other may, as `abort` and `click` do. */
const FIRES_NOTHING =
  /^((get|has|is|to|create|query|find|remove|append|insert|attach|observe|add|set(?=Attribute|Timeout|Interval|Property))([A-Z]\w*)?|bind|keys|values|entries|includes|indexOf|slice|concat|join|split|trim|replace|startsWith|endsWith|test|then|catch|log|warn|error|min|max|round|floor|ceil|abs|now|assign|freeze|defineProperty|from|of|pipe)$/;

export function putAway(m: Machine, value: Value): void {
  if (value.kind === "list") for (const item of [...value.items, value.rest ?? UNKNOWN]) putAway(m, item);
  else if (value.kind === "either") for (const option of value.options) putAway(m, option);
  else if (
    (value.kind === "closure" || value.kind === "traced") &&
    isTracked(value) &&
    !m.listeners.some((known) => isSame(known, value))
  )
    m.listeners = [...m.listeners, value];
}

/** For a call that we cannot follow. `key` is the method's name; a call of a local variable has none. */
export function mayFire(m: Machine, callee: TS.Expression, target: Value, { holder, key }: Place): void {
  if (m.listeners.length === 0 || (m.isInLibrary && !/^(dispatch|emit|trigger|click|focus|abort)/.test(key ?? ""))) return;
  const fires =
    key === undefined
      ? target === UNKNOWN
      : CALLS_AT_ONCE.has(key)
        ? callsEachItem(m, callee.parent)
        : !STORES.has(key) && !FIRES_NOTHING.test(key);
  if (fires && m.flow.reach === "live" && !m.isInLibrary)
    m.hasFired ||= key === undefined || CALLS_AT_ONCE.has(key) || isOwnHelper(m, holder);
  // What a traced listener leads to can change.
  const isNew = (): boolean => m.hasTraced || m.memo.isFirstTry(`listeners ${m.listeners.length}`);
  if (fires && isNew()) possiblyCall(m, { kind: "list", items: m.listeners }, callee);
}

/** An object that construction has made of one of the program's classes, such as an emitter in a field. */
function isOwnHelper({ ts, world }: Machine, holder: Value): boolean {
  return (
    holder.kind === "named" && ts.isNewExpression(holder.node) && world.hierarchy.classOf(holder.node.expression) !== undefined
  );
}

/** `steps.forEach((step) => step())` */
function callsEachItem({ ts }: Machine, call: TS.Node): boolean {
  const callback = ts.isCallExpression(call) ? call.arguments[0] : undefined;
  const item = callback && ts.isFunctionLike(callback) ? callback.parameters[0]?.name.getText() : undefined;
  return (
    item !== undefined &&
    walk(ts, callback!, (node) => ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === item)
  );
}
