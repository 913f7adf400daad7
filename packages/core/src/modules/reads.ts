// Runs a module's top-level code, and notes the bindings that it reads on every path.
import type * as TS from "typescript";
import { cached } from "../context.ts";
import { metadataOf, type MetadataType } from "../decorators/metadata.ts";
import { decoratorsOn } from "../decorators/syntax.ts";
import { useByParent } from "../interpreter/conditions.ts";
import { evaluate } from "../interpreter/expressions.ts";
import { skip } from "../interpreter/flow.ts";
import { limitOf } from "../interpreter/limits.ts";
import { Machine, type CallPath, type World } from "../interpreter/machine.ts";
import { classObject, literalOf } from "../interpreter/names.ts";
import { execute } from "../interpreter/statements.ts";
import { UNDEFINED, UNKNOWN, type Obj, type Value } from "../interpreter/values.ts";
import type { Use, Watcher } from "../interpreter/watcher.ts";
import { hasModifier, withWrappers } from "../model/syntax.ts";
import type { Binding, Bindings } from "./bindings.ts";
import { defineClass } from "./class-definition.ts";
import type { Module } from "./graph.ts";
import type { ProgramView } from "./program.ts";

export interface Read {
  readonly binding: Binding;
  /** The name, with the members that lead through namespace imports. */
  readonly node: TS.Node;
  readonly callPath: CallPath | undefined;
  /** Where the module's own top-level code is at the time. */
  readonly origin: TS.Node;
  /** What `undefined` does to it. */
  readonly onUndefined: "nothing" | "passes it on" | "throws";
  readonly metadata?: MetadataType;
}

const MARK = { value: UNKNOWN, isCertain: true, source: 0 };

/** In the order in which they happen. */
export function readsOnLoading(world: World, program: ProgramView, bindings: Bindings, { file }: Module): Read[] {
  const { ts, settings } = world.context;
  const statementsIn = (node: TS.Node): readonly TS.Statement[] => {
    if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) return [];
    if (ts.isSourceFile(node) || ts.isModuleBlock(node)) return node.statements.flatMap(statementsIn);
    if (ts.isModuleDeclaration(node)) return node.body ? statementsIn(node.body) : [];
    const isInert =
      ts.isImportDeclaration(node) ||
      ts.isExportDeclaration(node) ||
      ts.isFunctionDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node);
    return isInert ? [] : [node as TS.Statement];
  };
  settings.checkCancelled?.();
  return statementsIn(file).flatMap((statement) => new LoadWatcher(world, program, bindings, statement).run());
}

/** Knows when it is in a branch that may not be taken, where no call is worth following. */
class LoadMachine extends Machine {
  openTests = 0;

  override extendCallPath(label: string | undefined, site: TS.Node, callee?: TS.Node, isOnSubject?: boolean): CallPath {
    const { context, hierarchy } = this.world;
    const { loading } = context.settings;
    if (loading && callee && this.ts.isClassLike(callee))
      for (const { model } of hierarchy.lineageOf(callee).levels) loading.ran(model.node);
    else if (callee) loading?.ran(callee);
    return super.extendCallPath(label, site, callee, isOnSubject);
  }

  override branch(test: boolean | undefined, whenTrue: () => void, whenFalse: () => void, usually?: boolean): void {
    const opened = test === undefined ? 1 : 0;
    this.openTests += opened;
    super.branch(test, whenTrue, whenFalse, usually);
    this.openTests -= opened;
  }
}

class LoadWatcher implements Watcher {
  /** No object is watched: only names are. */
  readonly subject: Obj = { kind: "object", origin: undefined, tracked: false };
  private readonly m: LoadMachine;
  private readonly program: ProgramView;
  private readonly bindings: Bindings;
  private readonly statement: TS.Statement;
  private readonly reads = new Map<TS.Node, Read | undefined>();
  /** Holds a slot for each read, so that the flow works out which are on every path. */
  private readonly marks: Obj = { kind: "object", origin: undefined, tracked: false };
  private readonly variables: Obj = { kind: "object", origin: undefined, tracked: false };
  /** Declarations that the code has tested or assigned, and so expects to find unset. */
  private readonly expected = new Set<TS.Node>();
  private readonly defined = new Set<TS.Node>();

