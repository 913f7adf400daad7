// A node of TypeScript 7 in the shape that the JavaScript compiler gives it. Children are made when first asked for.
import type { SyntaxKind } from "typescript-7/ast";
import type { SourceFile } from "./source-file.ts";
import type { Syntax } from "./syntax.ts";
import { END, FLAGS, KIND, LIST, NEXT, PARENT, POS, RECORD } from "./tree.ts";

export type NodeList = Node[] & { pos: number; end: number; hasTrailingComma: boolean };
type Slot = Node | NodeList | undefined;

const NO_CHILDREN: readonly Slot[] = [];

/** What a file has in common with the nodes in it. */
export abstract class Branch {
  abstract readonly kind: SyntaxKind;
  abstract readonly pos: number;
  abstract readonly end: number;
  abstract readonly flags: number;
  abstract readonly parent: Branch | undefined;
  abstract readonly file: SourceFile;
  /** Of its record in the tree. */
  abstract readonly index: number;
  /** One for each of the kind's child names. */
  abstract slots: readonly Slot[] | undefined;

  /** The package's own guards read this. */
  get modifierFlags(): number {
    const { ModifierFlags, SyntaxKind } = this.file.syntax.ast;
    // In `namespace A.B`, A exports B.
    if (this.kind === SyntaxKind.ModuleDeclaration && this.parent!.kind === this.kind) return ModifierFlags.Export;
    const flagOf = ({ kind }: Node): number => ModifierFlags[SyntaxKind[kind]!.replace("Keyword", "") as "Export"];
    return (childNamed(this, "modifiers") as NodeList | undefined)?.reduce((flags, modifier) => flags | flagOf(modifier), 0) ?? 0;
  }

  getSourceFile(): SourceFile {
    return this.file;
  }

  getStart(): number {
    const { text, syntax } = this.file;
    if (this.pos === this.end) return this.pos;
    return syntax.ast.skipTrivia(text, this.pos, false, this.kind === syntax.ast.SyntaxKind.JsxText);
  }

  getFullStart(): number {
    return this.pos;
  }

  getEnd(): number {
    return this.end;
  }

  getWidth(): number {
    return this.end - this.getStart();
  }

  getText(): string {
    return this.file.text.slice(this.getStart(), this.end);
  }

  forEachChild<T>(visit: (node: Node) => T, visitList?: (nodes: NodeList) => T): T | undefined {
    const slots = this.slots ?? expand(this);
    for (let order = 0; order < slots.length; order++) {
      const slot = slots[order];
      let result: T | undefined;
      if (slot === undefined) continue;
      else if (!Array.isArray(slot)) result = visit(slot);
      else if (visitList) result = visitList(slot);
      else for (let at = 0; at < slot.length && !result; at++) result = visit(slot[at]!);
      if (result) return result;
    }
    return undefined;
  }
}

export class Node extends Branch {
  declare readonly kind: SyntaxKind;
  declare readonly pos: number;
  declare readonly end: number;
  declare readonly flags: number;
  declare readonly parent: Branch;
  declare readonly file: SourceFile;
  declare readonly index: number;
  declare slots: readonly Slot[] | undefined;
  declare private knownText: string | undefined;

  constructor(parent: Branch, records: Int32Array, index: number, kind: number) {
    super();
    this.kind = kind;
    this.pos = records[index * RECORD + POS]!;
    this.end = records[index * RECORD + END]!;
    this.flags = records[index * RECORD + FLAGS]!;
    this.parent = parent;
    this.file = parent.file;
    this.index = index;
    this.slots = undefined;
    this.knownText = undefined;
  }

  get text(): string | undefined {
    return (this.knownText ??= this.file.tree.text(this.index));
  }

  get escapedText(): string | undefined {
    const { kind, kinds: k } = this;
    return kind === k.Identifier || kind === k.PrivateIdentifier ? this.text!.replace(/^__/, "___") : undefined;
  }

  get questionToken(): Slot {
    return this.postfix(this.kinds.QuestionToken) ?? childNamed(this, "questionToken");
  }

  get exclamationToken(): Slot {
    return this.postfix(this.kinds.ExclamationToken) ?? childNamed(this, "exclamationToken");
  }

  get operator(): SyntaxKind | undefined {
    const { kind, kinds: k, variant } = this;
    if (kind === k.PostfixUnaryExpression) return variant & 1 ? k.MinusMinusToken : k.PlusPlusToken;
    if (kind === k.TypeOperator) return [k.KeyOfKeyword, k.ReadonlyKeyword, k.UniqueKeyword][variant & 3];
    if (kind !== k.PrefixUnaryExpression) return undefined;
    return [k.PlusToken, k.MinusToken, k.TildeToken, k.ExclamationToken, k.PlusPlusToken, k.MinusMinusToken][variant & 7];
  }

  get keywordToken(): SyntaxKind | undefined {
    const { kind, kinds: k } = this;
    return kind !== k.MetaProperty ? undefined : this.variant & 1 ? k.NewKeyword : k.ImportKeyword;
  }

  get token(): SyntaxKind | undefined {
    const { kind, kinds: k } = this;
    if (kind === k.ImportAttributes) return this.variant & 2 ? k.AssertKeyword : k.WithKeyword;
    return kind !== k.HeritageClause ? undefined : this.variant & 1 ? k.ImplementsKeyword : k.ExtendsKeyword;
  }

  get phaseModifier(): SyntaxKind | undefined {
    const { kind, kinds: k } = this;
    return kind === k.ImportClause ? [undefined, k.TypeKeyword, k.DeferKeyword, k.SourceKeyword][this.variant & 3] : undefined;
  }

