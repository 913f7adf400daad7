import type { Compiler } from "../api.ts";
import { implementationsOf, type Field } from "../model/classes.ts";
import { hasModifier } from "../model/syntax.ts";

/**
 * Whether a field with no initializer is set at all. Under set semantics it is not, unless the compiler hangs standard
 * decorators' initializers on it: its own, those of the field above it, or on the first field those of the methods.
 */
export function isEmitted(ts: Compiler, field: Field): boolean {
  const { semantics, hasStandardDecorators, instance, statics } = field.owner;
  if (semantics !== "assign") return true;
  if (!hasStandardDecorators) return false;
  const { fields, members } = field.isStatic ? statics : instance;
  const above = fields.slice(0, field.index).findLast(({ kind }) => kind !== "parameter");
  if (field.isDecorated || above) return field.isDecorated || above!.isDecorated;
  return [...members.values()].flatMap(implementationsOf).some((member) => hasModifier(member, ts.SyntaxKind.Decorator));
}
