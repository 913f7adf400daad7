// Diagnostics for what one initializer needs of another field of its class.
import type { Edge } from "../analysis/facts.ts";
import type { Family } from "../analysis/family.ts";
import { isError } from "../analysis/graph.ts";
import type { Cycle } from "../analysis/order.ts";
import type { Compiler, FieldNode } from "../api.ts";
import type { Context } from "../context.ts";
import { isEquality } from "../interpreter/conditions.ts";
import { runsFieldsFirst, type Side } from "../model/classes.ts";
import { withWrappers } from "../model/syntax.ts";
import type { Options } from "../options.ts";
import { withCondition } from "./conditions.ts";
import { createFinding, whyLate, type MessageName, type TracedFinding } from "./finding.ts";
import { hopsOf, locateMember, pathText } from "./paths.ts";

/** `blocker` says why the class's initializers cannot wait for its parameter properties, if they cannot. */
export function findingsOfGraph(context: Context, family: Family, side: Side, blocker: string | undefined): TracedFinding[] {
  const { cycles, forbidden, edges } = family.graphOf(side);
  const { ts, options } = context;
  const isNative = options.order === "native";
  const findings = cycles.map((cycle) => {
    const { occurrence } = cycle.path.find((edge) => edge.occurrence.condition) ?? cycle.path[0]!;
    return withCondition(ts, ofCycle(ts, cycle), occurrence);
  });
  for (const edge of forbidden) {
    findings.push(withCondition(ts, ofEdge(messageFor(options, family, edge), edge, whyLate(edge.target)), edge.occurrence));
  }
  for (const edge of edges) {
    const { reader, target } = edge;
    if (target.kind !== "parameter" || target.owner !== reader.owner) continue;
    if (isNative && runsFieldsFirst(context, target.owner)) findings.push(ofEdge("parameterUnderNative", edge, ""));
    else if (blocker) findings.push(ofEdge("parameterOutOfReach", edge, blocker));
  }
  return findings;
}

function messageFor(
  { order, policy }: Options,
  { timing, facts }: Family,
  { target, occurrence, findsDefault }: Edge,
): MessageName {
  if (policy === "early-only") return "lateRead";
  if (occurrence.name !== target.name) return "forwardToAssignment";
  const isSetAlready = timing.runsBeforeSuper(target);
  if (findsDefault)
    return facts.touches.some((touch) => touch.target === target && touch.kind === "read")
      ? "forwardToRedeclared"
      : "forwardToDefault";
  if (order === "native") return "forwardUnderNative";
  return isSetAlready ? "forwardToEarly" : "forward";
}

function ofEdge(name: MessageName, edge: Edge, cause: string): TracedFinding {
  const { reader, target, verb, occurrence } = edge;
  const hops = hopsOfEdge(edge);
  const place = reader.isStatic ? "on first use, in a getter" : "in the constructor";
  const blanks = {
    reader: reader.name,
    target: target.name,
    field: occurrence.name,
    reads: verb,
    cause,
    place,
    path: pathText(reader.name, hops),
  };
  return createFinding(
    name,
    locateMember(reader),
    isError(occurrence) && !name.match(/^forwardTo(Default|Redeclared)$/),
    blanks,
    hops,
    {
      reader: reader.node,
      target: target.node as FieldNode,
    },
  );
}

function ofCycle(ts: Compiler, { path }: Cycle): TracedFinding {
  const { reader } = path[0]!;
  const hops = path.flatMap(hopsOfEdge);
  const blanks = { reader: reader.name, path: pathText(reader.name, hops) };
  if (path.length === 1 && isSentinel(ts, path[0]!))
    return createFinding("sentinel", locateMember(reader), false, blanks, hops, { reader: reader.node });
  return createFinding(
    "cycle",
    locateMember(reader),
    path.every(({ occurrence, findsDefault }) => isError(occurrence) && !findsDefault) &&
      !(path.length === 1 && isSpread(ts, path[0]!)),
    blanks,
    hops,
    { reader: reader.node },
  );
}

/** `static nil = new Node()`, whose constructor says `this.next = Node.nil`: an idiom that works if nobody follows nil's link. */
function isSentinel(ts: Compiler, { reader, occurrence: { node, callPath } }: Edge): boolean {
  const read = withWrappers(ts, node.parent);
  const { parent } = read;
  if (ts.isBinaryExpression(parent) && isEquality(ts, parent.operatorToken.kind))
    return reader.isStatic && callPath !== undefined;
  const isStored = ts.isBinaryExpression(parent)
    ? parent.right === read && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
    : (ts.isPropertyDeclaration(parent) || ts.isParameter(parent)) && parent.initializer === read;
  return reader.isStatic && isStored && callPath?.callee !== undefined && ts.isClassLike(callPath.callee);
}

/** `{ ...this.state, count: 0 }`, in a method that also makes the first state, copies nothing and does no harm. */
function isSpread(ts: Compiler, { occurrence: { node, written } }: Edge): boolean {
  return written.length === 0 && ts.isSpreadAssignment(withWrappers(ts, node.parent).parent);
}

/** A field without an initializer leads on to the initializer or block that assigns it. */
export function hopsOfEdge({ occurrence, target, verb }: Edge): ReturnType<typeof hopsOf> {
  const hops = hopsOf(occurrence, verb === "reads" ? "read" : "written");
  return occurrence.name === target.name
    ? hops
    : [...hops, { ...hops.at(-1)!, ...locateMember(target), label: target.name, message: "It is assigned while this runs." }];
}
