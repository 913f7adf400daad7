// The published JSON form. Add keys freely; never rename or remove one.
import type * as TS from "typescript";
import { describeDifference, type Difference, type FieldReport, type Hop } from "@fieldwise/core";
import { JSON_VERSION, placeAsJson } from "../problems/as-json.ts";
import { placeOf } from "../problems/problem.ts";
import { countsOf, type Changed } from "./changes.ts";
import { placeOfDeclaration } from "./places.ts";
import type { Explained } from "./select.ts";
import type { UnresolvedModule } from "./unresolved.ts";

export function classesAsJson(classes: readonly Explained[]): object {
  return { version: JSON_VERSION, classes: classes.map(classAsJson) };
}

export function changesAsJson(changed: readonly Changed[], total: number, unresolved: readonly UnresolvedModule[]): object {
  return {
    version: JSON_VERSION,
    classes: changed.map((one) => ({ ...classAsJson(one), differences: one.differences.map(differenceAsJson) })),
    counts: { total, ...countsOf(changed) },
    unresolvedBases: unresolved,
  };
}

function differenceAsJson({ kind, cause, name, at, path, origin }: Difference): object {
  return {
    kind,
    cause,
    message: describeDifference(cause),
    name,
    location: placeAsJson(placeOf(at)),
    path: path.map(hopAsJson),
    origin: placeAsJson(origin && placeOf(origin)),
  };
}

function classAsJson({ report, options }: Explained): object {
  return {
    name: report.name,
    location: locationOf(report.node),
    order: options.order,
    policy: options.policy,
    bases: report.bases.map(({ name, node, isRead, unread }) => ({ name, location: locationOf(node), read: isRead, unread })),
    rewritten: report.rewritten,
    fields: report.fields.map(fieldAsJson),
    timeline: report.timeline().map(({ kind, className, field }) => ({ kind, class: className, field: field?.name ?? null })),
    staticTimeline: report.staticTimeline().map(({ name }) => name),
  };
}

function fieldAsJson({ name, node, isStatic, group, reason, changes, dependencies, reachedBy }: FieldReport): object {
  return {
    name,
    location: locationOf(node),
    static: isStatic,
    group,
    reason,
    changes,
    dependencies: dependencies.map((dependency) => ({
      name: dependency.name,
      location: locationOf(dependency.field),
      path: dependency.path.map(hopAsJson),
    })),
    reachedBy: reachedBy?.map(hopAsJson) ?? null,
  };
}

function hopAsJson(hop: Hop): object {
  return { label: hop.label, location: placeAsJson(placeOf(hop)) };
}

function locationOf(node: TS.NamedDeclaration | undefined): object | null {
  return placeAsJson(node && placeOfDeclaration(node));
}
