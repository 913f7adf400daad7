// Where a waiting field's value is, and how its declaration keeps what base construction has left.
//
//   class Label extends Widget { text = "ready"; }      where Widget's constructor leads to `this.text += "!"`
//
// Setting `text` for the base is not enough: the declaration would run afterwards and undo the write. So it becomes
//
//   text = values.$text ? this.text : values.text;
import { implementationsOf, isField, nameOf, type Field } from "../../model/classes.ts";
import type { Template } from "../edits.ts";
import { signatureOf } from "../hooks.ts";
import type { VisibleField } from "../visibility.ts";
import type { ClassWriter } from "./class-writer.ts";
import { block, code, literal, quote, wholeHole, type Part } from "./template.ts";

/** While a class's fields are set, its own frame is on top. */
export function ownValues(w: ClassWriter): string {
  return `${w.call("frames")}.top.values`;
}

/** An arrow function that uses `this` cannot be made until there is an object. */
export function waitsForObject(w: ClassWriter, field: Field): boolean {
  return field.usesThis && w.decision.parts.members.includes(field);
}

export function firstValue(w: ClassWriter, field: Field, values: string, self: string): string {
  return waitsForObject(w, field) ? `${values}.parts.${w.slotOf(field)}.call(${self})` : `${values}.${w.slotOf(field)}`;
}

export function isSet(w: ClassWriter, { field, evidence, isCopiedTo }: VisibleField, values: string, self: string): string {
  const test = evidence === "key" ? w.call("owns", self, w.keyOf(field)) : `${values}.$${w.slotOf(field)}`;
  const holder = evidence === "holder" ? `(${w.call("owns", self, w.keyOf(field))} ? ${self} : ${test})` : self;
  return isCopiedTo ? `(${test} && ${w.access(holder, field)} !== undefined)` : test;
}

/** What the declaration evaluates instead of `first`. */
export function keptValue(w: ClassWriter, visible: VisibleField, first: Part): Template {
  const { field, evidence, keeps } = visible;
  if (!keeps) return code`${first}`;
  const values = evidence === "key" ? "" : ownValues(w);
  const holder =
    evidence === "holder" ? `(${w.call("owns", "this", w.keyOf(field))} ? this : ${values}.$${w.slotOf(field)})` : "this";
  return code`${isSet(w, visible, values, "this")} ? ${w.access(holder, field)} : ${first}`;
}

/** The field's own value, for the constructor. */
export function valueInConstructor(w: ClassWriter, field: Field): Part {
  if (field.kind === "parameter") return field.name;
  if (!field.initializer) return "undefined";
  if (!w.decision.parts.members.includes(field)) return w.initializerOf(field);
  return `${w.local("parts")}.${w.slotOf(field)}${field.usesThis ? ".call(this)" : "()"}`;
}

export function valuesLiteral(w: ClassWriter): Template {
  const { waiting, visibility, parts, reassigned } = w.decision;
  const slots = waiting.flatMap((field): Part[] => {
    const slot = w.slotOf(field);
    if (reassigned.has(field)) return [`get ${slot}() { return ${field.name}; }`];
    return waitsForObject(w, field) ? [] : [code`${slot}: ${valueInConstructor(w, field)}`];
  });
  const flagged = waiting.filter((field) => (visibility.fields.get(field)?.evidence ?? "key") !== "key");
  return literal([
    ...slots,
    ...flagged.map((field) => `$${w.slotOf(field)}: undefined`),
    ...(parts.members.length > 0 ? [`parts: ${w.local("parts")}`] : []),
  ]);
}

/** A statement for the constructor. Made there, the parts see the `#private` names of this very evaluation of the class. */
export function declareParts(w: ClassWriter): Part[] {
  const { members, usesSuper, holder } = w.decision.parts;
  if (members.length === 0) return [];
  const methods = members.flatMap((member): Part[] => {
    if (isField(member)) return [code`${w.slotOf(member)}() ${block([code`return ${w.initializerOf(member)};`])}`];
    return implementationsOf(member).map((node) => {
      w.out.replace(node.name, "name", quote(nameOf(member)));
      return { ...wholeHole(w.context.ts, node, "member"), role: "property" };
    });
  });
  const object = literal([...(usesSuper ? ["__proto__: super.prototype"] : []), ...methods]);
  if (!holder) return [code`const ${w.local("parts")} = ${object};`];
  const method = w.variable(`parts_${signatureOf(w.model)}`);
  w.addedMembers.push(code`static ${method}() ${block([code`return ${object};`])}`);
  return [`const ${w.local("parts")} = ${holder}.${method}();`];
}
