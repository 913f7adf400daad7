// Runs statements and expressions, as JavaScript would. What is special to fieldwise is in interpret.ts.
import type { Host } from "../harness/host.ts";
import {
  chainOf,
  classOf,
  hasFilePerClass,
  isHiddenForm,
  isPrivate,
  isStatic,
  isStored,
  kindOf,
  LITERALS,
  SYMBOL,
  type Access,
  type Body,
  type Class,
  type Expression,
  type Program,
  type Statement,
} from "../model.ts";
import {
  declarationsOf,
  depthOf,
  firstTruth,
  isHidden,
  keyOf,
  lookUp,
  runsEarly,
  startsUndefined,
  staticFields,
  Unspecified,
  type Field,
} from "./fields.ts";
import { isOwnMixin, LIMITS, mayBeSetByBase } from "./limits.ts";
import { assignsParametersTwice } from "./lowering.ts";
import { isAboveRedeclaration } from "./order.ts";
import { instanceTouches, type Phase } from "./paths.ts";
import { Slots } from "./slots.ts";

export interface Scope {
  /** The class that the code is written in. */
  cls: Class;
  self?: Slots;
  peer?: Slots;
  /** The values of the constructor's parameter properties. */
  args?: unknown[];
  callback?: () => unknown;
  /** In a function outside the class. */
  outside?: boolean;
  /** In the arguments of `super()`, where `this` is not bound until it returns. */
  inSuperCall?: boolean;
  /** In an initializer's own text, where no read is tolerant. */
  direct?: boolean;
  /** In the text of an initializer or static block, where tsc itself reports a class that is declared later. */
  checkedByTsc?: boolean;
  isConstructor?: boolean;
  /** In a getter whose caller, itself a called function, only tests the result for absence. */
  isResultTested?: boolean;
}

export interface UnsetRead {
  what: string;
  /** Why it may go unreported. */
  limit?: string;
}

export interface World {
  program: Program;
  host: Host;
  /** Between a base's assignment to a redeclared field and the end, it may hold the subclass's value instead. */
  allowsEither: boolean;
  /** The statics of each class whose definition has begun. */
  classes: Map<number, Slots>;
  /** Each read of an unset field that a checker could have seen. */
  unsetReads: UnsetRead[];
  /** Writes that wait for an `await`. */
  awaited: (() => void)[];
  construct(cls: Class, peer: Slots | undefined, args: unknown[]): Slots;
}

const RETURNED = Symbol("returned");

