import type * as TS from "typescript";
import { returnsIn, walk } from "../model/syntax.ts";
import type { Loop } from "./activation.ts";
import { firstUseOf, narrow } from "./conditions.ts";
import { withDisposal } from "./disposal.ts";
import { closureOf, evaluate } from "./expressions.ts";
import { skip, type Junction } from "./flow.ts";
import { addResult } from "./invoke.ts";
import { declareClass } from "./libraries/classes.ts";
import { load } from "./libraries/loader.ts";
import { keysOf } from "./libraries/standard.ts";
import { knownKeysOf } from "./literals.ts";
import type { Machine } from "./machine.ts";
import { enumValueOf, literalOf } from "./names.ts";
import { assign, bind, iterate } from "./patterns.ts";
import { readProperty } from "./properties.ts";
import { UNDEFINED, UNKNOWN, anyItem, constant, declare, truthOf, usualOf, type List, type Value } from "./values.ts";
import { UNASSIGNED, makeExact } from "./variables.ts";

/** A loop's body runs again while it still changes something. */
const MAX_PASSES = 3;
/** A loop over a literal list this short runs once for each item. */
const MAX_UNROLLED = 32;
/** A bundle copies its exports in a loop. */
const MAX_UNROLLED_IN_LIBRARY = 2000;

export function executeAll(m: Machine, statements: readonly TS.Statement[]): void {
  hoistFunctions(m, statements);
  withDisposal(m, statements, () => {
    for (const statement of statements) execute(m, statement);
  });
}

export function hoistFunctions(m: Machine, statements: readonly TS.Statement[]): void {
  for (const statement of statements) {
    // It may close over an alias of `this` that is declared further down.
    if (m.ts.isFunctionDeclaration(statement) && statement.body) {
      const closure = closureOf(m, statement);
      declare(m.activation.scope, statement.name?.text ?? "default", closure.own ? closure : { ...closure, tracked: true });
    }
  }
}

export function execute(m: Machine, statement: TS.Statement): void {
  if (m.flow.isDead) return;
  m.enter();
  dispatch(m, statement);
  m.leave();
}

function dispatch(m: Machine, node: TS.Statement): void {
  const { ts, flow, activation } = m;
  const { SyntaxKind } = ts;
  switch (node.kind) {
    case SyntaxKind.ExpressionStatement:
      return void evaluate(m, (node as TS.ExpressionStatement).expression);
    case SyntaxKind.VariableStatement:
      return declareVariables(m, (node as TS.VariableStatement).declarationList);
    case SyntaxKind.ClassDeclaration:
      if (m.isInLibrary) return declareClass(m, node as TS.ClassDeclaration);
      return m.watcher.definesClass?.(node as TS.ClassDeclaration);
    case SyntaxKind.Block:
      return inScope(m, () => executeAll(m, (node as TS.Block).statements));
    case SyntaxKind.IfStatement: {
      const { expression, thenStatement, elseStatement } = node as TS.IfStatement;
      const known = decide(
        m,
        expression,
        () => execute(m, thenStatement),
        () => elseStatement && execute(m, elseStatement),
      );
      // The rest of the function runs only because the other branch did not return.
      const skipped = known === undefined ? undefined : known ? elseStatement : thenStatement;
      if (skipped && !m.isBehindCondition) m.isBehindCondition = returnsIn(ts, skipped).length > 0;
      return;
    }
    case SyntaxKind.ReturnStatement: {
      const { expression } = node as TS.ReturnStatement;
      addResult(m, expression ? evaluate(m, expression, activation.use) : UNDEFINED);
      return leaveFunction(m);
    }
    case SyntaxKind.ThrowStatement:
      evaluate(m, (node as TS.ThrowStatement).expression);
      m.watcher.outside?.runUnseen();
      m.watcher.throwAt?.(node);
      flow.reach = "dead";
      return;
    case SyntaxKind.ForStatement:
    case SyntaxKind.WhileStatement:
    case SyntaxKind.DoStatement:
      return inScope(m, () => executeLoop(m, node as TS.ForStatement | TS.WhileStatement | TS.DoStatement));
    case SyntaxKind.ForOfStatement:
    case SyntaxKind.ForInStatement:
      return inScope(m, () => executeForEach(m, node as TS.ForInOrOfStatement));
    case SyntaxKind.SwitchStatement:
      return inScope(m, () => executeSwitch(m, node as TS.SwitchStatement));
    case SyntaxKind.LabeledStatement:
      return breakable(m, node, () => execute(m, (node as TS.LabeledStatement).statement));
    case SyntaxKind.BreakStatement:
    case SyntaxKind.ContinueStatement:
      return jumpOut(m, node as TS.BreakOrContinueStatement);
    case SyntaxKind.TryStatement:
      return executeTry(m, node as TS.TryStatement);
  }
}

