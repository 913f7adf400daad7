// Running a function whose source we have.
import type * as TS from "typescript";
import { ITERATOR_KEY } from "../model/resolver.ts";
import { hasModifier, withWrappers } from "../model/syntax.ts";
import { createActivation } from "./activation.ts";
import { loseCall } from "./calls.ts";
import { hasDisposables, withDisposal } from "./disposal.ts";
import { evaluate } from "./expressions.ts";
import { NO_CHANGES } from "./flow.ts";
import { callUnknown } from "./libraries/calls.ts";
import { LIMITS } from "./limits.ts";
import type { Machine } from "./machine.ts";
import { coarsen } from "./memo.ts";
import { bindParameters } from "./patterns.ts";
import { store } from "./properties.ts";
import { execute, hoistFunctions } from "./statements.ts";
import {
  ANY_ARGUMENTS,
  TRUTHY,
  UNDEFINED,
  UNKNOWN,
  declare,
  isTracked,
  join,
  type Closure,
  type List,
  type Obj,
  type Receiver,
  type Value,
} from "./values.ts";
import { hoistVariables, makeExact } from "./variables.ts";
import type { Use } from "./watcher.ts";

export function invoke(m: Machine, callee: Closure, thisValue: Value, given: List, site: TS.Node, use: Use): Value {
  const { flow, memo } = m;
  if (flow.isDead) return UNKNOWN;
  const receiver = callee.receiver ?? { value: thisValue, isBound: true };
  if (callee.own) return invokeLibraryFunction(m, callee, receiver, given, site, use);
  if (callee.node.asteriskToken && !callee.isResumed && !isIteratedAtOnce(m, site))
    return makeGenerator(m, callee, receiver, given, site);
  // Tests are taken one by one, so a long row of them seldom holds together. An initializer needs its dependencies all the same.
  const undecidedCalls = flow.reach === "live" && !m.isInInitializer ? m.undecidedCalls : 0;
  if (undecidedCalls > LIMITS.undecidedCalls && !m.watcher.outside) return invokePossibly(m, callee, thisValue, given, site);
  // Code that is never blamed need not be run exactly.
  const isPossible = flow.reach === "possible";
  const precision = isPossible ? "blind" : memo.precisionFor(callee.node);
  let args: List = callee.boundArguments ? { ...given, items: [...callee.boundArguments, ...given.items] } : given;
  if (precision !== "exact") args = coarsen(args);

  const identity = memo.signature([callee, receiver.value, ...args.items.filter(isTracked)], "coarse");
  if (memo.active.has(identity)) return UNKNOWN;
  // An initializer that tests a call's result does not make the callee's reads tolerant.
  const resultUse = m.callPath ? use : "value";
  const isAgnostic = m.isAgnostic || precision === "blind";
  const state = precision === "blind" ? "" : flow.version;
  const flags = Number(receiver.isBound) + 2 * Number(isAgnostic) + 4 * Number(m.isBehindCondition && !isPossible);
  const key = `${memo.signature([callee, receiver.value, args], precision)},${state},${flow.reach},${resultUse},${flags}`;
  const known = memo.recall(key);
  // A run from further down has followed less as live code.
  if (known && (known.undecidedCalls ?? 0) <= undecidedCalls) {
    flow.replay(known.changes);
    flow.reach = known.reach;
    return known.result;
  }

  const { activation, callPath, chainEnd, condition, isBehindCondition, isAgnostic: wasAgnostic } = m;
  const isAsync = hasModifier(callee.node, m.ts.SyntaxKind.AsyncKeyword);
  m.callPath = m.extendCallPath(callee.label ?? labelOf(m, callee), site, callee.node, receiver.value === m.watcher.subject);
  m.activation = createActivation(receiver, callee.home, callee.scope, resultUse, isAsync);
  m.isAgnostic = isAgnostic;
  if (m.isThorough) makeExact(m, m.activation.scope, callee.node);
  // A decorator may put the call off, as `@debounce` does.
  m.isBehindCondition ||= callee.isIndirect === true || hasModifier(callee.node, m.ts.SyntaxKind.Decorator);
  // Most functions run once, and noting a call's changes takes as long as making them.
  const isWorthNoting = isPossible || memo.countRun(callee.node) > 1;
  memo.active.add(identity);
  const exit = (m.activation.exit = flow.open());
  const last = runBody(m, callee, args);
  addResult(m, last ? evaluate(m, last, resultUse) : UNDEFINED);
  flow.land(exit);
  // An async function that throws only rejects its promise.
  if (isAsync && flow.isDead) flow.reach = exit.entryReach;
  const result = isAsync || callee.node.asteriskToken ? TRUTHY : (m.activation.result ?? UNKNOWN);
  memo.active.delete(identity);
  if (isWorthNoting)
    memo.remember(key, { result, changes: isPossible ? NO_CHANGES : flow.changesSince(exit), reach: flow.reach, undecidedCalls });
  m.returnTo(activation, callPath, chainEnd);
  m.condition = condition;
  m.isBehindCondition = isBehindCondition;
  m.isAgnostic = wasAgnostic;
  return result;
}

