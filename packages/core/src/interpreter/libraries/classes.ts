// A library's classes, whether they are written as classes or as functions, and `new` on them.
import type * as TS from "typescript";
import { QUIET_BASES } from "../../libraries/facts.ts";
import { heritageOf } from "../../model/classes.ts";
import { hasModifier } from "../../model/syntax.ts";
import { createActivation } from "../activation.ts";
import { escape } from "../escape.ts";
import { closureOf, evaluate } from "../expressions.ts";
import { invoke } from "../invoke.ts";
import type { Machine } from "../machine.ts";
import { bindParameters, keyOfProperty } from "../patterns.ts";
import { defineProperty } from "../properties.ts";
import { executeAll } from "../statements.ts";
import { findInChain, initialize, makeObject, writeAnyKey } from "../traced.ts";
import { UNDEFINED, UNKNOWN, declare, isPresent, optionsOf, type List, type Scope, type Traced, type Value } from "../values.ts";
import { hoistVariables, makeExact, readLocal } from "../variables.ts";
import { callUnknown } from "./calls.ts";
import { load } from "./loader.ts";

export function evaluateClass(m: Machine, node: TS.ClassLikeDeclaration): Value {
  const { ts, activation: outer } = m;
  const heritage = heritageOf(ts, node);
  const base = heritage && load(m, evaluate(m, heritage));
  const self = makeObject(m, "function", base);
  const prototype = makeObject(m, "prototype", base && prototypeOf(m, base));
  initialize(self, "prototype", prototype);
  initialize(prototype, "constructor", self);
  const scope = enterScope(m, outer.scope, self, self, outer.scope.owner!);
  if (node.name) declare(scope, node.name.text, self);
  self.definition = { node, scope, base };

  for (const member of node.members) {
    const home = hasModifier(member, ts.SyntaxKind.StaticKeyword) ? self : prototype;
    if (!(ts.isMethodDeclaration(member) || ts.isAccessor(member)) || !member.body) continue;
    const key = keyOfProperty(m, member.name);
    if (key !== undefined) addMember(m, home, key, member);
    else writeAnyKey(m, home, UNKNOWN);
  }
  for (const member of node.members) {
    if (ts.isClassStaticBlockDeclaration(member)) executeAll(m, member.body.statements);
    else if (ts.isPropertyDeclaration(member) && hasModifier(member, ts.SyntaxKind.StaticKeyword)) runField(m, self, member);
  }
  m.activation = outer;
  return self;
}

export function declareClass(m: Machine, node: TS.ClassDeclaration): void {
  declare(m.activation.scope, node.name?.text ?? "default", evaluateClass(m, node));
}

/** For a class's body, or an object literal. */
export function addMember(m: Machine, home: Traced, key: string, node: TS.MethodDeclaration | TS.AccessorDeclaration): void {
  const { ts } = m;
  const name = ts.isMemberName(node.name) ? node.name.text : undefined;
  const closure = { ...closureOf(m, node), homeObject: home, label: name && (ts.isMethodDeclaration(node) ? `${name}()` : name) };
  const other = home.initial.get(key)?.value;
  const pair = other?.kind === "accessor" ? other : { kind: "accessor" as const };
  initialize(home, key, ts.isMethodDeclaration(node) ? closure : { ...pair, [ts.isGetAccessor(node) ? "get" : "set"]: closure });
}

export function prototypeOf(m: Machine, constructor: Value): Value {
  return findInChain(m, constructor, "prototype") ?? (constructor.kind === "constant" ? constructor : UNKNOWN);
}

export function isConstructor(value: Value): boolean {
  return value.kind === "traced" ? value.definition !== undefined : value.kind === "closure" && value.own !== undefined;
}

