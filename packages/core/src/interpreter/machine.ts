// The interpreter runs code over abstract values, and a watcher (watcher.ts) judges what that does to one object. This
// file holds the state of a run.
//
// Values (values.ts). A value is a constant, a closure, a list, an object, one of several (`either`), or unknown. A name
// from outside the running code is looked up only if it comes to matter. A value is *tracked* if it may lead to the
// watched object, and in the program's code only calls that are given something tracked are followed. Library code is
// followed in full (libraries/): its objects are *traced*, with prototypes and accessors, and its variables are exact.
// Properties live in a heap that forks and merges with the control flow (flow.ts).
//
// Invariants.
// - Code is *live*, *possible* or *dead*. Only live code is blamed. Possible code still makes fields visible, so whatever
//   is not modelled is run as possible, and never skipped as dead.
// - A tracked value that goes where we cannot follow *escapes* (escape.ts): the closures that it leads to may be called,
//   its traced objects are open to any change, and branches that seemed dead become possible.
// - Every use of the watched object's properties reaches the watcher, in the order of the run.
// - A loaded library module is shared by all runs, and no run changes it but through its own heap.
//
// Why it ends. A loop runs at most three times, or a bounded number if its items or counter are known. A call that is in
// progress is not entered again, and a function that has run often is run with ever less precision, and with arguments of
// finitely many shapes, until every call finds an earlier outcome (memo.ts). Library code has a budget of steps, past which
// it is undone and counts as unknown (libraries/attempts.ts). Should all that not be enough, limits.ts ends the run, and the
// class gets a warning.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import type { Context } from "../context.ts";
import type { Libraries } from "../libraries/libraries.ts";
import type { Hierarchy } from "../model/hierarchy.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key, Resolver } from "../model/resolver.ts";
import { createActivation, type Activation } from "./activation.ts";
import { Flow, type Junction } from "./flow.ts";
import type { LibraryEffect } from "./libraries/effects.ts";
import { loaderOf, type Findings, type Loader } from "./libraries/loader.ts";
import { LIMITS, LimitExceeded } from "./limits.ts";
import { CallMemo } from "./memo.ts";
import { ARGUMENT, SELF, UNKNOWN, join, usualOf, type Constant, type Obj, type Value } from "./values.ts";
import type { Watcher } from "./watcher.ts";

/** The program, as the phases after the model see it. */
export interface World {
  readonly context: Context;
  readonly resolver: Resolver;
  readonly hierarchy: Hierarchy;
  readonly libraries: Libraries;
}

/** The calls that led here, innermost first. */
export interface CallPath {
  readonly parent: CallPath | undefined;
  /** Absent for a function that has no name worth showing. */
  readonly label: string | undefined;
  readonly site: TS.Node;
  readonly callee: TS.Node | undefined;
  /** The callee's `this` is the watched object. */
  readonly isOnSubject: boolean;
  readonly depth: number;
  /** The innermost test that the call was behind. */
  readonly condition: Condition | undefined;
  /** How many of the calls were each behind a further one. */
  readonly undecidedCalls: number;
}

/** A test of the program's that could not be decided, and the way that it went. */
export interface Condition {
  readonly test: TS.Expression;
  readonly holds: boolean;
  /** It asks only whether the value is null or undefined. */
  readonly ofPresence?: boolean;
  /** It is what a loop goes through. */
  readonly ofItems?: boolean;
  /** For a `switch`. */
  readonly clause?: TS.CaseOrDefaultClause;
}

/** What library code has asked of the program's classes. */
export interface KeyUses {
  /** On the object or on its class. */
  readonly keys: Set<Key>;
  usesAnyKey: boolean;
  runsLitInitializers: boolean;
  /** It has come to a function of the program. */
  callsBack: boolean;
}

