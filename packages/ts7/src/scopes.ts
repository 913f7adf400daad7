// Which scope a name belongs to, as far as the syntax shows. Most questions to the checker are about a name that it has
// answered already, or whose declaration is in plain sight, and each one is a round trip.
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";

export interface Binding {
  /** The innermost scope that may declare the name. All uses that come to it mean the same. */
  readonly scope: TS.Node;
  /** Those that are certain to be in it. */
  readonly declarations: readonly TS.NamedDeclaration[];
  /** It may have more: a `var` from a nested block, or a member of another part of a namespace or an enum. */
  readonly isOpen: boolean;
}

interface Scope {
  readonly names: ReadonlyMap<string, readonly TS.NamedDeclaration[]>;
  readonly isOpen: boolean;
}

const scopes = new WeakMap<TS.Node, Scope | undefined>();

/** Undefined unless the name is a plain use of a value in a TypeScript module, or the name that an import declares. */
export function bindingOf(ts: Compiler, name: TS.Identifier): Binding | undefined {
  const file = name.getSourceFile();
  if (file.flags & ts.NodeFlags.JavaScriptFile || file.isDeclarationFile || !ts.isExternalModule(file)) return undefined;
  if (!(isUse(ts, name) || isImportedName(ts, name)) || name.text === "arguments") return undefined;
  for (let inner: TS.Node = name, node = name.parent; ; inner = node, node = node.parent) {
    // Parameters, decorators and computed names have rules of their own.
    if (ts.isFunctionLike(node) && inner !== (node as TS.FunctionLikeDeclaration).body) return undefined;
    if (node.kind === ts.SyntaxKind.WithStatement || ts.isInterfaceDeclaration(node)) return undefined;
    if (!scopes.has(node)) scopes.set(node, scopeAt(ts, node));
    const scope = scopes.get(node);
    const declarations = scope?.names.get(name.text);
    if (scope && (declarations || scope.isOpen || node === file))
      return { scope: node, declarations: declarations ?? [], isOpen: scope.isOpen };
  }
}

/** The names that the file's imports declare. */
export function importedNamesOf(ts: Compiler, file: TS.SourceFile): TS.Identifier[] {
  return file.statements.filter(ts.isImportDeclaration).flatMap((statement) => namesDeclaredBy(ts, statement));
}

function isImportedName(ts: Compiler, name: TS.Identifier): boolean {
  const { parent } = name;
  return (ts.isImportSpecifier(parent) || ts.isImportClause(parent) || ts.isNamespaceImport(parent)) && parent.name === name;
}

function isUse(ts: Compiler, name: TS.Identifier): boolean {
  let whole: TS.Node = name;
  while (ts.isPropertyAccessExpression(whole.parent) && whole.parent.expression === whole) whole = whole.parent;
  const { parent } = whole;
  const k = ts.SyntaxKind;
  switch (parent.kind) {
    case k.PropertyAccessExpression:
    case k.ExportAssignment:
    case k.JsxOpeningElement:
    case k.JsxSelfClosingElement:
    case k.JsxClosingElement:
      return false;
    case k.ExpressionWithTypeArguments:
      return (parent.parent as TS.HeritageClause).token === k.ExtendsKeyword && ts.isClassLike(parent.parent.parent);
    case k.BinaryExpression:
    case k.ConditionalExpression:
    case k.PrefixUnaryExpression:
    case k.PostfixUnaryExpression:
    case k.CallExpression:
    case k.NewExpression:
    case k.TaggedTemplateExpression:
    case k.ElementAccessExpression:
    case k.ArrayLiteralExpression:
      return true;
    default: {
      const { expression, initializer, body } = parent as Partial<Record<"expression" | "initializer" | "body", TS.Node>>;
      return expression === whole || initializer === whole || body === whole;
    }
  }
}

function scopeAt(ts: Compiler, node: TS.Node): Scope | undefined {
  const k = ts.SyntaxKind;
  const declaredBy = (parts: readonly (TS.Node | undefined)[], isOpen = false): Scope => {
    const names = new Map<string, TS.NamedDeclaration[]>();
    for (const { text, parent } of parts.flatMap((part) => (part ? namesDeclaredBy(ts, part) : [])))
      names.set(text, [...(names.get(text) ?? []), parent as TS.NamedDeclaration]);
    return { names, isOpen };
  };
  const hasVar = (): boolean => /\bvar\b/.test(node.getSourceFile().text.slice(node.pos, node.end));
  switch (node.kind) {
    case k.SourceFile:
      return declaredBy((node as TS.SourceFile).statements, hasVar());
    case k.Block:
      return declaredBy((node as TS.Block).statements);
    case k.CaseBlock:
      return declaredBy((node as TS.CaseBlock).clauses.flatMap(({ statements }) => [...statements]));
    case k.ForStatement:
    case k.ForInStatement:
    case k.ForOfStatement:
      return declaredBy([(node as TS.ForStatement).initializer].filter((part) => part && ts.isVariableDeclarationList(part)));
    case k.CatchClause:
      return declaredBy([(node as TS.CatchClause).variableDeclaration]);
    case k.ClassExpression:
      return declaredBy([node]);
    case k.ClassStaticBlockDeclaration:
      return declaredBy([], hasVar());
    case k.ModuleBlock:
    case k.EnumDeclaration:
      return declaredBy([], true);
    default:
      if (!ts.isFunctionLike(node)) return undefined;
      return declaredBy([...node.parameters, ts.isFunctionExpression(node) ? node : undefined], hasVar());
  }
}

function namesDeclaredBy(ts: Compiler, node: TS.Node): TS.Identifier[] {
  const inAll = (parts: readonly (TS.Node | undefined)[]): TS.Identifier[] =>
    parts.flatMap((part) => (part ? namesDeclaredBy(ts, part) : []));
  if (ts.isIdentifier(node)) return [node];
  if (ts.isVariableStatement(node)) return inAll(node.declarationList.declarations);
  if (ts.isVariableDeclarationList(node)) return inAll(node.declarations);
  if (ts.isLabeledStatement(node)) return inAll([node.statement]);
  if (ts.isImportDeclaration(node)) return inAll([node.importClause?.name, node.importClause?.namedBindings]);
  if (ts.isNamedImports(node) || ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) return inAll(node.elements);
  return inAll([(node as TS.NamedDeclaration).name]);
}
