// What a file declares and exports at its top level, and where it first waits.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import { cached } from "../context.ts";
import { hasModifier, walk } from "../model/syntax.ts";
import { namesDeclaredBy } from "./imports.ts";

export interface Declared {
  readonly node: TS.Declaration;
  readonly statement: TS.Statement;
}

/** A name of the file, another module's export (`*` for all of it), or a declaration that has no name of its own. */
export type Exported = { readonly statement: TS.Statement } & (
  { readonly local: string } | { readonly imported: string } | { readonly node: TS.Declaration }
);

export interface TopLevel {
  readonly declared: ReadonlyMap<string, Declared>;
  /** `export = …` goes by `=`. */
  readonly exported: ReadonlyMap<string, Exported>;
  /** The statements `export * from …`. */
  readonly stars: readonly TS.Statement[];
}

// These depend on the syntax alone, so they can outlive a program.
const topLevels = new WeakMap<TS.SourceFile, TopLevel>();
const firstAwaits = new WeakMap<TS.SourceFile, number | undefined>();

export function topLevelOf(ts: Compiler, file: TS.SourceFile): TopLevel {
  return cached(topLevels, file, () => {
    const declared = new Map<string, Declared>();
    const exported = new Map<string, Exported>();
    const stars: TS.Statement[] = [];
    for (const statement of file.statements) {
      const names = hasModifier(statement, ts.SyntaxKind.DeclareKeyword) ? [] : valueNamesOf(ts, statement);
      for (const { text, parent } of names) cached(declared, text, () => ({ node: parent as TS.Declaration, statement }));
      if (ts.isExportDeclaration(statement) && !statement.exportClause) stars.push(statement);
      for (const [name, what] of exportsOf(ts, statement, names)) cached(exported, name, () => what);
    }
    return { declared, exported, stars };
  });
}

/** The end of the first `await` outside any function. */
export function firstAwaitIn(ts: Compiler, file: TS.SourceFile): number | undefined {
  return cached(firstAwaits, file, () => {
    let position: number | undefined;
    if (!file.text.includes("await")) return undefined;
    walk(ts, file, (node) => {
      if (ts.isAwaitExpression(node)) position = node.end;
      else if (ts.isForOfStatement(node) && node.awaitModifier) position = node.expression.end;
      return position !== undefined || (ts.isFunctionLike(node) ? "skip" : undefined);
    });
    return position;
  });
}

function valueNamesOf(ts: Compiler, statement: TS.Statement): TS.Identifier[] {
  const namesIn = (name: TS.BindingName): TS.Identifier[] =>
    ts.isIdentifier(name)
      ? [name]
      : name.elements.flatMap((element) => (ts.isBindingElement(element) && element.name ? namesIn(element.name) : []));
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
  const declares =
    ts.isClassDeclaration(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isEnumDeclaration(statement) ||
    ts.isModuleDeclaration(statement);
  if (!declares) return namesDeclaredBy(ts, statement);
  return statement.name && ts.isIdentifier(statement.name) ? [statement.name] : [];
}

function exportsOf(ts: Compiler, statement: TS.Statement, names: readonly TS.Identifier[]): [string, Exported][] {
  if (ts.isExportAssignment(statement)) return [[statement.isExportEquals ? "=" : "default", { statement, node: statement }]];
  if (ts.isExportDeclaration(statement)) {
    const { exportClause, moduleSpecifier, isTypeOnly } = statement;
    if (!exportClause || isTypeOnly) return [];
    if (ts.isNamespaceExport(exportClause)) return [[exportClause.name.text, { statement, imported: "*" }]];
    return exportClause.elements
      .filter((element) => !element.isTypeOnly)
      .map(({ name, propertyName: { text } = name }) => [
        name.text,
        moduleSpecifier ? { statement, imported: text } : { statement, local: text },
      ]);
  }
  if (!hasModifier(statement, ts.SyntaxKind.ExportKeyword)) return [];
  if (!hasModifier(statement, ts.SyntaxKind.DefaultKeyword)) return names.map(({ text }) => [text, { statement, local: text }]);
  return ts.isClassDeclaration(statement) || ts.isFunctionDeclaration(statement)
    ? [["default", { statement, node: statement }]]
    : [];
}
