// Carries out a plan on the syntax tree. The source's own nodes stay themselves, so that the compiler still resolves
// their imports and maps their positions.
import type * as TS from "typescript";
import type { Compiler, Edit, FilePlan, Hole, Span } from "@fieldwise/core";
import { instantiate } from "./templates.ts";

type Nodes = TS.Node | readonly TS.Node[];

export function createEmitter(
  ts: Compiler,
  planOf: (file: TS.SourceFile) => FilePlan | undefined,
): TS.TransformerFactory<TS.SourceFile> {
  return (context) => (file) => {
    const plan = planOf(file);
    return plan ? applyPlan(ts, context, file, plan) : file;
  };
}

function applyPlan(ts: Compiler, context: TS.TransformationContext, file: TS.SourceFile, { edits }: FilePlan): TS.SourceFile {
  const { factory } = context;
  const pending = new Map<TS.Node, Edit[]>();
  /** The nodes that have an edit in or below them. */
  const affected = new Set<TS.Node>();
  for (const edit of edits) {
    const node = findNode(ts, file, edit.node, edit.kind);
    pending.set(node, [...(pending.get(node) ?? []), edit]);
    for (let outer = node; outer && !affected.has(outer); outer = outer.parent) affected.add(outer);
  }

  function take(node: TS.Node, ...kinds: Edit["kind"][]): Edit | undefined {
    const waiting = pending.get(node) ?? [];
    const index = waiting.findIndex(({ kind }) => kinds.includes(kind));
    return index < 0 ? undefined : waiting.splice(index, 1)[0];
  }

  function expand({ kind, template }: Edit): TS.Node[] {
    return instantiate(ts, context, kind, template, (hole: Hole) => visit(findNode(ts, file, hole, hole.role), true));
  }

  function visit(node: TS.Node, isInHole = false): Nodes {
    if (!affected.has(node)) return node;
    // A member's edit says what stands in its place, wherever the member itself has gone.
    const replacement =
      take(node, "expression", "statement", "name", "decorator", "body") ?? (isInHole ? undefined : take(node, "member"));
    if (replacement) {
      const nodes = expand(replacement);
      // A hole has room for one node only, unless it is in a list.
      return nodes.length === 1 ? nodes[0]! : nodes;
    }
    const initializer = take(node, "initializer");
    if (initializer && ts.isPropertyDeclaration(node)) {
      const modifiers = ts.visitNodes(node.modifiers, visitChild, ts.isModifierLike);
      const value = initializer.template.length > 0 ? (expand(initializer)[0] as TS.Expression) : undefined;
      return factory.updatePropertyDeclaration(node, modifiers, visit(node.name) as TS.PropertyName, undefined, node.type, value);
    }
    const visited = ts.visitEachChild(node, visitChild, context);
    const prologue = take(node, "prologue");
    if (prologue && ts.isBlock(visited)) return withPrologue(visited, expand(prologue) as TS.Statement[]);
    if (ts.isBlock(visited) && visited.statements.length > (node as TS.Block).statements.length) return withPrologue(visited, []);
    if (!take(node, "plain-parameter") || !ts.isParameter(visited)) return visited;
    const { dotDotDotToken, name, questionToken, type } = visited;
    return factory.updateParameterDeclaration(
      visited,
      ts.getDecorators(visited),
      dotDotDotToken,
      name,
      questionToken,
      type,
      visited.initializer,
    );
  }

  function visitChild(node: TS.Node): Nodes {
    return visit(node);
  }

  function withPrologue(block: TS.Block, added: readonly TS.Statement[]): TS.Block {
    const firstReal = block.statements.findIndex(
      (statement) => !ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression),
    );
    const at = firstReal < 0 ? block.statements.length : firstReal;
    const statements = ts.setTextRange(
      factory.createNodeArray([...block.statements.slice(0, at), ...added, ...block.statements.slice(at)]),
      block.statements,
    );
    return ts.setOriginalNode(ts.setTextRange(factory.createBlock(statements, true), block), block);
  }

  const result = visit(file) as TS.SourceFile;
  const missed = [...pending.values()].flat()[0];
  if (missed) throw new Error(`The plan's ${missed.kind} edit at offset ${missed.node.start} was not applied.`);
  return result;
}

function findNode(ts: Compiler, file: TS.SourceFile, { start, end }: Span, kind: Edit["kind"] | Hole["role"]): TS.Node {
  const fits = (node: TS.Node): boolean => {
    if (kind === "statement") return ts.isStatement(node);
    if (kind === "member" || kind === "property" || kind === "initializer") return ts.isClassElement(node);
    if (kind === "prologue") return ts.isBlock(node);
    if (kind === "plain-parameter") return ts.isParameter(node);
    if (kind === "decorator") return ts.isDecorator(node);
    return kind === "name" ? ts.isPropertyName(node) : ts.isExpression(node);
  };
  const inList = (nodes: readonly TS.Node[]): TS.Node | undefined => {
    let [low, high] = [0, nodes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (nodes[middle]!.end < end) low = middle + 1;
      else high = middle;
    }
    return nodes[low] && covering(nodes[low]!);
  };
  const covering = (node: TS.Node): TS.Node | undefined => (node.pos <= start && end <= node.end ? node : undefined);
  for (let node = ts.forEachChild(file, covering, inList); node; node = ts.forEachChild(node, covering, inList)) {
    if (node.end === end && fits(node) && node.getStart(file) === start) return node;
  }
  throw new Error(`The plan names a ${kind} at offset ${start} that the file does not have.`);
}
