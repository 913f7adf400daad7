// Which pieces of a class mean the same inside its constructor.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import { cached, type Context } from "../context.ts";
import type { ClassModel, Field } from "../model/classes.ts";
import { hasModifier, isDirectEval, isNewTarget, walk } from "../model/syntax.ts";

const namesByConstructor = new WeakMap<TS.Node, ReadonlySet<string>>();

/** A parameter or local of the constructor would hide a name that the code uses. */
export function wouldBeCaptured({ ts, program }: Context, { ctor }: ClassModel, code: TS.Node): boolean {
  if (!ctor) return false;
  const declared = namesDeclaredIn(ts, ctor);
  const factories = ["React", "h", program.getCompilerOptions().jsxFactory?.split(".")[0] ?? ""];
  return walk(ts, code, (node) => {
    if (ts.isJsxOpeningLikeElement(node) && factories.some((name) => declared.has(name))) return true;
    if (!ts.isIdentifier(node)) return isDirectEval(ts, node);
    const isUse = ts.isShorthandPropertyAssignment(node.parent) || (node.parent as TS.NamedDeclaration).name !== node;
    return isUse && declared.has(node.text);
  });
}

/** Whether the initializer must stay in a function of its own when it is evaluated in the constructor. */
export function needsOwnFunction(context: Context, { initializer, owner, isEarly }: Field): boolean {
  const { ts, target, settings } = context;
  // A lowered async arrow takes `this` along even if it has no use for it, and there is none before `super()`.
  const lowersAsync = isEarly && (target < ts.ScriptTarget.ES2017 || settings.portable === true);
  const isAsyncArrow = (node: TS.Node): boolean => ts.isArrowFunction(node) && hasModifier(node, ts.SyntaxKind.AsyncKeyword);
  return (
    wouldBeCaptured(context, owner, initializer!) ||
    walk(ts, initializer!, (node) => isNewTarget(ts, node) || isDirectEval(ts, node) || (lowersAsync && isAsyncArrow(node)))
  );
}

export function namesDeclaredIn(ts: Compiler, ctor: TS.ConstructorDeclaration): ReadonlySet<string> {
  return cached(namesByConstructor, ctor as TS.Node, () => {
    const names = new Set<string>();
    walk(ts, ctor, (node) => {
      const { name } = node as TS.NamedDeclaration;
      if (ts.isExpression(node)) return "skip";
      if (name && ts.isIdentifier(name)) names.add(name.text);
      return ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) ? "skip" : undefined;
    });
    return names;
  });
}
