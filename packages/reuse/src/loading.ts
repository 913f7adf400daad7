// What is known about the order in which modules load, and whether an edit inside a function can change it.
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";
import type { Edit } from "./edited-function.ts";

/** By file name, so it outlives the program. */
export class KnownLoading {
  private sound = new Set<string>();
  /** The spans of the code that the simulation ran, as the end for each start. */
  private spans = new Map<string, Map<number, number>>();
  /** A mixin's class was constructed, and so were bases that it does not name. */
  private ranUnnamedBases = false;

  constructor(private readonly ts: Compiler) {}

  isSound({ fileName }: TS.SourceFile): boolean {
    return this.sound.has(fileName);
  }

  foundSound({ fileName }: TS.SourceFile): void {
    this.sound.add(fileName);
  }

  ran(code: TS.Node): void {
    const { ts } = this;
    const { fileName } = code.getSourceFile();
    const spans = this.spans.get(fileName) ?? new Map<number, number>();
    this.spans.set(fileName, spans.set(code.pos, Math.max(code.end, spans.get(code.pos) ?? 0)));
    this.ranUnnamedBases ||= ts.isClassLike(code) && ts.findAncestor(code, ts.isFunctionLike) !== undefined;
  }

  /** Takes over all that `earlier` knows, or nothing. */
  inherit(earlier: KnownLoading, edits: readonly Edit[]): void {
    if (edits.some((edit) => earlier.mayBeChangedBy(edit))) return;
    this.sound = new Set(earlier.sound);
    this.spans = new Map([...earlier.spans].map(([fileName, spans]) => [fileName, new Map(spans)]));
    this.ranUnnamedBases = earlier.ranUnnamedBases;
    for (const { before, after } of edits) {
      const { fileName } = before.getSourceFile();
      const moved = (position: number): number => (position < before.end ? position : position + after.end - before.end);
      this.spans.set(fileName, new Map([...(this.spans.get(fileName) ?? [])].map(([pos, end]) => [moved(pos), moved(end)])));
    }
  }

  private mayBeChangedBy({ before, after }: Edit): boolean {
    const { ts } = this;
    const overlaps = ([pos, end]: [number, number]): boolean => pos < before.end && before.pos < end;
    if ([...(this.spans.get(before.getSourceFile().fileName) ?? [])].some(overlaps)) return true;
    if (this.ranUnnamedBases && ts.findAncestor(before, ts.isClassLike)) return true;
    const imports = importsUsedBy(ts, before);
    return imports === undefined || imports !== importsUsedBy(ts, after);
  }
}

/** All in a function that decides which imports are in the output. Undefined if it declares a name that hides one. */
function importsUsedBy(ts: Compiler, fn: TS.Node): string | undefined {
  const imported = importedNames(ts, fn.getSourceFile());
  const uses = new Set<string>();
  const stack = [fn];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (node.kind >= ts.SyntaxKind.FirstTypeNode && node.kind <= ts.SyntaxKind.LastTypeNode) continue;
    const { parent } = node;
    if (ts.isCallExpression(node) && /^(import|require)$/.test(calleeName(ts, node))) uses.add(node.getText());
    if (ts.isIdentifier(node) && imported.has(node.text)) {
      const isName = (parent as TS.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent);
      if (isName && !ts.isPropertyAccessExpression(parent) && !ts.isPropertyAssignment(parent)) return undefined;
      // Of a namespace, it is the member that counts.
      if (!isName) uses.add(ts.isPropertyAccessExpression(parent) ? `${node.text}.${parent.name.text}` : node.text);
    }
    ts.forEachChild(node, (child) => void stack.push(child));
  }
  return [...uses].sort().join("\n");
}

function calleeName(ts: Compiler, { expression }: TS.CallExpression): string {
  return expression.kind === ts.SyntaxKind.ImportKeyword ? "import" : ts.isIdentifier(expression) ? expression.text : "";
}

function importedNames(ts: Compiler, file: TS.SourceFile): Set<string> {
  const names = new Set<string>();
  const collect = (node: TS.Node): void => (ts.isIdentifier(node) ? void names.add(node.text) : ts.forEachChild(node, collect));
  for (const statement of file.statements)
    if (ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement)) collect(statement);
  return names;
}
