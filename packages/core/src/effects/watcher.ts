// Runs code in the interpreter, and notes its effects.
import type * as TS from "typescript";
import { createActivation } from "../interpreter/activation.ts";
import { callValue } from "../interpreter/calls.ts";
import { evaluate } from "../interpreter/expressions.ts";
import { effectInLibrary } from "../interpreter/libraries/effects.ts";
import { limitOf } from "../interpreter/limits.ts";
import { Machine, type World } from "../interpreter/machine.ts";
import { literalOf } from "../interpreter/names.ts";
import { readProperty } from "../interpreter/properties.ts";
import { UNDEFINED, UNKNOWN, isSame, lookUp, type List, type Obj, type Value } from "../interpreter/values.ts";
import { NO_WATCHER, type Access, type OutsideWatcher, type Use, type Watcher } from "../interpreter/watcher.ts";
import type { Key } from "../model/resolver.ts";
import { isCallee } from "../model/syntax.ts";
import { fillsCache } from "./caches.ts";
import { Effects, overlap, type Variable, type VariableUse } from "./effects.ts";
import { MUTATORS, READERS, effectOfGlobal, effectOfImport, type KnownEffect } from "./known-calls.ts";
import { defaultBehind, isFixed, isNamespace, isStanding, namedByAccessor, variableHolding, variableNamed } from "./variables.ts";

/** Code that runs longer than this many syntax nodes may do anything. */
const BUDGET = 20_000;

export class EffectWatcher implements OutsideWatcher {
  readonly m: Machine;
  /** Where the effects of the running code go. */
  effects = new Effects();
  /** The object under construction, if there is one. */
  object: Obj | undefined;
  /** The variables that each function has tested. */
  private readonly tested = new Map<TS.Node | undefined, Set<string>>();
  /** The calls, among the values of constants, whose result is being called. */
  private readonly factories: TS.Node[] = [];

  constructor(world: World) {
    this.m = new Machine(world, blindWatcher(world, this));
    this.m.budget = BUDGET;
  }

  /** False if the code was too much to follow. */
  follow(code: () => void): boolean {
    try {
      code();
      return true;
    } catch (error) {
      if (limitOf(error) === undefined) throw error;
      this.runUnseen();
      return false;
    }
  }

  runUnseen(): void {
    this.effects.writesUnseen = true;
  }

  useName(name: TS.Expression, use: Use, written?: Value): void {
    const { world, isInLibrary } = this.m;
    if (isInLibrary) return this.runUnseen();
    const variable = variableNamed(world, name);
    if (variable && written) this.write(variable, name, written, world.resolver.declarationOf(name));
    else if (variable) this.note(variable, "read", name, use);
    else if (written) this.runUnseen();
    else if (!isCallee(this.m.ts, name) && !isFixed(world, name)) this.effects.readsUnseen = true;
  }

  readProperty(given: Value, key: Key | undefined, { node, use }: Access, found: Value): Value {
    const { m } = this;
    if (m.isInLibrary) return found;
    const access = accessAround(m, node);
    const holder = this.holderOf(given, access, "readsUnseen");
    if (access && isNamespace(m, holder)) this.useName(access, use);
    if (found.kind === "closure" || this.isLocal(holder) || isNamespace(m, holder)) return found;
    const variable = variableHolding(m, holder, key);
    // A call is judged as a whole.
    if (!access || !(isCallee(m.ts, access) || isFixed(m.world, access))) {
      if (variable) this.note(variable, "read", node, use);
      else this.effects.readsUnseen = true;
    }
    const hasNoName = found.kind === "unknown" || (found.kind === "named" && !m.world.resolver.declarationOf(found.node));
    return variable && access && hasNoName ? { kind: "named", node: access, holder } : found;
  }

  writeProperty(given: Value, key: Key | undefined, node: TS.Node, written: Value): void {
    const { m } = this;
    if (m.isInLibrary) return this.runUnseen();
    const access = accessAround(m, node);
    const holder = this.holderOf(given, access, "writesUnseen");
    if (access && isNamespace(m, holder)) return this.useName(access, "value", written);
    if (this.isLocal(holder)) return;
    const variable = variableHolding(m, holder, key);
    if (variable) this.write(variable, node, written, access && m.world.resolver.declarationOf(access));
    else this.runUnseen();
  }

