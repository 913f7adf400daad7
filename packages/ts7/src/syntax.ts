// What the installed package knows about its trees.
import type * as Ast from "typescript-7/ast";
import { Unsupported } from "./unsupported.ts";

export interface Syntax {
  readonly ast: typeof Ast;
  /** For each kind, the names of its children, in the order that a tree has them. */
  readonly childNames: Readonly<Record<number, readonly string[]>>;
  /** Reads a string in which a lone surrogate may stand. */
  decode(bytes: Uint8Array): string;
  /** Any of the package's enums. */
  enumNamed(name: string): Readonly<Record<string, number>>;
}

/** The layout that tree.ts reads. */
const TREE_FORMAT = 10;

/** The package's index would also load its factory and visitors, which take as long again. */
const AST_MODULES = [
  "dist/ast/is",
  "dist/ast/scanner",
  "dist/ast/utils",
  "enums/modifierFlags",
  "enums/nodeFlags",
  "enums/syntaxKind",
];

export function loadSyntax(require: NodeJS.Require): Syntax {
  const { PROTOCOL_VERSION, childProperties } = require("./dist/api/node/protocol.js");
  if (PROTOCOL_VERSION !== TREE_FORMAT) throw new Unsupported(`The trees have format ${PROTOCOL_VERSION}.`);
  const ast: typeof Ast = Object.assign({}, ...AST_MODULES.map((name) => require(`./${name}.js`)));
  const { ImportAttributes, TypeParameter } = ast.SyntaxKind;
  return {
    ast,
    childNames: {
      ...childProperties,
      [ImportAttributes]: ["elements"],
      [TypeParameter]: childProperties[TypeParameter].map((name: string) => (name === "defaultType" ? "default" : name)),
    },
    decode: (bytes) => new (require("./dist/api/node/wtf8.js").Wtf8Decoder)().decode(bytes),
    enumNamed: (name) => require(`./enums/${name[0]!.toLowerCase()}${name.slice(1)}.js`)[name],
  };
}
