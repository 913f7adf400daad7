// The warnings that come of a class's decorators and of the framework that makes its objects.
import type * as TS from "typescript";
import type { ClassReport, Compiler, FieldNode, Finding } from "../api.ts";
import { createFinding } from "../diagnostics/finding.ts";
import { hop, locate, locateMember, pathText } from "../diagnostics/paths.ts";
import type { World } from "../interpreter/machine.ts";
import { nameOfMember, type ClassModel, type Field } from "../model/classes.ts";
import { hiddenByFields } from "./hidden.ts";
import { Outcomes } from "./outcomes.ts";
import { hopsAlong } from "./paths.ts";
import { isWorthTiming } from "./selection.ts";
import { calleeOf, labelOf } from "./syntax.ts";
import { timingFaultsOf, type TimingFault, type TimingInput } from "./timing.ts";

export class DecoratorFindings {
  private readonly input: TimingInput;

  constructor(world: World, reportOf: (model: ClassModel) => ClassReport) {
    const isMoved = ({ owner, node }: Field): boolean =>
      reportOf(owner).fields.some((field) => field.node === node && field.changes.includes("visible-to-base"));
    this.input = { world, isMoved, outcomes: new Outcomes(world) };
  }

  /** Each stands in the class itself. */
  of(model: ClassModel): Finding[] {
    const { world, outcomes } = this.input;
    const lineage = world.hierarchy.lineageOf(model.node);
    if (lineage.isBroken) return [];
    const sides = (["instance", "statics"] as const).filter((side) => isWorthTiming(world, lineage, side));
    const faults = sides.flatMap((side) => timingFaultsOf(this.input, lineage, side));
    return [...hiddenByFields(world, outcomes, lineage), ...faults.map((fault) => findingOf(world.context.ts, model, fault))];
  }
}

function findingOf(ts: Compiler, model: ClassModel, { kind, target, cause, place, node, callPath }: TimingFault): Finding {
  const source = ts.isDecorator(cause) ? labelOf(ts, cause) : `${cause.getText()}()`;
  const member = place && ts.isClassElement(place) && place.name ? place : undefined;
  const memberName = member && nameOfMember(ts, member.name!);
  const origin = memberName ?? (place === model.node ? model.name : `new ${model.name}()`);
  const subject = { target: target.node as FieldNode };
  if (kind === "no key") {
    const hops = [hop(cause, source, "'{label}' runs here.")];
    return createFinding(
      "hasNoKeyYet",
      locateMember(target),
      false,
      { source, target: target.name, path: pathText(origin, hops) },
      hops,
      subject,
    );
  }

  const hops = [...hopsAlong(callPath), hop(node, target.name, `'{label}' is ${kind === "erased" ? "written" : "read"} here.`)];
  if (kind !== "decorator" && kind !== "erased") {
    const reader = memberName ? `'${memberName}'` : `The constructor of '${model.name}'`;
    const blanks = { reader, source, target: target.name, path: pathText(origin, hops) };
    const related = [...hops, hop(cause, source, "'{label}' leaves it unset until then.")];
    const at = locate(member?.name ?? (callPath ? (place ?? node) : node));
    return createFinding(kind === "set later" ? "setByFramework" : "requiredSignal", at, false, blanks, related, subject);
  }

  const callee = calleeOf(ts, cause as TS.Decorator);
  const related = [hop(callee, source, "'{label}' runs here."), ...hops];
  const blanks = { reader: origin, source, target: target.name, path: pathText(origin, related) };
  if (kind === "erased") return createFinding("decoratorWriteErased", locateMember(target), false, blanks, related);
  if (!member || !ts.isPropertyDeclaration(member))
    return createFinding(
      member ? "decoratorBeforeFields" : "decoratorBeforeStatics",
      locate(callee),
      false,
      blanks,
      related,
      subject,
    );
  return target.isBare
    ? createFinding("decoratorReadsAssigned", locate(member.name), false, blanks, related, subject)
    : createFinding("decoratorReadsBelow", locate(member.name), false, blanks, related, { ...subject, reader: member });
}
