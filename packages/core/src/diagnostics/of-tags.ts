import type * as TS from "typescript";
import type { Context } from "../context.ts";
import { nameOfMember, type ClassModel } from "../model/classes.ts";
import { nearTagsIn } from "../model/tags.ts";
import { createFinding, whyLate, type MessageName, type TracedFinding } from "./finding.ts";

export function findingsOfTags(context: Context, model: ClassModel): TracedFinding[] {
  const { node, file } = model;
  const misspelt = nearTagsIn(context.ts, node, file.text).map(({ name, start, length }) =>
    createFinding("tagMisspelt", { file, start, length }, false, { tag: name }),
  );
  return [...misspelt, ...unobeyedTags(context, model)];
}

function unobeyedTags({ ts, options }: Context, model: ClassModel): TracedFinding[] {
  return [...model.tags].flatMap(([node, tags]) => {
    const field = model.instance.fields.find((candidate) => candidate.node === node);
    const { name: tag, start } = tags.at(-1)!;
    const { name } = node as TS.PropertyDeclaration;
    let message: MessageName;
    if (!field && node !== model.node) message = "tagMisplaced";
    else if (tags.some((other) => other.name !== tag)) message = "tagsConflict";
    else if (tag === "afterSuper") return [];
    else if (field && !field.isEarly) message = "tagOnLateField";
    else if (options.order === "native") message = "tagUnderNative";
    else return [];
    const target =
      node === model.node
        ? model.name
        : name
          ? nameOfMember(ts, name)
          : ts.isConstructorDeclaration(node)
            ? "constructor"
            : "static {}";
    const at = name ? { start: name.getStart(), length: name.getWidth() } : { start, length: tag.length + 1 };
    return [createFinding(message, { file: model.file, ...at }, true, { tag, target, cause: field ? whyLate(field) : "" })];
  });
}
