// Which classes and decorators are worth a run. Most have nothing that a decorator or a framework could be too late for.
import type * as TS from "typescript";
import { makesFunctionThatThrows } from "../interpreter/libraries/required.ts";
import type { World } from "../interpreter/machine.ts";
import { isArrowField, nameOfMember, type ClassModel, type Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import { unwrap, walk } from "../model/syntax.ts";
import { factOf, factOfDecorator, hasFacts } from "./facts.ts";
import { observingCallIn } from "./observed-keys.ts";
import { calleeOf, decoratorsOn } from "./syntax.ts";

export function isWorthTiming(world: World, lineage: Lineage, side: "instance" | "statics"): boolean {
  const { ts, usesLegacyDecorators } = world.context;
  const { model } = lineage;
  const { fields } = model[side];
  const hasCode = (target: TS.Node): boolean => decoratorsOn(ts, target).some((each) => mayReachMembers(world, lineage, each));
  if (side === "statics")
    return (
      !usesLegacyDecorators && fields.some(({ initializer }) => initializer) && [model.node, ...model.node.members].some(hasCode)
    );

  const runsDecorators = usesLegacyDecorators
    ? model.semantics === "assign" && fields.length > 1 && fields.some((field) => !field.isBare && hasCode(field.node))
    : fields.length > 0 && model.node.members.some(hasCode);
  if (runsDecorators || model.ctor?.body.statements.some((statement) => observingCallIn(world, lineage, statement))) return true;

  const waitsForFramework = (field: Field): boolean =>
    field.isBare ? field.isDecorated : requiredSignalOf(world, field, model) !== undefined;
  const usesObject = ({ instance, ctor }: ClassModel): boolean =>
    instance.fields.some((field) => field.usesThis && !isArrowField(ts, field)) ||
    (ctor?.body.getText().includes("this") ?? false);
  if (usesObject(model)) return lineage.levels.some((level) => level.model.instance.fields.some(waitsForFramework));
  // A base may call an override.
  const overrides = [...model.instance.members.keys()].some((key) => lineage.parent?.memberOf(key, "instance"));
  const mayBeAbstract = model.instance.members.size > 0 && lineage.parent?.model.isAbstract === true;
  return (
    (overrides || mayBeAbstract) && lineage.levels.some((level) => usesObject(level.model)) && fields.some(waitsForFramework)
  );
}

/**
 * Whether the code that a decorator leaves behind may use other members of the class. That of a library's field decorator
 * does so only if it is told a name or a function, or if a member is named after the field, as `sizeChanged` is.
 */
export function mayReachMembers(world: World, { model }: Lineage, decorator: TS.Decorator): boolean {
  const { ts } = world.context;
  const callee = calleeOf(ts, decorator);
  const { parent: field } = decorator;
  const fact = factOfDecorator(world, decorator);
  if (fact && fact !== "makes notifying accessor") return false;
  if (!ts.isPropertyDeclaration(field) || !world.libraries.imports.nameOf(callee)) return true;
  const name = nameOfMember(ts, field.name).toLowerCase();
  const others = model.node.members.flatMap((member) => (member !== field && member.name ? nameOfMember(ts, member.name) : []));
  const isHandler = (other: string): boolean => other.toLowerCase().includes(name) && /change/i.test(other);
  return (
    others.some(isHandler) ||
    walk(
      ts,
      decorator,
      (node) =>
        (ts.isFunctionLike(node) && node.getText().includes("this")) ||
        (ts.isStringLiteralLike(node) && others.includes(node.text)),
    )
  );
}

/** The `input.required` of `name = input.required<string>()`. */
export function requiredSignalOf(world: World, { initializer, owner, name }: Field, user: ClassModel): TS.Expression | undefined {
  const { ts } = world.context;
  const call = initializer && unwrap(ts, initializer);
  const callee = call && ts.isCallExpression(call) ? call.expression : undefined;
  const isRequired = callee && ts.isPropertyAccessExpression(callee) && callee.name.text === "required";
  if (isRequired && factOf(world, callee) === "required signal") return callee;
  const mayBeOne = callee && (call as TS.CallExpression).arguments.length === 0 && !hasFacts(world, callee);
  // Reading a library is dear, so it is done only for a field that is called.
  const isCalled = (): boolean => [owner, user].some(({ node }) => node.getText().includes(`this.${name}()`));
  return mayBeOne && isCalled() && makesFunctionThatThrows(world, callee) ? callee : undefined;
}
