// Applies a file's plan to the code that the bundler holds, which is not always the text on disk.
import type * as TS from "typescript";
import type { Compiler, FilePlan } from "@fieldwise/core";
import { ProjectError } from "@fieldwise/project";
import { applyPlan, type RewrittenText } from "@fieldwise/text";
import { Snapshot, type Unit } from "./snapshot.ts";

export interface Input {
  readonly text: string;
  readonly plan: FilePlan | undefined;
  /** The bundler misread a UTF-16 file, so it needs the text even if there is no plan. */
  readonly isRecoded?: boolean;
}

export type Output = RewrittenText | { readonly code: string; readonly map: null };

export function rewrite({ text, plan, isRecoded }: Input, fileName: string): Output | undefined {
  if (plan) return applyPlan(text, plan, fileName);
  return isRecoded ? { code: text, map: null } : undefined;
}

/** For a compiler that reads the map of its input only from a comment. */
export function withInlineMap(code: string, map: object): string {
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
}

/** Undefined where `code` is not the file's code at all, as for `./file.ts?raw`, or has been rewritten already. */
export function inputOf({ name, file, plan, snapshot }: Unit, code: string, hasQuery: boolean): Input | undefined {
  const text = code.replace(/^\uFEFF/, "");
  if (text === file.text) return { text, plan };
  if (text.startsWith("\uFFFD\uFFFD")) return { text: file.text, plan, isRecoded: true };
  if (hasQuery && !hasClass(snapshot.ingredients.ts, file.fileName, text)) return undefined;
  if (!plan) return { text, plan };
  if (text === applyPlan(file.text, plan, name).code) return undefined;

  // Other files were planned with the text on disk, so the plan may move but not change.
  const moved = new Snapshot({ ...snapshot.ingredients, overlay: new Map([[file.fileName, text]]) }).unit(name)?.plan;
  if (moved && shapeOf(moved) === shapeOf(plan)) return { text, plan: moved };
  throw new ProjectError(
    `Another plugin or loader changed the classes in ${name} before fieldwise could rewrite them. Let fieldwise run first.`,
  );
}

/** A plan may repeat a short literal of the source, which is just what a plugin such as `replace` changes. */
const LITERAL = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\b\d[\w.]*/g;

function shapeOf({ edits }: FilePlan): string {
  return JSON.stringify(
    edits.map(({ kind, template }) => [
      kind,
      template.map((part) => (typeof part === "string" ? part.replace(LITERAL, "0") : [part.role])),
    ]),
  );
}

function hasClass(ts: Compiler, fileName: string, text: string): boolean {
  const visit = (node: TS.Node): boolean | undefined => ts.isClassLike(node) || ts.forEachChild(node, visit);
  return visit(ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest)) === true;
}
