// Putting an early value on the object, and finding it there again.
//
//   class Label extends Widget { text = "ready"; }      where Widget's constructor leads to `this.text += "!"`
//
// Setting `text` for the base is not enough: the declaration would run afterwards and undo the write. So it becomes
//
//   text = "text" in this ? this.text : "ready";
import { isArrowField, isField, type Field } from "../../model/classes.ts";
import type { Lineage } from "../../model/lineage.ts";
import { unwrap } from "../../model/syntax.ts";
import { isConstant } from "../decide.ts";
import type { Template } from "../edits.ts";
import { soleHook } from "../handover.ts";
import type { Exposure } from "../visibility.ts";
import type { ClassWriter } from "./class-writer.ts";
import { block, code, type Part } from "./template.ts";

/** An arrow function that uses `this` cannot be made until there is an object. */
export function needsObject(w: ClassWriter, field: Field): boolean {
  return field.usesThis && isArrowField(w.context.ts, field);
}

/** The first value of a field that waits outside the constructor. A hook or a guard has the frame in `early`. */
export function waitingValue(w: ClassWriter, field: Field, self: "this" | "self"): string {
  const slot = w.slotOf(field);
  if (needsObject(w, field)) return `${w.variable("parts")}.${slot}.call(${self})`;
  return w.decision.form === "handover"
    ? w.handoverVariable(field)
    : `${self === "this" ? w.variable("early") : "early"}.${slot}`;
}

export function isFlagged(w: ClassWriter, { target, tracking }: Exposure): boolean {
  return isField(target) && w.isWaiting(target) && (tracking === "flag" || (tracking === "hidden" && needsObject(w, target)));
}

/** A statement, for a function with the variables `self` and `early`. `also` is a further condition. */
export function place(w: ClassWriter, exposure: Exposure, also?: string): Part {
  const field = exposure.target as Field;
  const slot = w.slotOf(field);
  const isWaiting = w.isWaiting(field);
  const value = isWaiting ? waitingValue(w, field, "self") : unwrap(w.context.ts, field.initializer!).getText();
  const write =
    exposure.tracking === "hidden"
      ? `early.${slot} = ${value};`
      : define(w, exposure, withStandIn(w, field, "self", code`${value}`));
  if (comesFirst(w, exposure) || (!isWaiting && isConstant(w.context.ts, exposure, w.all)))
    return also ? code`if (${also}) ${write}` : write;
  const prefix = also ? `${also} && ` : "";
  if (isFlagged(w, exposure)) return code`if (${prefix}!early.$${slot}) ${block([`early.$${slot} = self;`, write])}`;
  return code`if (${prefix}!${isOwn(w, w.keyOf(field), "self")}) ${write}`;
}

/** What the declaration evaluates instead of `first`; undefined if it can stay as it is. */
export function keptValue(w: ClassWriter, exposure: Exposure, first: () => Template): Template | undefined {
  const field = exposure.target as Field;
  if (exposure.isReset || (!w.isWaiting(field) && isConstant(w.context.ts, exposure, w.all))) return undefined;
  if (exposure.tracking === "presence") {
    // `in` is far quicker, but would take a default on the prototype for a write if the hook had not run.
    const test = soleHook(w, exposure) ? `${w.keyOf(field)} in this` : isOwn(w, w.keyOf(field), "this");
    return code`${test} ? ${w.access("this", field)} : ${first()}`;
  }
  // The flag holds the object that got the value, which is not `this` if the base has returned another.
  const flag = `${w.variable("early")}.$${w.slotOf(field)}`;
  const holder = exposure.mayChangeHands ? `(${isOwn(w, w.keyOf(field), "this")} ? this : ${flag})` : flag;
  return code`${flag} ? ${w.access(holder, field)} : ${first()}`;
}

/** Lets a subclass's value take the place of this one. The initializer still runs. */
export function withStandIn(w: ClassWriter, field: Field, self: string, value: Template): Template {
  const hook = w.all.standInFor(field);
  if (!hook) return value;
  const standIn = w.variable(
    "standIn",
    (name) => `const ${name} = (self, hook, key, value) => (${w.classOf("self")}[hook]?.(self) ? self[key] : value);`,
  );
  return code`${standIn}(${self}, ${w.symbolOf(hook)}, ${w.keyOf(field)}, ${value})`;
}

export function isOwn(w: ClassWriter, key: string, self: string): string {
  const { ts, target } = w.context;
  return `${w.global("Object")}.${target >= ts.ScriptTarget.ES2022 ? "hasOwn" : "prototype.hasOwnProperty.call"}(${self}, ${key})`;
}

/** Nothing can have written the field before its hook. */
function comesFirst(w: ClassWriter, exposure: Exposure): boolean {
  const hook = soleHook(w, exposure);
  return (
    hook !== undefined &&
    !w.decision.visibility.mustGuess &&
    exposure.touches.every(({ occurrence }) => occurrence.place === hook.node)
  );
}

function define(w: ClassWriter, exposure: Exposure, value: Template): Template {
  const field = exposure.target as Field;
  const { key } = field;
  const isServedIn = (level: Lineage): boolean => w.all.of(level.model).exposures.get(level.fieldOf(key)!)?.isServed ?? false;
  const mayHaveSetter =
    exposure.isServed ||
    w.family.lineages.get(w.model)!.some((lineage) => lineage.declarersOf(key).some(isServedIn)) ||
    (w.model.semantics !== "assign" &&
      (key === "__proto__" ||
        w.family.lineages
          .get(w.model)!
          .some(
            (lineage) =>
              lineage.foreign?.kind === "any" ||
              (lineage.foreign?.member(key) ?? "method") !== "method" ||
              lineage.declarersOf(key).some((level) => level.fieldOf(key)!.isDecorated),
          ) ||
        w.all.isMemberKey(key)));
  if (!mayHaveSetter) return code`${w.access("self", field)} = ${value};`;
  return code`${w.global("Object")}.defineProperty(self, ${w.keyOf(field)}, { value: ${value}, writable: true, enumerable: true, configurable: true });`;
}