  get isTypeOnly(): boolean | undefined {
    const { kind, kinds: k } = this;
    if (kind === k.ImportClause) return this.phaseModifier === k.TypeKeyword;
    const canBe = [k.ImportSpecifier, k.ExportSpecifier, k.ExportDeclaration, k.ImportEqualsDeclaration].includes(kind);
    return canBe ? (this.variant & 1) === 1 : undefined;
  }

  get isExportEquals(): true | undefined {
    return (this.kind === this.kinds.ExportAssignment && (this.variant & 1) === 1) || undefined;
  }

  private get kinds(): typeof SyntaxKind {
    return this.file.syntax.ast.SyntaxKind;
  }

  private get variant(): number {
    return this.file.tree.variant(this.index);
  }

  private postfix(kind: SyntaxKind): Node | undefined {
    const token = childNamed(this, "postfixToken") as Node | undefined;
    return token?.kind === kind ? token : undefined;
  }
}

/** The core asks `"statements" in node`, so only these have the name. */
class NodeWithStatements extends Node {
  get statements(): Slot {
    return childNamed(this, "statements");
  }
}

export function childNamed(node: Branch, name: string): Slot {
  const order = node.file.syntax.childNames[node.kind]?.indexOf(name) ?? -1;
  return order < 0 ? undefined : (node.slots ?? expand(node))[order];
}

/** Gives every node a getter for each name that a child can have. Each release of the tested format has the same ones. */
export function defineChildren({ childNames, ast }: Syntax): void {
  const orders = new Map<string, Int8Array>();
  for (const [kind, names] of Object.entries(childNames)) {
    names.forEach((name, order) => {
      if (!orders.has(name)) orders.set(name, new Int8Array(ast.SyntaxKind.Count).fill(-1));
      orders.get(name)![Number(kind)] = order;
    });
  }
  orders.delete("statements");
  for (const [name, byKind] of orders) {
    Object.defineProperty(Branch.prototype, name, {
      configurable: true,
      get(this: Branch) {
        const order = byKind[this.kind]!;
        return order < 0 ? undefined : (this.slots ?? expand(this))[order];
      },
    });
  }
}

function expand(node: Branch): readonly Slot[] {
  const { tree, syntax } = node.file;
  const k = syntax.ast.SyntaxKind;
  // A qualified name that stands for a property access has no place for `?.`.
  const mask =
    tree.childMask(node.index) === 0b11 && node.kind === k.PropertyAccessExpression ? 0b101 : tree.childMask(node.index);
  if (mask === 0) return (node.slots = NO_CHILDREN);
  const { records } = tree;
  const slots = new Array<Slot>(32 - Math.clz32(mask));
  let child = node.index + 1;
  for (let order = 0; order < slots.length; order++) {
    if (!(mask & (1 << order))) continue;
    slots[order] = records[child * RECORD + KIND] === LIST ? makeList(node, child) : makeNode(node, child);
    child = records[child * RECORD + NEXT]!;
  }
  return (node.slots = slots);
}

function makeList(parent: Branch, index: number): NodeList | undefined {
  const { tree, syntax } = parent.file;
  const { records } = tree;
  const list = [] as Node[] as NodeList;
  const isEmpty = records[(index + 1) * RECORD + PARENT] !== index;
  for (let child = isEmpty ? 0 : index + 1; child !== 0; child = records[child * RECORD + NEXT]!) {
    const node = makeNode(parent, child);
    if (node) list.push(node);
  }
  if (list.length === 0 && !isEmpty && syntax.ast.isModifierKind(records[(index + 1) * RECORD + KIND]!)) return undefined;
  list.pos = records[index * RECORD + POS]!;
  list.end = records[index * RECORD + END]!;
  list.hasTrailingComma = (records[index * RECORD + FLAGS]! & 1) === 1;
  return list;
}

function makeNode(parent: Branch, index: number): Node | undefined {
  const { tree, syntax } = parent.file;
  const { SyntaxKind: k, NodeFlags } = syntax.ast;
  const { records } = tree;
  let kind = records[index * RECORD + KIND]!;
  const flags = records[index * RECORD + FLAGS]!;
  // TypeScript 7 writes what JSDoc says into a JavaScript file's tree, as types, modifiers and casts.
  if (flags & NodeFlags.Reparsed) return undefined;
  if (flags & NodeFlags.JavaScriptFile && (kind === k.AsExpression || kind === k.SatisfiesExpression))
    return makeNode(parent, index + 1);
  if (kind === k.BindingElement && tree.childMask(index) === 0) kind = k.OmittedExpression;
  // It has what a class implements, or an interface extends, as a type.
  else if (kind === k.TypeReference && parent.kind === k.HeritageClause) kind = k.ExpressionWithTypeArguments;
  else if (kind === k.QualifiedName && [k.ExpressionWithTypeArguments, k.PropertyAccessExpression].includes(parent.kind))
    kind = k.PropertyAccessExpression;
  const hasStatements = kind === k.Block || kind === k.ModuleBlock || kind === k.CaseClause || kind === k.DefaultClause;
  return new (hasStatements ? NodeWithStatements : Node)(parent, records, index, kind);
}

/** The node that has a record. Undefined for what the JavaScript compiler would not have made. */
export function nodeAt(file: SourceFile, index: number): Branch | undefined {
  let node: Branch | undefined = file;
  while (node && node.index !== index) {
    let holder: Node | undefined;
    const consider = (child: Node | undefined): void => {
      if (child && child.index <= index) holder = child;
    };
    node.forEachChild(consider, (list) => consider(lastUpTo(list, index)));
    node = holder;
  }
  return node;
}

function lastUpTo(list: NodeList, index: number): Node | undefined {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (list[middle]!.index <= index) low = middle + 1;
    else high = middle;
  }
  return list[low - 1];
}
