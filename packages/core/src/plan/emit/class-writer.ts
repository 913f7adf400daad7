// What the parts of one class's rewrite share: its generated names, and the code that is added to its body.
import type * as TS from "typescript";
import { cached, type Context } from "../../context.ts";
import { nameOf, type ClassModel, type Field, type Member } from "../../model/classes.ts";
import { hasModifier, isAnonymousDefinition, unwrap } from "../../model/syntax.ts";
import type { Decision } from "../decide.ts";
import type { Template } from "../edits.ts";
import type { FileWriter } from "./file-writer.ts";
import { NameScope, wordOf } from "./names.ts";
import type { Helper } from "./runtime.ts";
import { code, hole, named, quote, type Part } from "./template.ts";

export class ClassWriter {
  readonly model: ClassModel;
  readonly leadingMembers: Part[] = [];
  /** These follow the last field. */
  readonly addedMembers: Part[] = [];
  readonly replacedMembers = new Map<TS.Node, readonly Part[]>();
  /** Computed keys that generated code uses, and the variable that holds each. */
  readonly keyVariables = new Map<TS.ComputedPropertyName, string>();
  private readonly names = new Map<string, string>();
  private readonly locals: NameScope;
  private readonly slots = new Map<Field | Member, string>();
  private readonly slotScope = new NameScope(new Set(["parts", "__proto__"]));

  constructor(
    readonly context: Context,
    readonly decision: Decision,
    readonly out: FileWriter,
  ) {
    this.model = decision.model;
    this.locals = out.names.inner();
  }

  /** The same for the same word. */
  local(word: string): string {
    return cached(this.names, `local ${word}`, () => this.locals.fresh(`_${word}`));
  }

  /** A name beside the class. */
  variable(word: string): string {
    const { node, name } = this.model;
    // A declared class's name is unique even among scripts.
    const suffix = this.context.ts.isClassDeclaration(node) ? "" : this.out.suffix;
    return cached(this.names, word, () => this.out.names.fresh(`_${wordOf(name)}${suffix}$${word}`));
  }

  call(helper: Helper, ...args: string[]): string {
    return `${this.out.helper(helper, this.model.node)}(${args.join(", ")})`;
  }

  keyVariable(name: TS.ComputedPropertyName): string {
    return cached(this.keyVariables, name, () => this.variable(`key${this.keyVariables.size + 1}`));
  }

  /** The property of the frame's values that holds a member. Its flag is the same with a `$` in front. */
  slotOf(target: Field | Member): string {
    return cached(this.slots, target, () => this.slotScope.fresh(wordOf(nameOf(target))));
  }

  /** The field's key as a value. */
  keyOf(field: Field): string {
    const { name } = field.node as TS.PropertyDeclaration;
    return this.context.ts.isIdentifier(name) && name.text !== "__proto__"
      ? this.call("keyIn", `{ ${name.text}: 0 }`)
      : this.spellingOf(field);
  }

  access(object: string, field: Field): string {
    const { name } = field.node as TS.PropertyDeclaration;
    return this.context.ts.isMemberName(name) ? `${object}.${name.text}` : `${object}[${this.spellingOf(field)}]`;
  }

  /** The field's initializer, for a place in which a function would get another name than it does in the field. */
  initializerOf(field: Field): Template {
    const { ts, target } = this.context;
    const initializer = field.initializer!;
    const trivia = this.model.file.text.slice(initializer.pos, initializer.getStart());
    const value = trivia.includes("/")
      ? code`(${{ ...hole(initializer), textStart: initializer.pos }})`
      : code`${hole(initializer)}`;
    if (!isAnonymousDefinition(ts, initializer)) return value;
    // Where tsc lowers fields, it takes care of the name only for a class with statics.
    const definition = unwrap(ts, initializer);
    const hasStatics =
      ts.isClassExpression(definition) &&
      definition.members.some((member) => ts.isPropertyDeclaration(member) && hasModifier(member, ts.SyntaxKind.StaticKeyword));
    const isNative = hasStatics || (field.isPrivate ? target >= ts.ScriptTarget.ES2022 : this.model.semantics === "native");
    const key = isNative
      ? this.spellingOf(field)
      : this.model.semantics === "define" && !field.isPrivate
        ? quote("value")
        : undefined;
    return key ? named(key, value) : code`(0, ${value})`;
  }

  /** The class itself, in a static initializer. A legacy decorator takes `this` away there. */
  get classInStatics(): string {
    const { node } = this.model;
    return node.name && this.context.usesLegacyDecorators && hasModifier(node, this.context.ts.SyntaxKind.Decorator)
      ? node.name.text
      : "this";
  }

  spellingOf(field: Field): string {
    const { ts } = this.context;
    const { name } = field.node as TS.PropertyDeclaration;
    if (!ts.isComputedPropertyName(name)) return quote(ts.isPrivateIdentifier(name) ? name.text : field.key);
    return ts.isStringLiteralLike(name.expression) ? quote(name.expression.text) : this.keyVariable(name);
  }
}
