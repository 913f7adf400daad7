// Values that exist before the run: functions, classes and constants of the program.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import { cached } from "../context.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { unwrap } from "../model/syntax.ts";
import { load } from "./libraries/loader.ts";
import type { Machine } from "./machine.ts";
import { UNDEFINED, UNKNOWN, constant, type Constant, type Obj, type Value } from "./values.ts";

export function literalOf(ts: Compiler, expression: TS.Expression): Constant | undefined {
  const node = unwrap(ts, expression);
  const { SyntaxKind } = ts;
  switch (node.kind) {
    case SyntaxKind.StringLiteral:
    case SyntaxKind.NoSubstitutionTemplateLiteral:
      return constant((node as TS.StringLiteralLike).text);
    case SyntaxKind.NumericLiteral:
      return constant(Number((node as TS.NumericLiteral).text));
    case SyntaxKind.TrueKeyword:
      return constant(true);
    case SyntaxKind.FalseKeyword:
      return constant(false);
    case SyntaxKind.NullKeyword:
      return constant(null);
    case SyntaxKind.Identifier:
      return (node as TS.Identifier).text === "undefined" ? UNDEFINED : undefined;
    case SyntaxKind.VoidExpression:
      return literalOf(ts, (node as TS.VoidExpression).expression) && UNDEFINED;
    default:
      return undefined;
  }
}

export function classObject(m: Machine, lineage: Lineage): Obj {
  return cached(m.standing, lineage, () => ({ kind: "object", origin: undefined, lineage, isClass: true, tracked: false }));
}

/** Looks a name up. It stays a name if the program does not say what it is. */
export function settle(m: Machine, value: Value): Value {
  if (value.kind !== "named") return value;
  const {
    ts,
    world: { context, resolver, hierarchy },
  } = m;
  const definition = resolver.definitionOf(value.node);
  const callee = resolver.asOwnFunction(definition);
  if (callee) return { kind: "closure", node: callee, scope: undefined, tracked: false };
  if (ts.isClassLike(definition) || ts.isCallExpression(definition)) {
    const lineage = hierarchy.classOf(value.node);
    return lineage ? classObject(m, lineage) : value;
  }
  const lineage = ts.isNewExpression(definition) ? hierarchy.classOf(definition.expression) : undefined;
  if (lineage || (ts.isObjectLiteralExpression(definition) && context.isOwn(definition))) {
    return cached(m.standing, definition, () => ({ kind: "object", origin: definition, lineage, tracked: false }));
  }
  if (ts.isPropertyAccessExpression(definition) && definition.name.text === "prototype") {
    const owner = hierarchy.classOf(definition.expression);
    if (owner) return { kind: "object", origin: definition, lineage: owner, tracked: false };
  }
  return (ts.isExpression(definition) && literalOf(ts, definition)) || value;
}

/** The value of an enum member, where it is compared with another known value. */
export function enumValueOf(m: Machine, value: Value, other: Value): Value {
  return ((other.kind === "named" || other.kind === "constant") && enumMemberValue(m, value)) || value;
}

export function enumMemberValue({ ts, world: { resolver } }: Machine, value: Value): Constant | undefined {
  if (value.kind !== "named" || !ts.isPropertyAccessExpression(value.node)) return undefined;
  const member = resolver.declarationOf(value.node);
  const known = member && ts.isEnumMember(member) ? resolver.checker.getConstantValue(member) : undefined;
  return known === undefined ? undefined : constant(known);
}

export function keyOf(m: Machine, value: Value): Key | undefined {
  if (value.kind === "imported") return keyOf(m, load(m, value));
  if (m.decideBy(value).kind === "constant") return String((value as Constant).value);
  return value.kind === "named" ? m.world.resolver.keyOfExpression(value.node) : undefined;
}

/** What an initializer gives, as far as its syntax shows. */
export function glanceAt(m: Machine, initializer: TS.Expression): Value {
  const { ts } = m;
  const node = unwrap(ts, initializer);
  if (
    ts.isNewExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isIdentifier(node) ||
    ts.isPropertyAccessExpression(node)
  ) {
    return (
      literalOf(ts, node) ?? { kind: "named", node, isObject: ts.isNewExpression(node) || ts.isObjectLiteralExpression(node) }
    );
  }
  if (ts.isFunctionExpression(node)) return { kind: "closure", node, scope: undefined, tracked: false };
  return literalOf(ts, node) ?? UNKNOWN;
}
