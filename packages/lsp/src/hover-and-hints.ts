import { MarkupKind, type HoverParams, type InlayHint, type InlayHintParams, type MarkupContent } from "vscode-languageserver";
import { hintsIn, hoverAt } from "@fieldwise/editor";
import type { Documents } from "./documents.ts";
import { offsetAt, positionAt } from "./positions.ts";

export function hover(documents: Documents, { textDocument, position }: HoverParams): { contents: MarkupContent } | null {
  const value = documents.withFile("hover", textDocument.uri, (file, context) =>
    hoverAt(context, file, offsetAt(file, position)),
  );
  return value ? { contents: { kind: MarkupKind.Markdown, value } } : null;
}

export function inlayHints(documents: Documents, { textDocument, range }: InlayHintParams): InlayHint[] {
  const hints = documents.withFile("inlay hints", textDocument.uri, (file, context) => {
    const span = context.ts.createTextSpanFromBounds(offsetAt(file, range.start), offsetAt(file, range.end));
    return hintsIn(context, file, span).map(({ text, position }) => ({
      label: text,
      position: positionAt(file, position),
      paddingLeft: true,
    }));
  });
  return hints ?? [];
}
