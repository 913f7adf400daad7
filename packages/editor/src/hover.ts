import type * as TS from "typescript";
import { describeField, type Compiler, type FieldDescription, type FixContext } from "@fieldwise/core";
import type { Workspace } from "./workspace.ts";

export function hover(workspace: Workspace): Partial<TS.LanguageService> {
  return {
    getQuickInfoAtPosition(fileName, ...rest) {
      const own = workspace.service.getQuickInfoAtPosition(fileName, ...rest);
      const text = own && workspace.withFile("hover", fileName, (file, context) => hoverAt(context, file, own.textSpan.start));
      if (!text) return own;
      const documentation = own.documentation ?? [];
      const gap = documentation.length > 0 ? "\n\n" : "";
      return { ...own, documentation: [...documentation, { kind: "text", text: gap + text }] };
    },
  };
}

/** Markdown about the field that is declared or used at `position`. */
export function hoverAt(context: FixContext, file: TS.SourceFile, position: number): string | undefined {
  const description = describeAt(context, file, position);
  return description && toMarkdown(description);
}

function describeAt(
  { ts, program, analysis, options }: FixContext,
  file: TS.SourceFile,
  position: number,
): FieldDescription | undefined {
  const node = nodeAt(ts, file, position);
  if (position < node.getStart(file)) return undefined;
  const named = ts.isComputedPropertyName(node) ? node.parent : node;
  const declaration = ts.isPropertyDeclaration(named)
    ? named
    : program.getTypeChecker().getSymbolAtLocation(node)?.valueDeclaration;
  if (
    !declaration ||
    !(ts.isPropertyDeclaration(declaration) || ts.isParameterPropertyDeclaration(declaration, declaration.parent))
  )
    return undefined;
  for (const owner of analysis.classes(declaration.getSourceFile())) {
    const field = owner.fields.find((candidate) => candidate.node === declaration);
    if (field) return describeField(field, owner, options, codeSpan);
  }
  return undefined;
}

function nodeAt(ts: Compiler, file: TS.SourceFile, position: number): TS.Node {
  for (let node: TS.Node = file; ;) {
    const child: TS.Node | undefined = ts.forEachChild(node, (each) =>
      each.pos <= position && position < each.end ? each : undefined,
    );
    if (!child) return node;
    node = child;
  }
}

function toMarkdown({ when, why, dependencies, changes, reachedBy }: FieldDescription): string {
  const paragraphs = [
    ["**fieldwise:**", when, why],
    dependencies.length > 0 ? [`Depends on ${dependencies.join(", ")}.`] : [],
    changes.length > 0 ? ["**Unlike plain TypeScript:**", ...changes, reachedBy] : [reachedBy],
  ];
  return paragraphs
    .map((sentences) => sentences.filter(Boolean).join(" "))
    .filter(Boolean)
    .join("\n\n");
}

/** A field's name may be any string, so the fence outruns the backticks in it. */
function codeSpan(code: string): string {
  const longest = Math.max(0, ...(code.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longest + 1);
  const padding = longest > 0 ? " " : "";
  return fence + padding + code.replace(/\s+/g, " ") + padding + fence;
}
