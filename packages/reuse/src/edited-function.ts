// Finds the function whose body holds the whole of an edit, such that no type outside it can have changed.
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";

type WithBlock = TS.FunctionLikeDeclaration & { readonly body: TS.Block };

/** One function in two versions of a file. */
export interface Edit {
  readonly before: WithBlock;
  readonly after: WithBlock;
}

export function editedFunction(ts: Compiler, before: TS.SourceFile, after: TS.SourceFile): Edit | undefined {
  // Scripts share their names with other files, and in JavaScript any assignment may declare a member.
  const isSealed = (file: TS.SourceFile): boolean =>
    ts.isExternalModule(file) && !(file.flags & ts.NodeFlags.JavaScriptFile) && isKnownToParse(file);
  if (!isSealed(before) || !isSealed(after)) return undefined;

  const { head, tail } = commonEnds(before.text, after.text);
  const [old = [], current = []] = [before, after].map((file) => functionsAround(ts, file, head, file.text.length - tail));
  const growth = after.text.length - before.text.length;
  for (const fn of current) {
    const twin = old.find(({ body }) => body.pos === fn.body.pos && body.end + growth === fn.body.end);
    if (twin && typeIsFixed(ts, twin) && typeIsFixed(ts, fn)) return { before: twin, after: fn };
  }
  return undefined;
}

/** The text of a file, less the function bodies that no type outside them depends on. */
export function outlineOf(ts: Compiler, file: TS.SourceFile): string {
  if (file.flags & ts.NodeFlags.JavaScriptFile || !isKnownToParse(file)) return file.text;
  let outline = "";
  let copied = 0;
  const stack: TS.Node[] = [file];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const body = ts.isFunctionLike(node) ? (node as TS.FunctionLikeDeclaration).body : undefined;
    if (body && ts.isBlock(body) && typeIsFixed(ts, node as WithBlock)) {
      outline += `${file.text.slice(copied, body.pos)}{}`;
      copied = body.end;
    } else if (!body) {
      const children: TS.Node[] = [];
      ts.forEachChild(node, (child) => void children.push(child));
      while (children.length > 0) stack.push(children.pop()!);
    }
  }
  return outline + file.text.slice(copied);
}

function isKnownToParse(file: TS.SourceFile): boolean {
  return (file as { parseDiagnostics?: readonly TS.Diagnostic[] }).parseDiagnostics?.length === 0;
}

function commonEnds(a: string, b: string): { head: number; tail: number } {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a.charCodeAt(head) === b.charCodeAt(head)) head++;
  while (head + tail < shorter && a.charCodeAt(a.length - 1 - tail) === b.charCodeAt(b.length - 1 - tail)) tail++;
  return { head, tail };
}

/** Those whose braces enclose the span, innermost first. */
function functionsAround(ts: Compiler, file: TS.SourceFile, start: number, end: number): WithBlock[] {
  const found: WithBlock[] = [];
  for (
    let node: TS.Node | undefined = file;
    node;
    node = ts.forEachChild(node, (child): TS.Node | undefined => (child.pos < start && end < child.end ? child : undefined))
  ) {
    const body = ts.isFunctionLike(node) ? (node as TS.FunctionLikeDeclaration).body : undefined;
    if (body && ts.isBlock(body) && body.getStart(file) < start && end < body.end) found.unshift(node as WithBlock);
  }
  return found;
}

/** Whether the compiler infers nothing from the body that shows outside it. */
function typeIsFixed(ts: Compiler, fn: WithBlock): boolean {
  // A field with neither type nor initializer takes its type from what the constructor assigns.
  if (ts.isConstructorDeclaration(fn))
    return fn.parent.members.every((member) => !ts.isPropertyDeclaration(member) || (member.type ?? member.initializer));
  if (fn.type || ts.isSetAccessor(fn)) return true;
  // A function expression that only throws returns `never`; these return `void` all the same.
  const isDeclared = ts.isFunctionDeclaration(fn) || (ts.isMethodDeclaration(fn) && ts.isClassLike(fn.parent));
  const returnsValue = (node: TS.Node): boolean | undefined =>
    ts.isReturnStatement(node)
      ? node.expression !== undefined
      : !ts.isExpression(node) && !ts.isFunctionLike(node) && ts.forEachChild(node, returnsValue);
  return isDeclared && !fn.asteriskToken && !returnsValue(fn.body);
}
