// Which variable of the program a name or a value stands for.
import type * as TS from "typescript";
import type { Machine, World } from "../interpreter/machine.ts";
import { settle } from "../interpreter/names.ts";
import { itemOf, type Obj, type Value } from "../interpreter/values.ts";
import type { Key } from "../model/resolver.ts";
import { hasModifier, saysAsConst, unwrap } from "../model/syntax.ts";
import type { Variable } from "./effects.ts";

const GLOBAL_OBJECTS = new Set(["globalThis", "window", "self", "global"]);
const GLOBAL_CONSTANTS = /^(NaN|Infinity|(Number|Math)\.[A-Z_\d]+|Symbol\.\w+)$/;

/** The variable itself, if it can be assigned. */
export function variableNamed({ context, resolver }: World, name: TS.Expression): Variable | undefined {
  const { ts } = context;
  const declaration = resolver.declarationOf(name);
  const isVariable =
    declaration && (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration) || ts.isParameter(declaration));
  if (!isVariable || resolver.isConstant(declaration) || !context.isOwn(declaration)) return undefined;
  return { id: `${resolver.idOf(declaration)}`, name: declaration.name.getText() };
}

/** The variable that a property of the value is part of. Undefined if the value is not known to outlive the run. */
export function variableHolding(m: Machine, holder: Value, key: Key | undefined): Variable | undefined {
  const { context, resolver } = m.world;
  const { ts } = m;
  const at = (id: string, name: string): Variable => ({ id, key, name: key && /^[\w$]+$/.test(key) ? `${name}.${key}` : name });
  if (holder.kind === "object") {
    const origin = holder.isClass ? classHolding(holder, key) : holder.origin;
    return origin && isStanding(m, holder) && context.isOwn(origin)
      ? at(`${resolver.idOf(origin)}`, nameOf(m, origin))
      : undefined;
  }
  if (holder.kind !== "named") return undefined;
  if (isEnvironment(m, holder.node)) return at("process.env", "process.env");
  const definition = resolver.definitionOf(ts.isCallExpression(holder.node) ? holder.node.expression : holder.node);
  const outer = holder.holder && !isNamespace(m, holder.holder) ? holder.holder : undefined;
  // All that hangs below a property counts as that property.
  if (outer)
    return variableHolding(
      m,
      outer,
      ts.isPropertyAccessExpression(holder.node) ? resolver.keyOfName(holder.node.name) : undefined,
    );
  if (ts.isIdentifier(holder.node) && GLOBAL_OBJECTS.has(resolver.globalName(holder.node) ?? "")) {
    return key !== undefined &&
      !resolver.checker
        .resolveName(key, undefined, ts.SymbolFlags.Value, false)
        ?.declarations?.some((node) => resolver.isBuiltIn(node))
      ? at("globalThis", "globalThis")
      : undefined;
  }
  const isDeclared = definition !== unwrap(ts, holder.node) || holder.isObject;
  return isDeclared && context.isOwn(definition)
    ? at(`${resolver.idOf(definition)}`, ts.isCallExpression(holder.node) ? holder.node.getText() : nameOf(m, definition))
    : undefined;
}

/**
 * `getStore()` and `Store.instance` stand for one object, unless the interpreter has seen them make a new one. What
 * `stores.get(name)` finds is part of `stores`.
 */
export function namedByAccessor(m: Machine, holder: Value, access: TS.Node | undefined): Value {
  const { ts } = m;
  const { context, resolver } = m.world;
  const { expression } = (access ?? {}) as Partial<TS.PropertyAccessExpression>;
  if (holder.kind !== "unknown" || !expression) return holder;
  const source = resolver.definitionOf(expression);
  const method = ts.isCallExpression(source) && ts.isPropertyAccessExpression(source.expression) ? source.expression : undefined;
  const collection = method && /^(get|at|find)$/.test(method.name.text) ? method.expression : undefined;
  const declaration = collection && resolver.declarationOf(collection);
  if (declaration && !ts.findAncestor(declaration, ts.isFunctionLike) && !ts.isClassLike(declaration))
    return itemOf({ kind: "named", node: collection });
  const isCall = ts.isCallExpression(source) && source.arguments.length === 0;
  const accessor = isCall ? resolver.definitionOf(source.expression) : source;
  const node = isCall ? source : expression;
  return ts.isFunctionLike(accessor) && context.isOwn(accessor) ? { kind: "named", node, isObject: true } : holder;
}

