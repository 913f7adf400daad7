// The state of one abstract run. The interpreter follows code; a watcher judges what it does to one object.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import type { Context } from "../context.ts";
import type { Hierarchy } from "../model/hierarchy.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key, Resolver } from "../model/resolver.ts";
import { Flow, type Junction } from "./flow.ts";
import { CallMemo } from "./memo.ts";
import {
  ARGUMENT,
  SELF,
  UNKNOWN,
  join,
  type Home,
  type List,
  type Obj,
  type Receiver,
  type Scope,
  type Value,
} from "./values.ts";

export const LIMITS = {
  /** Syntax nodes run for one initializer or constructor. */
  work: 2_000_000,
  callDepth: 600,
  /** Expressions and statements open at once, across all calls. */
  nesting: 2500,
} as const;

export class LimitExceeded extends Error {}

/** The program, as the phases after the model see it. */
export interface World {
  readonly context: Context;
  readonly resolver: Resolver;
  readonly hierarchy: Hierarchy;
}

/**
 * What becomes of a value. `absence`: it is tested for null or undefined. `presence`: only its key is (`in`).
 * `truth`: it is a condition. `truth-or-value`: it is a condition, and also the result when falsy (`x && …`).
 */
export type Use = "value" | "absence" | "presence" | "truth" | "truth-or-value";

export interface Access {
  /** The property's name, where it is written. */
  readonly node: TS.Node;
  readonly use: Use;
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
}

export interface Watcher {
  readonly subject: Obj;
  /** Undefined leaves the property to the prototype. */
  read(key: Key, access: Access): Value | undefined;
  /** False leaves the property to a setter. */
  write(key: Key, node: TS.Node, value: Value): boolean;
  /** Enumeration, or a key that is not known. */
  readAny(node: TS.Node): void;
  writeAny(node: TS.Node): void;
  /** A test has shown that the property is there. */
  assumeSet(key: Key): void;
  /** Whether code that merely may run could change anything that the watcher decides. */
  mindsPossibleCode(): boolean;
  /** Unknown code is called with the object. */
  passedToUnknownCode?(node: TS.Node): void;
  /** A function of the program, though we cannot tell which, is called with the object. */
  calledBack?(node: TS.Node): void;
  throwAt?(statement: TS.Node): void;
  thisTooSoon?(node: TS.Node): void;
  /** Told of each name from outside the running code. True if its declaration has not run. */
  isUnready?(node: TS.Identifier, use: Use): boolean;
  assignedOutside?(name: TS.Expression, value: Value): void;
  /** The value of a name from outside the running code, if the watcher knows it. */
  valueOutside?(node: TS.Identifier): Value | undefined;
  /** The running code defines a class. The interpreter runs nothing of that by itself. */
  definesClass?(node: TS.ClassLikeDeclaration): void;
  /** Whether code in this file matters even when it is handed nothing tracked. */
  caresFor?(file: TS.SourceFile): boolean;
  readonly outside?: OutsideWatcher;
}

/** Hears what the running code does to anything that may outlive it. It needs `caresFor`, or most calls are skipped. */
export interface OutsideWatcher {
  /** A name from outside the running code. A write has a value. */
  useName(name: TS.Identifier, use: Use, written?: Value): void;
  /** Gives the value to go on with. No key means all of them, or one that only the run decides. */
  readProperty(holder: Value, key: Key | undefined, access: Access, found: Value): Value;
  writeProperty(holder: Value, key: Key | undefined, node: TS.Node, written: Value): void;
  /** A call or `new` of code that the interpreter does not run. */
  callUnseen(callee: TS.Expression, holder: Value, args: List): void;
  /** Anything else that cannot be followed, or that another piece of code could notice: JSX, a `throw`. */
  runUnseen(): void;
}

export interface Activation {
  scope: Scope;
  readonly functionScope: Scope;
  readonly receiver: Receiver;
  readonly home: Home | undefined;
  /** What the caller does with the result. */
  readonly use: Use;
  readonly isAsync: boolean;
  exit?: Junction;
  result?: Value;
  loops?: Loop;
  /** Runs a `super(…)` that is not a statement of the constructor's own body. */
  onSuperCall?: (evaluateArguments: () => List) => void;
}