function invokePossibly(m: Machine, callee: Closure, thisValue: Value, args: List, site: TS.Node): Value {
  if (!m.watcher.mindsPossibleCode()) return loseCall(m, callee, { holder: thisValue, args, site });
  let result: Value = UNKNOWN;
  m.flow.possibly(() => (result = invoke(m, callee, thisValue, args, site, "value")));
  return isTracked(result) ? join(result, UNKNOWN) : UNKNOWN;
}

/** Calling a generator runs nothing. Its code runs where its items are taken, and may wherever it goes. */
function makeGenerator(m: Machine, callee: Closure, receiver: Receiver, given: List, site: TS.Node): Value {
  const boundArguments = [...(callee.boundArguments ?? []), ...given.items];
  const tracked = [callee, receiver.value, given].some(isTracked);
  const resume: Closure = { ...callee, receiver, boundArguments, tracked, isResumed: true, isIndirect: true };
  if (m.watcher.mindsPossibleCode() || m.watcher.outside)
    m.flow.possibly(() => invoke(m, resume, UNKNOWN, ANY_ARGUMENTS, site, "value"));
  if (!tracked) return TRUTHY;
  const generator: Obj = { kind: "object", origin: undefined, tracked };
  for (const key of ["next", ITERATOR_KEY]) store(m, generator, key, resume);
  return generator;
}

/** Each call is run exactly. The budget of the attempt that it is part of keeps that short. */
function invokeLibraryFunction(m: Machine, callee: Closure, receiver: Receiver, given: List, site: TS.Node, use: Use): Value {
  const { flow, activation, callPath, chainEnd, doubts } = m;
  const { node } = callee;
  const args = callee.boundArguments ? { ...given, items: [...callee.boundArguments, ...given.items] } : given;
  if (node.asteriskToken) return callUnknown(m, receiver.value, { ...args, items: [callee, ...args.items] }, site);
  const isAsync = hasModifier(node, m.ts.SyntaxKind.AsyncKeyword);
  m.callPath = m.extendCallPath(callee.label ?? labelOf(m, callee), site, node);
  const own = (m.activation = createActivation(receiver, undefined, callee.scope, use, isAsync));
  own.isLibrary = true;
  own.homeObject = callee.homeObject;
  own.exit = flow.open();
  makeExact(m, own.scope, node);
  const last = runBody(m, callee, args);
  addResult(m, last ? evaluate(m, last, use) : UNDEFINED);
  flow.land(own.exit);
  if (isAsync && flow.isDead) flow.reach = own.exit.entryReach;
  m.returnTo(activation, callPath, chainEnd);
  m.doubts = doubts;
  return isAsync ? TRUTHY : (own.result ?? UNKNOWN);
}

export function addResult(m: Machine, value: Value): void {
  const { activation, flow } = m;
  if (flow.isDead || (flow.reach !== activation.exit?.entryReach && !isTracked(value))) return;
  activation.result = activation.result ? join(activation.result, value) : value;
}

/** Stops short of a final `return`, and gives its expression: leaving by the end costs no merge, and less stack. */
function runBody(m: Machine, callee: Closure, args: List): TS.Expression | undefined {
  const { ts, activation } = m;
  const { node } = callee;
  if (ts.isFunctionExpression(node) && node.name) declare(activation.scope, node.name.text, callee);
  if (!ts.isArrowFunction(node)) declare(activation.scope, "arguments", args);
  bindParameters(m, node, args);
  const body = node.body!;
  if (!ts.isBlock(body)) return body;
  const last = body.statements.at(-1);
  if (activation.scope.owner) hoistVariables(m, activation.scope);
  hoistFunctions(m, body.statements);
  if (hasDisposables(m, body.statements))
    return void withDisposal(m, body.statements, () => body.statements.forEach((statement) => execute(m, statement)));
  for (const statement of body.statements) {
    if (statement === last && ts.isReturnStatement(last)) return last.expression;
    execute(m, statement);
  }
  return undefined;
}

/** Whether the generator's items are taken right where it is called. */
function isIteratedAtOnce({ ts, world }: Machine, site: TS.Node): boolean {
  const call = ts.isPropertyAccessExpression(site.parent) && site.parent.name === site ? site.parent : site;
  const { parent } = withWrappers(ts, ts.isCallExpression(call.parent) && call.parent.expression === call ? call.parent : call);
  if (ts.isSpreadElement(parent) || ts.isForOfStatement(parent)) return true;
  if (ts.isYieldExpression(parent)) return parent.asteriskToken !== undefined;
  if (ts.isVariableDeclaration(parent)) return ts.isArrayBindingPattern(parent.name);
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text === "next" || parent.name.text === "toArray";
  const consumer =
    ts.isCallExpression(parent) || ts.isNewExpression(parent) ? world.resolver.globalName(parent.expression) : undefined;
  return ["Array.from", "Object.fromEntries", "Map", "Set"].includes(consumer ?? "");
}

function labelOf({ ts }: Machine, { node }: Closure): string | undefined {
  const holder = withWrappers(ts, node).parent;
  const name = node.name ?? (ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder) ? holder.name : undefined);
  return name && ts.isMemberName(name) ? `${name.text}()` : undefined;
}
