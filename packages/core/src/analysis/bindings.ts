// Which names of the enclosing code are not initialized yet while a class's statics run.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import { cached } from "../context.ts";
import type { World } from "../interpreter/machine.ts";
import type { Use } from "../interpreter/watcher.ts";
import type { ClassModel } from "../model/classes.ts";
import { contains, hasModifier, walk } from "../model/syntax.ts";

// Depends on the syntax alone, so it can outlive a program.
const declaredNames = new WeakMap<TS.Node, ReadonlySet<string>>();

/** The declaration that `name` refers to, if it runs after the class's statics. */
export function unreadyBinding(
  { context, resolver }: World,
  model: ClassModel,
  name: TS.Identifier,
  use: Use,
): TS.Node | undefined {
  const { ts } = context;
  const scope = scopeOf(ts, model.node);
  if (name.getSourceFile() !== model.file || !cached(declaredNames, scope, () => namesIn(ts, scope)).has(name.text))
    return undefined;
  const declaration = resolver.declarationOf(name);
  if (!declaration || declaration.end < model.node.end || !context.isOwn(declaration) || scopeOf(ts, declaration) !== scope)
    return undefined;
  if (declaration === model.node) {
    // Inside the class its name is bound first. Where statics are lowered, they run after the outer name is bound too.
    const runsInside = context.target >= ts.ScriptTarget.ES2022 && !hasModifier(model.node, ts.SyntaxKind.Decorator);
    return runsInside && !contains(model.node, name) ? declaration : undefined;
  }
  if (ts.isClassDeclaration(declaration)) return contains(declaration, model.node) ? undefined : declaration;
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration);
  if (isVariable && ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped) return declaration;
  // The rest compile to `var`, which is undefined until then and may be tested for that.
  const isEnum = ts.isEnumDeclaration(declaration) && !hasModifier(declaration, ts.SyntaxKind.ConstKeyword);
  const isNamespace = ts.isModuleDeclaration(declaration) && !contains(declaration, model.node);
  return use === "value" && (isEnum || isNamespace || (isVariable && declaration.initializer)) ? declaration : undefined;
}

/** The declaration of a static, if a namespace below the class adds it. */
export function mergedMember({ context, resolver }: World, model: ClassModel, name: TS.Node): TS.Node | undefined {
  const { ts } = context;
  const declaration = ts.isPropertyAccessExpression(name.parent) ? resolver.declarationOf(name.parent.expression) : undefined;
  const member = declaration === model.node ? resolver.declarationOf(name.parent as TS.Expression) : undefined;
  return member &&
    member.getSourceFile() === model.file &&
    member.pos >= model.node.end &&
    context.isOwn(member) &&
    ts.findAncestor(member, ts.isModuleDeclaration)
    ? member
    : undefined;
}

/** The code that runs from top to bottom around a node. */
function scopeOf(ts: Compiler, node: TS.Node): TS.Node {
  return ts.findAncestor(node.parent, (outer) => ts.isFunctionLike(outer) || ts.isClassElement(outer) || ts.isSourceFile(outer))!;
}

function namesIn(ts: Compiler, scope: TS.Node): Set<string> {
  const names = new Set<string>();
  walk(ts, scope, (node) => {
    const declares =
      ts.isVariableDeclaration(node) ||
      ts.isBindingElement(node) ||
      ts.isClassDeclaration(node) ||
      ts.isEnumDeclaration(node) ||
      ts.isModuleDeclaration(node);
    if (declares && node.name && ts.isIdentifier(node.name)) names.add(node.name.text);
    return node !== scope && (ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isExpression(node)) ? "skip" : undefined;
  });
  return names;
}
