// A run goes step by step: one initializer, one part of a constructor, one override that a library may call.
import type * as TS from "typescript";
import type { CallPath, Condition, Machine } from "../interpreter/machine.ts";
import { UNKNOWN, type Obj } from "../interpreter/values.ts";
import type { Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import { contains } from "../model/syntax.ts";

export interface Step {
  /** The class whose code this is; for a base outside the program, the class that extends it. */
  readonly level: Lineage;
  /** -1 in a base outside the program. */
  readonly depth: number;
  readonly field?: Field;
  /** The override that a base outside the program calls. */
  readonly entry?: TS.MethodDeclaration | TS.AccessorDeclaration;
  /** Only what the override does behind a test of one of these can be a fault. */
  readonly idleFlags?: readonly Field[];
}

/** Something that a step does, and how it comes to it. */
export interface Occurrence {
  readonly step: Step;
  /** The field, or the constructor's top-level statement or parameter, that was running. */
  readonly place: TS.Node | undefined;
  readonly name: string;
  node: TS.Node;
  callPath: CallPath | undefined;
  /** The innermost test on the way that could not be decided. */
  readonly condition: Condition | undefined;
  /** Every place where the initializer itself does it. */
  readonly written: TS.Node[];
  /** It happens on every path. Known once the step is over. */
  isCertain: boolean;
}

interface Running {
  readonly step: Step;
  readonly occurrences: Map<string, Occurrence>;
  /** Holds a slot for each occurrence, so that the flow works out which are on every path. */
  readonly marks: Obj;
  place: TS.Node | undefined;
}

const MARK = { value: UNKNOWN, isCertain: true, source: 0 };

export class Steps {
  private readonly m: Machine;
  private running: Running | undefined;

  constructor(m: Machine) {
    this.m = m;
  }

  get current(): Step {
    return this.running!.step;
  }

  get place(): TS.Node | undefined {
    return this.running!.place;
  }

  /** The running code is an initializer's own, outside any function. */
  get isDirect(): boolean {
    return this.current.field !== undefined && !this.m.callPath;
  }

  run(step: Step, code: () => void): void {
    const { m, running: outer } = this;
    const running: Running = {
      step,
      occurrences: new Map(),
      marks: { kind: "object", origin: undefined, tracked: false },
      place: step.field?.node,
    };
    this.running = running;
    m.beginStep();
    m.isInInitializer = step.field !== undefined;
    code();
    for (const [id, occurrence] of running.occurrences)
      occurrence.isCertain ||= m.flow.get(running.marks, id)?.isCertain ?? false;
    this.running = outer;
    m.isInInitializer = false;
    // What follows a step that always throws is still checked.
    if (m.flow.isDead) m.flow.reach = "live";
  }

  reach(place: TS.Node): void {
    this.running!.place = place;
  }

  /**
   * Notes that the step does something here. `record` hears of it the first time only. A fault is not `isSure` behind
   * any condition, since a change far away can turn it.
   */
  note(
    id: string,
    name: string,
    at: TS.Node,
    record: (occurrence: Occurrence) => void,
    isSure = !this.m.isBehindCondition,
  ): Occurrence {
    const { step, occurrences, marks, place } = this.running!;
    const { callPath, condition, flow } = this.m;
    const node = this.m.siteOf(at);
    let occurrence = occurrences.get(id);
    if (!occurrence) {
      occurrences.set(id, (occurrence = { step, place, name, node, callPath, condition, written: [], isCertain: false }));
      record(occurrence);
    }
    if (step.field && isInline(callPath) && !this.m.isInLibrary && contains(step.field.node, node)) {
      if (occurrence.written.length === 0) Object.assign(occurrence, { node, callPath });
      occurrence.written.push(node);
    }
    if (!isSure || flow.reach !== "live") return occurrence;
    flow.set(marks, id, MARK);
    return occurrence;
  }
}

function isInline(callPath: CallPath | undefined): boolean {
  while (callPath && callPath.label === undefined) callPath = callPath.parent;
  return callPath === undefined;
}
