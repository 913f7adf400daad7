// No fix is offered on reasoning alone: the edited text is analysed and type-checked, and compared with the original.
import type * as TS from "typescript";
import { analyze } from "../analyze.ts";
import type { Compiler, Finding } from "../api.ts";
import { withoutSuperseded } from "../diagnostics/compiler-form.ts";
import { CODES } from "../diagnostics/messages.ts";
import { compilerErrors, editedProgram, hasSyntaxErrors } from "./edited-program.ts";
import type { FamilyOf } from "./family.ts";
import type { Fix, FixContext } from "./fix.ts";
import { applyEdits } from "./layout.ts";

const UNUSED_DIRECTIVE = 2578;

/** The context after the fixes, or else the names of the files in which they did not hold. */
export type Trial = { readonly after: FixContext } | { readonly after?: undefined; readonly spoiled: readonly string[] };

/** The fixes hold if each mends its fault and nothing else gets worse. */
export function tryFixes(before: FixContext, fixes: readonly Fix[], familyOf: FamilyOf): Trial {
  const { ts, options, settings } = before;
  const edited = [...new Set(fixes.map(({ owner }) => owner.getSourceFile()))];
  const texts = edited.map((file) => {
    const edits = fixes.filter(({ owner }) => owner.getSourceFile() === file).flatMap((fix) => fix.edits);
    return [file, applyEdits(file.text, edits)] as const;
  });
  const program = editedProgram(ts, before.program, new Map(texts));
  const after = { ts, program, options, settings, analysis: analyze(ts, program, options, settings) };
  const affected = [
    ...new Set(fixes.flatMap(({ finding, owner }) => [finding.file, ...familyOf(owner).map((node) => node.getSourceFile())])),
  ];
  const aims = fixes.flatMap(({ finding }) => finding.parts ?? finding);
  const holdsBack = aims.every(({ code }) => code === CODES.behavesDifferently);
  function hasFewerFaults(old: TS.SourceFile, now: TS.SourceFile): boolean {
    const mended = aims.filter(({ file }) => file === old).map((finding) => identityOf(ts, finding));
    // Holding one field back may show that the next one differs too, which then gets a fix of its own.
    const isNext = (fault: string): boolean =>
      holdsBack && fault.startsWith(`${CODES.behavesDifferently} `) && !mended.includes(fault);
    return isWithin([...faults(after, now).filter((fault) => !isNext(fault)), ...mended], faults(before, old));
  }

  // The cheapest first.
  const checks: [files: TS.SourceFile[], holds: (old: TS.SourceFile, now: TS.SourceFile) => boolean][] = [
    [edited, (_, now) => !hasSyntaxErrors(now)],
    [affected, hasFewerFaults],
    [affected, (old, now) => usedDirectives(after, now) >= usedDirectives(before, old)],
    // An interrupted checker is unusable, so only the one that we would throw away may be interrupted.
    [
      edited,
      (old, now) =>
        isWithin(errors(after, now, settings?.checkCancelled), errors(before, old)) &&
        isWithin(members(before, old), members(after, now)),
    ],
  ];
  for (const [files, holds] of checks) {
    const spoiled = files.filter((file) => !holds(file, program.getSourceFile(file.fileName)!)).map(({ fileName }) => fileName);
    if (spoiled.length > 0) return { spoiled };
  }
  return { after };
}

/** The same for a fault before and after an edit has shifted it. */
export function identityOf(ts: Compiler, { code, severity, message, subject: { reader, target } }: Finding): string {
  if (!reader || !target) return `${code} ${severity} ${message}`;
  const nameOf = (member: TS.Node & { name?: TS.Node }): string =>
    `${ts.findAncestor(member, ts.isClassLike)?.name?.text}.${member.name?.getText()}`;
  return `${code} ${severity} ${nameOf(reader)} ${nameOf(target)}`;
}

function faults({ ts, analysis }: FixContext, file: TS.SourceFile): string[] {
  return analysis.separateFindings(file).map((finding) => identityOf(ts, finding));
}

/** Mending a silenced fault by the way would make an error of its `@ts-expect-error`. */
function usedDirectives({ analysis }: FixContext, file: TS.SourceFile): number {
  return new Set(
    analysis
      .superseded(file)
      .filter(({ code }) => code === UNUSED_DIRECTIVE)
      .map(({ start }) => start),
  ).size;
}

function errors({ program, analysis }: FixContext, file: TS.SourceFile, checkCancelled?: () => void): string[] {
  return withoutSuperseded(compilerErrors(program, file, checkCancelled), analysis.superseded(file)).map(
    ({ code, start = 0, length = 0 }) => `${code} ${file.text.slice(start, start + length).replace(/\s+/g, " ")}`,
  );
}

/** Shows a field whose type has changed, and members that ran together for want of a semicolon. */
function members({ ts, program }: FixContext, file: TS.SourceFile): string[] {
  const checker = program.getTypeChecker();
  const found: string[] = [];
  const visit = (node: TS.Node): void => {
    if (ts.isClassElement(node) && ts.isClassLike(node.parent) && !ts.isSemicolonClassElement(node)) {
      const type = ts.isPropertyDeclaration(node)
        ? checker.typeToString(checker.getTypeAtLocation(node), undefined, ts.TypeFormatFlags.NoTruncation)
        : "";
      // Sorted, because each checker orders a union's members as it happens to meet them.
      found.push(
        `${node.kind} ${node.name?.getText()} ${type
          .match(/\w+|\S/g)
          ?.sort()
          .join(" ")}`,
      );
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

/** Whether `whole` has each item at least as often as `part` has. */
function isWithin(part: readonly string[], whole: readonly string[]): boolean {
  const spare = new Map<string, number>();
  for (const item of whole) spare.set(item, (spare.get(item) ?? 0) + 1);
  for (const item of part) spare.set(item, (spare.get(item) ?? 0) - 1);
  return [...spare.values()].every((count) => count >= 0);
}
