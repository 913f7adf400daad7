// A class as a list of fields, each in its group, and the members that code can call.
import type * as TS from "typescript";
import type { Compiler, GroupReason, InitializerNode } from "../api.ts";
import { hasSyntaxError, type Context, type FieldSemantics } from "../context.ts";
import type { Key, Resolver } from "./resolver.ts";
import {
  assignmentsTo,
  contains,
  hasModifier,
  isSuperCall,
  unwrap,
  usesThis,
  walk,
  walkThisScope,
  withWrappers,
} from "./syntax.ts";
import { mayHaveTags, tagsOf, type Tag } from "./tags.ts";

/** A field, a parameter property, an auto-accessor or a static block. */
export interface Field {
  readonly owner: ClassModel;
  readonly node: InitializerNode;
  readonly kind: "field" | "parameter" | "accessor" | "block";
  readonly key: Key;
  readonly name: string;
  /** Its place in `Side.fields`. */
  readonly index: number;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  readonly isDecorated: boolean;
  readonly initializer: TS.Expression | undefined;
  /** A declaration that gives no value. */
  readonly isBare: boolean;
  readonly isEarly: boolean;
  readonly reason: GroupReason;
  readonly usesThis: boolean;
}

export interface Member {
  readonly owner: ClassModel;
  readonly key: Key;
  isDecorated: boolean;
  method?: TS.MethodDeclaration;
  getter?: TS.GetAccessorDeclaration;
  setter?: TS.SetAccessorDeclaration;
}

/** The instance side of a class, or its static side. */
export interface Side {
  /** In text order, parameter properties first. */
  readonly fields: Field[];
  readonly fieldByKey: Map<Key, Field>;
  readonly members: Map<Key, Member>;
  /** `abstract` and `declare` fields, which emit nothing. */
  readonly promised: Map<Key, TS.PropertyDeclaration>;
}

/** Of a class that stands for no class in particular. */
export const NO_MEMBERS: Side = emptySide();

export interface ClassModel {
  readonly node: TS.ClassLikeDeclaration;
  readonly file: TS.SourceFile;
  readonly name: string;
  readonly heritage: TS.Expression | undefined;
  readonly semantics: FieldSemantics;
  readonly isAbstract: boolean;
  readonly hasSyntaxError: boolean;
  /** On its members. */
  readonly hasStandardDecorators: boolean;
  readonly instance: Side;
  readonly statics: Side;
  readonly ctor: (TS.ConstructorDeclaration & { readonly body: TS.Block }) | undefined;
  readonly superCalls: readonly TS.CallExpression[];
  /** Where in the constructor's body the `super(…)` statement stands; -1 if it is nested, repeated or missing. */
  readonly superIndex: number;
  readonly tags: ReadonlyMap<TS.Node, readonly Tag[]>;
  /** On the class as a whole. */
  readonly tag: Tag["name"] | undefined;
}

export function heritageOf(ts: Compiler, node: TS.ClassLikeDeclaration): TS.Expression | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression;
}

