// Collects one file's edits, and knows where each kind stands in the text.
import type * as TS from "typescript";
import type { Compiler } from "../../api.ts";
import { cached, type Context } from "../../context.ts";
import { withWrappers } from "../../model/syntax.ts";
import type { Edit, FilePlan, Template } from "../edits.ts";
import { NameScope, globalIn, wordOf } from "./names.ts";
import { RUNTIME, type Helper } from "./runtime.ts";
import {
  block,
  code,
  flatten,
  hole,
  indented,
  lines,
  named,
  quote,
  spanOf,
  textSpanOf,
  wholeHole,
  type Part,
} from "./template.ts";

export class FileWriter {
  readonly names: NameScope;
  /** Scripts share one scope, so the names at the top of each must tell it from the others. */
  readonly suffix: string;
  private readonly ts: Compiler;
  private readonly edits: Edit[] = [];
  private readonly declarations = new Map<TS.Node, Part[]>();
  private readonly helpers = new Map<Helper, string>();
  private readonly helperCode: string[] = [];
  /** The first statement of the file that needs a helper. */
  private helperPlace: TS.Node | undefined;

  constructor(
    private readonly context: Context,
    private readonly file: TS.SourceFile,
  ) {
    this.ts = context.ts;
    this.suffix = this.ts.isExternalModule(file) ? "" : `_${wordOf(file.fileName.split("/").slice(-2).join("_"))}`;
    this.names = NameScope.of(context, file);
  }

  finish(): FilePlan | undefined {
    if (this.helperPlace) cached(this.declarations, this.helperPlace, () => []).unshift(...this.helperCode);
    const outer = [...this.declarations].map(([holder, parts]) => this.declareAround(holder, parts));
    const edits = [...outer, ...this.edits].map((edit) => ({ ...edit, template: compact(edit.template) }));
    return edits.length > 0 ? { edits } : undefined;
  }

  global(name: string): string {
    return globalIn(this.context, this.file, name);
  }

  /** The name of a function of the runtime, which is added to the file. */
  helper(helper: Helper, user: TS.Node): string {
    this.helperPlace ??= this.ts.findAncestor(user, ({ parent }) => parent === this.file);
    if (!this.helpers.has(helper)) {
      this.helpers.set(helper, this.names.fresh(`_fieldwise${this.suffix}$${helper}`));
      const spell = (_: string, word: string): string =>
        /^[A-Z]/.test(word) ? this.global(word) : this.helper(word as Helper, user);
      this.helperCode.push(RUNTIME[helper].replace(/\$(\w+)/g, spell));
    }
    return this.helpers.get(helper)!;
  }

  /** Declares something in a scope that is entered anew for each evaluation of a class. */
  declareFor(node: TS.ClassLikeDeclaration, declaration: Part): void {
    const { ts } = this;
    const isStatement = (inner: TS.Node): boolean =>
      ts.isArrowFunction(inner.parent) ? inner.parent.body === inner : "statements" in inner.parent && ts.isStatement(inner);
    const repeats = (inner: TS.Node): boolean =>
      ts.isPropertyDeclaration(inner) || ts.isParameter(inner) || ts.isIterationStatement(inner, false);
    const holder = ts.findAncestor(node, (inner) => repeats(inner) || isStatement(inner))!;
    cached(this.declarations, repeats(holder) ? node : holder, () => []).push(declaration);
  }

  private declareAround(holder: TS.Node, parts: readonly Part[]): Edit {
    const { ts } = this;
    const node = spanOf(holder);
    const returning = (value: Part): Template => block([...parts, code`return ${value};`]);
    if (ts.isArrowFunction(holder.parent) && holder.parent.body === holder)
      return { kind: "body", node, text: node, template: returning(hole(holder)) };
    if (ts.isClassExpression(holder)) {
      // Inside a function of its own, it would lose the name that its place gives it.
      const { name } = withWrappers(ts, holder).parent as TS.NamedDeclaration;
      const value = !holder.name && name && ts.isMemberName(name) ? named(quote(name.text), hole(holder)) : hole(holder);
      return { kind: "expression", node, text: node, template: code`((() => ${returning(value)})())` };
    }
    const statement = wholeHole(ts, holder, "statement");
    return {
      kind: "statement",
      node,
      text: textSpanOf(statement),
      template: lines([...parts, { ...statement, terminate: false }]),
    };
  }

  replace(node: TS.Node, kind: "expression" | "name" | "decorator", template: Part): void {
    const { ts } = this;
    const parts = compact(flatten(template));
    // Without semicolons, a statement that starts with a bracket would call the line above.
    const statement = ts.findAncestor(node, ts.isStatement);
    const opensStatement = statement?.getStart() === node.getStart() && "statements" in statement.parent;
    const before = opensStatement && typeof parts[0] === "string" && parts[0].startsWith("(") ? ";" : undefined;
    this.edits.push({ kind, node: spanOf(node), text: { ...spanOf(node), before }, template: parts });
  }

  /** `write` is given the statement, with its comments. */
  wrapStatement(node: TS.Statement, write: (statement: Part) => readonly Part[]): void {
    const statement = wholeHole(this.ts, node, "statement");
    this.edits.push({ kind: "statement", node: spanOf(node), text: textSpanOf(statement), template: lines(write(statement)) });
  }

  replaceMember(node: TS.ClassElement, members: readonly Part[]): void {
    this.edits.push({
      kind: "member",
      node: spanOf(node),
      text: textSpanOf(wholeHole(this.ts, node, "member")),
      template: lines(members),
    });
  }

  setInitializer(node: TS.PropertyDeclaration, value: Template): void {
    const { type, name, initializer } = node;
    const after = this.file.text[node.end - 1] === ";" ? "" : ";";
    // `x!: T` takes no initializer.
    const start = initializer ? (type ?? node.questionToken ?? node.exclamationToken ?? name).end : name.end;
    const end = (initializer ?? type ?? node.questionToken ?? node.exclamationToken ?? name).end;
    const before = `${!initializer && type ? `: ${type.getText()}` : ""}${value.length > 0 ? " = " : ""}`;
    this.edits.push({ kind: "initializer", node: spanOf(node), text: { start, end, before, after }, template: value });
  }

  openBlock(body: TS.Block, statements: readonly Part[]): void {
    const { ts } = this;
    const firstReal = body.statements.findIndex(
      (statement) => !ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression),
    );
    const directive = body.statements[(firstReal < 0 ? body.statements.length : firstReal) - 1];
    const start = directive?.end ?? body.getStart() + 1;
    this.edits.push({
      kind: "prologue",
      node: spanOf(body),
      text: { start, end: start, before: directive ? ";" : "" },
      template: indented(lines(statements)),
    });
  }

  dropParameterModifiers(node: TS.ParameterDeclaration): void {
    const keywords = node.modifiers!.filter((modifier) => !this.ts.isDecorator(modifier));
    const text = { start: keywords[0]!.getStart(), end: (node.dotDotDotToken ?? node.name).getStart() };
    this.edits.push({ kind: "plain-parameter", node: spanOf(node), text, template: [] });
  }
}

function compact(template: Template): Template {
  const parts: Template[number][] = [];
  for (const part of template) {
    const last = parts.at(-1);
    if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
    else if (part !== "") parts.push(part);
  }
  return parts;
}
