// The compiler's diagnostics for faults that we are certain to mend, or that we report ourselves.
import type * as TS from "typescript";
import type { Family } from "../analysis/family.ts";
import type { Occurrence } from "../analysis/steps.ts";
import type { Location } from "../api.ts";
import type { Context } from "../context.ts";
import type { ClassModel } from "../model/classes.ts";
import { hasModifier, nodesNearWord } from "../model/syntax.ts";
import { reportedFaults } from "./findings.ts";
import { CODES } from "./messages.ts";
import { findingOfFault } from "./of-faults.ts";
import { locate, locateMember } from "./paths.ts";

const USED_BEFORE_INITIALIZATION = 2729;
const ABSTRACT_IN_CONSTRUCTOR = 2715;
const OVERWRITES_BASE = 2612;

type Dropped = Location & { readonly code: number };

export function supersededIn(context: Context, family: Family): Dropped[] {
  const { facts, timing } = family;
  const all = (code: number, nodes: Iterable<TS.Node>): Dropped[] => [...nodes].map((node) => ({ ...locate(node), code }));
  const nodesOf = ({ occurrence }: { occurrence: Occurrence }): TS.Node[] => [occurrence.node, ...occurrence.written];
  const isOn = (code: number): boolean => context.options.severity?.[code] !== "off";
  const reported = reportedFaults(family)
    .filter(({ kind }) => kind !== "never-set")
    .map((fault) => ({ ...fault, finding: findingOfFault(context, family, fault) }))
    .filter(({ finding }) => isOn(finding.code));
  const ready = readyUses(context, family);
  const kept = timing.rewrites ? [...facts.erasingDeclarations.keys()].filter(({ owner }) => !facts.limits.has(owner)) : [];
  return [
    ...all(USED_BEFORE_INITIALIZATION, [
      ...judgedEdges(context, family, isOn).flatMap(nodesOf),
      ...facts.mendedReads,
      ...reported.flatMap(nodesOf),
      ...ready,
    ]),
    // A warning would let through what the compiler stops.
    ...all(ABSTRACT_IN_CONSTRUCTOR, [
      ...reported.filter(({ finding }) => finding.severity === "error").flatMap(nodesOf),
      ...ready,
    ]),
    ...kept.map((field) => ({ ...locateMember(field), code: OVERWRITES_BASE })),
  ];
}

/** The reads of a class's own fields, less those whose fault is neither mended nor, with its code turned off, reported. */
function judgedEdges(
  { options }: Context,
  { edges, facts, graphOf, timing }: Family,
  isOn: (code: number) => boolean,
): Family["edges"] {
  return edges.filter(({ reader, target }) => {
    const { owner } = reader;
    if (owner !== target.owner || facts.limits.has(owner)) return false;
    const { cycles, forbidden } = graphOf(reader.isStatic ? owner.statics : owner.instance);
    const isAmong = (list: Family["edges"] | typeof forbidden): boolean =>
      list.some((edge) => edge.reader === reader && edge.target === target);
    return (
      (isOn(CODES.cycle) || !cycles.some((cycle) => isAmong(cycle.edges))) &&
      (isOn(options.policy === "early-only" ? CODES.lateRead : CODES.forwardReference) || !isAmong(forbidden)) &&
      (isOn(CODES.assignedLater) || target.kind !== "parameter" || timing.rewrites)
    );
  });
}

/** A base's uses of abstract members that every subclass has ready, where no other subclass can exist. */
function readyUses(context: Context, { facts, unreadyUses, lineages }: Family): TS.Node[] {
  if (facts.limits.size > 0 || facts.readyUses.size === 0) return [];
  const open = new Set<TS.Node>();
  for (const [model, list] of lineages) {
    if (model.isAbstract && isOpenToOtherProjects(context, model))
      for (const { levels } of list) for (const level of levels) open.add(level.model.node);
  }
  const unready = new Set(unreadyUses);
  return [...facts.readyUses].filter(
    (node) => !unready.has(node) && !open.has(context.ts.findAncestor(node, context.ts.isClassLike)!),
  );
}

/** Its declaration file lets another project extend it, and that one may be compiled without fieldwise. */
function isOpenToOtherProjects({ ts, program }: Context, { node, file, name }: ClassModel): boolean {
  const { declaration, composite } = program.getCompilerOptions();
  if (!declaration && !composite) return false;
  if (!ts.isExternalModule(file) || node.parent !== file || hasModifier(node, ts.SyntaxKind.ExportKeyword)) return true;
  const isMention = (other: TS.Node): other is TS.Identifier => ts.isIdentifier(other) && other.text === name;
  return nodesNearWord(ts, file, name, isMention).some(
    ({ parent }) =>
      parent !== node &&
      !ts.isExpressionWithTypeArguments(parent) &&
      !ts.isTypeNode(parent) &&
      !ts.isPropertyAccessExpression(parent),
  );
}
