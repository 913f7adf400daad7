// The top level of one library module, in ESM or CommonJS.
import type * as TS from "typescript";
import type { LibraryName } from "../../libraries/imports.ts";
import { namesIn } from "../../libraries/scopes.ts";
import { hasModifier, unwrap } from "../../model/syntax.ts";
import { createActivation } from "../activation.ts";
import { callValue } from "../calls.ts";
import { evaluate } from "../expressions.ts";
import type { Machine } from "../machine.ts";
import { execute, hoistFunctions } from "../statements.ts";
import { CONTENTS, findInChain, initialize, makeObject, tracedOf } from "../traced.ts";
import {
  UNDEFINED,
  UNKNOWN,
  declare,
  global,
  itemAt,
  listOf,
  optionsOf,
  type List,
  type Scope,
  type Traced,
  type Value,
} from "../values.ts";
import { hoistVariables, makeExact, readLocal } from "../variables.ts";
import { evaluateClass } from "./classes.ts";
import { load, runStatement, type Module } from "./loader.ts";

/** Compilers' helpers that pass a module through, and those that export all of one. Following them would load it. */
const PASSES_MODULE = /^_*(importDefault|importStar|toESM|toCommonJS|interop(Require)?(Default|Wildcard|Namespace))[\w$]*$/;
const EXPORTS_ALL = /^_*(exportStar|export|reExport)$/;

/** The exports of the modules that are being asked for a key. Two can export all of each other. */
const searching = new Set<Traced>();

export function runModule(m: Machine, file: TS.SourceFile, publish: (module: Module) => void): void {
  const { ts } = m;
  const exports = makeObject(m, "fixed");
  const isEsm = ts.isExternalModule(file);
  const scope = enterScope(m, undefined, isEsm ? UNDEFINED : exports);
  makeExact(m, scope, file);
  hoistVariables(m, scope);
  hoistFunctions(m, file.statements);
  if (isEsm) {
    linkModule(m, file, scope, exports);
    publish({ exports: () => exports });
  } else {
    const module = makeObject(m, "fixed");
    initialize(module, "exports", exports);
    const given = { module, exports, require: global("require"), define: UNDEFINED };
    for (const [name, value] of Object.entries(given)) if (!scope.variables?.has(name)) declare(scope, name, value);
    publish({ exports: () => fixed(module.initial.get("exports")!.value) });
  }
  const rest = file.statements.filter((statement) => !putOff(m, statement, scope));
  for (const statement of rest) {
    const source = sourceOfExportLoop(m, statement);
    if (source) exportAll(exports, evaluate(m, source));
    else runStatement(m, () => (execute(m, statement), UNKNOWN));
  }
}

/** Answers for a call of `require`, or of one of the helpers that go with it. */
export function callModuleHelper(m: Machine, callee: TS.Expression, target: Value, args: List): Value | undefined {
  const { ts } = m;
  const [first = UNKNOWN] = args.items;
  if (target.kind === "global" && target.name === "require") {
    const importer = callee.getSourceFile().fileName;
    const specifier = first.kind === "constant" && first.value;
    return typeof specifier === "string" ? m.currentLoader.import({ importer, specifier, path: [] }) : UNKNOWN;
  }
  const last = ts.isBinaryExpression(callee) ? callee.right : callee;
  const name = ts.isPropertyAccessExpression(last) ? last.name.text : ts.isIdentifier(last) ? last.text : "";
  if (PASSES_MODULE.test(name) || (name === "__read" && first.kind === "traced")) return first;
  if (name === "__runInitializers") return runInitializers(m, args, callee);
  const source = EXPORTS_ALL.test(name) ? args.items.find(({ kind }) => kind === "imported") : undefined;
  const exports = source && (args.items.find(({ kind }) => kind === "traced") ?? readLocal(m, "exports"));
  if (exports?.kind === "traced") exportAll(exports, source!);
  return exports;
}

/** Decorators fill these lists while their class is defined, and nothing else can name them. */
function runInitializers(m: Machine, args: List, site: TS.Node): Value | undefined {
  const [object, initializers] = [itemAt(args, 0), itemAt(args, 1)];
  const list = initializers.kind === "traced" && !initializers.isOpen ? m.flow.get(initializers, CONTENTS)?.value : undefined;
  if (list?.kind !== "list" || list.rest) return undefined;
  let value = itemAt(args, 2);
  for (const initializer of list.items) value = callValue(m, initializer, object, listOf(value), site);
  return value;
}

function enterScope(m: Machine, outer: Scope | undefined, receiver: Value): Scope {
  m.activation = createActivation({ value: receiver, isBound: true }, undefined, outer);
  m.activation.isLibrary = true;
  if (outer) makeExact(m, m.activation.scope, outer.owner!);
  return m.activation.scope;
}

function fixed(exports: Value): Value {
  for (const option of optionsOf(exports)) if (option.kind === "traced" && option.role === "plain") option.role = "fixed";
  return exports;
}

