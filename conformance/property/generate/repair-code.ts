// Points each access in a draft at a member that is in scope there, and drops what cannot stand where it is.
import {
  baseMembers,
  CALL_ORDER,
  chainOf,
  classOf,
  constructorOf,
  hasNativeFields,
  isEvaluatedTwice,
  isHiddenForm,
  isOpaque,
  isPrivate,
  isStatic,
  kindOf,
  MANGLED,
  parametersOf,
  type Class,
  type Program,
} from "../model.ts";

interface Scope {
  program: Program;
  cls: Class;
  /** The member at hand may call only what comes before this place in CALL_ORDER. */
  rank: number;
  hasThis: boolean;
  /** It has the constructor's `peer` and `callback`. */
  hasParameters?: boolean;
  /** In a function outside the class, which has no `super` and no private names. */
  outside?: boolean;
  inStatic?: boolean;
  /** It runs once for the class, so it needs no fuel to construct something. */
  once?: boolean;
  mayReturn?: boolean;
  /** tsc would replace the class's name by an alias that it sets only after the statics have run. */
  avoidsOwnName?: boolean;
  /** tsc leaves `super` in a generator when it lowers an async arrow in a constructor or an initializer. */
  avoidsSuper?: boolean;
}

const effect = () => ({ kind: "log", label: "", args: [] });
const choose = (candidates, current, pick = 0) => (candidates.includes(current) ? current : candidates[pick % candidates.length]);
const declaredNames = (cls: Class) => [...(cls.ctor?.properties ?? []), ...cls.members.map(({ name }) => name)];

/** The instance members that code in the class can name. */
export function visibleNames(program: Program, cls: Class): string[] {
  const names = chainOf(program, cls).flatMap((owner) =>
    declaredNames(owner).filter((name) => owner === cls || !isPrivate(name)),
  );
  return [...new Set([...(isOpaque(program.base) ? baseMembers(program.base) : []), ...names])].filter((name) => !isStatic(name));
}

export function repairCode(program: Program) {
  for (const cls of program.classes) {
    const scope = { program, cls, rank: Infinity, hasThis: true };
    for (const member of cls.members) {
      if (member.name.startsWith("reveal")) continue;
      const inStatic = isStatic(member.name);
      const rank = CALL_ORDER.includes(member.name) ? CALL_ORDER.indexOf(member.name) : Infinity;
      const { target } = program.settings;
      const setsAliasLate = target === "ES2022" || target === "ESNext";
      const avoidsOwnName = isPrivate(member.name) && !inStatic && setsAliasLate && declaredNames(cls).some(isStatic);
      const inner = { ...scope, rank, inStatic, avoidsOwnName, hasThis: !inStatic, once: inStatic && member.name !== "make" };
      const isWhole = ["anonymous", "eval"].includes(member.value?.kind as string) && kindOf(member.name) !== "accessor";
      if (!isWhole) member.value &&= expression(member.value, inner);
      const { startsIn } = member.body ?? {};
      member.body &&= body(member.body, inner, member.name !== "static");
      // A collection passes arguments to `set` and `add`, which would take the default's place.
      const takesDefault = ["method", "arrow"].includes(kindOf(member.name)) && !["set", "add"].includes(member.name);
      if (takesDefault && member.body!.steps[0]?.kind === "do") member.body!.startsIn = startsIn;
      if (member.name === "static" || member.name === "put") delete member.body!.result;
    }
    const { ctor } = cls;
    if (!ctor) continue;
    const inner = { ...scope, hasParameters: cls.form !== "mixin" };
    const count =
      cls.parent === undefined || cls.form === "mixin" ? 0 : parametersOf(program, classOf(program, cls.parent)).length;
    ctor.above = statements(ctor.above, { ...inner, hasThis: false });
    ctor.args = argumentList(ctor.args, count, inner);
    ctor.callback &&= body(ctor.callback, { ...scope, rank: 0 });
    ctor.steps = statements(ctor.steps, inner);
    for (const step of ctor.steps) {
      if (step.kind !== "do" || !step.rebased) continue;
      const { value } = step;
      step.rebased =
        cls.form === "declaration" &&
        value.kind === "read" &&
        value.on === "this" &&
        kindOf(value.name) === "field" &&
        !cls.decorated;
    }
  }
}