export function modelClass(
  { ts, semanticsOf, usesLegacyDecorators }: Context,
  resolver: Resolver,
  node: TS.ClassLikeDeclaration,
): ClassModel {
  const { SyntaxKind } = ts;
  const file = node.getSourceFile();
  const ctor = node.members.find((member) => ts.isConstructorDeclaration(member) && member.body) as ClassModel["ctor"];
  const heritage = heritageOf(ts, node);
  const superCalls = heritage && ctor ? superCallsIn(ts, ctor.body) : [];
  const statement = superCalls.length === 1 ? withWrappers(ts, superCalls[0]!).parent : undefined;
  const tags = tagsIn(ts, node, ctor, file.text);
  const model: ClassModel = {
    node,
    file,
    ctor,
    heritage,
    superCalls,
    name: nameOfClass(ts, node),
    semantics: semanticsOf(file),
    isAbstract: hasModifier(node, SyntaxKind.AbstractKeyword),
    hasSyntaxError: hasSyntaxError(node),
    hasStandardDecorators: !usesLegacyDecorators && node.members.some((member) => hasModifier(member, SyntaxKind.Decorator)),
    instance: emptySide(),
    statics: emptySide(),
    superIndex: statement && ts.isExpressionStatement(statement) ? ctor!.body.statements.indexOf(statement) : -1,
    tags,
    tag: soleTag(tags, node),
  };

  for (const parameter of ctor?.parameters ?? []) {
    if (ts.isParameterPropertyDeclaration(parameter, ctor!) && ts.isIdentifier(parameter.name))
      addField(ts, model, parameter, parameter.name.text);
  }
  for (const member of node.members) {
    const side = hasModifier(member, SyntaxKind.StaticKeyword) ? model.statics : model.instance;
    if (ts.isClassStaticBlockDeclaration(member)) {
      addField(ts, model, member, `\0block${member.pos}`);
    } else if (ts.isPropertyDeclaration(member)) {
      const key = resolver.keyOfName(member.name);
      if (hasModifier(member, SyntaxKind.AbstractKeyword) || hasModifier(member, SyntaxKind.DeclareKeyword))
        side.promised.set(key, member);
      else addField(ts, model, member, key);
    } else if ((ts.isMethodDeclaration(member) || ts.isAccessor(member)) && member.body) {
      const key = resolver.keyOfName(member.name);
      const entry = side.members.get(key) ?? { owner: model, key, isDecorated: false };
      entry.isDecorated ||= hasModifier(member, SyntaxKind.Decorator);
      if (ts.isMethodDeclaration(member)) entry.method = member;
      else if (ts.isGetAccessor(member)) entry.getter = member;
      else entry.setter = member;
      side.members.set(key, entry);
    }
  }
  return model;
}

export function implementationsOf({ method, getter, setter }: Member): (TS.MethodDeclaration | TS.AccessorDeclaration)[] {
  return [method, getter, setter].filter((node) => node !== undefined);
}

/** Its storage is `#private`: it cannot exist before its declaration has run, and any use until then throws. */
export function isHidden({ isPrivate, kind }: Field): boolean {
  return isPrivate || kind === "accessor";
}

/** `state: Ready = this.state` only narrows the type of an inherited field. */
export function keepsInheritedValue(ts: Compiler, { initializer, name, isPrivate, isDecorated }: Field): boolean {
  const node = initializer && !isPrivate && !isDecorated ? unwrap(ts, initializer) : undefined;
  return (
    node !== undefined &&
    ts.isPropertyAccessExpression(node) &&
    node.name.text === name &&
    unwrap(ts, node.expression).kind === ts.SyntaxKind.ThisKeyword
  );
}

export function isArrowField(ts: Compiler, { initializer }: Field): boolean {
  return initializer !== undefined && ts.isArrowFunction(unwrap(ts, initializer));
}

/** Whether the compiler runs the class's initializers before it assigns the parameter properties. */
export function runsFieldsFirst({ ts, target, settings }: Context, { semantics, instance }: ClassModel): boolean {
  // With set semantics, `#private` initializers leave the class body only if a public one does. Bundlers have their own target.
  return (
    semantics === "native" ||
    ((target >= ts.ScriptTarget.ES2022 || settings.portable === true) &&
      instance.fields.every((field) => !field.initializer || isHidden(field)))
  );
}

export function isField(thing: Field | Member): thing is Field {
  return "node" in thing;
}

export function nameOf(thing: Field | Member): string {
  return isField(thing) ? thing.name : implementationsOf(thing)[0]!.name.getText();
}

export function nameOfMember(ts: Compiler, name: TS.PropertyName | TS.BindingName): string {
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) ? name.text : name.getText();
}

function emptySide(): Side {
  return { fields: [], fieldByKey: new Map(), members: new Map(), promised: new Map() };
}

