// Each kind of fix proposes edits; only those that verify.ts confirms leave this folder.
import type * as TS from "typescript";
import type { FieldNode, Finding } from "../api.ts";
import { CODES } from "../diagnostics/messages.ts";
import { addAfterSuper, addBeforeSuper } from "./add-tag.ts";
import { hasSyntaxErrors } from "./edited-program.ts";
import { createFamilies, type FamilyOf } from "./family.ts";
import type { Fix, FixContext, FixedFiles } from "./fix.ts";
import { moveAssignment } from "./move-assignment.ts";
import { moveField } from "./move-field.ts";
import { moveInitializer } from "./move-initializer.ts";
import { unhideField } from "./unhide-field.ts";
import { identityOf, tryFixes } from "./verify.ts";

/** Gives alternatives, the best first. */
type Proposer = (context: FixContext, finding: Finding, familyOf: FamilyOf) => Fix[];

/** Each proposer of a code is another remedy. */
const PROPOSERS = new Map<number, readonly Proposer[]>([
  [CODES.forwardReference, [moveField]],
  [CODES.assignedLater, [moveInitializer, moveAssignment]],
  [CODES.baseReadsSubclass, [addAfterSuper, addBeforeSuper]],
  [CODES.lateRead, [moveInitializer]],
  [CODES.thisBeforeSuper, [addAfterSuper]],
  [CODES.behavesDifferently, [addAfterSuper, addBeforeSuper]],
  [CODES.hiddenAccessor, [unhideField]],
]);

export const FIXABLE_CODES: readonly number[] = [...PROPOSERS.keys()];

/** The fixes that mend `finding` and add no fault: the best of each remedy. */
export function fixesFor(context: FixContext, finding: Finding): Fix[] {
  const familyOf = createFamilies(context);
  return remedies(context, inFirstClass(finding), familyOf).flatMap(
    (proposals) => proposals.find((proposal) => tryFixes(context, [proposal], familyOf).after) ?? [],
  );
}

/** A fix edits one class, so of a finding that stands for several classes it takes the first. The next then takes its place. */
function inFirstClass(finding: Finding): Finding {
  const parts = finding.parts?.filter(({ subject }) => subject.owner === finding.subject.owner);
  if (!parts?.[0]) return finding;
  const all = (key: "flags" | "beforeSuper"): FieldNode[] => [...new Set(parts.flatMap(({ subject }) => subject[key] ?? []))];
  return { ...parts[0], parts, subject: { ...parts[0].subject, flags: all("flags"), beforeSuper: all("beforeSuper") } };
}

/** A change of behaviour is confirmed one at a time, never in bulk. */
function confirmsNothing({ kind, finding }: Fix): boolean {
  return kind !== "add-before-super" || finding.code !== CODES.behavesDifferently;
}

/** Applies, in memory, the accepted fixes for the faults in these files, until none is left. It edits no other file. */
export function fixAll(
  context: FixContext,
  fileNames: readonly string[],
  accept: (fix: Fix) => boolean = confirmsNothing,
): FixedFiles {
  const applied: Fix[] = [];
  let current = context;
  const rejected = new Set<string>();
  let appliedWhenCleared = 0;
  for (;;) {
    const files = new Set(fileNames.flatMap((name) => current.program.getSourceFile(name) ?? []));
    const familyOf = createFamilies(current);
    const candidates = [...files]
      .flatMap((file) => current.analysis.separateFindings(file))
      .flatMap(
        (finding) =>
          remedies(current, finding, familyOf)
            .flat()
            .find((fix) => files.has(fix.owner.getSourceFile()) && accept(fix) && !rejected.has(keyOf(current, fix))) ?? [],
      );
    if (candidates.length > 0) {
      const step = firstSoundPart(current, compatible(candidates), familyOf, rejected);
      applied.push(...(step?.fixes ?? []));
      current = step?.after ?? current;
    } else if (rejected.size > 0 && applied.length > appliedWhenCleared) {
      // The fixes since then may have cleared the way for one that failed.
      rejected.clear();
      appliedWhenCleared = applied.length;
    } else break;
  }
  const changed = new Set(applied.map(({ owner }) => owner.getSourceFile().fileName));
  return {
    texts: new Map([...changed].map((name) => [name, current.program.getSourceFile(name)!.text])),
    applied,
    after: current,
  };
}

function remedies(context: FixContext, finding: Finding, familyOf: FamilyOf): Fix[][] {
  context.settings?.checkCancelled?.();
  const isEditable = (file: TS.SourceFile): boolean =>
    !file.isDeclarationFile && !file.fileName.includes("/node_modules/") && !hasSyntaxErrors(file);
  return (PROPOSERS.get(finding.code) ?? []).map((propose) =>
    propose(context, finding, familyOf).filter(({ owner }) => isEditable(owner.getSourceFile())),
  );
}

/** Survives edits elsewhere in the file. */
function keyOf({ ts }: FixContext, { finding, description, edits }: Fix): string {
  return JSON.stringify([finding.file.fileName, identityOf(ts, finding), description, edits.map(({ text }) => text)]);
}

/** As many as can be applied to one text, since each verification costs a type check. */
function compatible(fixes: readonly Fix[]): Fix[] {
  // Each initializer lands right after its assignment, so the last goes first, unless another takes it along.
  const initializers = fixes
    .filter(({ kind }) => kind === "move-initializer")
    .reverse()
    .sort((a, b) => b.edits.length - a.edits.length);
  const chosen = new Map<TS.SourceFile, Fix[]>();
  for (const fix of [...fixes.filter(({ kind }) => kind !== "move-initializer"), ...initializers]) {
    const inFile = chosen.get(fix.owner.getSourceFile()) ?? [];
    const collides = inFile.some((other) => other.edits.some((a) => fix.edits.some((b) => a.start <= b.end && b.start <= a.end)));
    if (!collides) chosen.set(fix.owner.getSourceFile(), [...inFile, fix]);
  }
  return [...chosen.values()].flat();
}

/** All of `fixes` if they hold together, or else a part that does: those in the files that held, or one found by halving. */
function firstSoundPart(
  context: FixContext,
  fixes: Fix[],
  familyOf: FamilyOf,
  rejected: Set<string>,
): { fixes: Fix[]; after: FixContext } | undefined {
  const trial = tryFixes(context, fixes, familyOf);
  if (trial.after) return { fixes, after: trial.after };
  if (fixes.length === 1) {
    rejected.add(keyOf(context, fixes[0]!));
    return undefined;
  }
  const cleared = fixes.filter(({ owner }) => !trial.spoiled.includes(owner.getSourceFile().fileName));
  const first = cleared.length > 0 && cleared.length < fixes.length ? cleared : fixes.slice(0, fixes.length >> 1);
  return (
    firstSoundPart(context, first, familyOf, rejected) ??
    firstSoundPart(
      context,
      fixes.filter((fix) => !first.includes(fix)),
      familyOf,
      rejected,
    )
  );
}
