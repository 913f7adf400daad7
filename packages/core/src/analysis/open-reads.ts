// A read that found no value, or only a default, is judged once it is known what gives the field its real one.
import type * as TS from "typescript";
import { isSame, type Value } from "../interpreter/values.ts";
import { isAssignedByClass, type Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import { plainAssignmentAt, type OpenRead } from "./object-state.ts";
import type { Run } from "./run.ts";
import { doesHarm, isSurelyHarmful } from "./unset-reads.ts";

/** A field that was read without its real value gets it now. */
export function judgeWrite(run: Run, read: OpenRead, write: TS.Node, value: Value): void {
  const { m, steps, verdicts } = run;
  const { occurrence, target, fallback, flags } = read;
  const { field: writer, level, depth } = steps.current;
  const { field: reader, depth: readDepth } = occurrence.step;
  // The compiler reports a constructor's own read above the assignment, but not one in a call.
  const isAbove =
    !reader && occurrence.place !== steps.place && occurrence.callPath && !read.followsEscape && doesHarm(m.ts, read);
  // A base or the reader itself seems to come later only where `super()` stands in two branches.
  const isLater = readDepth < depth || (readDepth === depth && reader !== undefined && reader !== writer);
  if (occurrence.step === steps.current ? !isAbove : !isLater) return;
  if (fallback) {
    // Only the constructor's own plain assignment says that the first value was a mere default.
    const assignment = writer || m.callPath ? undefined : plainAssignmentAt(m, write);
    if (!assignment || isSame(fallback, value) || assignment.right.getText().includes(`.${occurrence.name}`)) return;
  }
  const isIndirect = m.libraryDepth > 0;
  if (reader && writer && readDepth === depth) {
    const shown = isIndirect ? { ...occurrence, isCertain: false, written: [] } : occurrence;
    verdicts.edges.push({ reader, target: writer, verb: "reads", occurrence: shown });
  } else
    verdicts.faults.push({
      kind: "assigned-later",
      occurrence,
      target,
      flags,
      hasDefault: fallback !== undefined,
      writer: level,
      write,
      isIndirect,
      place: steps.place ?? write,
    });
}

/** `Object.assign(this, data)` in a constructor comes too late for the class's own initializers. */
export function judgeCopy(run: Run, write: TS.Node): void {
  const { m, steps, state, verdicts } = run;
  const { field: writer, level } = steps.current;
  const isCopy = m.ts.isIdentifier(write) && write.text === "assign";
  if (!isCopy || writer || m.flow.reach !== "live" || state.mayHoldAnything) return;
  for (const { occurrence, target, fallback } of state.ownOpenReads()) {
    const reader = occurrence.step.field;
    if (!fallback && reader?.owner === level.model && target?.owner === level.model && target.index < reader.index)
      verdicts.faults.push({ kind: "copied-later", occurrence, target, write, place: steps.place ?? write });
  }
}

/** Judges the reads of fields that construction has never given a value. */
export function judgeUnanswered(run: Run, isBaseRead = false): void {
  const { m, state, verdicts } = run;
  const own = new Set(state.ownOpenReads());
  const isUnderLibrary = m.lineage?.foreign !== undefined && m.lineage.foreign.kind !== "built-in";
  // A library may give the prototype an accessor for a field, though hardly for one that a method of the class assigns.
  const mayBeSetUnseen = (field: Field): boolean => isUnderLibrary && !(isBaseRead && isAssignedByClass(m.ts, field));
  for (const read of state.allOpenReads()) {
    const { occurrence, target, fallback } = read;
    const reader = occurrence.step.field;
    if (fallback || !target) continue;
    const isForward = reader?.owner === target.owner && target.index >= reader.index && !occurrence.callPath;
    if (isForward && m.world.context.options.policy === "lexical") {
      if (own.has(read) && !(target.node as TS.PropertyDeclaration).questionToken)
        verdicts.edges.push({ reader, target, verb: "reads", occurrence });
    } else if (
      !read.followsEscape &&
      !state.get(target.key) &&
      isSurelyHarmful(m.ts, read) &&
      !mayBeSetUnseen(target) &&
      // A base may leave the field to its subclasses. One that does not set it shows the fault again.
      !m.lineage?.children.length &&
      !isOnPrototype(m.lineage, target)
    ) {
      verdicts.faults.push({ kind: "never-set", occurrence, target });
    }
  }
}

/** `Wide.prototype.size = 4` beside a subclass. Under define semantics the declaration hides that too. */
function isOnPrototype(lineage: Lineage | undefined, { owner, name }: Field): boolean {
  if (!lineage || owner.semantics !== "assign") return false;
  return lineage.levels.some(({ model }) => model.file.text.includes(`prototype.${name}`));
}