  callUnseen(callee: TS.Expression, given: Value, args: List): void {
    const { m, effects } = this;
    if (m.isInLibrary) return this.runUnseen();
    const known = this.knownEffectOf(callee) ?? this.effectInLibrary(callee, args);
    const method = m.ts.isPropertyAccessExpression(callee) ? callee : undefined;
    const holder = this.holderOf(given, method, "writesUnseen");
    for (const argument of args.items) {
      const variable = variableHolding(m, argument, undefined);
      if (variable && argument.kind !== "object" && !this.isPrimitive(argument)) this.note(variable, "read", callee, "value");
    }
    if (known === "reads") effects.readsUnseen = true;
    if (known === "prints") effects.prints = true;
    if (known || this.callMadeFunction(callee, holder, args) || this.callFirstValue(callee, args)) return;
    if (!method) return this.runUnseen();
    const name = method.name.text;
    if (holder.kind === "list" || holder.kind === "constant") return;
    const variable = variableHolding(m, holder, undefined);
    const own = variable && m.world.resolver.asOwnFunction(m.world.resolver.memberByType(method));
    if (own) callValue(m, { kind: "closure", node: own, scope: undefined, tracked: false }, holder, args, method.name);
    else if (READERS.test(name) && this.isBuiltIn(method)) {
      if (variable) this.note(variable, "read", method.name, name === "has" || name === "get" ? "presence" : "value");
      else effects.readsUnseen = true;
    } else if (variable && MUTATORS.test(name) && this.isBuiltIn(method)) {
      if (!this.addsToWeakCollection(method, args)) this.note(variable, "write", method.name, "value");
    } else if (variable && this.advancesPattern(holder, name)) this.note(variable, "write", method.name, "value");
    else this.runUnseen();
  }

  /** A parameter may hold its default, or else anything. */
  private holderOf(given: Value, access: TS.Node | undefined, otherwise: "readsUnseen" | "writesUnseen"): Value {
    const usual = defaultBehind(this.m, given, access);
    if (usual) this.effects[otherwise] = true;
    return usual ?? namedByAccessor(this.m, given, access);
  }

  /** A global or sticky pattern keeps its place from one match to the next. */
  private advancesPattern(holder: Value, method: string): boolean {
    const pattern = holder.kind === "named" && /^(exec|test)$/.test(method) && this.m.world.resolver.definitionOf(holder.node);
    return pattern && pattern.kind === this.m.ts.SyntaxKind.RegularExpressionLiteral && /\/\w*[gy]\w*$/.test(pattern.getText());
  }

  private effectInLibrary(callee: TS.Expression, { items, rest }: List): KnownEffect | undefined {
    const effect = rest ? "writes" : effectInLibrary(this.m.world, callee, items.length);
    return effect === "writes" ? undefined : effect;
  }

  private knownEffectOf(callee: TS.Expression): KnownEffect | undefined {
    const { ts, world } = this.m;
    const global = world.resolver.globalName(callee);
    if (global !== undefined && effectOfGlobal(global)) return effectOfGlobal(global);
    const head = ts.isPropertyAccessExpression(callee) && callee.name.text === "required" ? callee.expression : callee;
    const specifier = ts.isIdentifier(head) ? world.resolver.checker.getSymbolAtLocation(head)?.declarations?.[0] : undefined;
    if (!specifier || !ts.isImportSpecifier(specifier)) return undefined;
    const from = specifier.parent.parent.parent.moduleSpecifier as TS.StringLiteral;
    return effectOfImport(from.text, (specifier.propertyName ?? specifier.name).text);
  }

  /** In `const nextId = makeCounter()`, the variables that the function closes over outlive every call. */
  private callMadeFunction(callee: TS.Expression, holder: Value, args: List): boolean {
    const { m, factories } = this;
    const { ts } = m;
    const isMethod = ts.isPropertyAccessExpression(callee) && holder.kind === "named" && !isNamespace(m, holder);
    const defined = m.world.resolver.definitionOf(isMethod ? holder.node : callee);
    // `const { get, set } = makeStore()`
    const taken = !isMethod && ts.isBindingElement(defined) ? (defined.propertyName ?? defined.name) : undefined;
    const factory = (taken && m.world.resolver.fixedValueOf(defined.parent.parent)) || defined;
    const name = isMethod ? callee.name : taken;
    if (factory === (isMethod ? holder.node : callee) || !ts.isCallExpression(factory) || factories.includes(factory))
      return false;
    if (!m.world.resolver.functionOf(factory.expression)) return false;
    factories.push(factory);
    const target = this.asLoaded(() => {
      const made = evaluate(m, factory);
      const index =
        taken && ts.isArrayBindingPattern(defined.parent)
          ? defined.parent.elements.indexOf(defined as TS.BindingElement)
          : undefined;
      return name ? readProperty(m, made, `${index ?? name.getText()}`, { node: name, use: "value" }) : made;
    });
    // Without its scope, it finds those variables by their declarations.
    if (target.kind === "closure") callValue(m, { ...target, scope: undefined }, holder, args, callee);
    factories.pop();
    return target.kind === "closure";
  }

  /** `const next = ids.next.bind(ids)`, or a `let` that starts as a function and seldom becomes another. */
  private callFirstValue(callee: TS.Expression, args: List): boolean {
    const { m } = this;
    const { ts, activation } = m;
    const defined =
      ts.isIdentifier(callee) && !lookUp(activation.scope, callee.text) ? m.world.resolver.definitionOf(callee) : undefined;
    const code = defined && ts.isVariableDeclaration(defined) ? defined.initializer : defined;
    const isBound =
      code && ts.isCallExpression(code) && ts.isPropertyAccessExpression(code.expression) && code.expression.name.text === "bind";
    if (!code || !m.world.context.isOwn(code) || !(isBound || ts.isFunctionLike(code))) return false;
    const target = this.asLoaded(() => evaluate(m, code as TS.Expression));
    if (target.kind === "closure") callValue(m, { ...target, scope: undefined }, UNDEFINED, args, callee);
    // A variable may hold other code by now.
    return target.kind === "closure" && code === defined;
  }

