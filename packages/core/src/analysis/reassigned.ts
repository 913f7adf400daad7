import type { Field } from "../model/classes.ts";
import type { Family } from "./family.ts";

/**
 * JavaScript states a default as `this.kind = "thing"`. So where base code assigns a redeclared field by name, or may
 * because a library declares it, the subclass's value wins at the end, whatever was written meanwhile.
 */
export function isRestoredAtEnd(family: Family, field: Field): boolean {
  return (
    family.facts.assignedByName.has(field) ||
    isDeclaredByLibrary(family, field) ||
    redeclaredBy(family, field).some(({ kind }) => kind === "parameter")
  );
}

export function isDeclaredByLibrary(family: Family, { owner, key }: Field): boolean {
  const lineages = family.lineages.get(owner)!;
  // A mixin's own base is only a type. The bases that it is applied to say more.
  const isApplied = lineages.length > 1 && !lineages[0]!.parent && lineages.at(-1)!.parent;
  return lineages.slice(isApplied ? 1 : 0).some(({ foreign }) => (foreign?.member(key) ?? "abstract") !== "abstract");
}

/** The declarations of the same field in the program's bases that put a value on the object. */
export function redeclaredBy(family: Family, { owner, key }: Field): Field[] {
  const levels = family.lineages.get(owner)!.flatMap(({ parent }) => parent?.declarersOf(key) ?? []);
  return [...new Set(levels.map((level) => level.fieldOf(key)!))].filter(
    (field) => field.kind !== "accessor" && (!field.isBare || field.owner.semantics !== "assign"),
  );
}
