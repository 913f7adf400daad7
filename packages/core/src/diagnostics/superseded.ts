// The compiler's diagnostics for faults that we mend or report ourselves.
import type * as TS from "typescript";
import type { Family } from "../analysis/family.ts";
import type { Location } from "../api.ts";
import type { Context } from "../context.ts";
import { locate, locateMember } from "./paths.ts";

const USED_BEFORE_INITIALIZATION = 2729;
const ABSTRACT_IN_CONSTRUCTOR = 2715;
const OVERWRITES_BASE = 2612;

export function supersededIn({ options }: Context, { facts, faults, edges }: Family): (Location & { readonly code: number })[] {
  const all = (code: number, nodes: Iterable<TS.Node>): (Location & { code: number })[] =>
    [...nodes].map((node) => ({ ...locate(node), code }));
  const ownEdges = edges.filter(({ reader, target }) => reader.owner === target.owner && !facts.limits.has(reader.owner));
  const reported = faults.flatMap(({ occurrence }) => [occurrence.node, ...occurrence.written]);
  const served = facts.limits.size === 0 ? facts.readyUses : [];
  const kept =
    options.order === "split" ? [...facts.erasingDeclarations.keys()].filter(({ owner }) => !facts.limits.has(owner)) : [];
  return [
    ...all(USED_BEFORE_INITIALIZATION, [
      ...ownEdges.flatMap(({ occurrence }) => [occurrence.node, ...occurrence.written]),
      ...facts.mendedReads,
      ...reported,
      ...served,
    ]),
    ...all(ABSTRACT_IN_CONSTRUCTOR, [...reported, ...served]),
    ...kept.map((field) => ({ ...locateMember(field), code: OVERWRITES_BASE })),
  ];
}