/** A declaration that only makes something waits until its name is read. Most never are. */
function putOff(m: Machine, statement: TS.Statement, scope: Scope): boolean {
  const { ts } = m;
  const receiver = m.activation.receiver.value;
  const later = (name: string, compute: (loading: Machine) => Value): void => {
    declare(scope, name, UNKNOWN);
    const value = m.loader!.lazily((loading) =>
      runStatement(loading, () => (enterScope(loading, scope, receiver), compute(loading))),
    );
    (scope.unevaluated ??= new Map()).set(name, value);
  };
  if (ts.isClassDeclaration(statement)) later(statement.name?.text ?? "default", (loading) => evaluateClass(loading, statement));
  else if (ts.isExportAssignment(statement)) later("default", (loading) => evaluate(loading, statement.expression));
  else if (ts.isEnumDeclaration(statement) || ts.isModuleDeclaration(statement)) {
    if (!scope.variables?.has(statement.name.text)) declare(scope, statement.name.text, UNKNOWN);
  } else if (ts.isVariableStatement(statement) && statement.declarationList.declarations.every((node) => onlyMakes(m, node))) {
    for (const { name, initializer } of statement.declarationList.declarations)
      later((name as TS.Identifier).text, (loading) => evaluate(loading, initializer!));
  } else return false;
  return true;
}

function onlyMakes({ ts }: Machine, { name, initializer }: TS.VariableDeclaration): boolean {
  const node = initializer && unwrap(ts, initializer);
  if (!node || !ts.isIdentifier(name)) return false;
  const isLiteral = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
  return isLiteral || ts.isClassExpression(node) || ts.isCallExpression(node) || ts.isNewExpression(node);
}

function linkModule(m: Machine, file: TS.SourceFile, scope: Scope, exports: Traced): void {
  const { ts } = m;
  const { SyntaxKind } = ts;
  const importFrom = (literal: TS.Expression, ...path: LibraryName["path"]): Value =>
    m.loader!.import({ importer: file.fileName, specifier: (literal as TS.StringLiteral).text, path });
  /** By the name that it is exported under: a variable's name, or another module's export. */
  const exported = new Map<string, string | Value>();
  exports.exported = (asker, key) => {
    const source = exported.get(key);
    return typeof source === "string" ? readLocal(asker, source, scope) : source;
  };
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) {
      const { moduleSpecifier, importClause: { name, namedBindings } = {} } = statement;
      if (name) declare(scope, name.text, importFrom(moduleSpecifier, "default"));
      if (namedBindings && ts.isNamespaceImport(namedBindings))
        declare(scope, namedBindings.name.text, importFrom(moduleSpecifier));
      for (const element of namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [])
        declare(scope, element.name.text, importFrom(moduleSpecifier, (element.propertyName ?? element.name).text));
    } else if (ts.isExportDeclaration(statement)) {
      const { moduleSpecifier, exportClause } = statement;
      if (statement.isTypeOnly) continue;
      if (!exportClause) exportAll(exports, importFrom(moduleSpecifier!));
      else if (ts.isNamespaceExport(exportClause)) exported.set(exportClause.name.text, importFrom(moduleSpecifier!));
      else
        for (const { name, propertyName = name } of exportClause.elements)
          exported.set(name.text, moduleSpecifier ? importFrom(moduleSpecifier, propertyName.text) : propertyName.text);
    } else if (ts.isExportAssignment(statement)) {
      exported.set("default", "default");
    } else if (hasModifier(statement, SyntaxKind.DefaultKeyword)) {
      exported.set("default", (statement as TS.ClassDeclaration).name?.text ?? "default");
    } else if (hasModifier(statement, SyntaxKind.ExportKeyword)) {
      const declarations = ts.isVariableStatement(statement)
        ? statement.declarationList.declarations
        : [statement as TS.ClassDeclaration];
      for (const { name } of declarations) for (const { text } of name ? namesIn(ts, name) : []) exported.set(text, text);
    }
  }
}

function exportAll(exports: Traced, source: Value): void {
  const earlier = exports.exported;
  exports.exported = (m, key) => {
    const known = earlier?.(m, key);
    if (known || key === "default" || key === "__esModule" || searching.has(exports) || !mayExport(m, source, key)) return known;
    searching.add(exports);
    try {
      // A module that cannot be read is taken not to have the key. If no other has it, the import is unknown anyway.
      const module = load(m, source);
      const found = tracedOf(module) && findInChain(m, module, key);
      return found?.kind === "global" ? undefined : found;
    } finally {
      searching.delete(exports);
    }
  };
}

/** Spares parsing the many files of a barrel that never mention the name. */
function mayExport(m: Machine, source: Value, key: string): boolean {
  return source.kind !== "imported" || m.world.libraries.sources.mayExport(source.name, key);
}

/** Babel's form of `export *`: `Object.keys(_shapes).forEach(function (key) { … exports … })`. */
function sourceOfExportLoop({ ts }: Machine, statement: TS.Statement): TS.Expression | undefined {
  const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  if (!call || !ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return undefined;
  const keys = call.expression.expression;
  const isLoop = ts.isCallExpression(keys) && /^Object\.keys\([\w$]+\)\.forEach\([^]*\(exports,/.test(call.getText());
  return isLoop ? keys.arguments[0] : undefined;
}
