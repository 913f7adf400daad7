// Local variables. In the program's code an assignment only adds to what a variable may be. Code that is followed in
// full, which reuses its variables freely, keeps them in the heap, and so apart by branch.
import type * as TS from "typescript";
import { assignedFromInside, variablesOf } from "../libraries/scopes.ts";
import { escape } from "./escape.ts";
import type { Machine } from "./machine.ts";
import { UNDEFINED, UNKNOWN, declare, isTracked, join, lookUp, usually, type Scope, type Value } from "./values.ts";

/** A variable that the program declares without a value. */
export const UNASSIGNED: Value = { kind: "unknown" };

/** Makes a scope exact. `owner` is the function or file that it belongs to. */
export function makeExact(m: Machine, scope: Scope, owner: TS.Node): void {
  scope.owner = owner;
  scope.loadedIn = m.loader && m.flow.forks;
  const { assigned, hoisted } = variablesOf(m.ts, owner);
  if (!m.loader && assigned.size + hoisted.size > 0) m.flow.noteBirth(scope);
}

export function hoistVariables(m: Machine, scope: Scope): void {
  for (const name of variablesOf(m.ts, scope.owner!).hoisted) if (!scope.variables?.has(name)) declare(scope, name, UNDEFINED);
}

/** A `var` is there already, so its declaration assigns it. */
export function declareVariable(m: Machine, scope: Scope, name: string, value: Value): void {
  if (scope.owner && scope.variables?.has(name)) return assignIn(m, scope, name, value);
  declare(scope, name, value);
}

export function readLocal(m: Machine, name: string, from = m.activation.scope): Value | undefined {
  const scope = lookUp(from, name);
  if (!scope?.owner) return scope?.variables!.get(name);
  const first = scope.unevaluated?.get(name)?.(m) ?? scope.variables!.get(name)!;
  const slot = m.flow.get(scope, name);
  const value = !slot ? first : slot.isCertain ? slot.value : join(slot.value, first);
  const isStale = scope.isOpen || (scope.loadedIn !== undefined && !m.loader);
  if (!isStale || !assignedFromInside(m.ts, scope.owner).has(name)) return value;
  m.noteEffect("reads");
  if (value.kind === "constant" && scope.loadedIn !== undefined) return usually(value);
  // A compiler's helper replaces itself when it is first called.
  return first.kind === "closure" && m.ts.isFunctionDeclaration(first.node) ? value : join(value, UNKNOWN);
}

export function assignVariable(m: Machine, { text: name }: TS.Identifier, value: Value): void {
  const scope = lookUp(m.activation.scope, name);
  if (!scope) return escape(m, value);
  if (scope.owner) return assignIn(m, scope, name, value);
  const before = scope.variables!.get(name)!;
  const after = before === UNASSIGNED && isTracked(value) ? value : join(before, value);
  if (after !== before) m.localWrites++;
  declare(scope, name, after);
}

function assignIn(m: Machine, scope: Scope, name: string, value: Value): void {
  if (m.loader) {
    const before = scope.unevaluated?.get(name)?.(m) ?? scope.variables!.get(name)!;
    scope.unevaluated?.delete(name);
    return declare(scope, name, m.flow.forks <= scope.loadedIn! ? value : join(before, value));
  }
  if (scope.loadedIn !== undefined || scope.isOpen) escape(m, value);
  else scope.holdsTracked ||= isTracked(value);
  m.flow.set(scope, name, { value, isCertain: true, source: 0 });
}
