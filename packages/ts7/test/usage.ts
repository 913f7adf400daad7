// What the core's source asks of the compiler's API, by the kind of object that it asks.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { repositoryRoot } from "../../../testing/project.ts";

/** A member that only this kind of object has. What has none of them is plain data. */
const MARKS = {
  ts: "createProgram",
  program: "getTypeChecker",
  checker: "getAliasedSymbol",
  symbol: "getEscapedName",
  type: "getConstructSignatures",
  signature: "getReturnType",
  file: "getLineStarts",
  node: "getSourceFile",
  list: "hasTrailingComma",
};
/** The core declares in such interfaces what it uses beyond the public API. */
const INTERNALS = { FileInternals: "file", ProgramInternals: "program", CheckerInternals: "checker", SymbolInternals: "symbol" };

/** These read the places of findings. */
const HOST_FILES = ["api/src/messages.ts", "cli/src/problems/problem.ts"];

/** Quick fixes always run on the JavaScript compiler. */
function coreFiles() {
  const folder = path.join(repositoryRoot, "packages/core/src");
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".ts") && !name.startsWith("fixes"))
    .map((name) => path.join(folder, name))
    .concat(HOST_FILES.map((name) => path.join(repositoryRoot, "packages", name)));
}

/** A set of member names for each key of `MARKS`, and for each enum, as `ts.SyntaxKind`. */
export function readUsage(fileNames = coreFiles()) {
  const { config } = ts.readConfigFile(path.join(repositoryRoot, "tsconfig.base.json"), ts.sys.readFile);
  const program = ts.createProgram(fileNames, ts.convertCompilerOptionsFromJson(config.compilerOptions, repositoryRoot).options);
  const checker = program.getTypeChecker();
  const usage = {};

  function note(receiver, name) {
    const whole = checker.getNonNullableType(checker.getTypeAtLocation(receiver));
    for (const type of (whole.isUnion() ? whole.types : [whole]).map((part) => checker.getApparentType(part))) {
      const declaration = type.getProperty(name)?.declarations?.[0];
      if (!declaration) continue;
      const holder = declaration.parent.name?.text ?? "";
      const isCompilers = declaration.getSourceFile().fileName.endsWith("/typescript.d.ts");
      const marked = Object.keys(MARKS).find((key) => type.getProperty(MARKS[key]));
      const internal = /Internal/.test(holder) ? (INTERNALS[holder] ?? holder) : undefined;
      const owner = isCompilers ? (ts.isEnumMember(declaration) ? `ts.${holder}` : marked) : internal;
      if (owner) (usage[owner] ??= new Set()).add(name);
    }
  }

  /** Our nodes have every member but `statements`, so any other `in` is true of all. That is harmless before a read. */
  function tellsNodesApart(node) {
    if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.InKeyword) return false;
    const { left, right } = node;
    const isRead = node.getSourceFile().text.startsWith(` && ${right.getText()}.${left.text}`, node.end);
    return left.text !== "statements" && !isRead && checker.getTypeAtLocation(right).getProperty(MARKS.node);
  }

  function visit(node) {
    if (ts.isPropertyAccessExpression(node)) note(node.expression, node.name.text);
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      note(node.parent, (node.propertyName ?? node.name).text);
    if (tellsNodesApart(node)) (usage.node ??= new Set()).add(node.getText());
    ts.forEachChild(node, visit);
  }
  for (const fileName of fileNames) visit(program.getSourceFile(fileName));
  return usage;
}