export interface Loop {
  readonly outer: Loop | undefined;
  readonly statement: TS.Statement;
  readonly exit: Junction;
  readonly next?: Junction;
}

export function createActivation(
  receiver: Receiver,
  home: Home | undefined,
  outer?: Scope,
  use: Use = "value",
  isAsync = false,
): Activation {
  const scope: Scope = { parent: outer };
  return { scope, functionScope: scope, receiver, home, use, isAsync };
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
  /** Closures that have been put away. */
  listeners: readonly Value[] = [];
  /** Some branch or key hung on an argument of the outermost `new`. */
  dependsOnArguments = false;
  localWrites = 0;
  /** Syntax nodes that one step may run. */
  budget: number = LIMITS.work;
  private work = 0;
  private nesting = 0;

  constructor(world: World, watcher: Watcher, lineage?: Lineage) {
    this.ts = world.context.ts;
    this.world = world;
    this.watcher = watcher;
    this.lineage = lineage;
  }

  /** Each initializer and constructor has its own budget, and must see for itself what a function reads. */
  beginStep(): void {
    this.work = 0;
    this.isBehindCondition = false;
    this.memo = new CallMemo();
    if (this.flow.isDead) this.flow.reach = "live";
  }

  enter(): void {
    if (++this.nesting > LIMITS.nesting) throw new LimitExceeded(`code nested more than ${LIMITS.nesting} deep`);
    if ((++this.work & 0x3ff) !== 0) return;
    this.world.context.settings.checkCancelled?.();
    if (this.work > this.budget) throw new LimitExceeded(`more than ${this.budget} steps in one initializer or constructor`);
  }

  leave(): void {
    this.nesting--;
  }

  extendCallPath(label: string | undefined, site: TS.Node, callee?: TS.Node, isOnSubject = false): CallPath {
    const depth = (this.callPath?.depth ?? 0) + 1;
    if (depth > LIMITS.callDepth) throw new LimitExceeded(`calls more than ${LIMITS.callDepth} deep`);
    return { parent: this.callPath, label, site, callee, isOnSubject, depth };
  }

  lineageOf(object: Obj): Lineage | undefined {
    return object === SELF ? this.lineage : object.lineage;
  }

  /** Marks a value as having steered the run. */
  decideBy(value: Value): Value {
    if (value === ARGUMENT) this.dependsOnArguments = true;
    return value;
  }

  /** Takes one of two branches, or both if the test is not known. */
  branch(test: boolean | undefined, whenTrue: () => void, whenFalse: () => void): void {
    if (this.flow.isDead) return;
    if (test === undefined) return this.flow.fork([whenTrue, whenFalse]);
    const [chosen, other] = test ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
    const taken = (): void => {
      const { isBehindCondition } = this;
      this.isBehindCondition = true;
      chosen();
      this.isBehindCondition = isBehindCondition;
    };
    const isWritten = this.isInInitializer && !this.callPath;
    if (!isWritten && !(this.hasEscaped && this.watcher.mindsPossibleCode())) return taken();
    this.flow.fork([
      taken,
      () => {
        this.flow.reach = "possible";
        other();
      },
    ]);
  }

  /** `branch` for expressions. */
  choose(test: boolean | undefined, whenTrue: () => Value, whenFalse: () => Value): Value {
    const results = new Results(this.flow);
    this.branch(test, results.of(whenTrue), results.of(whenFalse));
    return results.value;
  }

  /** Applies an operation to each thing that a value may be. */
  distribute(value: Value, operation: (option: Value) => Value): Value {
    if (value.kind !== "either") return operation(value);
    const results = new Results(this.flow);
    this.flow.fork(value.options.map((option) => results.of(() => operation(option))));
    return results.value;
  }
}

/** The merged values of some branches. */
class Results {
  private merged: Value | undefined;
  private readonly flow: Flow;
  private readonly reach: Flow["reach"];

  constructor(flow: Flow) {
    this.flow = flow;
    this.reach = flow.reach;
  }

  get value(): Value {
    return this.merged ?? UNKNOWN;
  }

  of(branch: () => Value): () => void {
    return () => {
      const value = branch();
      if (this.flow.reach === this.reach) this.merged = this.merged ? join(this.merged, value) : value;
    };
  }
}
