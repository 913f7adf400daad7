// What the interpreter tells whoever runs it, and what it asks in return.
import type * as TS from "typescript";
import type { Key } from "../model/resolver.ts";
import type { List, Obj, Value } from "./values.ts";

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

export interface Watcher {
  readonly subject: Obj;
  /** Undefined leaves the property to the prototype. */
  read(key: Key, access: Access): Value | undefined;
  /** False leaves the property to a setter. */
  write(key: Key, node: TS.Node, value: Value): boolean;
  /** Enumeration, or a key that is not known. */
  readAny(node: TS.Node): void;
  writeAny(node: TS.Node, value: Value): void;
  /** A test has shown that the property is there. */
  assumeSet(key: Key): void;
  /** Whether code that merely may run could change anything that the watcher decides. */
  mindsPossibleCode(): boolean;
  /** Whether a subclass's overrides count as entered only where the library base's code is seen to enter them. */
  reliesOnBase?(): boolean;
  /** Unknown code is called with the object. */
  passedToUnknownCode?(node: TS.Node): void;
  /** A function of the program, though we cannot tell which, is called with the object. */
  calledBack?(node: TS.Node): void;
  throwAt?(statement: TS.Node): void;
  thisTooSoon?(node: TS.Node): void;
  /** Told of each name from outside the running code. True if its declaration has not run. */
  isUnready?(node: TS.Identifier, use: Use): boolean;
  /** The value of a name from outside the running code, if the watcher knows it. */
  valueOutside?(node: TS.Identifier): Value | undefined;
  /** The running code defines a class. The interpreter runs nothing of that by itself. */
  definesClass?(node: TS.ClassLikeDeclaration): void;
  /** An accessor is defined on the object. Without this, that is a write of an unknown value. */
  definesAccessor?(key: Key | undefined, node: TS.Node, setter: Value | undefined): void;
  /** Whether code in this file matters even when it is handed nothing tracked. */
  caresFor?(file: TS.SourceFile): boolean;
  readonly outside?: OutsideWatcher;
}

export const NO_WATCHER: Watcher = {
  subject: { kind: "object", origin: undefined, tracked: true },
  read: () => undefined,
  write: () => true,
  readAny() {},
  writeAny() {},
  assumeSet() {},
  mindsPossibleCode: () => false,
};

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