  /** For code that ran when its module was loaded, and so has no effect now. */
  private asLoaded(code: () => Value): Value {
    const { m, effects } = this;
    const { activation } = m;
    this.effects = new Effects();
    m.activation = createActivation({ value: UNKNOWN, isBound: true }, undefined);
    const value = code();
    m.activation = activation;
    this.effects = effects;
    return value;
  }

  private write(variable: Variable, node: TS.Node, value: Value, declaration: TS.Node | undefined): void {
    const { m, effects } = this;
    const { initializer } = (declaration ?? {}) as TS.VariableDeclaration;
    const first = initializer ? literalOf(m.ts, initializer) : UNDEFINED;
    const saved =
      value.kind === "named" ? (variableNamed(m.world, value.node) ?? variableHolding(m, value, undefined)) : undefined;
    const isEarlier = (use: VariableUse): boolean => use.kind === "write" && overlap(use.variable, this.qualified(variable));
    // `current = this; …; current = previous` leaves no trace.
    const restores = (first && isSame(first, value)) || (saved && overlap(saved, variable));
    if (restores && effects.uses.some(isEarlier))
      effects.uses.splice(0, Infinity, ...effects.uses.filter((use) => !isEarlier(use)));
    else this.note(variable, "write", node, "value", value === this.object);
  }

  private note(named: Variable, kind: VariableUse["kind"], node: TS.Node, use: Use, publishes = false): void {
    const { m, effects, tested } = this;
    if (m.flow.reach !== "live") return this.runUnseen();
    const variable = this.qualified(named);
    const code = m.callPath?.callee;
    if (use !== "value") tested.set(code, (tested.get(code) ?? new Set()).add(variable.id));
    if (effects.uses.some((known) => known.node === node && known.kind === kind && known.variable.id === variable.id)) return;
    const isLazy =
      kind === "write" && tested.get(code)?.has(variable.id) === true && fillsCache(m, accessAround(m, node) ?? node);
    effects.uses.push({ variable, kind, node, callPath: m.callPath, isLazy, isTally: isTally(m, node), publishes });
  }

  /** Two counters from one factory are two variables. */
  private qualified(variable: Variable): Variable {
    const factory = this.factories.at(-1);
    return factory ? { ...variable, id: `${this.m.world.resolver.idOf(factory)}/${variable.id}` } : variable;
  }

  /** The running code has made it. */
  private isLocal(value: Value): boolean {
    if (value.kind === "either") return value.options.every((option) => this.isLocal(option));
    return value.kind === "object" ? !isStanding(this.m, value) : value.kind !== "named" && value.kind !== "unknown";
  }

  private isPrimitive(value: Value): boolean {
    const { ts, world } = this.m;
    const definition = value.kind === "named" ? world.resolver.definitionOf(value.node) : undefined;
    return definition !== undefined && !ts.isArrayLiteralExpression(definition) && !ts.isNewExpression(definition);
  }

  private isBuiltIn(method: TS.PropertyAccessExpression): boolean {
    const { resolver } = this.m.world;
    const declaration = resolver.memberByType(method);
    return declaration !== undefined && resolver.isBuiltIn(declaration);
  }

  /** Such a collection has no order, and nobody else has the key yet. */
  private addsToWeakCollection(method: TS.PropertyAccessExpression, { items: [key] }: List): boolean {
    const owner = this.m.world.resolver.memberByType(method)?.parent as TS.InterfaceDeclaration | undefined;
    return key?.kind === "object" && this.isLocal(key) && /^Weak/.test(owner?.name?.text ?? "");
  }
}

/** The `a.b` or `a[b]` of which the node is the `b`. */
function accessAround({ ts }: Machine, node: TS.Node): TS.Expression | undefined {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === node ? parent : undefined;
  return ts.isElementAccessExpression(parent) && parent.argumentExpression === node ? parent : undefined;
}

function isTally(m: Machine, node: TS.Node): boolean {
  const { parent } = accessAround(m, node) ?? node;
  return (
    (m.ts.isPrefixUnaryExpression(parent) || m.ts.isPostfixUnaryExpression(parent)) && m.ts.isExpressionStatement(parent.parent)
  );
}

/** Watches no object, and follows all of the program's code. */
function blindWatcher({ context }: World, outside: OutsideWatcher): Watcher {
  return {
    ...NO_WATCHER,
    outside,
    subject: { kind: "object", origin: undefined, tracked: false },
    caresFor: (file) => context.isOwn(file),
  };
}
