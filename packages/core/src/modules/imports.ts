// A file's imports, and which of them the compiler drops.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import { cached, type Context } from "../context.ts";
import { metadataOf } from "../decorators/metadata.ts";
import { hasModifier, nodesNearWord, walk } from "../model/syntax.ts";
import type { ProgramView } from "./program.ts";

export type ImportStatement = TS.ImportDeclaration | TS.ExportDeclaration | TS.ImportEqualsDeclaration;

// These depend on the syntax alone, so they can outlive a program. By file, since an editor's next tree reuses nodes.
const nextMentionsByFile = new WeakMap<TS.SourceFile, Map<TS.Identifier, TS.Identifier | undefined>>();
const callsByFile = new WeakMap<TS.SourceFile, readonly TS.CallExpression[]>();

/** The specifier, if the statement imports or re-exports from a module. */
export function specifierOf(ts: Compiler, statement: TS.Statement): TS.Expression | undefined {
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) return statement.moduleSpecifier;
  return ts.isImportEqualsDeclaration(statement) && ts.isExternalModuleReference(statement.moduleReference)
    ? statement.moduleReference.expression
    : undefined;
}

/** `import type`, `export type` and `import defer` run nothing, whatever the options. */
export function runsNothing(ts: Compiler, statement: ImportStatement): boolean {
  if (!ts.isImportDeclaration(statement)) return statement.isTypeOnly;
  const clause = statement.importClause;
  return clause !== undefined && (clause.isTypeOnly || clause.phaseModifier !== undefined);
}

/** The names that an import declares as values. */
export function namesDeclaredBy(ts: Compiler, statement: TS.Statement): TS.Identifier[] {
  if (ts.isImportEqualsDeclaration(statement)) return runsNothing(ts, statement) ? [] : [statement.name];
  if (!ts.isImportDeclaration(statement) || !statement.importClause || runsNothing(ts, statement)) return [];
  const { name, namedBindings } = statement.importClause;
  const names = name ? [name] : [];
  if (!namedBindings) return names;
  if (ts.isNamespaceImport(namedBindings)) return [...names, namedBindings.name];
  return [...names, ...namedBindings.elements.filter(({ isTypeOnly }) => !isTypeOnly).map((element) => element.name)];
}

/** Whether the output still has the statement. */
export function isKept(context: Context, program: ProgramView, statement: ImportStatement): boolean {
  const { ts } = context;
  const file = statement.getSourceFile();
  if (runsNothing(ts, statement)) return false;
  if (program.options.verbatimModuleSyntax || file.flags & ts.NodeFlags.JavaScriptFile) return true;
  const isValue = (name: TS.Node, isExported: boolean): boolean => {
    const meaning = program.meaningOf(name);
    return meaning === "inlined" ? isExported && program.options.preserveConstEnums === true : meaning !== "type";
  };
  if (ts.isExportDeclaration(statement)) {
    const clause = statement.exportClause;
    return (
      !clause || ts.isNamespaceExport(clause) || clause.elements.some((each) => !each.isTypeOnly && isValue(each.name, true))
    );
  }
  if (ts.isImportDeclaration(statement) ? !statement.importClause : hasModifier(statement, ts.SyntaxKind.ExportKeyword))
    return true;

  const inMetadata = (name: TS.Identifier): boolean =>
    program.options.emitDecoratorMetadata === true &&
    nodesNearWord(ts, file, "class", ts.isClassDeclaration)
      .flatMap((node) => metadataOf(context, node))
      .some(({ root }) => root.text === name.text && refersTo(root, name) && isValue(name, false));
  const refersTo = (mention: TS.Identifier, name: TS.Identifier): boolean =>
    program.declarationsOf(mention).includes(name.parent as TS.Declaration);
  const needs = (mention: TS.Identifier, name: TS.Identifier): boolean => {
    const { parent } = mention;
    if (ts.isExportSpecifier(parent) || ts.isExportAssignment(parent)) return isValue(name, true);
    const isMember = ts.isNamespaceImport(name.parent) && ts.isPropertyAccessExpression(parent);
    return refersTo(mention, name) && isValue(isMember ? parent.name : name, false);
  };
  const inCode = (name: TS.Identifier): boolean => {
    for (let mention = nextMention(ts, name, name); mention; mention = nextMention(ts, name, mention))
      if (needs(mention, name)) return true;
    return false;
  };
  const names = namesDeclaredBy(ts, statement);
  return names.some(inCode) || names.some(inMetadata);
}

/** The calls `import("…")` and `require("…")`, in text order. */
export function loadingCallsIn(ts: Compiler, file: TS.SourceFile): readonly TS.CallExpression[] {
  const callsOf = (word: string, isCallee: (callee: TS.Expression) => boolean): TS.CallExpression[] =>
    nodesNearWord(
      ts,
      file,
      `${word}(`,
      (node): node is TS.CallExpression =>
        ts.isCallExpression(node) &&
        isCallee(node.expression) &&
        node.arguments.length > 0 &&
        ts.isStringLiteralLike(node.arguments[0]!),
    );
  return cached(callsByFile, file, () =>
    [
      ...callsOf("import", ({ kind }) => kind === ts.SyntaxKind.ImportKeyword),
      ...callsOf("require", (callee) => ts.isIdentifier(callee) && callee.text === "require"),
    ].sort((a, b) => a.pos - b.pos),
  );
}

/** The next place where the file's code, as against its types, has an imported name. Only nodes whose text has it are visited. */
function nextMention(ts: Compiler, name: TS.Identifier, previous: TS.Identifier): TS.Identifier | undefined {
  const file = name.getSourceFile();
  const nextMentions = cached(nextMentionsByFile, file, () => new Map());
  return cached(nextMentions, previous, () => {
    let position = file.text.indexOf(name.text, previous === name ? 0 : previous.end);
    let found: TS.Identifier | undefined;
    walk(ts, file, (node) => {
      if (position >= 0 && position < node.pos) position = file.text.indexOf(name.text, node.pos);
      if (position < 0) return true;
      if (position >= node.end || isErased(ts, node)) return "skip";
      if (ts.isExportSpecifier(node)) return [node.propertyName ?? node.name];
      if (!ts.isIdentifier(node) || node.text !== name.text) return undefined;
      const { parent } = node;
      if (
        (parent as TS.NamedDeclaration).name !== node ||
        ts.isShorthandPropertyAssignment(parent) ||
        ts.isExportSpecifier(parent)
      )
        found = node;
      return found !== undefined;
    });
    return found;
  });
}

/** Whether no name in the node is a use of an import. */
function isErased(ts: Compiler, node: TS.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (ts.isExportDeclaration(node)) return node.isTypeOnly || node.moduleSpecifier !== undefined;
  if (ts.isExportSpecifier(node)) return node.isTypeOnly;
  if (ts.isImportDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return true;
  return !ts.isPropertyDeclaration(node) && hasModifier(node, ts.SyntaxKind.DeclareKeyword);
}