export function leaveFunction({ flow, activation }: Machine): void {
  if (activation.exit) flow.jump(activation.exit);
  else flow.reach = "dead";
}

function decide(m: Machine, test: TS.Expression, whenTrue: () => void, whenFalse: () => void): boolean | undefined {
  const value = m.decideBy(evaluate(m, test, "truth"));
  const [known, usual] = [truthOf(value), truthOf(usualOf(value))];
  const goOn: boolean[] = [];
  const after = (outcome: boolean, branch: () => void) => (): void => {
    if (known !== undefined) return branch();
    narrow(m, test, outcome);
    m.given({ test, holds: outcome }, branch);
    if (!m.flow.isDead) goOn.push(outcome);
  };
  m.branch(known, after(true, whenTrue), after(false, whenFalse), usual);
  // The other way has left the function or the loop.
  if (goOn.length === 1 && !m.isInLibrary) m.condition = { test, holds: goOn[0]! };
  else if (goOn.length === 1 && goOn[0] === !usual && usual !== undefined) m.doubts++;
  return known;
}

function inScope(m: Machine, code: () => void): void {
  const { activation } = m;
  const outer = activation.scope;
  activation.scope = { parent: outer };
  if (outer.owner) makeExact(m, activation.scope, outer.owner);
  code();
  activation.scope = outer;
}

function declareVariables(m: Machine, list: TS.VariableDeclarationList, given?: Value): void {
  const { ts, activation } = m;
  const scope = list.flags & ts.NodeFlags.BlockScoped ? activation.scope : activation.functionScope;
  for (const { name, initializer } of list.declarations) {
    if (scope.owner && !initializer && !given) {
      if (list.flags & ts.NodeFlags.BlockScoped) bind(m, scope, name, UNDEFINED);
      continue;
    }
    const mayBeTested = initializer && ts.isPropertyAccessExpression(initializer);
    const value = given ?? (initializer ? evaluate(m, initializer, mayBeTested ? firstUseOf(ts, name) : "value") : UNASSIGNED);
    // A closure that we never run may assign the variable, so only a constant keeps a literal. `undefined` must stay
    // known all the same: it is what makes the guarded use of an unset field dead code.
    const isUnreliable =
      !scope.owner && !given && !(list.flags & ts.NodeFlags.Const) && value.kind === "constant" && value !== UNDEFINED;
    bind(m, scope, name, isUnreliable ? UNKNOWN : value);
  }
}

function breakable(m: Machine, statement: TS.Statement, code: (exit: Junction) => void): void {
  const { activation, flow } = m;
  const outer = activation.loops;
  const { condition, doubts } = m;
  const exit = flow.open();
  activation.loops = { outer, statement, exit };
  code(exit);
  Object.assign(m, { condition, doubts });
  activation.loops = outer;
  flow.land(exit);
}

function executeBody(m: Machine, { statement }: TS.IterationStatement): void {
  const loop = m.activation.loops!;
  const next = m.flow.open();
  m.activation.loops = { ...loop, next };
  execute(m, statement);
  m.activation.loops = loop;
  m.flow.land(next);
}

