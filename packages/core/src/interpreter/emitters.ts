// The platform's emitters, `EventEmitter` and `EventTarget`, call the listeners of an event before they return. A quick run
// only notices that one is called. A thorough run calls it.
import type * as TS from "typescript";
import type { Key } from "../model/resolver.ts";
import { callValue, type Call } from "./calls.ts";
import { LISTENS, putAway } from "./listeners.ts";
import type { Machine } from "./machine.ts";
import { keyOf } from "./names.ts";
import { ANY_ARGUMENTS, SELF, itemAt, type List, type Obj, type Value } from "./values.ts";

/** Its slots are the listeners, each under its emitter, its event and its code. They fork with the paths, as any slots do. */
const REGISTERED: Obj = { kind: "object", origin: undefined, tracked: false };
const CALLED_ONCE = 1;
const REMOVES = /^(off|remove(Event)?Listener|removeAllListeners)$/;

/** The call counts as unknown code besides. */
export function useEmitter(m: Machine, call: Call): void {
  const { key, holder, args, site } = call;
  if (key === undefined || m.watcher.outside) return;
  if (LISTENS.has(key)) return register(m, call);
  if (m.flow.reach !== "live") return;
  const fires = key === "emit" || key === "dispatchEvent";
  const emitter = fires || REMOVES.test(key) ? emitterOf(m, holder) : undefined;
  if (emitter === undefined) return;
  const event = key === "dispatchEvent" ? typeOfEvent(m, call) : keyOf(m, itemAt(args, 0));
  if (fires && event === undefined) return;
  const prefix = event === undefined || args.items.length === 0 ? `${emitter}\n` : `${emitter}\n${event}\n`;
  const given: List = key === "emit" ? { ...args, items: args.items.slice(1) } : ANY_ARGUMENTS;
  for (const entry of m.flow.keysOf(REGISTERED).filter((each) => each.startsWith(prefix))) {
    const slot = m.flow.get(REGISTERED, entry);
    if (!fires || slot?.source === CALLED_ONCE) m.flow.set(REGISTERED, entry, undefined);
    if (!fires || !slot) continue;
    m.hasFired = true;
    const run = (): void => void callValue(m, slot.value, holder, given, site);
    if (m.isThorough && slot.isCertain) run();
    else if (m.isThorough) m.flow.sometimes(run);
  }
}

function register(m: Machine, { key, holder, args, callee }: Call): void {
  const given = itemAt(args, 1);
  if (given.kind !== "closure" || given.own || !(given.tracked || holder === SELF)) return;
  // The emitter is its listeners' `this`, so a method needs no `bind`.
  const listener =
    holder === SELF && !given.receiver ? { ...given, receiver: { value: SELF, isBound: true }, tracked: true } : given;
  putAway(m, listener);
  const emitter = emitterOf(m, holder);
  const event = emitter !== undefined && m.flow.reach === "live" ? keyOf(m, itemAt(args, 0)) : undefined;
  if (event === undefined || !isOfPlatform(m, callee)) return;
  // Options may say `once`.
  const source = key === "once" || args.items.length > 2 ? CALLED_ONCE : 0;
  const entry = `${emitter}\n${event}\n${m.world.resolver.idOf(listener.node)}`;
  m.flow.set(REGISTERED, entry, { value: listener, isCertain: true, source });
}

/** The same for every way of naming it. Undefined unless it is the watched object, or one `new` has made it. */
function emitterOf({ ts, world: { resolver } }: Machine, holder: Value): string | undefined {
  if (holder === SELF) return "this";
  const made = holder.kind === "named" ? resolver.definitionOf(holder.node) : undefined;
  return made && ts.isNewExpression(made) ? `${resolver.idOf(made)}` : undefined;
}

/** A library's `emit` may wait, or send the event to another machine. */
function isOfPlatform({ ts, world: { resolver } }: Machine, callee: TS.Expression): boolean {
  const method = ts.isPropertyAccessExpression(callee) ? resolver.memberByType(callee) : undefined;
  return method !== undefined && resolver.isOfPlatform(method);
}

/** `dispatchEvent(new CustomEvent("change"))` */
function typeOfEvent(m: Machine, { args }: Call): Key | undefined {
  const { ts, world } = m;
  const event = itemAt(args, 0);
  const made = event.kind === "named" ? world.resolver.definitionOf(event.node) : undefined;
  const isEvent = made && ts.isNewExpression(made) && world.resolver.globalName(made.expression)?.endsWith("Event");
  const type = isEvent ? made.arguments?.[0] : undefined;
  return type && world.resolver.keyOfExpression(type);
}
