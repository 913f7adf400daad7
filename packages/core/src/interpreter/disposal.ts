// `using` and `await using`: leaving the block calls each disposer, last first.
import type * as TS from "typescript";
import type { Key } from "../model/resolver.ts";
import { callValue } from "./calls.ts";
import type { Machine } from "./machine.ts";
import { readProperty } from "./properties.ts";
import { leaveFunction } from "./statements.ts";
import { NO_ARGUMENTS, isTracked } from "./values.ts";
import { readLocal } from "./variables.ts";

const DISPOSE: Key = "\0Symbol.dispose";
const ASYNC_DISPOSE: Key = "\0Symbol.asyncDispose";

export function hasDisposables(m: Machine, statements: readonly TS.Statement[]): boolean {
  return statements.some((statement) => usingListOf(m, statement));
}

/** Runs the statements of a block, and then disposes of what they declare. */
export function withDisposal(m: Machine, statements: readonly TS.Statement[], run: () => void): void {
  if (!hasDisposables(m, statements)) return run();
  const { ts, flow } = m;
  const { reach } = flow;
  run();
  // As a `finally` does, this runs after a `return` too.
  const hasLeft = flow.isDead;
  if (hasLeft) flow.reach = reach;
  for (const list of statements.flatMap((statement) => usingListOf(m, statement) ?? []).reverse()) {
    const waits = (list.flags & ts.NodeFlags.AwaitUsing) === ts.NodeFlags.AwaitUsing;
    for (const { name } of [...list.declarations].reverse())
      dispose(m, name as TS.Identifier, waits ? [ASYNC_DISPOSE, DISPOSE] : [DISPOSE]);
    if (waits) leaveFunction(m);
  }
  if (hasLeft) flow.reach = "dead";
}

function dispose(m: Machine, name: TS.Identifier, keys: readonly Key[]): void {
  const resource = readLocal(m, name.text);
  if (!resource) return;
  if (!isTracked(resource)) return m.watcher.outside?.runUnseen();
  const { isBehindCondition } = m;
  // The release did not look here, so what a disposer does is no error.
  m.isBehindCondition = true;
  for (const key of keys)
    callValue(m, readProperty(m, resource, key, { node: name, use: "absence" }), resource, NO_ARGUMENTS, name);
  m.isBehindCondition = isBehindCondition;
}

function usingListOf({ ts }: Machine, statement: TS.Statement): TS.VariableDeclarationList | undefined {
  return ts.isVariableStatement(statement) && statement.declarationList.flags & ts.NodeFlags.Using
    ? statement.declarationList
    : undefined;
}
