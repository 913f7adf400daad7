// A file of a TypeScript 7 program. Its tree is fetched only if the analysis looks past its text.
import type * as TS from "typescript";
import type { SyntaxKind } from "typescript-7/ast";
import { checkDirectiveOf, commentDirectivesOf, type CommentDirective } from "./directives.ts";
import { Branch, childNamed, nodeAt, type NodeList } from "./node.ts";
import type { Syntax } from "./syntax.ts";
import { END, ROOT, RECORD, Tree } from "./tree.ts";
import { Unsupported } from "./unsupported.ts";

export interface Origin {
  /** Cheaper than the tree. Undefined where only the tree has it. */
  text(): string | undefined;
  tree(): Buffer;
  syntaxErrors(file: SourceFile): readonly { readonly start: number }[];
}

// Offsets in the extended data of a file's record.
const IMPORTS = 32;
const MODULE_INDICATOR = 44;

export class SourceFile extends Branch {
  readonly kind: SyntaxKind;
  readonly pos = 0;
  readonly flags: number;
  readonly parent = undefined;
  readonly file: SourceFile = this;
  readonly index = ROOT;
  slots: Branch["slots"];
  readonly isDeclarationFile: boolean;
  impliedNodeFormat: TS.ResolutionMode;
  private knownText: string | undefined;
  private knownTree: Tree | undefined;
  private lineStarts: readonly number[] | undefined;
  private directives: readonly CommentDirective[] | undefined;

  constructor(
    readonly syntax: Syntax,
    readonly fileName: string,
    public origin: Origin,
  ) {
    super();
    const { NodeFlags, SyntaxKind } = syntax.ast;
    this.kind = SyntaxKind.SourceFile;
    this.isDeclarationFile = /\.d\.([cm]?ts|[^/]*\.ts)$/.test(fileName);
    this.flags =
      (this.isDeclarationFile ? NodeFlags.Ambient : 0) |
      (/\.([cm]?js|jsx|json)$/.test(fileName) ? NodeFlags.JavaScriptFile : 0) |
      (fileName.endsWith(".json") ? NodeFlags.JsonFile : 0);
  }

  get text(): string {
    return (this.knownText ??= (this.knownTree ? undefined : this.origin.text()) ?? this.tree.text(ROOT)!);
  }

  get end(): number {
    return this.tree.records[ROOT * RECORD + END]!;
  }

  get statements(): NodeList {
    return childNamed(this, "statements") as NodeList;
  }

  get hasTree(): boolean {
    return this.knownTree !== undefined;
  }

  get tree(): Tree {
    return this.knownTree ?? this.fetchTree();
  }

  get isModule(): boolean {
    return this.tree.extended(ROOT, MODULE_INDICATOR) !== 0;
  }

  /** The specifiers of all imports and exports. */
  get imports(): Branch[] {
    return this.importIndexes.flatMap((index) => nodeAt(this, index) ?? []);
  }

  get importIndexes(): number[] {
    return this.tree.indexes(this.tree.extended(ROOT, IMPORTS));
  }

  get parseDiagnostics(): ReturnType<Origin["syntaxErrors"]> {
    return this.origin.syntaxErrors(this);
  }

  get commentDirectives(): readonly CommentDirective[] {
    return (this.directives ??= commentDirectivesOf(this));
  }

  get checkJsDirective(): { readonly enabled: boolean } | undefined {
    return checkDirectiveOf(this);
  }

  getLineStarts(): readonly number[] {
    return (this.lineStarts ??= this.syntax.ast.computeLineStarts(this.text));
  }

  getLineAndCharacterOfPosition(position: number): TS.LineAndCharacter {
    const starts = this.getLineStarts();
    let [line, after] = [0, starts.length];
    while (after - line > 1) {
      const middle = (line + after) >>> 1;
      if (starts[middle]! <= position) line = middle;
      else after = middle;
    }
    return { line, character: position - starts[line]! };
  }

  getLineEndOfPosition(position: number): number {
    const next = this.getLineStarts()[this.getLineAndCharacterOfPosition(position).line + 1];
    if (next === undefined) return this.text.length;
    return next - (this.text.startsWith("\r\n", next - 2) ? 2 : 1);
  }

  private fetchTree(): Tree {
    const tree = new Tree(this.syntax, this.origin.tree());
    const text = this.isDeclarationFile && this.knownText === undefined ? undefined : tree.text(ROOT)!;
    // The file may have been written since, and the two count bytes that are not UTF-8 differently.
    if (text !== undefined && (text !== (this.knownText ??= text) || text.length !== tree.records[ROOT * RECORD + END]))
      throw new Unsupported(`TypeScript 7 has other text for ${this.fileName}.`);
    return (this.knownTree = tree);
  }
}