export class Machine {
  readonly ts: Compiler;
  readonly world: World;
  readonly watcher: Watcher;
  readonly flow = new Flow();
  /** The class of `SELF`. */
  readonly lineage: Lineage | undefined;
  /** Objects that exist before the run: classes, and the values of constants. */
  readonly standing = new Map<object, Obj>();
  /** Object literals that may have gained keys. */
  readonly changedLiterals = new Set<TS.Node>();
  activation: Activation = createActivation({ value: UNKNOWN, isBound: true }, undefined);
  callPath: CallPath | undefined;
  memo = new CallMemo();
  /** Where the optional chain being evaluated ends. */
  chainEnd: Junction | undefined;
  /** The values of fields decide no branch. */
  isAgnostic = false;
  /** Unknown code holds the watched object, so a branch that seems dead may not be. */
  hasEscaped = false;
  /** How often the watched object itself went to unknown code. */
  timesEscaped = 0;
  /** The watched object may go by a second identity. */
  hasProxy = false;
  /** What is written in an initializer counts even in a branch that seems dead. */
  isInInitializer = false;
  /** The running code is behind a condition, though one whose outcome we know. */
  isBehindCondition = false;
  /** The innermost one that the running code is behind. */
  condition: Condition | undefined;
  /** The properties of the watched object that a library has set last. */
  keysOfLibrary = new Set<Key>();
  /** How many times the running code has gone from the program into a library. */
  libraryDepth = 0;
  /** A call that is followed only for its result is in progress. */
  isInHelper = false;
  /** Set where a run of a library's base is to be summed up. */
  keyUses: KeyUses | undefined;
  /** What library code has done to anything that outlives the run. */
  effect: LibraryEffect = "nothing";
  /** Closures that have been put away. */
  listeners: readonly Value[] = [];
  /** Live code has made a call that a thorough run may find to be to one of those. */
  hasFired = false;
  /** Some branch or key hung on an argument of the outermost `new`. */
  dependsOnArguments = false;
  localWrites = 0;
  /** Syntax nodes that one step may run. */
  budget: number = LIMITS.work;
  /** Calls with nothing tracked are followed too, for what they return. That is slower, and finds fewer false faults. */
  isThorough = false;
  /** Some value of this run may be a traced object. */
  hasTraced = false;
  /** Set while the machine runs the top level of a library module. */
  loader: Loader | undefined;
  /** The build that library code is run in. */
  currentLoader: Loader;
  findings: Findings = { builds: 1 };
  /** The tracked values that the running library code has handed to unknown code. */
  lost: Value[] = [];
  /** How many undecided conditions of library code the running code is behind. */
  doubts = 0;
  /** The object that a library's constructor is running on. */
  underConstruction: Value | undefined;
  private readonly libraryCalls: TS.Node[] = [];
  /** Syntax nodes of library code that this run has gone through. */
  libraryWork = 0;
  private sharedWork = Infinity;
  private work = 0;
  private nesting = 0;

  constructor(world: World, watcher: Watcher, lineage?: Lineage) {
    this.ts = world.context.ts;
    this.world = world;
    this.watcher = watcher;
    this.lineage = lineage;
    this.currentLoader = loaderOf(world, 0);
  }

  get isInLibrary(): boolean {
    return this.activation.isLibrary === true;
  }

  /** The running code is followed in full. */
  get isExact(): boolean {
    return this.isThorough || this.isInLibrary;
  }

  /** What library code does is shown at the place where the program went into it. */
  siteOf(node: TS.Node): TS.Node {
    return this.isInLibrary && this.callPath ? this.callPath.site : node;
  }

  startLoading(loader: Loader): void {
    this.loader = this.currentLoader = loader;
    this.hasTraced = true;
  }

  /** False if a library's function is calling itself without end in sight. */
  beginCall(code: TS.Node): boolean {
    const { libraryCalls } = this;
    if (libraryCalls.filter((open) => open === code).length >= (this.loader ? LIMITS.recursionInLoading : LIMITS.recursion))
      return false;
    libraryCalls.push(code);
    return true;
  }

