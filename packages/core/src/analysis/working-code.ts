// What works in JavaScript's order, and would go another way if a member ran early.
import type * as TS from "typescript";
import type { Access } from "../interpreter/watcher.ts";
import { isHidden, nameOf, runsFieldsFirst, type Field, type Member } from "../model/classes.ts";
import { contains } from "../model/syntax.ts";
import type { Run } from "./run.ts";
import { goesTheOtherWay } from "./tolerance.ts";

/** Only `minimal` shows what JavaScript's order does once its faults are mended, so only there are tests of interest. */
export function noteTest(run: Run, target: Field | Member, access: Access): void {
  const { m, steps, timing, verdicts } = run;
  if (timing.order !== "minimal" || !run.isBlamable || timing.runsEarly(target) || !goesTheOtherWay(m, target, access)) return;
  steps.note(`test ${target.key}`, nameOf(target), access.node, (occurrence) =>
    verdicts.faults.push({ kind: "test", target, occurrence }),
  );
}

/** JavaScript assigns the parameter property after the initializers, which undoes this write. `split` keeps it. */
export function noteWriteToParameter(run: Run, target: Field, node: TS.Node): void {
  const { m, steps, timing, verdicts } = run;
  const isBaseline = timing.order !== m.world.context.options.order;
  if (!isBaseline || !run.isBlamable || timing.runsEarly(target) || !runsFieldsFirst(m.world.context, target.owner)) return;
  steps.note(`undone ${target.key}`, target.name, node, (occurrence) =>
    verdicts.faults.push({ kind: "lost-write", target, occurrence }),
  );
}

/** An initializer copies unknown keys onto the object, and the class's early fields that JavaScript sets later undo that. */
export function noteCopyByInitializer(run: Run, node: TS.Node): void {
  const { m, steps, timing, verdicts } = run;
  const owner = steps.current.field?.owner;
  if (!owner || timing.order === m.world.context.options.order || !run.isBlamable) return;
  const comesLater = (field: Field): boolean =>
    field.kind === "parameter" ? runsFieldsFirst(m.world.context, owner) : owner.heritage !== undefined && run.isWaiting(field);
  for (const target of owner.instance.fields) {
    if (!target.isEarly || target.isBare || isHidden(target) || timing.runsEarly(target) || !comesLater(target)) continue;
    steps.note(`copied ${target.key}`, target.name, node, (occurrence) =>
      verdicts.faults.push({ kind: "lost-copy", target, occurrence }),
    );
  }
}

/** A test whose only outcome is an exception is no idiom of working code. */
export function noteThrow(run: Run, statement: TS.Node): void {
  const { m, verdicts } = run;
  const sites = [statement];
  for (let call = m.callPath; call; call = call.parent) sites.push(call.site);
  verdicts.faults.forEach((fault, index) => {
    if (fault.kind !== "test" || fault.occurrence.step !== run.steps.current || !run.isBlamable) return;
    const test = m.ts.findAncestor(fault.occurrence.node, m.ts.isStatement)!;
    if (sites.some((site) => contains(test, site))) verdicts.faults[index] = { ...fault, kind: "unset" };
  });
}
