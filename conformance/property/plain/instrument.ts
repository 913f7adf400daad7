// Adds calls of a watcher to TypeScript source, so that plain tsc's own run tells what touches a field before its declaration.
// It knows JavaScript's syntax, and nothing of the generator's data, of the reference or of the plugin.
import type { Settings } from "../model.ts";
import { tests, type Declaration, type Use } from "./watcher.ts";

/** The variable that the programs share. */
const VARIABLE = /^shared(_\d+)?$/;

const FALSY: Record<string, Declaration> = { null: "placeholder", undefined: "placeholder", false: "falsy", 0: "falsy" };

/** `rank` is the file's place among those that run. */
export function instrument(ts, file, rank: number, { target, define }: Settings): string {
  const inserts: { at: number; text: string; rank: number }[] = [];
  /** An outer node is visited first, so it opens first and closes last. */
  const wrap = (node, before: string, after: string) =>
    inserts.push(
      { at: node.getStart(file), text: before, rank: inserts.length + 1 },
      { at: node.end, text: after, rank: -inserts.length - 1 },
    );
  const insert = (at: number, text: string) => inserts.push({ at, text, rank: 0 });
  const placeOf = (node) => rank * 1e6 + node.getStart(file);
  const has = (node, modifier: string) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind[`${modifier}Keyword`]);
  const isStatic = (member) => has(member, "Static") || ts.isClassStaticBlockDeclaration(member);

  function keyOf(name): string {
    if (ts.isPrivateIdentifier(name)) return `"${name.text}@${ts.findAncestor(name, ts.isClassLike).pos}"`;
    const inner = ts.isComputedPropertyName(name) ? name.expression : name;
    // `[keys.x_y]` has an effect, so it is not evaluated again.
    return JSON.stringify(
      ts.isPropertyAccessExpression(inner) ? inner.name.text.replace("x_y", "x-y") : inner.text.replace(/Key$/, ""),
    );
  }

  const outermost = (node) => (ts.isParenthesizedExpression(node.parent) ? outermost(node.parent) : node);

  /** Written in an initializer itself, a test counts as a read. */
  function useOf(access): Use {
    const use = syntaxOf(access);
    const isInitializer = (node) => ts.isPropertyDeclaration(node) || ts.isClassStaticBlockDeclaration(node);
    const around = ts.findAncestor(access, (node) => isInitializer(node) || ts.isFunctionLike(node));
    return tests({ use }) && around && isInitializer(around) ? "read" : use;
  }

  function syntaxOf(access): Use {
    const node = outermost(access);
    const { parent } = node;
    if (ts.isArrayLiteralExpression(parent) && parent.parent.left === parent) return "write";
    const operator = parent.left === node ? parent.operatorToken.getText(file) : undefined;
    if (operator === "=") return "write";
    if (operator === "??=") return "default";
    if (operator === "+=") return ts.isExpressionStatement(outermost(parent).parent) ? "update" : "read and write";
    if (operator === "??" || operator === "===" || ts.isTypeOfExpression(parent)) return "test";
    if (parent.questionDotToken && parent.expression === node) return "test";
    return ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isPrefixUnaryExpression(parent) ? "truth" : "read";
  }

  function markDeclarations(cls) {
    let serial = 0;
    const mark = (call: string) => `\n;#watched${++serial} = watch.${call};\n`;
    const declare = (subject: string, name, kind: Declaration) =>
      `declare(${subject}, ${keyOf(name)}, "${kind}", ${placeOf(cls)})`;
    const ctor = cls.members.find((member) => ts.isConstructorDeclaration(member) && member.body);
    const fields = cls.members.filter(
      (member) => ts.isPropertyDeclaration(member) && !has(member, "Declare") && !has(member, "Abstract"),
    );
    const parameters = (ctor?.parameters ?? []).filter((parameter) => has(parameter, "Public"));
    const methods = cls.members.filter((member) => member.body && member.name && ts.isPrivateIdentifier(member.name));
    const isAssigned = (field) =>
      field.initializer && !isStatic(field) && !has(field, "Accessor") && !ts.isPrivateIdentifier(field.name);
    // Fields that stay in the class's body run before the constructor assigns the parameter properties.
    const parametersWait = ["ES2022", "ESNext"].includes(target) && (define || !fields.some(isAssigned));
    const ofParameters = parameters.map(({ name }) => declare("this", name, "value"));

    const first = [
      "begin(this)",
      ...methods.map(({ name }) => declare("this", name, "value")),
      ...(parametersWait ? [] : ofParameters),
    ];
    // tsc declares each such parameter as a field without a value, above the others.
    if (parametersWait && define) first.push(...parameters.map(({ name }) => `erase(this, ${keyOf(name)})`));
    insert(cls.members.pos, first.map(mark).join(""));
    if (cls.members.some(isStatic)) insert(cls.members.pos, `static { watch.begin(${cls.name.text}); }\n`);
    for (const field of fields) {
      const { name, initializer } = field;
      const isHidden = ts.isPrivateIdentifier(name) || has(field, "Accessor");
      if (!initializer && !define && !isHidden) continue;
      const value = initializer ? (FALSY[initializer.getText(file)] ?? "value") : "bare";
      const kind = has(field, "Accessor") ? "accessor" : value;
      insert(
        field.end,
        isStatic(field) ? `\n;static { watch.${declare(cls.name.text, name, kind)}; }\n` : mark(declare("this", name, kind)),
      );
    }
    if (parametersWait) insert(cls.members.end, `${ofParameters.map(mark).join("")}`);
  }

  function visit(node) {
    if (ts.isDecorator(node) || ts.isComputedPropertyName(node) || ts.isTypeNode(node) || ts.isHeritageClause(node)) return;
    const callee = ts.isCallExpression(node) ? node.expression.getText(file) : undefined;
    if (ts.isClassLike(node)) markDeclarations(node);
    else if (callee === "Object.assign")
      wrap(node.expression, "watch.copying(", `, ${ts.isObjectLiteralExpression(node.arguments[1])})`);
    else if (callee === "ignore") wrap(node, "watch.unseen(() => ", ")");
    else if (
      ts.isNewExpression(node) &&
      node.arguments?.[0]?.kind === ts.SyntaxKind.ThisKeyword &&
      node.expression.getText(file) === "Proxy"
    )
      wrap(node, "watch.standsFor(", `, ${node.arguments[0].getText(file)})`);
    else if (ts.isIfStatement(node) || ts.isWhileStatement(node)) wrap(node.expression, "watch.branch(", ")");
    else if (ts.isIdentifier(node) && VARIABLE.test(node.text) && node.parent.left === node)
      wrap(node.parent.right, "watch.outside(", ")");
    else if (ts.isBinaryExpression(node) && ts.isPrivateIdentifier(node.left))
      wrap(node.right, "watch.use(", `, ${keyOf(node.left)}, "brand")`);
    else if (ts.isVariableDeclaration(node) && ts.isObjectBindingPattern(node.name))
      wrap(node.initializer, "watch.use(", `, ${keyOf(node.name.elements[0].propertyName)}, "read")`);
    else if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      const isOnName = ts.isIdentifier(node.expression) || node.expression.kind === ts.SyntaxKind.ThisKeyword;
      // Its object is evaluated at once, but the write comes after construction.
      const isAwaited = node.parent.left === node && ts.isAwaitExpression(node.parent.right);
      if (isOnName && !isAwaited)
        wrap(
          node.expression,
          "watch.use(",
          `, ${keyOf(node.name ?? node.argumentExpression)}, "${useOf(node)}", ${placeOf(node)})`,
        );
    }
    ts.forEachChild(node, visit);
  }
  visit(file);

  const sorted = inserts.toSorted((a, b) => a.at - b.at || a.rank - b.rank);
  return (
    sorted.map(({ at, text }, index) => file.text.slice(sorted[index - 1]?.at ?? 0, at) + text).join("") +
    file.text.slice(sorted.at(-1)?.at ?? 0)
  );
}