  constructor(world: World, program: ProgramView, bindings: Bindings, statement: TS.Statement) {
    this.m = new LoadMachine(world, this);
    this.program = program;
    this.bindings = bindings;
    this.statement = statement;
  }

  run(): Read[] {
    const { m, statement } = this;
    const { ts } = m;
    try {
      if (ts.isClassDeclaration(statement)) this.definesClass(statement);
      else if (ts.isExportAssignment(statement)) evaluate(m, statement.expression);
      else if (ts.isEnumDeclaration(statement)) this.runEnum(statement);
      else execute(m, statement);
    } catch (error) {
      // The run has stopped in some branch, so nothing says what is on every path.
      if (limitOf(error) !== undefined) return [];
      throw error;
    }
    return [...this.reads].flatMap(([name, read]) => (read && m.flow.get(this.marks, this.keyOf(name))?.isCertain ? read : []));
  }

  /** The compiler puts in the values that it can work out. */
  private runEnum({ members }: TS.EnumDeclaration): void {
    const { m } = this;
    for (const member of members)
      if (member.initializer && m.world.resolver.checker.getConstantValue(member) === undefined) evaluate(m, member.initializer);
  }

  definesClass(node: TS.ClassLikeDeclaration): void {
    const { m, program } = this;
    if (this.defined.has(node)) return;
    this.defined.add(node);
    const types = metadataOf(m.world.context, node);
    defineClass(m, node, (member) => {
      for (const type of types) {
        if (type.member !== member || program.meaningOf(type.name) !== "class") continue;
        this.note(type.root, isRelied(m, type) ? "value" : "absence", type);
      }
    });
  }

  isUnready(name: TS.Identifier, use: Use): boolean {
    const { ts } = this.m;
    const { parent } = name;
    // `const { Base } = all` reads the exports of a namespace import.
    const pattern = ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name) ? parent.name : undefined;
    for (const element of pattern?.elements ?? []) this.note(name, use, undefined, element);
    const declaration = this.note(name, use)?.binding.declaration;
    if (declaration && ts.isClassDeclaration(declaration)) this.emptyLazyStatics(declaration);
    // Going on as if it were set shows what else the code reads.
    return false;
  }

  /** A variable that starts out empty is taken to be so still: loading is the first use of a lazy singleton. */
  valueOutside(name: TS.Identifier): Value | undefined {
    const declaration = this.reads.get(name)?.binding.declaration;
    if (!declaration || !this.m.ts.isVariableDeclaration(declaration)) return undefined;
    const first = emptyValueOf(this.m, declaration.initializer);
    const slot = first && this.m.flow.get(this.variables, this.keyOf(declaration));
    return slot ? (slot.isCertain ? slot.value : UNKNOWN) : first;
  }

  assignedOutside(name: TS.Expression, value: Value): void {
    const declaration = this.reads.get(name)?.binding.declaration;
    if (declaration) this.m.flow.set(this.variables, this.keyOf(declaration), { ...MARK, value });
  }

  caresFor(file: TS.SourceFile): boolean {
    return this.m.openTests === 0 && this.m.world.context.isOwn(file);
  }

  private emptyLazyStatics(node: TS.ClassDeclaration): void {
    const { m } = this;
    if (this.expected.has(node.name ?? node)) return;
    this.expected.add(node.name ?? node);
    const lineage = m.world.hierarchy.lineageOf(node);
    const object = classObject(m, lineage);
    for (const { kind, key, initializer, isDecorated } of lineage.model.statics.fields) {
      const value = kind === "field" && !isDecorated ? emptyValueOf(m, initializer) : undefined;
      if (value && !m.flow.get(object, key)) m.flow.set(object, key, { ...MARK, value });
    }
  }

  /** `taken` is the part of a pattern that takes a member from the name. */
  private note(name: TS.Identifier, use: Use, metadata?: MetadataType, taken?: TS.BindingElement): Read | undefined {
    const { flow } = this.m;
    const read = cached(this.reads, taken ?? name, () => this.describe(name, use, metadata, taken));
    if (read && read.binding.needs.length > 0 && flow.reach === "live") flow.set(this.marks, this.keyOf(taken ?? name), MARK);
    return read;
  }

  private describe(name: TS.Identifier, use: Use, metadata?: MetadataType, taken?: TS.BindingElement): Read | undefined {
    const { ts, callPath } = this.m;
    const members = membersOf(this.m, name, taken);
    const binding = this.bindings.of(
      name,
      members.map(({ text }) => text),
    );
    if (!binding || (taken && binding.depth === 0)) return undefined;

    const node = members[binding.depth - 1]?.node ?? name;
    const isTest = (node === name || metadata ? use : useByParent(ts, node)) !== "value";
    if (isTest && !metadata) this.expected.add(binding.declaration);
    const isTolerant = isTest || this.expected.has(binding.declaration);
    let origin: TS.Node = node;
    for (let call = callPath; call; call = call.parent) origin = call.site;
    const onUndefined = isTolerant ? "nothing" : throwsOnUndefined(this.m, node) ? "throws" : "passes it on";
    return { binding, node, callPath, origin, onUndefined, metadata };
  }

  private keyOf(node: TS.Node): string {
    return String(this.m.world.resolver.idOf(node));
  }

  read = (): undefined => undefined;
  write = (): boolean => true;
  readAny = skip;
  writeAny = skip;
  assumeSet = skip;
  mindsPossibleCode = (): boolean => false;
}