function maxUnrolled(m: Machine): number {
  return m.isInLibrary ? MAX_UNROLLED_IN_LIBRARY : MAX_UNROLLED;
}

function repeat(m: Machine, pass: () => void): void {
  for (let passes = 0; passes < (m.isInLibrary ? MAX_PASSES - 1 : MAX_PASSES) && !m.flow.isDead; passes++) {
    const {
      localWrites,
      flow: { version },
    } = m;
    pass();
    if (localWrites === m.localWrites && version === m.flow.version) return;
  }
}

function executeLoop(m: Machine, loop: TS.ForStatement | TS.WhileStatement | TS.DoStatement): void {
  const { ts, flow } = m;
  const { initializer, incrementor, condition } = ts.isForStatement(loop)
    ? loop
    : { initializer: undefined, incrementor: undefined, condition: loop.expression };
  if (initializer && ts.isVariableDeclarationList(initializer)) declareVariables(m, initializer);
  else if (initializer) evaluate(m, initializer);
  breakable(m, loop, (exit) => {
    const test = (): unknown => condition && decide(m, condition, skip, () => flow.jump(exit));
    const { isBehindCondition } = m;
    const pass = (): void => {
      executeBody(m, loop);
      if (incrementor) evaluate(m, incrementor);
    };
    let goesOn = ts.isDoStatement(loop) || test();
    if (goesOn === true && !ts.isDoStatement(loop) && !literalOf(ts, condition!)) m.isBehindCondition = true;
    // Exact variables can count, so the loop runs as it would until its test is in doubt.
    const isEndless = !condition || (literalOf(ts, condition) ?? condition.getText() === "!0");
    for (let passes = 0; m.isExact && goesOn === true && passes < (isEndless ? 1 : maxUnrolled(m)) && !flow.isDead; passes++) {
      pass();
      goesOn = test();
    }
    repeat(m, () => {
      if (m.isExact) flow.sometimes(pass);
      else pass();
      test();
    });
    m.isBehindCondition = isBehindCondition;
  });
}

function executeForEach(m: Machine, loop: TS.ForInOrOfStatement): void {
  const { ts, flow } = m;
  const { initializer, expression } = loop;
  const source = evaluate(m, expression);
  if (m.isInLibrary) return executeForEachInLibrary(m, loop, source);
  if (ts.isForInStatement(loop)) readProperty(m, source, undefined, { node: expression, use: "value" });
  const keys = ts.isForInStatement(loop) ? knownKeysOf(m, source)?.map(constant) : undefined;
  const items: List = keys
    ? { kind: "list", items: keys, isWhole: true }
    : iterate(m, ts.isForOfStatement(loop) ? source : UNKNOWN, expression);
  if (ts.isForOfStatement(loop) && loop.awaitModifier) return leaveFunction(m);
  const pass = (item: Value): void => {
    if (ts.isVariableDeclarationList(initializer)) declareVariables(m, initializer, item);
    else assign(m, initializer, item);
    executeBody(m, loop);
  };
  breakable(m, loop, (exit) => {
    // Only a list written in place is sure to be whole: a named one may have grown.
    if (!items.rest && items.items.length <= MAX_UNROLLED && (items.items.length > 0 || items.isWhole)) {
      items.items.forEach(pass);
      return;
    }
    repeat(m, () => {
      flow.sometimes(() => flow.jump(exit));
      m.given({ test: expression, holds: true, ofItems: true }, () => pass(anyItem(items)));
    });
  });
}

function executeForEachInLibrary(m: Machine, loop: TS.ForInOrOfStatement, source: Value): void {
  const { ts, flow } = m;
  const { initializer, expression } = loop;
  if (ts.isForOfStatement(loop) && loop.awaitModifier) return leaveFunction(m);
  const { items, rest } = ts.isForInStatement(loop) ? keysOf(m, source, expression) : iterate(m, load(m, source), expression);
  const pass = (item: Value): void =>
    inScope(m, () => {
      if (ts.isVariableDeclarationList(initializer)) declareVariables(m, initializer, item);
      else assign(m, initializer, item);
      executeBody(m, loop);
    });
  breakable(m, loop, () => {
    items.forEach(pass);
    if (rest) repeat(m, () => flow.sometimes(() => pass(rest)));
  });
}