/** What a parameter holds unless its caller says otherwise, as in `constructor(ids = sharedIds)`. */
export function defaultBehind(m: Machine, holder: Value, access: TS.Node | undefined): Value | undefined {
  const { expression } = (access ?? {}) as Partial<TS.PropertyAccessExpression>;
  const parameter = holder.kind === "unknown" && !holder.literal && expression ? parameterNamed(m, expression) : undefined;
  const node = parameter?.initializer && unwrap(m.ts, parameter.initializer);
  const isName = node && (m.ts.isIdentifier(node) || m.ts.isPropertyAccessExpression(node));
  return isName ? settle(m, { kind: "named", node }) : undefined;
}

function parameterNamed({ ts, world: { resolver } }: Machine, name: TS.Expression): TS.ParameterDeclaration | undefined {
  if (!ts.isPropertyAccessExpression(name) || name.expression.kind !== ts.SyntaxKind.ThisKeyword) {
    const declaration = resolver.declarationOf(name);
    return declaration && ts.isParameter(declaration) ? declaration : undefined;
  }
  const ctor = ts.findAncestor(name, ts.isClassLike)?.members.findLast(ts.isConstructorDeclaration);
  return ctor?.parameters.find((each) => ts.isParameterPropertyDeclaration(each, ctor) && each.name.text === name.name.text);
}

function isEnvironment({ ts, world: { resolver } }: Machine, expression: TS.Expression): boolean {
  const node = resolver.definitionOf(expression);
  const access = ts.isPropertyAccessExpression(node) ? node : unwrap(ts, expression);
  return ts.isPropertyAccessExpression(access) && access.name.text === "env" && access.expression.getText() === "process";
}

/** A value that is the same whenever it is read: a constant, an enum's member, a member of a frozen literal. */
export function isFixed({ context: { ts }, resolver }: World, node: TS.Expression): boolean {
  if (GLOBAL_CONSTANTS.test(resolver.globalName(node) ?? "")) return true;
  const declaration = resolver.declarationOf(node);
  if (!declaration) return ts.isPropertyAccessExpression(node) && isFrozen(ts, resolver, resolver.definitionOf(node.expression));
  if (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration))
    return (
      resolver.isConstant(declaration) || (resolver.isBuiltIn(declaration) && /^[A-Z]|^console$/.test(declaration.name.getText()))
    );
  if (ts.isPropertyDeclaration(declaration)) return hasModifier(declaration, ts.SyntaxKind.ReadonlyKeyword);
  return !ts.isParameter(declaration) && !ts.isAccessor(declaration) && !ts.isPropertyAssignment(declaration);
}

function isFrozen(ts: World["context"]["ts"], resolver: World["resolver"], definition: TS.Node): boolean {
  const isFreeze = ts.isCallExpression(definition) && resolver.globalName(definition.expression) === "Object.freeze";
  const literal = isFreeze && definition.arguments[0] ? unwrap(ts, definition.arguments[0]) : definition;
  if (!ts.isObjectLiteralExpression(literal) || literal.properties.some(ts.isAccessor)) return false;
  return isFreeze || saysAsConst(ts, literal);
}

export function isNamespace({ ts, world }: Machine, value: Value): boolean {
  const declaration = value.kind === "named" ? world.resolver.declarationOf(value.node) : undefined;
  return declaration !== undefined && (ts.isSourceFile(declaration) || ts.isModuleDeclaration(declaration));
}

export function isStanding({ standing }: Machine, object: Obj): boolean {
  return standing.get(object.origin ?? object.lineage ?? object) === object;
}

/** A subclass reads its base's statics as its own. */
function classHolding({ lineage }: Obj, key: Key | undefined): TS.Node | undefined {
  const declarer = key === undefined ? undefined : lineage?.find("statics", key, ({ fieldByKey }) => fieldByKey.has(key));
  return (declarer ?? lineage)?.model.node;
}

function nameOf({ ts }: Machine, definition: TS.Node): string {
  const named = ts.findAncestor(definition, (node) => (node as TS.NamedDeclaration).name !== undefined);
  return (named as TS.NamedDeclaration | undefined)?.name?.getText() ?? "default";
}