  returnTo(activation: Activation, callPath: CallPath | undefined, chainEnd: Junction | undefined): void {
    this.activation = activation;
    this.callPath = callPath;
    this.chainEnd = chainEnd;
  }

  endCall(): void {
    this.libraryCalls.pop();
  }

  noteEffect(effect: LibraryEffect): void {
    if (this.effect !== "writes") this.effect = effect;
  }

  given<T>(condition: Condition, code: () => T): T {
    const { condition: outer } = this;
    if (!this.isInLibrary) this.condition = condition;
    const result = code();
    this.condition = outer;
    return result;
  }

  inDoubt<T>(code: () => T): T {
    if (!this.isInLibrary || this.flow.isDead) return code();
    const { doubts } = this;
    this.doubts++;
    this.flow.forks++;
    const result = code();
    this.doubts = doubts;
    this.flow.forks--;
    return result;
  }

  /** Gives some code a budget of its own. If that `isShared`, it also covers the budgets that are given inside. */
  withBudget(budget: number, isShared: boolean, code: () => Value): Value {
    const outer = { work: this.work, budget: this.budget };
    const startsSharing = isShared && this.sharedWork === Infinity;
    if (startsSharing) this.sharedWork = 4 * budget;
    Object.assign(this, { work: 0, budget });
    try {
      return code();
    } finally {
      Object.assign(this, outer);
      if (startsSharing) this.sharedWork = Infinity;
    }
  }

  /** Gives a function that goes back to this moment, from wherever a limit has ended the run. */
  checkpoint(): () => void {
    const { flow, memo, activation, callPath, chainEnd, isBehindCondition, isAgnostic, doubts, nesting, underConstruction } =
      this;
    const { lost, findings, currentLoader, condition, libraryDepth, isInHelper } = this;
    const { scope, loops } = activation;
    const [start, forks, calls, active] = [flow.open(), flow.forks, this.libraryCalls.length, memo.active.size];
    return () => {
      flow.restart(start);
      flow.forks = forks;
      this.libraryCalls.length = calls;
      for (const call of [...memo.active].slice(active)) memo.active.delete(call);
      Object.assign(activation, { scope, loops });
      Object.assign(this, { activation, callPath, chainEnd, isBehindCondition, isAgnostic, doubts, nesting, underConstruction });
      Object.assign(this, { lost, findings, currentLoader, condition, libraryDepth, isInHelper });
    };
  }

  /** Each initializer and constructor has its own budget, and must see for itself what a function reads. */
  beginStep(): void {
    this.work = 0;
    this.isBehindCondition = false;
    this.condition = undefined;
    this.memo = new CallMemo();
    if (this.flow.isDead) this.flow.reach = "live";
  }

  enter(): void {
    if (this.libraryDepth > 0) this.libraryWork++;
    if (++this.nesting > LIMITS.nesting) throw new LimitExceeded(`code nested more than ${LIMITS.nesting} deep`);
    if ((++this.work & 0x3ff) === 0) this.world.context.settings.checkCancelled?.();
    if (this.work > this.budget || --this.sharedWork < 0)
      throw new LimitExceeded(`more than ${this.budget} steps in one initializer or constructor`);
  }

  /** For work that is no syntax node. The next node finds the budget spent. */
  charge(steps: number): void {
    this.work += steps;
    this.sharedWork -= steps;
  }

  leave(): void {
    this.nesting--;
  }

  extendCallPath(label: string | undefined, site: TS.Node, callee?: TS.Node, isOnSubject = false): CallPath {
    const depth = (this.callPath?.depth ?? 0) + 1;
    if (depth > LIMITS.callDepth) throw new LimitExceeded(`calls more than ${LIMITS.callDepth} deep`);
    const { callPath: parent, condition, undecidedCalls } = this;
    return { parent, label: label || undefined, site: this.siteOf(site), callee, isOnSubject, depth, condition, undecidedCalls };
  }