function executeSwitch(m: Machine, node: TS.SwitchStatement): void {
  const { ts, flow } = m;
  const subject = m.decideBy(evaluate(m, node.expression));
  const { clauses } = node.caseBlock;
  const matches = clauses.map((clause) => {
    if (ts.isDefaultClause(clause)) return false;
    let label: Value = UNKNOWN;
    flow.sometimes(() => void (label = evaluate(m, clause.expression)));
    const [a, b] = [enumValueOf(m, subject, label), enumValueOf(m, label, subject)];
    return a.kind === "constant" && b.kind === "constant" && (m.isInLibrary || !m.hasEscaped) ? a.value === b.value : undefined;
  });
  const mayMiss = !matches.includes(true);
  breakable(m, node, (exit) => {
    const enterIf = (isEntered: boolean): void => {
      const meeting: Junction = { ...exit, arrivals: [] };
      flow.jump(meeting);
      flow.restart(meeting);
      if (!isEntered) flow.reach = "dead";
      flow.land(meeting);
    };
    const { isBehindCondition } = m;
    m.isBehindCondition ||= !matches.includes(undefined);
    flow.reach = "dead";
    clauses.forEach((clause, index) => {
      enterIf(ts.isDefaultClause(clause) ? mayMiss : matches[index] !== false);
      const run = (): void => executeAll(m, clause.statements);
      if (!matches.includes(undefined)) run();
      else m.inDoubt(() => m.given({ test: node.expression, holds: true, clause }, run));
    });
    enterIf(mayMiss && !clauses.some(ts.isDefaultClause));
    m.isBehindCondition = isBehindCondition;
  });
}

function jumpOut(m: Machine, node: TS.BreakOrContinueStatement): void {
  const { ts, flow } = m;
  const isContinue = ts.isContinueStatement(node);
  const isTarget = ({ statement, next }: Loop): boolean => {
    if (!node.label) return isContinue ? next !== undefined : !ts.isLabeledStatement(statement);
    const labelled = isContinue ? statement.parent : statement;
    return ts.isLabeledStatement(labelled) && labelled.label.text === node.label.text;
  };
  let loop = m.activation.loops;
  while (loop && !isTarget(loop)) loop = loop.outer;
  if (loop) flow.jump((isContinue && loop.next) || loop.exit);
}

function executeTry(m: Machine, { tryBlock, catchClause, finallyBlock }: TS.TryStatement): void {
  const { flow, ts } = m;
  const { reach } = flow;
  // What handles the end of an `await` runs long after construction, unless something throws first.
  const waits =
    m.activation.isAsync && walk(ts, tryBlock, (node) => (ts.isFunctionLike(node) ? "skip" : ts.isAwaitExpression(node)));
  const attempt = (): void => execute(m, tryBlock);
  if (!catchClause || m.loader) attempt();
  else {
    flow.fork([
      attempt,
      () =>
        inScope(m, () => {
          if (waits || m.isInLibrary) flow.reach = "possible";
          if (catchClause.variableDeclaration) bind(m, m.activation.scope, catchClause.variableDeclaration.name, UNKNOWN);
          execute(m, catchClause.block);
          // A library seldom throws before it waits, and what follows would be most of its work.
          if (waits && m.isInLibrary) leaveFunction(m);
        }),
    ]);
  }
  if (!finallyBlock) return;
  const hasLeft = flow.isDead;
  if (hasLeft) flow.reach = waits ? "possible" : reach;
  execute(m, finallyBlock);
  if (hasLeft) flow.reach = "dead";
}
