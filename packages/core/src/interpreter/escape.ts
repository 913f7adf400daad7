// Values that go where the interpreter cannot follow.
import type * as TS from "typescript";
import { mentionedIn } from "../libraries/scopes.ts";
import { callValue } from "./calls.ts";
import type { Machine } from "./machine.ts";
import { ANY_ARGUMENTS, UNKNOWN, isTracked, lookUp, type Closure, type List, type Value } from "./values.ts";

/** Unknown code has the value from now on, and may change whatever it leads to. */
export function escape(m: Machine, value: Value): void {
  m.noteEffect("writes");
  if (isTracked(value)) m.hasEscaped = true;
  const isTrackedObject = (item: Value): boolean => item.kind === "object" && item.tracked;
  if ((value.kind === "list" ? value.items : [value]).some(isTrackedObject)) m.timesEscaped++;
  if (!m.hasTraced) return;
  const reached = open(m, value).filter(isTracked);
  m.hasEscaped ||= reached.length > 0;
  if (m.isInLibrary) m.lost = [...new Set([...m.lost, ...reached])];
}

/** Opens every traced object that a value leads to. Gives the program's objects and closures where the way ends. */
export function open(m: Machine, value: Value): Value[] {
  return m.hasTraced ? reachable(m, value, true) : [];
}

/** A closure handed to unknown code is no dependency, but what it touches must be ready in case it runs. */
export function possiblyCall(m: Machine, args: List, site: TS.Node): void {
  if (!m.watcher.mindsPossibleCode()) return;
  const given = new Set(args.items);
  for (const value of given) {
    const isLiteral = value.kind === "object" && value.tracked && !value.lineage && value !== m.watcher.subject;
    if (isLiteral) m.flow.forEachValue(value, (held) => given.add(held));
    else if (value.kind === "list") for (const item of value.items) given.add(item);
  }
  for (const value of new Set([...given].flatMap((item) => reachable(m, item, false)))) {
    if (value.kind === "closure" && value.tracked) m.flow.possibly(() => callValue(m, value, UNKNOWN, ANY_ARGUMENTS, site));
  }
}

function reachable(m: Machine, start: Value, opens: boolean): Value[] {
  const ends: Value[] = [];
  const values = new Set([start]);
  const add = (next: Value | undefined): unknown => next && values.add(next);
  for (const value of values) {
    if (value.kind === "list") [...value.items, value.rest].forEach(add);
    else if (value.kind === "either") value.options.forEach(add);
    else if (value.kind === "accessor") [value.get, value.set].forEach(add);
    else if (value.kind === "closure") {
      if (!value.own) ends.push(value);
      if (value.own || opens) capturedBy(m, value, opens).forEach(add);
    } else if (value.kind === "object") {
      ends.push(value);
      if (opens) for (const key of m.flow.keysOf(value)) openHeld(m, m.flow.get(value, key)!.value);
      if (opens && !value.tracked) value.isOpen = true;
    } else if (value.kind === "traced" && (m.loader ? !value.isOpen : value.loadedIn === undefined)) {
      value.isOpen ||= opens;
      // Opening a class must not open all that its methods can name.
      if (m.loader) add(m.flow.get(value, "prototype")?.value);
      else m.flow.forEachValue(value, add);
      if (!m.loader) [value.rest, value.prototype].forEach(add);
    }
  }
  // Each unknown call searches all that a library has built so far, so the search counts against its budget.
  if (m.isInLibrary && !m.loader) m.charge(values.size);
  return ends;
}

/** What one of the program's objects holds is open too, though it is not thereby called. */
function openHeld(m: Machine, held: Value): void {
  if (held.kind === "either") for (const option of held.options) openHeld(m, option);
  else if (held.kind === "traced" && !held.isOpen) reachable(m, held, true);
}

function capturedBy(
  m: Machine,
  { node, scope, own, receiver, boundArguments = [] }: Closure,
  opens: boolean,
): (Value | undefined)[] {
  if (!scope?.owner && !own) return [];
  const captured: (Value | undefined)[] = own ? [own, ...boundArguments] : [];
  if (m.loader) return captured;
  if (own && (!m.ts.isArrowFunction(node) || node.getText().includes("this"))) captured.push(receiver?.value);
  for (const name of scope?.loadedIn === undefined ? mentionedIn(m.ts, node) : []) {
    const home = lookUp(scope, name);
    if (!home || home.loadedIn !== undefined) continue;
    home.isOpen ||= opens;
    if (own) captured.push(home.variables!.get(name), m.flow.get(home, name)?.value);
  }
  return captured;
}
