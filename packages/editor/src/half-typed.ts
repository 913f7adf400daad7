// The analysis skips a class with a syntax error, and its subclasses. The build stops at that error, but an editor goes on
// checking, and every error that fieldwise mends there would come back for as long as the line is unfinished.
import type * as TS from "typescript";
import type { ClassReport, FixContext } from "@fieldwise/core";

/** Those that an analysis may supersede. */
export const MENDABLE = [2578, 2612, 2715, 2729];

/** Leaves out the compiler's errors that we cannot judge until a class parses again. */
export function withoutUndecided<D extends TS.Diagnostic>(
  { program, analysis }: FixContext,
  file: TS.SourceFile,
  diagnostics: D[],
): D[] {
  if (!diagnostics.some(({ code }) => MENDABLE.includes(code))) return diagnostics;
  const classesAt = (where: TS.SourceFile, position: number): ClassReport[] =>
    analysis.classes(where).filter(({ node }) => node.pos <= position && position <= node.end);
  const halfTyped = new Map(
    program
      .getSyntacticDiagnostics()
      .flatMap((error) => classesAt(error.file, error.start))
      .map((each) => [each.node, each]),
  );
  if (halfTyped.size === 0) return diagnostics;

  // A base counts too: its read of an abstract field is mended by its subclasses.
  const related = new Set([...halfTyped.values()].flatMap(({ node, bases }) => [node, ...bases.map((base) => base.node)]));
  const isUndecided = ({ node, bases }: ClassReport): boolean =>
    related.has(node) || bases.some((base) => base.node && halfTyped.has(base.node));
  return diagnostics.filter(({ code, start = 0 }) => !MENDABLE.includes(code) || !classesAt(file, start).some(isUndecided));
}
