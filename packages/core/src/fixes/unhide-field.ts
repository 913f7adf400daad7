// 990012: turn a field into a declaration that defines nothing on the object, or into an auto-accessor.
import type * as TS from "typescript";
import type { Compiler, Finding } from "../api.ts";
import { heritageOf } from "../model/classes.ts";
import { assignmentOf, withoutInitializer } from "./constructor-text.ts";
import type { FamilyOf } from "./family.ts";
import type { Fix, FixContext, TextEdit } from "./fix.ts";
import { endOfTrailingComments, indentAt, insertion, lineEndAt, spaceAfter, startsLine } from "./layout.ts";
import { moveInitializer } from "./move-initializer.ts";
import { withCaution } from "./wording.ts";

export function unhideField(context: FixContext, finding: Finding, familyOf: FamilyOf): Fix[] {
  const { ts } = context;
  const { target: field, modifier } = finding.subject;
  if (!field || !modifier || !ts.isPropertyDeclaration(field) || !ts.isClassLike(field.parent)) return [];
  const description = `Mark '${field.name.getText()}' as '${modifier}'`;
  const fix = { kind: "unhide-field" as const, finding, owner: field.parent, description, safe: true };
  if (modifier === "accessor") return [{ ...fix, edits: [insertion(field.name.getStart(), "accessor ")] }];
  if (!field.initializer) return [{ ...fix, edits: declaring(ts, field) }];

  const moves = field.parent.members.some(ts.isConstructorDeclaration)
    ? moveInitializer(context, { ...finding, subject: { reader: field } }, familyOf).map(({ edits }) => edits)
    : intoNewConstructor(context, field);
  // The value now goes through the setter, after the other fields.
  const moved = { ...fix, safe: false, description: withCaution(`${description}, and assign it in the constructor`, false) };
  return moves.map((edits) => ({ ...moved, edits: [...declaring(ts, field), ...edits] }));
}

/** `declare` goes with neither `override` nor `!`. */
function declaring(ts: Compiler, { modifiers, name, exclamationToken }: TS.PropertyDeclaration): TextEdit[] {
  const { text } = name.getSourceFile();
  const keywords = modifiers?.filter((modifier) => !ts.isDecorator(modifier)) ?? [];
  const start = (keywords[0] ?? name).getStart();
  const kept = text.slice(start, name.getStart()).replace(/\boverride\s+/, "");
  const edits = [{ start, end: name.getStart(), text: `declare ${kept}` }];
  const mark = exclamationToken?.getStart();
  return mark === undefined ? edits : [...edits, { start: mark, end: mark + 1 + spaceAfter(text, mark + 1).length, text: "" }];
}

/** Only where the base takes no arguments, since the new constructor passes none on. */
function intoNewConstructor(context: FixContext, field: TS.PropertyDeclaration): TextEdit[][] {
  const { ts, program } = context;
  const file = field.getSourceFile();
  const owner = field.parent as TS.ClassLikeDeclaration;
  const heritage = heritageOf(ts, owner);
  const signatures = heritage && program.getTypeChecker().getTypeAtLocation(heritage).getConstructSignatures();
  if (signatures && (signatures.length === 0 || signatures.some(({ parameters }) => parameters.length > 0))) return [];

  const last = owner.members.findLast(ts.isPropertyDeclaration)!;
  if (!startsLine(file, last.getStart())) return [];
  const lineEnd = lineEndAt(file, last.end);
  const indent = indentAt(file, last.getStart());
  const inner = indent + (indent.slice(indentAt(file, owner.getStart()).length) || "  ");
  const statements = [...(heritage ? ["super();"] : []), assignmentOf(ts, field, inner)];
  const lines = ["", `${indent}constructor() {`, ...statements.map((statement) => inner + statement), `${indent}}`];
  const added = insertion(endOfTrailingComments(ts, file.text, last.end), lines.map((line) => lineEnd + line).join(""));
  return [[withoutInitializer(context, field, true), added]];
}
