// The types that `emitDecoratorMetadata` turns into reads of a class.
import type * as TS from "typescript";
import type { Context } from "../context.ts";
import { hasModifier } from "../model/syntax.ts";

export interface MetadataType {
  /** The member, or the constructor, whose metadata has it. */
  readonly member: TS.ClassElement;
  /** The property, parameter or method that is annotated with it. */
  readonly holder: TS.NamedDeclaration;
  readonly name: TS.EntityName;
  /** The `a` of `a.b.C`. */
  readonly root: TS.Identifier;
}

/** The type names in a class's metadata. Only those that name a class are read. */
export function metadataOf(context: Context, node: TS.ClassLikeDeclaration): MetadataType[] {
  const { ts, program, usesLegacyDecorators } = context;
  if (!usesLegacyDecorators || !program.getCompilerOptions().emitDecoratorMetadata) return [];
  const isDecorated = (target: TS.Node): boolean => hasModifier(target, ts.SyntaxKind.Decorator);
  return node.members.flatMap((member) => {
    const { parameters = [], body } = member as Partial<TS.MethodDeclaration>;
    const isEmitted = ts.isConstructorDeclaration(member) ? body && isDecorated(node) : isDecorated(member);
    if (!isEmitted && !parameters.some(isDecorated)) return [];
    return [...parameters, member].flatMap((holder) => {
      let { type } = holder as TS.ParameterDeclaration;
      if (type && ts.isParameter(holder) && holder.dotDotDotToken) type = ts.isArrayTypeNode(type) ? type.elementType : undefined;
      const name = type && nameIn(context, type);
      let root = name;
      while (root && ts.isQualifiedName(root)) root = root.left;
      return name && root ? [{ member, holder, name, root }] : [];
    });
  });
}

/** A union comes to a name only if all its parts are that name. */
function nameIn(context: Context, type: TS.TypeNode): TS.EntityName | undefined {
  const { ts } = context;
  const { SyntaxKind } = ts;
  if (ts.isTypeReferenceNode(type)) return type.typeName;
  if (ts.isParenthesizedTypeNode(type)) return nameIn(context, type.type);
  if (!ts.isUnionTypeNode(type) && !ts.isIntersectionTypeNode(type)) return undefined;
  const { strict = parseInt(ts.versionMajorMinor) >= 6, strictNullChecks = strict } = context.program.getCompilerOptions();
  const isNullish = (part: TS.TypeNode): boolean =>
    part.kind === SyntaxKind.UndefinedKeyword || (ts.isLiteralTypeNode(part) && part.literal.kind === SyntaxKind.NullKeyword);
  const names = type.types
    .filter((part) => part.kind !== SyntaxKind.NeverKeyword && (strictNullChecks || !isNullish(part)))
    .map((part) => nameIn(context, part));
  return names.every((name) => name?.getText() === names[0]?.getText()) ? names[0] : undefined;
}