export function instantiate(m: Machine, constructor: Value, args: List, site: TS.Node, label: string | undefined): Value {
  const object = makeObject(m, "plain", prototypeOf(m, constructor));
  const { name } = constructor.kind === "closure" ? constructor.node : (constructor as Traced).definition!.node;
  const shown = label ?? (name && m.ts.isIdentifier(name) ? `new ${name.text}()` : undefined);
  return m.onPath(shown, site, () => constructOn(m, constructor, object, args, site));
}

/** Runs a constructor on an object that is there already, as `super(…)` does. Gives the object that comes of it. */
export function constructOn(m: Machine, constructor: Value, object: Value, args: List, site: TS.Node): Value {
  const { underConstruction } = m;
  m.underConstruction = object;
  const options = load(m, constructor);
  const result = m.distribute(options, (option) => {
    let returned: Value = UNDEFINED;
    if (option.kind === "traced" && option.definition) returned = runClass(m, option, object, args, site);
    else if (option.kind === "closure" && option.own) returned = invoke(m, { ...option, label: "" }, object, args, site, "value");
    else if (option.kind === "global" && QUIET_BASES.test(option.name)) escape(m, args);
    else if (option.kind !== "constant" || (option === options && m.currentLoader.build === 0))
      callUnknown(m, object, args, site);
    return optionsOf(returned).every((value) => value === object || value.kind === "constant") ? object : returned;
  });
  m.underConstruction = underConstruction;
  return m.flow.isDead ? object : result;
}

function runClass(m: Machine, self: Traced, object: Value, args: List, site: TS.Node): Value {
  const { ts, flow, activation: outer } = m;
  const { node, scope, base } = self.definition!;
  const ctor = node.members.find(
    (member): member is TS.ConstructorDeclaration => ts.isConstructorDeclaration(member) && !!member.body,
  );
  if (!m.beginCall(node)) return callUnknown(m, object, args, site);
  const prototype = self.initial.get("prototype")!.value as Traced;
  const own = enterScope(m, scope, object, prototype, ctor ?? node);
  const { activation } = m;
  let made = object;
  const runFields = (): void => {
    enterScope(m, scope, object, prototype, node);
    for (const member of node.members)
      if (ts.isPropertyDeclaration(member) && !hasModifier(member, ts.SyntaxKind.StaticKeyword)) runField(m, object, member);
    m.activation = activation;
    for (const { name, modifiers } of ctor?.parameters ?? [])
      if (modifiers && ts.isIdentifier(name)) defineProperty(m, object, name.text, name, readLocal(m, name.text, own)!);
  };
  activation.onSuperCall = (evaluateArguments) => {
    made = constructOn(m, base ?? UNKNOWN, object, evaluateArguments(), site);
    runFields();
  };
  declare(own, "arguments", args);
  const exit = (activation.exit = flow.open());
  if (ctor) bindParameters(m, ctor, args);
  if (!base) runFields();
  if (ctor) {
    hoistVariables(m, own);
    executeAll(m, ctor.body!.statements);
  } else if (base) activation.onSuperCall(() => args);
  flow.land(exit);
  m.activation = outer;
  m.endCall();
  return activation.result && isPresent(activation.result) !== false ? activation.result : made;
}

function runField(m: Machine, object: Value, field: TS.PropertyDeclaration): void {
  const { SyntaxKind } = m.ts;
  const { name, initializer } = field;
  // In a project's source, whether a bare declaration sets anything depends on its options.
  const isTypeOnly = !initializer && !(field.flags & m.ts.NodeFlags.JavaScriptFile);
  if (isTypeOnly || hasModifier(field, SyntaxKind.DeclareKeyword)) return;
  defineProperty(m, object, keyOfProperty(m, name), name, initializer ? evaluate(m, initializer) : UNDEFINED);
}

function enterScope(m: Machine, outer: Scope, receiver: Value, homeObject: Traced, owner: TS.Node): Scope {
  m.activation = Object.assign(createActivation({ value: receiver, isBound: true }, undefined, outer), {
    isLibrary: true,
    homeObject,
  });
  makeExact(m, m.activation.scope, owner);
  return m.activation.scope;
}
