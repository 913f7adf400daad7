// Where things are, and the way from an initializer or constructor to what it reaches.
import type * as TS from "typescript";
import type { Occurrence, Step } from "../analysis/steps.ts";
import type { Hop, Location } from "../api.ts";
import type { VariableUse } from "../effects/effects.ts";
import type { CallPath } from "../interpreter/machine.ts";
import { implementationsOf, isField, type ClassModel, type Field, type Member } from "../model/classes.ts";
import { contains } from "../model/syntax.ts";
import { fill } from "./messages.ts";

/** A longer path loses its middle. */
const MAX_HOPS = 24;

export function locate(node: TS.Node): Location {
  const file = node.getSourceFile();
  const start = node.getStart(file);
  return { file, start, length: node.end - start };
}

export function locateMember(member: Field | Member): Location {
  if (!isField(member)) return locate(implementationsOf(member)[0]!.name);
  return member.kind === "block"
    ? { ...locate(member.node), length: "static".length }
    : locate((member.node as TS.PropertyDeclaration).name);
}

export function locateClass({ node }: ClassModel): Location {
  return node.name ? locate(node.name) : { ...locate(node), length: "class".length };
}

export function hopsOf({ callPath, node, name, step }: Occurrence, verb = "read"): Hop[] {
  const hops = [hop(node, name, `'{label}' is ${verb} here.`)];
  for (let call = callPath; call; call = call.parent)
    if (call.label !== undefined) hops.push(hop(call.site, qualifierOf(call, step) + call.label, "'{label}' runs here."));
  return hops.reverse();
}

export function hopsOfUse({ node, callPath, variable, kind }: VariableUse): Hop[] {
  const hops = [hop(node, variable.name, `'{label}' is ${kind === "read" ? "read" : "written"} here.`)];
  for (let call = callPath; call; call = call.parent)
    if (call.label !== undefined) hops.push(hop(call.site, call.label, "'{label}' runs here."));
  return hops.reverse();
}

/** The last place on the way to an occurrence that stands above the subclass's own code. */
export function placeInBase(
  { node, callPath, step }: Occurrence,
  subclass: ClassModel,
): { node: TS.Node; isDirect: boolean } | undefined {
  if (step.level.model === subclass && step.depth >= 0) return undefined;
  if (!contains(subclass.node, node)) return { node, isDirect: true };
  let place = node;
  for (let call = callPath; call; call = call.parent) if (call.callee && contains(subclass.node, call.callee)) place = call.site;
  return contains(subclass.node, place) ? undefined : { node: place, isDirect: false };
}

/** A base's initializer that goes wrong only through an override is reported in the base, so the path must name the subclass. */
function qualifierOf({ site, callee, isOnSubject }: CallPath, { field, level }: Step): string {
  if (
    (site.parent as TS.PropertyAccessExpression).name === site &&
    (site.parent as TS.PropertyAccessExpression).expression?.getText() === "super"
  )
    return "super.";
  const owner = callee?.parent as TS.ClassLikeDeclaration | undefined;
  const isInSubclass = field && isOnSubject && owner?.members && !level.levels.some(({ model }) => model.node === owner);
  return isInSubclass && owner.name ? `${owner.name.text}.` : "";
}

export function hop(node: TS.Node, label: string, message: string): Hop {
  return { ...locate(node), label: fill("{label}", { label }), message: fill(message, { label }) };
}

export function baseName({ step }: Occurrence): string {
  return step.depth < 0 ? step.level.foreign!.name : step.level.model.name;
}

/** The code in which an occurrence's path starts. */
export function originOf(occurrence: Occurrence): string {
  return occurrence.step.field?.name ?? `new ${baseName(occurrence)}()`;
}

export function pathText(origin: string, hops: readonly Hop[]): string {
  const labels = hops.map(({ label }) => label);
  if (labels.length > MAX_HOPS) labels.splice(MAX_HOPS / 2, labels.length - MAX_HOPS, `… ${labels.length - MAX_HOPS} more`);
  return [origin, ...labels].join(" → ");
}

export function shorten(hops: readonly Hop[]): readonly Hop[] {
  return hops.length > MAX_HOPS ? [...hops.slice(0, MAX_HOPS / 2), ...hops.slice(-MAX_HOPS / 2)] : hops;
}
