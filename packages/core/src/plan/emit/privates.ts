// `#private` members cannot be on the object before `super()` returns. Code that base construction runs therefore uses
// the frame until they are. Each read and each write asks anew, since an `await` can stand between the two:
//
//   this.#data = await load()   becomes   ((_value) => #data in this ? this.#data = _value : values.data = _value)(await load())
import type * as TS from "typescript";
import { isField, nameOf, type Field, type Member } from "../../model/classes.ts";
import { withWrappers } from "../../model/syntax.ts";
import type { Template } from "../edits.ts";
import type { PrivateUse } from "../frame.ts";
import type { ClassWriter } from "./class-writer.ts";
import { wordOf } from "./names.ts";
import { code, commentsOf, hole, lines, quote, type Part } from "./template.ts";
import { ownValues } from "./values.ts";

/** A generated field. */
export interface Declaration {
  readonly name: string;
  readonly value: Template;
}

/** Returns the fields that take the place of `#private` methods, and so must stand first. */
export function writePrivates(w: ClassWriter): Declaration[] {
  for (const use of w.decision.privateUses) redirect(w, use);
  return [...w.decision.visibility.privates.keys()].flatMap((target) => (isField(target) ? [] : [replaceMember(w, target)]));
}

/** A `#private` method can only be had from a finished object, so its code is among the parts. */
function replaceMember(w: ClassWriter, member: Member): Declaration {
  const name = nameOf(member);
  for (const node of w.model.node.members) if (node.name?.getText() === name) w.replacedMembers.set(node, []);
  if (member.method) return { name, value: code`${ownValues(w)}.parts[${quote(name)}]` };
  const [parts, reflect] = [w.out.names.fresh(`${name}Parts`), w.out.global("Reflect")];
  if (member.getter)
    w.replacedMembers.set(member.getter, [`get ${name}() { return ${reflect}.get(this.${parts}, ${quote(name)}, this); }`]);
  if (member.setter)
    w.replacedMembers.set(member.setter, [`set ${name}(value) { ${reflect}.set(this.${parts}, ${quote(name)}, value, this); }`]);
  return { name: parts, value: code`${ownValues(w)}.parts` };
}

/** Spells an auto-accessor out, and returns the name of its storage. */
export function expandAccessor(w: ClassWriter, field: Field, value: Template | undefined): string {
  const { ts } = w.context;
  const node = field.node as TS.PropertyDeclaration;
  const storage = w.out.names.fresh(`#${wordOf(field.name)}`);
  const isEarly = w.decision.visibility.privates.has(field);
  const [get, set] = isEarly
    ? [read(w, field, storage, "this"), write(w, field, storage, "this", "value")]
    : [`this.${storage}`, `this.${storage} = value`];
  const isComputed = ts.isComputedPropertyName(node.name);
  w.replacedMembers.set(node, [
    lines([...commentsOf(ts, node), value ? code`${storage} = ${value};` : `${storage};`]),
    code`get ${isComputed ? hole(node.name, "name") : node.name.getText()}() { return ${get}; }`,
    `set ${isComputed ? `[${w.spellingOf(field)}]` : node.name.getText()}(value) { ${set}; }`,
  ]);
  return storage;
}

function valuesOf(w: ClassWriter, self: string): string {
  return w.call("valuesOf", self, w.variable("reveal"));
}

function read(w: ClassWriter, target: Field | Member, name: string, self: string): string {
  const parts = `${valuesOf(w, self)}.parts`;
  let early = `${valuesOf(w, self)}.${w.slotOf(target)}`;
  if (!isField(target))
    early = target.method ? `${parts}[${quote(name)}]` : `${w.out.global("Reflect")}.get(${parts}, ${quote(name)}, ${self})`;
  return `(${name} in ${self} ? ${self}.${name} : ${early})`;
}

function write(w: ClassWriter, target: Field | Member, name: string, self: string, value: string): string {
  const early = isField(target)
    ? `${valuesOf(w, self)}.${w.slotOf(target)} = ${value}`
    : `(${w.out.global("Reflect")}.set(${valuesOf(w, self)}.parts, ${quote(name)}, ${value}, ${self}), ${value})`;
  return `${name} in ${self} ? ${self}.${name} = ${value} : ${early}`;
}

function redirect(w: ClassWriter, { target, name: { text: name, parent: node }, form }: PrivateUse): void {
  const { ts } = w.context;
  const [self, value] = [w.local("self"), w.local("value")];
  const replace = (at: TS.Node, template: Part): void => w.out.replace(at, "expression", template);
  // With the `in` first, terser moves an assignment into it, and leaves out the parentheses.
  if (form === "presence")
    return replace(
      node,
      code`((${self}) => !!${valuesOf(w, self)} || ${name} in ${self})(${hole((node as TS.BinaryExpression).right)})`,
    );

  const access = node as TS.PropertyAccessExpression;
  const outer = withWrappers(ts, access);
  const { parent } = outer;
  if (form === "assignment") {
    const { operatorToken, right } = parent as TS.BinaryExpression;
    const operator = ts.tokenToString(operatorToken.kind)!.slice(0, -1);
    const [get, set] = [read(w, target, name, "this"), `((${value}) => ${write(w, target, name, "this", value)})`];
    if (/^(&&|\|\||\?\?)$/.test(operator)) return replace(parent, code`(${get} ${operator} ${set}(${hole(right)}))`);
    return replace(parent, operator ? code`${set}(${get} ${operator} (${hole(right)}))` : code`${set}(${hole(right)})`);
  }
  if (form === "update") {
    const sign = ts.tokenToString((parent as TS.PrefixUnaryExpression).operator)!;
    const update = (place: string): string => (ts.isPrefixUnaryExpression(parent) ? sign + place : place + sign);
    return replace(
      parent,
      `(${name} in this ? ${update(`this.${name}`)} : ${update(`${valuesOf(w, "this")}.${w.slotOf(target)}`)})`,
    );
  }
  // The callee's `this` must stay the object.
  const isCalled =
    (ts.isCallExpression(parent) && parent.expression === outer) ||
    (ts.isTaggedTemplateExpression(parent) && parent.tag === outer);
  const get = (object: string): string =>
    read(w, target, name, object) +
    (isCalled ? `${ts.isCallExpression(parent) && parent.questionDotToken ? "?" : ""}.bind(${object})` : "");
  const setter = isField(target) || target.setter ? `, set value(${value}) { ${write(w, target, name, self, value)}; }` : "";
  const reference = code`((${self}) => ${self} == null ? ${self} : { get value() { return ${get(self)}; }${setter} })(${hole(access.expression)})`;
  const template = form === "read" ? get("this") : code`${reference}${ts.isOptionalChain(access) ? "?." : "."}value`;
  // `new a.#b.c()` must not take our call for its own.
  const head = ts.findAncestor(
    access,
    ({ parent: next }) =>
      !ts.isPropertyAccessExpression(next) && !ts.isElementAccessExpression(next) && !ts.isNonNullExpression(next),
  );
  replace(access, ts.isNewExpression(head!.parent) && head!.parent.expression === head ? code`(${template})` : template);
}
