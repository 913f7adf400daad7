// Restores plain TypeScript's order for a flag that kept an override idle (990004), or a field that needs its base (990007).
import type { Finding } from "../api.ts";
import type { Fix, FixContext } from "./fix.ts";
import { tagEdit } from "./tag-text.ts";
import { listNames } from "./wording.ts";

const TAG = "@afterSuper";

export function addAfterSuper({ ts }: FixContext, finding: Finding): Fix[] {
  const flags = (finding.subject.flags ?? []).filter(ts.isPropertyDeclaration);
  // One flag may be enough, and the fewer fields change their timing the better.
  const choices = flags.map((flag) => [flag]);
  if (flags.length > 1 && flags.every((flag) => flag.parent === flags[0]!.parent)) choices.push(flags);
  return choices.map((fields) => ({
    kind: "add-after-super",
    description: `Add ${TAG} to ${listNames(fields.map(({ name }) => ({ name: name.getText() })))}`,
    safe: true,
    finding,
    owner: fields[0]!.parent,
    edits: fields.map((field) => tagEdit(ts, field, "afterSuper")),
  }));
}
