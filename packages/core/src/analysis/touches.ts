// Records where base construction reaches a member of a class further down.
import type * as TS from "typescript";
import { isField, nameOf, type Field, type Member } from "../model/classes.ts";
import { contains } from "../model/syntax.ts";
import type { Declaration } from "./declarations.ts";
import type { Touch } from "./facts.ts";
import type { Run } from "./run.ts";
import type { Occurrence } from "./steps.ts";

export class Touches {
  private readonly run: Run;
  private readonly byOccurrence = new Map<Occurrence, Touch>();

  constructor(run: Run) {
    this.run = run;
  }

  record(target: Field | Member, kind: Touch["kind"], node: TS.Node, isDynamic = false): void {
    const { steps, facts } = this.run;
    const open = (occurrence: Occurrence): void => {
      const touch: Touch = {
        target,
        kind,
        occurrence,
        nodes: new Set(),
        members: new Set(),
        isOutside: false,
        followsDeclaration: true,
        isDynamic,
        isSeen: false,
      };
      this.byOccurrence.set(occurrence, touch);
      facts.touches.push(touch);
    };
    const touch = this.byOccurrence.get(steps.note(`${kind} ${target.key}`, nameOf(target), node, open, true))!;
    touch.nodes.add(node);
    touch.isDynamic ||= isDynamic;
    touch.isSeen ||= this.run.isBlamable;
    touch.followsDeclaration &&= isField(target) && this.followsDeclaration(target);
    const member = this.ownMemberAround(target, node) ?? this.overrideEnteredByLibrary();
    if (member) touch.members.add(member);
    else touch.isOutside = true;
  }

  private followsDeclaration({ key }: Field): boolean {
    const { run } = this;
    const { depth } = run.steps.current;
    const hasRun = ({ field, level }: Declaration): boolean =>
      !field.isBare && field.kind === "field" && (level.depth < depth || (level.depth === depth && !run.isWaiting(field)));
    return run.state.get(key)?.isCertain === true && run.declarationsOf(key).some(hasRun);
  }

  /** A library cannot be given a hook, so the first member of the program that it enters stands for it. */
  private overrideEnteredByLibrary(): TS.Node | undefined {
    const { m, steps } = this.run;
    let entered: TS.Node | undefined = steps.current.entry;
    for (let call = steps.current.depth < 0 ? m.callPath : undefined; call; call = call.parent) {
      const { callee, isOnSubject } = call;
      if (isOnSubject && callee && m.ts.isClassElement(callee) && m.world.context.isOwn(callee)) entered = callee;
    }
    return entered;
  }

  private ownMemberAround({ owner }: Field | Member, node: TS.Node): TS.Node | undefined {
    const { m } = this.run;
    // Behind a Proxy a member cannot tell which construction it is in.
    for (let call = m.hasProxy ? undefined : m.callPath; call; call = call.parent) {
      if (call.isOnSubject && call.callee?.parent === owner.node && contains(call.callee, node)) return call.callee;
    }
    return undefined;
  }
}
