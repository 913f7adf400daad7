// What each field is set to, and where.
import type * as TS from "typescript";
import type { Field } from "../../model/classes.ts";
import type { Template } from "../edits.ts";
import type { ClassWriter } from "./class-writer.ts";
import { callOf } from "./hooks.ts";
import { expandAccessor, writePrivates, type Declaration } from "./privates.ts";
import { code, commentsOf, joined, lines, type Part } from "./template.ts";
import { firstValue, keptValue, ownValues, valueInConstructor, waitsForObject } from "./values.ts";

/** Returns the assignments of the fields that move into the constructor. */
export function writeFields(w: ClassWriter): Part[] {
  const { decision, out, model } = w;
  const leading: Declaration[] = writePrivates(w);
  for (const field of decision.waiting.filter(({ kind }) => kind === "parameter")) {
    out.dropParameterModifiers(field.node as TS.ParameterDeclaration);
    leading.push({ name: field.name, value: valueOf(w, field)! });
  }
  // Whichever value is evaluated first takes these along.
  const opening = [
    ...(decision.endsReveal ? [w.call("endReveal", "this")] : []),
    ...(decision.finishedTest?.by === "set" ? [`${w.variable("finished")}.add(this)`] : []),
  ];
  const assignments: Part[] = decision.assignsAll ? opening.splice(0).map((effect) => `${effect};`) : [];
  for (const { name, value } of leading) {
    if (decision.assignsAll) assignments.push(code`this.${name} = ${value};`);
    if (!decision.assignsAll) w.leadingMembers.push(code`${name} = ${after(opening.splice(0), value)};`);
    else if (name.startsWith("#")) w.leadingMembers.push(`${name};`);
  }

  for (const field of decision.order.filter(({ kind }) => kind !== "parameter")) {
    const hook = decision.hooks.find(({ kind, node }) => kind === "step" && node === field.node);
    let value = valueOf(w, field);
    const before = [...(value || field.initializer ? opening.splice(0) : []), ...(hook ? [callOf(w, hook)] : [])];
    if (before.length > 0 || decision.moved.has(field)) value = after(before, value ?? ownValue(w, field));
    if (decision.moved.has(field)) assignments.push(...assign(w, field, value!));
    else if (field.kind === "accessor" && !field.isPrivate && decision.visibility.privates.has(field))
      expandAccessor(w, field, value);
    else if (value) out.setInitializer(field.node as TS.PropertyDeclaration, value);
  }
  for (const field of model.statics.fields.filter((each) => decision.kept.has(each)))
    out.setInitializer(field.node as TS.PropertyDeclaration, code`${w.access(w.classInStatics, field)}`);
  return assignments;
}

/** The declaration stays behind, so that the key keeps its place. */
function assign(w: ClassWriter, field: Field, value: Template): Part[] {
  const { context, model } = w;
  const node = field.node as TS.PropertyDeclaration;
  const isAccessor = field.kind === "accessor" && !field.isPrivate;
  // A subclass may override the accessor, so the value goes straight to its storage.
  if (isAccessor && !field.isDecorated) return [code`this.${expandAccessor(w, field, undefined)} = ${value};`];
  w.out.setInitializer(
    node,
    w.decision.standIns.has(field) && model.semantics !== "assign" ? code`${w.access("this", field)}` : [],
  );
  // Where the compiler drops a declaration that has no value, its comments would go with it.
  const comments =
    model.semantics === "assign" && !field.isPrivate && !context.settings.portable ? commentsOf(context.ts, node) : [];
  return [
    ...comments,
    isAccessor ? code`${ownSetterOf(w, field)}.call(this, ${value});` : code`${w.access("this", field)} = ${value};`,
  ];
}

/** An accessor's setter as it is before its legacy decorator wraps it, which only writes the storage. */
function ownSetterOf(w: ClassWriter, field: Field): string {
  const setter = w.variable(`set_${w.slotOf(field)}`);
  const descriptor = `${w.out.global("Object")}.getOwnPropertyDescriptor(${w.classInStatics}.prototype, ${w.keyOf(field)})`;
  w.out.declareFor(w.model.node, `let ${setter};`);
  w.leadingMembers.push(lines(["static {", `  ${setter} = ${descriptor}.set;`, "}"]));
  return setter;
}

/** Undefined if it is the initializer as written. */
function valueOf(w: ClassWriter, field: Field): Template | undefined {
  const { waiting, form, kept, visibility, standIns } = w.decision;
  let value: Template | undefined;
  if (waiting.includes(field)) value = code`${form === "frame" ? valueInFrame(w, field) : w.local(`early_${w.slotOf(field)}`)}`;
  else if (kept.has(field)) value = code`${w.access("this", field)}`;
  const visible = visibility.fields.get(field);
  if (visible) value = keptValue(w, visible, value ?? ownValue(w, field));
  const standIn = standIns.get(field);
  if (!standIn || field.kind === "parameter") return value;
  // The base's own initializer still runs.
  const own = w.local("value");
  return code`((${own}) => ${callOf(w, standIn)} ? ${w.access("this", field)} : ${own})(${value ?? ownValue(w, field)})`;
}

function valueInFrame(w: ClassWriter, field: Field): string {
  const [values, slot] = [ownValues(w), w.slotOf(field)];
  const first = firstValue(w, field, values, "this");
  return waitsForObject(w, field) && w.decision.visibility.privates.has(field)
    ? `${values}.$${slot} ? ${values}.${slot} : ${first}`
    : first;
}

function ownValue(w: ClassWriter, field: Field): Template {
  return code`${w.decision.moved.has(field) || !field.initializer ? valueInConstructor(w, field) : w.initializerOf(field)}`;
}

function after(effects: readonly string[], value: Template): Template {
  return effects.length === 0 ? value : code`(${joined([...effects, value], ", ")})`;
}