function argumentList(args, count: number, scope: Scope) {
  return Array.from({ length: count }, (_, index) => expression(args[index] ?? effect(), { ...scope, hasThis: false }));
}

function body({ steps, result, alias }, scope: Scope, mayReturn = true) {
  return {
    steps: statements(steps, { ...scope, mayReturn }),
    result: result && expression(result, scope),
    alias: alias && scope.hasThis && !scope.outside,
  };
}

function statements(steps, scope: Scope) {
  return steps.flatMap((step) => statement(step, scope) ?? []);
}

function statement(step, scope: Scope) {
  switch (step.kind) {
    case "do":
      return { ...step, value: expression(step.value, scope) };
    case "destructure": {
      const found =
        scope.hasThis && access({ ...step, on: "this" }, ["field", "accessor", "getter"], { ...scope, outside: true });
      return found ? { kind: "destructure", name: found.name } : undefined;
    }
    case "if": {
      const flag = step.flag && access(step.flag, ["field", "staticField"], scope);
      return {
        kind: "if",
        spelling: step.spelling,
        flag: flag?.on === "peer" ? undefined : flag,
        yes: statements(step.yes, scope),
        no: statements(step.no, scope),
      };
    }
    case "guard": {
      const flag = scope.mayReturn && access(step.flag, ["field", "staticField"], scope);
      return flag && flag.on !== "peer" ? { kind: "guard", flag } : undefined;
    }
    case "try":
      return { kind: "try", steps: statements(step.steps, scope) };
    default:
      return scope.inStatic ? undefined : step;
  }
}

function expression(node, scope: Scope) {
  return repaired(node, scope) || effect();
}

function repaired(node, scope: Scope) {
  const { program, cls } = scope;
  const accessing = (kinds: string[], rest = {}) => {
    const found = access(node, kinds, scope);
    return found && { kind: node.kind, ...found, ...rest };
  };
  switch (node.kind) {
    case "log":
      return { ...node, args: node.args.map((arg) => expression(arg, scope)) };
    case "global":
      return !isShadowed(node.name, scope) && node;
    case "variable":
      return (
        (program.layout !== "modules" || cls.parent === undefined) && {
          ...node,
          value: node.value && expression(node.value, scope),
        }
      );
    case "parameter": {
      const name = scope.hasParameters && choose(cls.ctor!.properties, node.name, node.pick);
      return name && { kind: "parameter", name, value: node.value && effect() };
    }
    case "anonymous":
    case "eval":
      return undefined;
    case "this":
      return scope.hasThis && node;
    case "callback":
      return scope.hasParameters && node;
    case "read":
      return accessing(["field", "accessor", "getter", "staticField"], { test: node.test });
    case "call":
      return accessing(["method", "arrow", "staticMethod"], { spelling: node.spelling });
    case "has": {
      const names = scope.outside ? [] : visibleNames(program, cls).filter(isPrivate);
      const on = node.on === "peer" && scope.hasParameters ? "peer" : "this";
      return (
        names.length > 0 && (on === "peer" || scope.hasThis) && { kind: "has", on, name: choose(names, node.name, node.pick) }
      );
    }
    case "write": {
      const kinds = ["field", "accessor", "staticField", ...(node.operator === "=" ? ["setter"] : [])];
      const found = accessing(kinds, { operator: node.operator, spelling: node.spelling, value: expression(node.value, scope) });
      // The interpreter has one object, where a base that returns another has two.
      const mayAwait = found?.on === "this" && node.operator === "=" && found.name !== "put" && !program.base.returns;
      return found && node.spelling === "await" && !mayAwait ? { ...found, spelling: undefined } : found;
    }
    case "assign": {
      const kinds = ["field", "accessor", "setter"];
      const all = program.classes
        .flatMap(declaredNames)
        .filter((name) => !isPrivate(name) && kinds.includes(kindOf(name)) && mayCall(name, scope))
        .filter((name) => node.literal || !(name in MANGLED));
      const names =
        node.names?.filter((name) => all.includes(name)) ?? node.picks.flatMap((pick) => choose(all, undefined, pick) ?? []);
      return (
        scope.hasThis &&
        names.length > 0 && {
          kind: "assign",
          names: [...new Set(names)],
          literal: node.literal,
          blank: node.blank && !node.literal,
        }
      );
    }
    case "choice":
      return { kind: "choice", yes: expression(node.yes, scope), no: expression(node.no, scope) };
    case "closure": {
      // A kept closure could hold the object that the base discards, and the interpreter has only one object.
      const form = node.form === "kept" && program.base.returns ? "iife" : node.form;
      const avoidsSuper = scope.avoidsSuper || (form === "async" && program.settings.target === "ES2015");
      // What calls it would go on to use the result.
      const code = isHiddenForm(form) ? { ...node.body, result: undefined } : node.body;
      return { ...node, form, body: body(code, { ...scope, once: false, avoidsSuper }) };
    }
    case "hand":
      return scope.hasThis && { ...node, body: body(node.body, { ...scope, outside: true, hasParameters: false }) };
    case "new": {
      const ids = program.classes.filter((other) => !other.abstract && !isEvaluatedTwice(other)).map(({ id }) => id);
      if (ids.length === 0) return undefined;
      const eager = Boolean(node.eager && scope.once);
      const id = choose(ids, node.id ?? (eager && node.pick % 4 ? cls.id : undefined), node.pick);
      if (id === cls.id && scope.avoidsOwnName) return undefined;
      const args = argumentList(node.args, parametersOf(program, classOf(program, id)).length, scope);
      return {
        kind: "new",
        id,
        args,
        withThis: node.withThis && scope.hasThis && Boolean(constructorOf(program, classOf(program, id))),
        eager,
      };
    }
    default:
      return node;
  }
}