  /** As in `CallPath`, for a call that is made here. */
  get undecidedCalls(): number {
    const { callPath, condition } = this;
    return (callPath?.undecidedCalls ?? 0) + (condition === callPath?.condition ? 0 : 1);
  }

  /** Runs code as one more hop of the call path. */
  onPath(label: string | undefined, site: TS.Node, code: () => Value): Value {
    const { callPath } = this;
    this.callPath = this.extendCallPath(label, site);
    const result = code();
    this.callPath = callPath;
    return result;
  }

  lineageOf(object: Obj): Lineage | undefined {
    return object === SELF ? this.lineage : object.lineage;
  }

  /** Marks a value as having steered the run. */
  decideBy(value: Value): Value {
    if (value === ARGUMENT) this.dependsOnArguments = true;
    return value;
  }

  /** Takes one of two branches, or both if the test is not known. The way that it `usually` goes is in no doubt. */
  branch(test: boolean | undefined, whenTrue: () => void, whenFalse: () => void, usually?: boolean): void {
    if (this.flow.isDead) return;
    // Once the object is lost the cautious rules hold anyway, and only a path to blame is still worth finding.
    if (this.isInLibrary && this.lost.includes(this.watcher.subject)) test ??= usually;
    const isUsual = test === undefined && usually !== undefined && !this.isInLibrary;
    if (isUsual) test = usually;
    if (test === undefined) {
      const way = (outcome: boolean, code: () => void): (() => void) =>
        outcome === usually || !this.isInLibrary ? code : () => this.inDoubt(code);
      return this.flow.fork([way(true, whenTrue), way(false, whenFalse)]);
    }
    if (this.isInLibrary) return test ? whenTrue() : whenFalse();
    const [chosen, other] = test ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
    const taken = (): void => {
      const { isBehindCondition } = this;
      this.isBehindCondition = true;
      chosen();
      this.isBehindCondition = isBehindCondition;
    };
    const isWritten = this.isInInitializer && !this.callPath;
    if (!isWritten && !((this.hasEscaped || isUsual) && this.watcher.mindsPossibleCode())) return taken();
    this.flow.fork([
      taken,
      () => {
        this.flow.reach = "possible";
        other();
      },
    ]);
  }

  /** `branch` for expressions. */
  choose(test: boolean | undefined, whenTrue: () => Value, whenFalse: () => Value, usually?: boolean): Value {
    const results = new Results(this.flow);
    this.branch(test, results.of(whenTrue), results.of(whenFalse), usually);
    const usual = test === undefined && usually !== undefined ? results.all.at(usually ? 0 : -1) : undefined;
    const { value } = results;
    return usual && results.all.length === 2 && value === UNKNOWN && usualOf(usual).kind === "constant"
      ? { ...UNKNOWN, usual: usualOf(usual) as Constant }
      : value;
  }

  /** Applies an operation to each thing that a value may be. */
  distribute(value: Value, operation: (option: Value) => Value): Value {
    if (value.kind !== "either") return operation(value);
    const results = new Results(this.flow);
    const fork = (): void => this.flow.fork(value.options.map((option) => results.of(() => operation(option))));
    // One known value beside the unknown one that may have replaced it is the usual one.
    if (value.options.filter(({ kind }) => kind !== "unknown").length > 1) this.inDoubt(fork);
    else fork();
    return results.value;
  }
}

/** The merged values of some branches. */
class Results {
  readonly all: Value[] = [];
  private readonly flow: Flow;
  private readonly reach: Flow["reach"];

  constructor(flow: Flow) {
    this.flow = flow;
    this.reach = flow.reach;
  }

  get value(): Value {
    return this.all.length > 0 ? this.all.reduce(join) : UNKNOWN;
  }

  of(branch: () => Value): () => void {
    return () => {
      const value = branch();
      if (this.flow.reach === this.reach) this.all.push(value);
    };
  }
}
