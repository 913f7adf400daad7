// One running call.
import type * as TS from "typescript";
import type { Junction } from "./flow.ts";
import type { Home, List, Receiver, Scope, Traced, Value } from "./values.ts";
import type { Use } from "./watcher.ts";

export interface Activation {
  scope: Scope;
  readonly functionScope: Scope;
  readonly receiver: Receiver;
  readonly home: Home | undefined;
  /** What the caller does with the result. */
  readonly use: Use;
  readonly isAsync: boolean;
  isLibrary?: boolean;
  /** In library code, where `super.x` starts from. */
  homeObject?: Traced;
  /** It has asked whether the watched object has a key itself, so a read of an unknown key comes to no getter. */
  checksOwnKeys?: boolean;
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
  // With every member there from the start, all activations have one shape, which the engine reads quickly.
  return {
    scope,
    functionScope: scope,
    receiver,
    home,
    use,
    isAsync,
    isLibrary: false,
    homeObject: undefined,
    checksOwnKeys: false,
    exit: undefined,
    result: undefined,
    loops: undefined,
    onSuperCall: undefined,
  };
}
