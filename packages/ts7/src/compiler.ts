// The `ts` that the core is given: the part of the JavaScript compiler's API that it uses, for TypeScript 7's trees.
import type * as TS from "typescript";
import type * as Ast from "typescript-7/ast";
import type { Compiler } from "@fieldwise/core";
import { defineChildren, type Branch, type Node, type NodeList } from "./node.ts";
import { declarationOutputOf, scriptOutputOf } from "./outputs.ts";
import type { Server } from "./server.ts";
import { SourceFile } from "./source-file.ts";
import { END, FLAGS, POS, RECORD, ROOT } from "./tree.ts";
import { closed } from "./unsupported.ts";

const ENUMS = [
  "DiagnosticCategory",
  "JsxEmit",
  "ModifierFlags",
  "ModuleKind",
  "ModuleResolutionKind",
  "ScriptKind",
  "ScriptTarget",
  "SymbolFlags",
  "TypeFlags",
];

/** The functions that TypeScript 7 has under the same name. They read a node by its members, so ours will do. */
const SHARED = /^(is[A-Z]|get(Leading|Trailing)CommentRanges$|tokenToString$|findAncestor$|canHave|(un)?escapeLeading)/;

export function createCompiler(server: Server, version: string): Compiler {
  const { syntax } = server;
  const { ast } = syntax;
  const k = ast.SyntaxKind;
  defineChildren(syntax);

  const is = (...kinds: Ast.SyntaxKind[]): ((node: Branch) => boolean) => {
    const table = new Uint8Array(k.Count);
    for (const kind of kinds) table[kind] = 1;
    return (node) => table[node.kind] === 1;
  };
  const ownsItsBlock = (parent: Ast.Node): boolean =>
    ast.isFunctionLike(parent) || ast.isTryStatement(parent) || ast.isCatchClause(parent);
  const modifiersOf = (node: Branch): readonly Node[] => (node as { modifiers?: NodeList }).modifiers ?? [];
  const orNone = (nodes: Node[]): Node[] | undefined => (nodes.length > 0 ? nodes : undefined);

  /** A variable has the flags of its list and its statement too. */
  function combine(node: Branch, flagsOf: (node: Branch) => number): number {
    while (node.kind === k.BindingElement) node = node.parent!.parent!;
    let flags = flagsOf(node);
    if (node.kind === k.VariableDeclaration) node = node.parent!;
    if (node.kind === k.VariableDeclarationList) {
      flags |= flagsOf(node);
      node = node.parent!;
    }
    return node.kind === k.VariableStatement ? flags | flagsOf(node) : flags;
  }

  const members = {
    ...Object.fromEntries(Object.entries(ast).filter(([name]) => SHARED.test(name))),
    ...Object.fromEntries(ENUMS.map((name) => [name, closed(`ts.${name}`, { ...syntax.enumNamed(name) })])),
    SyntaxKind: closed("ts.SyntaxKind", { ...k, EndOfFileToken: k.EndOfFile }),
    NodeFlags: closed("ts.NodeFlags", { ...ast.NodeFlags }),
    OperationCanceledException: class {},
    // TypeScript 7 decides for itself.
    JSDocParsingMode: { ParseNone: 1 },
    version,
    versionMajorMinor: version.split(".", 2).join("."),

    isAccessor: is(k.GetAccessor, k.SetAccessor),
    isGetAccessor: is(k.GetAccessor),
    isSetAccessor: is(k.SetAccessor),
    isClassLike: is(k.ClassDeclaration, k.ClassExpression),
    isParameter: is(k.Parameter),
    isMethodSignature: is(k.MethodSignature),
    isPropertySignature: is(k.PropertySignature),
    isStringLiteralLike: is(k.StringLiteral, k.NoSubstitutionTemplateLiteral),
    isTypeAssertionExpression: is(k.TypeAssertionExpression),
    isTypeNode: (node: Ast.Node) => node.kind === k.ExpressionWithTypeArguments || ast.isTypeNode(node),
    isCallLikeExpression: (node: Ast.Node) =>
      ast.isBinaryExpression(node)
        ? node.operatorToken.kind === k.InstanceOfKeyword
        : node.kind === k.JsxOpeningFragment || ast.isCallLikeExpression(node),
    isExpression: (node: Ast.Node) => node.kind !== k.JsxExpression && ast.isExpression(node),
    isLiteralExpression: (node: Ast.Node) => node.kind === k.JsxText || ast.isLiteralExpression(node),
    isPropertyName: is(k.Identifier, k.PrivateIdentifier, k.StringLiteral, k.NumericLiteral, k.ComputedPropertyName),
    isStatement: (node: Ast.Node) => ast.isStatement(node) && !(node.kind === k.Block && ownsItsBlock(node.parent)),
    isExternalModule: (file: SourceFile) => file.isModule,

    forEachChild: <T>(node: Branch | undefined, visit: (node: Node) => T, visitList?: (nodes: NodeList) => T) =>
      node?.forEachChild(visit, visitList),
    getDecorators: (node: Branch) => orNone(modifiersOf(node).filter(({ kind }) => kind === k.Decorator)),
    getModifiers: (node: Branch) => orNone(modifiersOf(node).filter(({ kind }) => kind !== k.Decorator)),
    getCombinedNodeFlags: (node: Branch) => combine(node, ({ flags }) => flags),
    getCombinedModifierFlags: (node: Branch) => combine(node, ({ modifierFlags }) => modifierFlags),
    // The core has no use for the maps.
    getOutputFileNames: (config: TS.ParsedCommandLine, fileName: string) =>
      [scriptOutputOf, declarationOutputOf].flatMap((outputOf) => outputOf(config, fileName) ?? []),
    createSourceFile: (fileName: string, text: string, _version: unknown, _parents?: boolean, scriptKind?: TS.ScriptKind) =>
      parseAlone(server, fileName, text, scriptKind),
  };
  return closed("ts", members) as unknown as Compiler;
}

/** A file that belongs to no program, such as a library's JavaScript. */
function parseAlone(server: Server, fileName: string, text: string, scriptKind: number | undefined): SourceFile {
  let errors: { start: number }[] | undefined;
  const file: SourceFile = new SourceFile(server.syntax, fileName, {
    text: () => text,
    tree: server.startTree("createSourceFile", { fileName, sourceText: text, options: { scriptKind } }),
    syntaxErrors: () => (errors ??= nodesWithErrors(file)),
  });
  server.tell("releaseSourceFile", { lease: file.tree.lease });
  return file;
}

/** The process gives diagnostics only for a program. The parser marks the first node that it finishes after an error. */
function nodesWithErrors({ tree: { records }, syntax }: SourceFile): { start: number }[] {
  const errors: { start: number }[] = [];
  const { ThisNodeHasError } = syntax.ast.NodeFlags;
  for (let at = ROOT * RECORD; at < records.length; at += RECORD)
    if (records[at + FLAGS]! & ThisNodeHasError) errors.push({ start: records[at + POS]! }, { start: records[at + END]! });
  return errors;
}
