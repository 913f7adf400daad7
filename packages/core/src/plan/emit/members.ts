// The class's list of members: what is added, what is replaced, and what moves.
import type * as TS from "typescript";
import type { ClassWriter } from "./class-writer.ts";
import { code, hole, joined, wholeHole, type Part } from "./template.ts";

export function writeMembers(w: ClassWriter): void {
  const { ts } = w.context;
  const { rows } = w.decision.layout;
  const { members } = w.model.node;
  writeKeys(w);
  const isAsWritten = (member: TS.Node): boolean =>
    rows.get(member)!.length === 1 && rows.get(member)![0] === member && !w.replacedMembers.has(member);
  if (w.leadingMembers.length + w.addedMembers.length === 0 && members.every(isAsWritten)) return;
  const lastField = members.findLast(ts.isPropertyDeclaration) ?? w.model.ctor ?? members.at(-1)!;
  for (const member of members) {
    const parts = [
      ...(member === members[0] ? w.leadingMembers : []),
      ...rows.get(member)!.flatMap((node) => w.replacedMembers.get(node) ?? [wholeHole(ts, node, "member")]),
      ...(member === lastField ? w.addedMembers : []),
    ];
    // A field with no semicolon could run on into a new neighbour.
    const isOpenEnded = ts.isPropertyDeclaration(member) && wholeHole(ts, member, "member").terminate;
    if (isOpenEnded || parts.length !== 1 || !isAsWritten(member)) w.out.replaceMember(member, parts);
  }
}

/** Each computed key is evaluated once, and in the order of the source. */
function writeKeys(w: ClassWriter): void {
  const { keysToEvaluateFirst: keys } = w.decision.layout;
  const assign = (name: TS.ComputedPropertyName): Part => code`${w.keyVariable(name)} = ${hole(name.expression)}`;
  const all = [...keys].sort((a, b) => a.pos - b.pos).map(assign);
  for (const name of keys)
    w.out.replace(
      name,
      "name",
      name === keys[0] ? code`[(${joined([...all, w.keyVariable(name)], ", ")})]` : `[${w.keyVariable(name)}]`,
    );
  for (const [name, variable] of w.keyVariables) {
    if (keys.length === 0) w.out.replace(name.expression, "expression", assign(name));
    w.out.declareFor(w.model.node, `let ${variable};`);
  }
}
