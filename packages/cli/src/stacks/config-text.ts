// Reads a tool's configuration without running it.
import path from "node:path";
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";

/**
 * The strings and the keys of objects in a file and in the project's own modules that it imports, as a shared configuration is. Comments do not
 * count, and neither does a module that is imported and never used. Each file that is read is added to `seen`.
 */
export function wordsIn(ts: Compiler, fileName: string, seen = new Set<string>()): string[] {
  const text = seen.has(fileName) ? undefined : ts.sys.readFile(fileName);
  seen.add(fileName);
  if (text === undefined) return [];
  if (!/\.[cm]?[jt]s$|\.jsonc?$/.test(fileName)) return bareWordsIn(text);
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  const literals: TS.StringLiteralLike[] = [];
  const names: string[] = [];
  const keys: string[] = [];
  const visit = (node: TS.Node): void => {
    if (ts.isStringLiteralLike(node)) literals.push(node);
    else if (ts.isIdentifier(node)) names.push(node.text);
    else if (ts.isObjectLiteralElementLike(node) && node.name && ts.isIdentifier(node.name)) keys.push(node.name.text);
    ts.forEachChild(node, visit);
  };
  visit(file);
  const strings = literals.flatMap((literal) => {
    if (!isImport(ts, literal.parent)) return [literal.text];
    const binding = bindingOf(ts, literal.parent);
    if (binding !== undefined && names.indexOf(binding) === names.lastIndexOf(binding)) return [];
    const imported = ownModule(ts, literal.text, fileName);
    return [literal.text, ...(imported ? wordsIn(ts, imported, seen) : [])];
  });
  return [...strings, ...keys];
}

/** For YAML and rc files. */
function bareWordsIn(text: string): string[] {
  return text.replace(/(^|\s)(#|\/\/).*/g, "").match(/[\w@./-]+/g) ?? [];
}

function isImport(ts: Compiler, node: TS.Node): boolean {
  if (!ts.isCallExpression(node)) return ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
  return ["require", "import"].includes(node.expression.getText());
}

function bindingOf(ts: Compiler, node: TS.Node): string | undefined {
  if (ts.isImportDeclaration(node)) return node.importClause?.namedBindings ? undefined : node.importClause?.name?.text;
  return ts.isVariableDeclaration(node.parent) && ts.isIdentifier(node.parent.name) ? node.parent.name.text : undefined;
}

function ownModule(ts: Compiler, specifier: string, from: string): string | undefined {
  if (/^fieldwise($|\/)/.test(specifier)) return undefined;
  const options = { allowJs: true, module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const found = ts.resolveModuleName(specifier, from, options, ts.sys).resolvedModule?.resolvedFileName;
  return found && !found.includes("/node_modules/") ? path.resolve(found) : undefined;
}
