// Hooks, and the function by which a class answers them.
//
//   class Widget { constructor() { _fieldwise$atStep(this, "Widget: statement 0", new.target); this.paint(); } }
//   const _Label$reveal = (values, self, hook) => { … if (!values.$text) { values.$text = self; self.text = values.text; } … };
import type * as TS from "typescript";
import type { Field } from "../../model/classes.ts";
import { isAnonymousDefinition, usesThis, walk } from "../../model/syntax.ts";
import type { Hook } from "../hooks.ts";
import type { VisibleField } from "../visibility.ts";
import type { ClassWriter } from "./class-writer.ts";
import { block, code, hole, quote, type Part } from "./template.ts";
import { firstValue, isSet, waitsForObject } from "./values.ts";

export function callOf(w: ClassWriter, { kind, id, node }: Hook): string {
  if (kind === "entry") return w.call("atEntry", "this", quote(id));
  return w.call("atStep", "this", quote(id), ...(w.context.ts.isPropertyDeclaration(node) ? [] : ["new.target"]));
}

/** Hooks in fields and after `super(…)` are written with those. */
export function writeHooks(w: ClassWriter): void {
  const { ts } = w.context;
  for (const hook of w.decision.hooks) {
    const { kind, node } = hook;
    if (kind === "entry") w.out.openBlock((node as TS.MethodDeclaration).body!, [`${callOf(w, hook)};`]);
    if (kind === "entry")
      for (const parameter of (node as TS.MethodDeclaration).parameters) runBeforeDefaults(w, parameter, hook);
    if (kind === "step" && ts.isParameter(node)) runBeforeDefaults(w, node, hook);
    if (kind === "step" && ts.isStatement(node)) w.out.wrapStatement(node, (statement) => [`${callOf(w, hook)};`, statement]);
  }
}

/** A parameter's defaults and computed keys, at any depth of its pattern, run before the function's body. */
function runBeforeDefaults(w: ClassWriter, parameter: TS.ParameterDeclaration, hook: Hook): void {
  const { ts } = w.context;
  walk(ts, parameter, (node) => {
    if (ts.isDecorator(node)) return "skip";
    if (!ts.isExpression(node) || ts.isIdentifier(node)) return undefined;
    if (usesThis(ts, node) && !isAnonymousDefinition(ts, node))
      w.out.replace(node, "expression", code`(${callOf(w, hook)}, ${hole(node)})`);
    return "skip";
  });
}

export function writeReveal(w: ClassWriter): void {
  const { visibility, waiting } = w.decision;
  const isAmong = (hooks: Iterable<Hook>): string => [...hooks].map(({ id }) => `hook === ${quote(id)}`).join(" || ");
  const body: Part[] = [];
  // A `#private` arrow function is made once its object is known.
  for (const field of waiting.filter((each) => visibility.privates.has(each) && waitsForObject(w, each))) {
    const slot = w.slotOf(field);
    body.push(
      code`if (!values.$${slot} && hook === "#") ${block([`values.$${slot} = self;`, `values.${slot} = ${firstValue(w, field, "values", "self")};`])}`,
    );
  }
  const others = [...visibility.answers].map(({ id }) => `hook !== ${quote(id)}`);
  if (others.length > 0) body.push(`if (${others.join(" && ")}) return false;`);
  for (const visible of waiting.flatMap((field) => visibility.fields.get(field) ?? [])) {
    const { hooks, restarts } = visible;
    const isUnset = [`!${isSet(w, visible, "values", "self")}`, ...(restarts.length > 0 ? [isAmong(restarts)] : [])].join(" || ");
    const test = hooks.size === visibility.answers.size ? isUnset : `(${isAmong(hooks)}) && (${isUnset})`;
    if (hooks.size > 0) body.push(code`if (${test}) ${block(reveal(w, visible))}`);
  }
  body.push(`return ${visibility.answers.size > 0};`);
  w.out.declareFor(w.model.node, code`const ${w.variable("reveal")} = (values, self, hook, below) => ${block(body)};`);
}

function reveal(w: ClassWriter, { field, evidence }: VisibleField): string[] {
  const standIn = w.decision.standIns.get(field);
  const condition = standIn ? `if (!${w.call("ask", "below", "self", quote(standIn.id))}) ` : "";
  return [...(evidence === "key" ? [] : [`values.$${w.slotOf(field)} = self;`]), condition + put(w, field)];
}

function put(w: ClassWriter, field: Field): string {
  const value = firstValue(w, field, "values", "self");
  return w.decision.defined.has(field)
    ? `${w.call("define", "self", w.keyOf(field), value)};`
    : `${w.access("self", field)} = ${value};`;
}
