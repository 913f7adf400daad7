import type * as TS from "typescript";
import { describeField, type FixContext } from "@fieldwise/core";
import type { Workspace } from "./workspace.ts";

export function inlayHints(workspace: Workspace): Partial<TS.LanguageService> {
  return {
    provideInlayHints(fileName, span, preferences) {
      const own = workspace.service.provideInlayHints(fileName, span, preferences);
      const ours = workspace.withFile("inlay hints", fileName, (file, context) => hintsIn(context, file, span));
      return [...own, ...(ours ?? [])];
    },
  };
}

export function hintsIn({ ts, analysis, options }: FixContext, file: TS.SourceFile, span: TS.TextSpan): TS.InlayHint[] {
  return analysis
    .classes(file)
    .flatMap((owner) => owner.fields.map((field) => ({ node: field.node, labels: describeField(field, owner, options).labels })))
    .filter(({ node, labels }) => labels.length > 0 && span.start <= node.end && node.end <= span.start + span.length)
    .map(({ node, labels }) => ({
      text: labels.join(", "),
      position: node.end,
      // Of the three kinds, the one that editors style as neither a type nor a parameter.
      kind: ts.InlayHintKind.Enum,
      whitespaceBefore: true,
    }));
}
