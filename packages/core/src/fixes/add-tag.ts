// `@afterSuper` restores plain TypeScript's order for a field; `@beforeSuper` asks for the new one.
import type * as TS from "typescript";
import type { Compiler, FieldNode, Finding } from "../api.ts";
import { CODES } from "../diagnostics/messages.ts";
import type { Tag } from "../model/tags.ts";
import type { Fix, FixContext } from "./fix.ts";
import { isTagged, tagEdit, type Taggable } from "./tag-text.ts";
import { listNames } from "./wording.ts";

export function addAfterSuper({ ts }: FixContext, finding: Finding): Fix[] {
  return addTag(ts, finding, finding.subject.flags ?? [], "afterSuper");
}

export function addBeforeSuper({ ts }: FixContext, finding: Finding): Fix[] {
  return addTag(ts, finding, finding.subject.beforeSuper ?? [], "beforeSuper");
}

/** One field may be enough, and the fewer change their timing the better. The whole class is the last resort. */
function addTag(ts: Compiler, finding: Finding, fields: readonly FieldNode[], tag: Tag["name"]): Fix[] {
  const { code, parts = [], subject } = finding;
  const isOfOneClass = new Set(fields.map((field) => classOf(ts, field))).size === 1;
  const choices: (readonly Taggable[])[] = [
    ...(parts.length > 1 && fields.length > 1 ? [] : fields.map((field) => [field])),
    ...(fields.length > 1 && isOfOneClass ? [fields] : []),
    ...(code === CODES.behavesDifferently && subject.owner ? [[subject.owner]] : []),
  ];
  return choices.filter((tagged) => !tagged.some((node) => isTagged(ts, node))).map((tagged) => fixOf(ts, finding, tagged, tag));
}

function fixOf(ts: Compiler, finding: Finding, tagged: readonly Taggable[], tag: Tag["name"]): Fix {
  const owner = classOf(ts, tagged[0]!);
  const names = listNames(tagged.map(({ name }) => ({ name: name?.getText() ?? "" })));
  const className = owner.name ? `class '${owner.name.text}'` : "the class";
  // A finding with parts stands in the base, far from the edit.
  const what = tagged[0] === owner ? className : finding.parts ? `${names} of ${className}` : names;
  const isChoice = finding.code === CODES.behavesDifferently;
  const effect = tag === "afterSuper" ? "keep the old behaviour" : "confirm the new behaviour";
  return {
    kind: tag === "afterSuper" ? "add-after-super" : "add-before-super",
    description: `Add @${tag} to ${what}${isChoice ? `, to ${effect}` : ""}`,
    // Which behaviour is the right one, only the author knows.
    safe: tag === "afterSuper" && !isChoice,
    finding,
    owner,
    edits: tagged.map((node) => tagEdit(ts, node, tag)),
  };
}

function classOf(ts: Compiler, node: Taggable): TS.ClassLikeDeclaration {
  return ts.findAncestor(node, ts.isClassLike)!;
}