function addField(ts: Compiler, owner: ClassModel, node: InitializerNode, key: Key): void {
  const { SyntaxKind } = ts;
  const property = ts.isPropertyDeclaration(node) ? node : undefined;
  const isBlock = ts.isClassStaticBlockDeclaration(node);
  const isStatic = isBlock || hasModifier(node, SyntaxKind.StaticKeyword);
  const side = isStatic ? owner.statics : owner.instance;
  const initializer = property?.initializer;
  const isDecorated = property !== undefined && hasModifier(property, SyntaxKind.Decorator);
  const needsThis =
    initializer !== undefined && (usesThis(ts, initializer) || (isStatic && namesOwnClass(ts, initializer, owner)));

  let reason: GroupReason;
  if (isBlock) reason = "static-block";
  else if (isDecorated) reason = "decorated";
  else if (!property) reason = "parameter-property";
  else if (!initializer) reason = "no-initializer";
  else if (ts.isArrowFunction(unwrap(ts, initializer))) reason = "arrow-function";
  else reason = needsThis ? "uses-this" : "no-this";
  const canBeEarly = reason !== "static-block" && reason !== "decorated" && reason !== "uses-this";
  const tag = isStatic ? undefined : (soleTag(owner.tags, node) ?? owner.tag);
  if (tag === "afterSuper") reason = "after-super-tag";
  else if (tag === "beforeSuper" && canBeEarly) reason = "before-super-tag";

  const field: Field = {
    owner,
    node,
    key,
    isStatic,
    isDecorated,
    initializer,
    reason,
    kind: isBlock ? "block" : !property ? "parameter" : hasModifier(node, SyntaxKind.AccessorKeyword) ? "accessor" : "field",
    name: isBlock ? "static {}" : nameOfMember(ts, node.name),
    index: side.fields.length,
    isPrivate: property !== undefined && ts.isPrivateIdentifier(property.name),
    isBare: property !== undefined && !initializer,
    isEarly: canBeEarly && tag !== "afterSuper",
    usesThis: needsThis,
  };
  side.fields.push(field);
  if (!side.fieldByKey.has(key)) side.fieldByKey.set(key, field);
}

/** In a static initializer the class's name is another spelling of `this`. */
function namesOwnClass(ts: Compiler, initializer: TS.Expression, { name }: ClassModel): boolean {
  return walk(
    ts,
    initializer,
    (node) => ts.isIdentifier(node) && node.text === name && (node.parent as TS.NamedDeclaration).name !== node,
  );
}

function soleTag(tags: ClassModel["tags"], node: TS.Node): Tag["name"] | undefined {
  const [first, ...others] = tags.get(node) ?? [];
  return others.every(({ name }) => name === first?.name) ? first?.name : undefined;
}

function tagsIn(ts: Compiler, node: TS.ClassLikeDeclaration, ctor: ClassModel["ctor"], text: string): Map<TS.Node, Tag[]> {
  const tags = new Map<TS.Node, Tag[]>();
  // The comment of a class expression stands above the statement that holds it.
  let holder: TS.Node = withWrappers(ts, node);
  if (ts.isVariableDeclaration(holder.parent)) holder = holder.parent.parent.parent;
  else if (ts.isReturnStatement(holder.parent) || ts.isExportAssignment(holder.parent)) holder = holder.parent;
  if (!mayHaveTags(text.slice(holder.pos, node.end))) return tags;
  for (const tagged of [node, ...node.members, ...(ctor?.parameters ?? [])]) {
    const found = tagsOf(ts, tagged, text);
    if (tagged === node && holder !== node) found.push(...tagsOf(ts, holder, text));
    if (found.length > 0) tags.set(tagged, found);
  }
  return tags;
}

function superCallsIn(ts: Compiler, body: TS.Block): TS.CallExpression[] {
  const calls: TS.CallExpression[] = [];
  const text = body.getSourceFile().text.slice(body.pos, body.end);
  for (const statement of body.statements) {
    if (!text.slice(statement.pos - body.pos, statement.end - body.pos).includes("super")) continue;
    walkThisScope(ts, statement, (node) => void (isSuperCall(ts, node) && calls.push(node)));
  }
  return calls;
}

/** An anonymous class goes by its variable, or by the mixin function that makes it. */
function nameOfClass(ts: Compiler, node: TS.ClassLikeDeclaration): string {
  if (node.name) return node.name.text;
  if (ts.isClassDeclaration(node)) return "default";
  for (let outer: TS.Node | undefined = node.parent; outer && !ts.isClassLike(outer); outer = outer.parent) {
    const { name } = outer as TS.NamedDeclaration;
    if (name && ts.isIdentifier(name)) return name.text;
  }
  return "(anonymous class)";
}

export function isAssignedByClass(ts: Compiler, { owner, name }: Field): boolean {
  return assignmentsTo(ts, owner.file, name).some((assignment) => contains(owner.node, assignment));
}