/** Where tsc moves initializers into the constructor, it rejects one that a parameter would capture (TS2301). */
function isShadowed(name: string, { program, cls, hasParameters }: Scope) {
  const parameters = cls.ctor ? [...cls.ctor.properties, "peer", "args"] : ["args"];
  if (name === "value" && cls.members.some((member) => member.name === "put")) return true;
  return parameters.includes(name) && (hasParameters !== undefined || !hasNativeFields(program.settings));
}

function mayCall(name: string, { rank }: Scope) {
  return !name.startsWith("reveal") && CALL_ORDER.indexOf(name) < rank;
}

function access(node, kinds: string[], scope: Scope) {
  const { program, cls } = scope;
  const usable = (names: string[], privates: boolean) =>
    names.filter(
      (name) => kinds.includes(kindOf(name)) && mayCall(name, scope) && (!isPrivate(name) || (privates && !scope.outside)),
    );
  function found(on, names: string[], indirect: boolean) {
    const name = choose(names, node.name, node.pick);
    // A minifier would not mangle the key in quotes.
    return name && { on, name, indirect: indirect && !(name in MANGLED) };
  }

  if (node.on === "super" && scope.hasThis && !scope.outside && !scope.avoidsSuper) {
    const inherited =
      cls.parent === undefined
        ? isOpaque(program.base)
          ? baseMembers(program.base)
          : []
        : visibleNames(program, classOf(program, cls.parent));
    const methods = inherited.filter(
      (name) => kindOf(name) === "method" && !isPrivate(name) && mayCall(name, { ...scope, rank: scope.rank + 1 }),
    );
    if (methods.length > 0) return found("super", methods, false);
  }
  if (node.on === "peer" && scope.hasParameters) {
    const viaPeer = found("peer", usable(visibleNames(program, program.classes[0]), false), false);
    if (viaPeer) return viaPeer;
  }
  if (node.on === "static" || typeof node.on === "number" || !scope.hasThis) {
    const staticsOf = (owner: Class) => usable(declaredNames(owner).filter(isStatic), owner === cls);
    const owners = program.classes
      .filter((owner) => staticsOf(owner).length > 0 && !(owner === cls && scope.avoidsOwnName))
      .map(({ id }) => id);
    const id = choose(owners, typeof node.on === "number" ? node.on : cls.id, node.pick);
    // tsc has no static `this` in a class with a legacy decorator.
    const hasStaticThis = scope.inStatic && id === cls.id && !(cls.decorated && program.settings.legacy);
    if (id !== undefined) return found(id, staticsOf(classOf(program, id)), Boolean(node.indirect && hasStaticThis));
  }
  return scope.hasThis ? found("this", usable(visibleNames(program, cls), true), node.indirect) : undefined;
}