export function createEvaluator(world: World) {
  const { program, host } = world;
  let shared: unknown = "first";
  let unseenCalls = 0;

  /** Code that no checker can know will run. */
  function unseen<T>(run: () => T): T {
    unseenCalls++;
    try {
      return run();
    } finally {
      unseenCalls--;
    }
  }

  function noteUnset(what: string, limit?: string) {
    if (unseenCalls === 0) world.unsetReads.push({ what, limit });
  }

  /** JavaScript throws here, and what the compiled program does after a fault is not specified. */
  function fail(what: string, isFault = true, limit?: string): never {
    if (isFault) noteUnset(what, limit);
    throw new Unspecified("a fault");
  }

  function caught(run: () => unknown, handle: () => unknown = () => {}) {
    try {
      return run();
    } catch (error) {
      if (!(error instanceof Error) || error.constructor !== Error) throw error;
      return void handle();
    }
  }

  function body({ steps, result, alias }: Body, scope: Scope) {
    if (alias && scope.inSuperCall && scope.self!.bound < depthOf(program, scope.cls)) fail("this", false);
    const { isResultTested, ...inner } = scope;
    if (statements(steps, inner) === RETURNED || !result) return undefined;
    return isResultTested && result.kind === "read" && !result.test ? read(result, inner, "absence") : expression(result, inner);
  }

  function statements(steps: Statement[], scope: Scope) {
    return steps.some((step) => statement(step, scope) === RETURNED) ? RETURNED : undefined;
  }

  function statement(step: Statement, scope: Scope): unknown {
    switch (step.kind) {
      case "do": {
        if (step.value.kind === "write" && step.value.on !== "peer") return void assignment(step.value, scope, true);
        const value = expression(step.value, scope);
        return ["write", "assign", "log"].includes(step.value.kind) || host.log(step.label, value);
      }
      case "destructure":
        return host.log(step.label, read({ on: "this", name: step.name }, scope));
      case "if":
        return statements((step.flag ? read(step.flag, scope, "truth") : host.coin()) ? step.yes : step.no, scope);
      case "guard":
        return read(step.flag, scope, "truth") ? undefined : RETURNED;
      case "try":
        return caught(
          () => statements(step.steps, scope),
          () => host.log("caught"),
        );
      case "throw":
        if (host.coin()) throw new Error(step.label);
    }
  }

  function expression(node: Expression, scope: Scope): unknown {
    if ("on" in node && node.on === "peer" && !scope.peer) return 0;
    switch (node.kind) {
      case "literal":
        return LITERALS[node.text]();
      case "log":
        return host.log(node.label, ...node.args.map((arg) => expression(arg, scope)));
      case "global":
        return `global ${node.name}`;
      case "variable":
        return node.value ? (shared = expression(node.value, scope)) : shared;
      case "parameter": {
        const index = scope.cls.ctor!.properties.indexOf(node.name);
        return node.value ? (scope.args![index] = expression(node.value, scope)) : scope.args![index];
      }
      case "anonymous":
        return function () {};
      case "eval":
        return host.log(node.label);
      case "this":
        return selfOf(scope);
      case "callback":
        return scope.callback?.();
      case "read": {
        const value = read(node, scope, node.test && "absence");
        return {
          "??": value ?? "absent",
          typeof: typeof value,
          "===": value === undefined,
          "?.": node.test ? (value ?? undefined) : value,
        }[node.test ?? "?."];
      }
      case "write":
        return assignment(node, scope);
      case "call":
        return call(node, scope);
      case "has":
        return has(receiver(node, scope), node.name, scope.cls);
      case "assign": {
        selfOf(scope).isHydrated ||= !node.literal;
        const values = node.names.map(() => (node.literal ? "assigned" : node.blank ? undefined : host.log("saved")));
        // `Object.assign` copies symbols last.
        const names = node.names.toSorted((a, b) => Number(a === SYMBOL) - Number(b === SYMBOL));
        return unseen(() => {
          for (const name of names) {
            // `minimal` moves nothing for a key that only the run decides, and JavaScript throws at an accessor that comes later.
            const { phase, cls } = scope.self!;
            const declared = declarationsOf(program, cls, keyOf(program, cls, name, scope.cls))[0];
            if (
              program.settings.order === "minimal" &&
              isHidden(name) &&
              declared &&
              declared.index > (phase?.field?.index ?? Infinity)
            )
              throw new Unspecified("a fault");
            write({ on: "this", name }, values[node.names.indexOf(name)], scope, false);
            // A copy does not beat a default with `undefined`, and never beats a parameter property.
            const { earlyValues, bound, copied } = scope.self!;
            const early = earlyValues.get(name);
            if (!early || early.depth <= bound || isHidden(name) || !(early.isParameter || node.blank)) continue;
            copied.add(name);
            scope.self!.leaveOpen(name, "a copied value that will not be kept");
          }
        });
      }
      case "choice":
        return expression(host.coin() ? node.yes : node.no, scope);
      case "closure": {
        const inner = { ...scope, direct: false, checkedByTsc: scope.checkedByTsc && ["iife", "async"].includes(node.form) };
        const run = () => body(node.form === "async" ? { ...node.body, result: undefined } : node.body, inner);
        if (node.form === "kept") return host.keep(run);
        if (isHiddenForm(node.form)) return void unseen(run);
        if (node.form === "promise" || node.form === "async") return void caught(run);
        return node.form === "forEach" ? void run() : run();
      }
      case "hand": {
        const inner = { cls: scope.cls, self: selfOf(scope), outside: true };
        if (node.form === "function") return body(node.body, inner);
        const run = () => {
          if (statements(node.body.steps, inner) !== RETURNED && node.body.result)
            host.log("result", expression(node.body.result, inner));
        };
        if (isHiddenForm(node.form)) return unseen(run);
        run();
        return new Slots(scope.cls);
      }
      case "new": {
        if (!node.eager && !host.fuel()) return 0;
        if (isOwnMixin(node, scope) && node.withThis && scope.self!.phase) throw new Unspecified(LIMITS.mixin);
        const { cls } = staticsOf({ on: node.id }, scope);
        return world.construct(
          cls,
          node.withThis ? selfOf(scope) : undefined,
          node.args.map((arg) => expression(arg, scope)),
        );
      }
    }
  }

  function assignment(node: Extract<Expression, { kind: "write" }>, scope: Scope, isStatement = false) {
    receiver(node, scope);
    if (node.spelling === "await") {
      const [object, key] = locate(node, scope);
      const value = expression(node.value, scope);
      return void world.awaited.push(() => object.set(key, value));
    }
    const old =
      node.operator === "="
        ? undefined
        : read(node, scope, node.operator === "??=" ? "default" : isStatement ? "update" : undefined);
    if (node.operator === "??=" && old !== undefined && old !== null) return old;
    const operand = expression(node.value, scope);
    if (node.operator === "+=" && [old, operand].some((term) => term instanceof Slots || typeof term === "function"))
      throw new Unspecified("an object as text");
    const value = node.operator === "+=" ? (old as string) + (operand as string) : operand;
    write(node, value, scope, node.on === "this" && !scope.outside);
    return value;
  }

  function selfOf({ self, inSuperCall, cls }: Scope) {
    return inSuperCall && self!.bound < depthOf(program, cls) ? fail("this") : self!;
  }

  function staticsOf({ on, indirect }: Partial<Access>, scope: Scope) {
    if (!world.classes.has(on as number) && hasFilePerClass(program)) throw new Unspecified(LIMITS.laterFile);
    const statics = world.classes.get(on as number) ?? fail(`class C${on}`, !scope.checkedByTsc);
    const hasNoNameYet = statics.phase && !indirect && (scope.cls !== statics.cls || scope.outside);
    return hasNoNameYet ? fail(`class C${on}`, false) : statics;
  }

  function receiver(access: Access, scope: Scope): Slots {
    return typeof access.on === "number" ? staticsOf(access, scope) : access.on === "peer" ? scope.peer! : selfOf(scope);
  }

  function has(object: Slots, name: string, owner: Class) {
    if (!chainOf(program, object.cls).includes(owner)) return false;
    if (!isStored(name)) return hasBrand(object, owner, name);
    if (object.exists(`${name}@${owner.id}`)) return true;
    if (object.bound < depthOf(program, owner)) return false;
    throw new Unspecified("a brand check for a field that is not there yet");
  }

  const hasBrand = (object: Slots, cls: Class, name: string) =>
    runsEarly(program, { cls, name, early: cls.tag !== "afterSuper" }) || object.bound >= depthOf(program, cls);

  function call(access: Access, scope: Scope, isResultTested?: boolean): unknown {
    const { on, name } = access;
    const self = receiver(access, scope);
    if (kindOf(name) === "arrow") {
      const arrow = read(access, scope) as (() => unknown) | undefined;
      return (arrow ?? fail(name, true, mayBeSetByBase(program, name) ? LIMITS.anyBase : undefined))();
    }
    if (isPrivate(name) && !hasBrand(self, scope.cls, name)) fail(name);
    const start = on !== "super" ? self.cls : scope.cls.parent === undefined ? undefined : classOf(program, scope.cls.parent);
    const found = lookUp(program, start, name, scope.cls);
    return found ? body(found.member.body!, { cls: found.owner, self, isResultTested }) : host.log(`library ${name}`);
  }

  function locate(access: Access, scope: Scope): [Slots, string, Field[]] {
    const { name } = access;
    const object = receiver(access, scope);
    if (isStatic(name)) return [object, name, staticFields(program, object.cls).filter((field) => field.name === name)];
    const key = keyOf(program, object.cls, name, scope.cls);
    return [object, key, declarationsOf(program, object.cls, key)];
  }

  function read(access: Access, scope: Scope, test?: "absence" | "default" | "truth" | "update"): unknown {
    if (kindOf(access.name) === "getter") return call(access, scope, test === "absence" && !scope.direct);
    const [object, key, declarations] = locate(access, scope);
    const { phase } = object;
    if (phase?.field && isAboveRedeclaration(program, phase.field, key)) throw new Unspecified("a read above a redeclaration");
    if (object.isSet(key) || !phase) return object.get(key);

    const isSubclassState = declarations.some(({ depth }) => depth > phase.depth);
    // Under `minimal` neither a test nor an update that only stores its result back is a cause to move a subclass's field.
    const isNoMend = program.settings.order === "minimal" && isSubclassState;
    const last = declarations.findLast(({ hasValue }) => hasValue);
    const matters =
      (scope.direct && object === scope.self) ||
      ((!test || (test === "update" && !isNoMend)) && !(last && startsUndefined(last))) ||
      (test === "truth" && firstTruth(declarations) && !declarations.some(({ afterSuper }) => afterSuper) && !isNoMend);
    if (isHidden(access.name) && !object.exists(key))
      fail(access.name, Boolean(matters && declarations[0].hasValue) || isSubclassState);
    // `??=` gives a bare field its first value, even in the initializer itself.
    if (test === "default" && !declarations.some(({ hasValue }) => hasValue)) return undefined;
    // `b = this.b` over a base's bare `b` asks for whatever the base left there.
    const asksBase = phase.field?.key === key && declarations[0].depth < phase.depth;
    if (asksBase || object.isHydrated) return undefined;
    const isForward =
      phase.field && !isSubclassState && declarations.some(({ hasValue, depth }) => hasValue && depth === phase.depth);
    if (matters && declarations.some(({ hasValue }) => hasValue))
      noteUnset(access.name, !isForward && mayBeSetByBase(program, access.name) ? LIMITS.anyBase : undefined);
    else if (matters && unseenCalls === 0 && (phase.field || declarations[0]?.depth > phase.depth))
      object.awaited.set(key, object.awaited.get(key) ?? phase);
    return undefined;
  }

  function write(access: Access, value: unknown, scope: Scope, byName: boolean) {
    const { name } = access;
    if (kindOf(name) === "setter" && lookUp(program, receiver(access, scope).cls, name)) return void call(access, scope);
    const [object, key, declarations] = locate(access, scope);
    const { phase } = object;
    if (declarations.length > 0 && isHidden(name) && !object.exists(key)) fail(name, declarations[0].depth > phase!.depth);
    if (phase?.field && assignsParametersTwice(program, phase.field.cls) && phase.field.cls.ctor?.properties.includes(key))
      throw new Unspecified("a write to a parameter property that tsc assigns twice");
    const readIn = object.awaited.get(key);
    if (readIn && phase && phase !== readIn && !phase.field) {
      object.awaited.delete(key);
      const limit = mayBeSetByBase(program, name)
        ? LIMITS.anyBase
        : goesOnToAssign(object, key, readIn)
          ? LIMITS.ownWrite
          : undefined;
      if (scope.isConstructor && byName && value !== undefined) noteUnset(name, limit);
    }
    if (byName) object.assignedByName.set(key, Math.min(depthOf(program, scope.cls), object.assignedByName.get(key) ?? Infinity));
    object.set(key, value);
    if (unseenCalls > 0) object.writtenUnseen.add(key);
    const isRedeclared = phase && object.earlyValues.get(key)?.depth > Math.max(phase.depth, depthOf(program, scope.cls));
    if (world.allowsEither && (byName || scope.outside) && isRedeclared) object.leaveOpen(key, LIMITS.eitherValue);
  }

  function goesOnToAssign({ cls }: Slots, key: string, { depth, field }: Phase) {
    const uses = instanceTouches(program, cls).filter(
      (use) => use.key === key && use.phase.depth === depth && use.phase.field === field,
    );
    const firstRead = uses.findIndex(({ type }) => type === "read");
    return uses.slice(firstRead).some(({ type, node }) => type === "write" && !("operator" in node && node.operator === "+="));
  }

  return { body, statements, expression, call, unseen };
}