/** The `b` and `c` of `a.b["c"]`, each with the expression that ends in it. */
function membersOf(
  { ts }: Machine,
  name: TS.Identifier,
  taken: TS.BindingElement | undefined,
): { text: string; node: TS.Node }[] {
  if (taken) {
    const key = taken.propertyName ?? taken.name;
    return ts.isIdentifier(key) && !taken.dotDotDotToken ? [{ text: key.text, node: key }] : [];
  }
  const members = [];
  for (let node = name.parent; ; node = node.parent) {
    let text: string | undefined;
    if (ts.isPropertyAccessExpression(node)) text = node.name.text;
    else if (ts.isQualifiedName(node)) text = node.right.text;
    else if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
      text = node.argumentExpression.text;
    if (text === undefined) return members;
    members.push({ text, node });
  }
}

function emptyValueOf({ ts }: Machine, initializer: TS.Expression | undefined): Value | undefined {
  const literal = initializer ? literalOf(ts, initializer) : UNDEFINED;
  return literal && (literal.value === undefined || literal.value === null) ? literal : undefined;
}

/**
 * Whether `undefined` in the metadata is missed. An injector or an ORM goes by it only where no decorator is told the
 * class, and entities that name each other under CommonJS have always worked that way.
 */
function isRelied({ ts }: Machine, { member, holder }: MetadataType): boolean {
  const isTold = decoratorsOn(ts, holder).some(
    ({ expression }) => ts.isCallExpression(expression) && expression.arguments.length > 0,
  );
  return !isTold && (ts.isConstructorDeclaration(member) || ts.isPropertyDeclaration(member));
}

function throwsOnUndefined({ ts }: Machine, name: TS.Node): boolean {
  const node = withWrappers(ts, name);
  const { parent } = node;
  if (ts.isHeritageClause(parent) || ts.isDecorator(parent)) return true;
  const takesOperand =
    ts.isPropertyAccessExpression(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isCallExpression(parent) ||
    ts.isNewExpression(parent);
  return takesOperand && parent.expression === node;
}
