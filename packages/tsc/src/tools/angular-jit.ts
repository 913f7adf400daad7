// Angular's JIT mode learns about a class from the rewritten tree and from the running class, and not from the source.
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";
import type { Transformer } from "./tool.ts";

export function hintsForJit(ts: Compiler): Transformer {
  return (context) => (file) => {
    const { factory } = context;
    const usesAngular = file.statements.some(
      (node) => ts.isImportDeclaration(node) && (node.moduleSpecifier as TS.StringLiteral).text === "@angular/core",
    );
    return usesAngular ? ts.visitEachChild(file, visit, context) : file;

    function visit(node: TS.Node): TS.Node | TS.Node[] {
      const source = ts.getOriginalNode(node);
      if (source === node) return node;
      const visited = ts.visitEachChild(node, visit, context);
      if (!ts.isClassDeclaration(visited) || !ts.isClassDeclaration(source) || !ts.getDecorators(source)) return visited;
      const { modifiers, name, typeParameters, heritageClauses, members } = visited;
      const hinted = factory.updateClassDeclaration(visited, modifiers, name, typeParameters, heritageClauses, [
        ...members,
        ...movedCalls(source, members),
      ]);
      const gainedConstructor = members.some(ts.isConstructorDeclaration) && !source.members.some(ts.isConstructorDeclaration);
      return gainedConstructor && name ? [hinted, inheritParameters(name.text)] : hinted;
    }

    /** `name = input()` is an input only in that form. Angular reads `declare name = input()` alike, and tsc then erases it. */
    function movedCalls(source: TS.ClassDeclaration, members: readonly TS.ClassElement[]): TS.ClassElement[] {
      const inPlace = new Set(members.filter(ts.isPropertyDeclaration).map(({ initializer }) => initializer));
      return source.members.filter(ts.isPropertyDeclaration).flatMap((field) => {
        const { name, initializer } = field;
        const isStatic = ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Static;
        if (!initializer || inPlace.has(initializer) || !isCall(initializer) || isStatic || ts.getDecorators(field)) return [];
        if (!ts.isIdentifier(name) && !ts.isStringLiteral(name)) return [];
        const modifiers = [factory.createModifier(ts.SyntaxKind.DeclareKeyword)];
        const key = ts.isIdentifier(name) ? name.text : factory.createStringLiteral(name.text);
        return factory.createPropertyDeclaration(modifiers, key, undefined, undefined, initializer);
      });
    }

    function isCall(node: TS.Expression): boolean {
      return ts.isAsExpression(node) || ts.isParenthesizedExpression(node) ? isCall(node.expression) : ts.isCallExpression(node);
    }

    /** A class with a constructor of its own would no longer be given its base's dependencies. */
    function inheritParameters(className: string): TS.Statement {
      const self = (): TS.Expression => factory.createIdentifier(className);
      const getPrototypeOf = factory.createPropertyAccessExpression(factory.createIdentifier("Object"), "getPrototypeOf");
      const base = factory.createCallExpression(getPrototypeOf, undefined, [self()]);
      const inherited = factory.createCallChain(
        factory.createPropertyAccessExpression(base, "ctorParameters"),
        factory.createToken(ts.SyntaxKind.QuestionDotToken),
        undefined,
        [],
      );
      const body = factory.createLogicalOr(inherited, factory.createArrayLiteralExpression());
      return factory.createExpressionStatement(
        factory.createAssignment(
          factory.createPropertyAccessExpression(self(), "ctorParameters"),
          factory.createArrowFunction(undefined, undefined, [], undefined, undefined, body),
        ),
      );
    }
  };
}
