// 990012: under define semantics a field is an own property, which hides whatever the prototype has under its key.
import type * as TS from "typescript";
import { mustBeAssigned } from "../analysis/unset-reads.ts";
import type { Finding, Hop } from "../api.ts";
import { createFinding } from "../diagnostics/finding.ts";
import { hop, locateMember, pathText } from "../diagnostics/paths.ts";
import { findInBase } from "../interpreter/libraries/bases.ts";
import type { World } from "../interpreter/machine.ts";
import { execute } from "../interpreter/statements.ts";
import { SELF, optionsOf } from "../interpreter/values.ts";
import { implementationsOf, isAssignedByClass, type Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { contains, nodesNearWord, unwrap, walk } from "../model/syntax.ts";
import { DefinitionWatcher, type Installed, type Outcome } from "./definition.ts";
import { describedBaseOf, factOfDecorator, sourceOf } from "./facts.ts";
import type { Outcomes } from "./outcomes.ts";
import { hopsAlong } from "./paths.ts";
import { calleeOf, decoratorsOn, labelOf } from "./syntax.ts";

/** What a field hides, and who puts it there. */
interface Hidden {
  readonly source: string;
  readonly isAccessor: boolean;
  readonly hops: readonly Hop[];
  readonly takesAccessor?: boolean;
}

type Finder = (field: Field) => Hidden | undefined;

const PUTS = "'{label}' puts it on the prototype.";

export function hiddenByFields(world: World, outcomes: Outcomes, lineage: Lineage): Finding[] {
  const { ts } = world.context;
  const { model } = lineage;
  const fields = model.instance.fields.filter(({ kind, isPrivate }) => kind === "field" && !isPrivate);
  if (model.semantics === "assign" || fields.length === 0) return [];
  const finders = [
    byOwnDecorators(world, outcomes, lineage),
    byOtherDecorators(world, outcomes, lineage),
    byDescription(world, lineage),
    // What shapes such a class is long, and adds nothing to the description.
    ...(describedBaseOf(lineage) === "Sequelize" ? [] : byShapingCode(world, outcomes, lineage)),
    byBase(world, lineage),
  ];
  return fields.flatMap((field) => {
    let hidden: Hidden | undefined;
    for (const find of finders) hidden ??= find(field);
    // A field that is given a value is meant to stand over a method or a default.
    if (!hidden || (!hidden.isAccessor && (!field.isBare || isAssignedByClass(ts, field)))) return [];
    const { source, isAccessor, hops, takesAccessor } = hidden;
    const name = field.isBare ? "hidesUnlessDeclared" : takesAccessor ? "hidesUnlessAccessor" : "hidesUnlessAssigned";
    const thing = isAccessor ? "accessor" : "member";
    const blanks = {
      target: field.name,
      source,
      thing,
      path: pathText(model.name, [...hops, { ...hops[0]!, label: field.name }]),
    };
    const subject = {
      target: field.node as TS.PropertyDeclaration,
      modifier: name === "hidesUnlessAccessor" ? "accessor" : "declare",
    } as const;
    return createFinding(name, locateMember(field), false, blanks, hops, subject);
  });
}

/** A standard decorator of a field is not given the prototype. */
function byOwnDecorators(world: World, outcomes: Outcomes, lineage: Lineage): Finder {
  return (field) => installedFor(world, outcomes, lineage, field.node, field.key);
}

/** A base decorates the key where it only declares it, or a decorator of another member keeps its notes under the key. */
function byOtherDecorators(world: World, outcomes: Outcomes, lineage: Lineage): Finder {
  const { ts, usesLegacyDecorators } = world.context;
  return (field) => {
    const declarer = lineage.parent?.find("instance", field.key, ({ promised }) => promised.has(field.key));
    const inherited =
      declarer && installedFor(world, outcomes, declarer, declarer.model.instance.promised.get(field.key)!, field.key);
    if (inherited) return { ...inherited, takesAccessor: false };
    if (!usesLegacyDecorators || field.isDecorated || !mustBeAssigned(field) || isAssignedByClass(ts, field)) return undefined;
    for (const decorator of lineage.model.node.members.flatMap((member) => decoratorsOn(ts, member))) {
      const installed = outcomes.of(lineage, decorator).installed.get(field.key);
      if (installed) return hiddenBy(calleeOf(ts, decorator), labelOf(ts, decorator), installed);
    }
    return undefined;
  };
}

function installedFor(world: World, outcomes: Outcomes, lineage: Lineage, declaration: TS.Node, key: Key): Hidden | undefined {
  const { ts, usesLegacyDecorators } = world.context;
  for (const decorator of usesLegacyDecorators ? decoratorsOn(ts, declaration) : []) {
    const [callee, source] = [calleeOf(ts, decorator), labelOf(ts, decorator)];
    const fact = factOfDecorator(world, decorator);
    if (fact?.startsWith("makes")) {
      if (sourceOf(world, decorator).getText().includes("noAccessor")) continue;
      return { source, isAccessor: true, hops: [hop(callee, source, PUTS)], takesAccessor: fact !== "makes notifying accessor" };
    }
    const installed = outcomes.of(lineage, decorator).installed.get(key);
    if (installed) return hiddenBy(callee, source, installed);
  }
  return undefined;
}

/** Lit's `static properties`, and the attributes of a Sequelize model. */
function byDescription({ context: { ts } }: World, lineage: Lineage): Finder {
  const source = describedBaseOf(lineage);
  const { model } = lineage;
  const listed = new Map<string, TS.Node>();
  const list = (literal: TS.Expression | undefined): void => {
    const node = literal && unwrap(ts, literal);
    for (const property of node && ts.isObjectLiteralExpression(node) ? node.properties : []) {
      const { name } = property;
      if (name && !ts.isComputedPropertyName(name) && !property.getText().includes("noAccessor")) listed.set(name.text, name);
    }
  };
  if (source === "Lit") {
    const returned = model.statics.members.get("properties")?.getter?.body?.statements.find(ts.isReturnStatement);
    list(returned?.expression ?? model.statics.fieldByKey.get("properties")?.initializer);
  } else if (source === "Sequelize") {
    walk(ts, model.file, (node) => {
      if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression) || node.expression.name.text !== "init")
        return;
      const holder = node.expression.expression.getText();
      if (holder === model.name || (/^(this|super)$/.test(holder) && contains(model.node, node))) list(node.arguments[0]);
    });
  }
  return (field) => {
    // Timestamps, keys of associations and their methods are listed nowhere. A model has no other use for such a field.
    const isPromised = (field.node as TS.PropertyDeclaration).exclamationToken !== undefined || mustBeAssigned(field);
    const isPlaceholder = source === "Sequelize" && isPromised && !isAssignedByClass(ts, field);
    const isColumn =
      source === "Sequelize" &&
      decoratorsOn(ts, field.node).some((each) => /Column$|At$|^@(Has|Belongs)/.test(labelOf(ts, each)));
    const node = listed.get(field.key) ?? (isPlaceholder || isColumn ? model.heritage : undefined);
    return source && node && { source, isAccessor: true, hops: [hop(node, source, PUTS)], takesAccessor: source === "Lit" };
  };
}

/** Decorators of the class, its static blocks, and the statements below it that are given it. */
function byShapingCode(world: World, outcomes: Outcomes, lineage: Lineage): Finder[] {
  const { ts } = world.context;
  const { node, name, statics } = lineage.model;
  const run = (statement: TS.Statement): Outcome => {
    const watcher = new DefinitionWatcher(world, lineage);
    return watcher.define(() => execute(watcher.m, statement));
  };
  const isGivenClass = (statement: TS.Statement): boolean =>
    ts.isExpressionStatement(statement) &&
    (ts.isCallExpression(statement.expression) || ts.isBinaryExpression(statement.expression)) &&
    walk(ts, statement, (part) => {
      if (ts.isFunctionLike(part) || ts.isNewExpression(part)) return "skip";
      return ts.isIdentifier(part) ? part.text === name : part.kind === ts.SyntaxKind.ThisKeyword && contains(node, part);
    });
  const siblings = (ts.isClassDeclaration(node) && (node.parent as Partial<TS.Block>).statements) || [];
  // `City.init(…)`, in whatever function of the file, if that is a library's method.
  const callsLibrary = (part: TS.Node): part is TS.ExpressionStatement => {
    const call = ts.isExpressionStatement(part) && part.parent !== node.parent ? part.expression : undefined;
    const callee = call && ts.isCallExpression(call) ? call.expression : undefined;
    return (
      callee !== undefined &&
      ts.isPropertyAccessExpression(callee) &&
      callee.expression.getText() === name &&
      !lineage.memberOf(callee.name.text, "statics")
    );
  };
  const statements = [
    ...(lineage.foreign?.kind === "library" ? nodesNearWord(ts, lineage.model.file, `${name}.`, callsLibrary) : []),
    ...statics.fields.flatMap((field) => (ts.isClassStaticBlockDeclaration(field.node) ? field.node.body.statements : [])),
    ...siblings.filter(({ pos, end }) => pos >= node.end && lineage.model.file.text.slice(pos, end).includes(name)),
  ].filter(isGivenClass);

  const finder = (code: TS.Node, site: TS.Node, source: string, { installed, installsAnyKey }: Outcome): Finder => {
    const copied = installsAnyKey && membersNamedIn(world, lineage, code);
    return (field) => {
      const found = installed.get(field.key) ?? (copied?.has(field.key) ? { ...installsAnyKey!, isAccessor: false } : undefined);
      return found && hiddenBy(site, source, found);
    };
  };
  return [
    ...decoratorsOn(ts, node).map((each) => finder(each, calleeOf(ts, each), labelOf(ts, each), outcomes.of(lineage, each))),
    ...statements.map((statement) => {
      const { expression } = statement as TS.ExpressionStatement;
      const site = ts.isCallExpression(expression) ? expression.expression : (expression as TS.BinaryExpression).left;
      return finder(statement, site, site.getText() + (ts.isCallExpression(expression) ? "()" : ""), run(statement));
    }),
  ];
}

/** Code that copies unknown keys onto the prototype takes them from the classes and objects that it is given. */
function membersNamedIn({ context: { ts }, resolver, hierarchy }: World, lineage: Lineage, code: TS.Node): Set<string> {
  const keys = new Set<string>();
  walk(ts, code, (node) => {
    if (!ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node)) return;
    const [source, definition] = [hierarchy.classOf(node), resolver.definitionOf(node)];
    if (source && source !== lineage) for (const key of source.model.instance.members.keys()) keys.add(key);
    for (const { name } of ts.isObjectLiteralExpression(definition) ? definition.properties : [])
      if (name) keys.add(resolver.keyOfName(name));
  });
  return keys;
}

/** The compiler reports a field over an accessor that the types show, but not one over a method. */
function byBase(world: World, lineage: Lineage): Finder {
  const { parent, foreign, model } = lineage;
  return (field) => {
    const inherited = parent?.memberOf(field.key, "instance");
    if (inherited?.member.method) {
      const source = `'${inherited.home.model.name}'`;
      return {
        source,
        isAccessor: false,
        hops: [hop(implementationsOf(inherited.member)[0]!.name, inherited.home.model.name, PUTS)],
      };
    }
    const declared = foreign?.member(field.key);
    if (inherited || !foreign?.origin || !declared || declared === "accessor" || foreign.isOfPlatform(field.key))
      return undefined;
    const found = findInBase(new DefinitionWatcher(world, lineage).m, SELF, field.key);
    const isAccessor = found?.kind === "accessor" && found.set !== undefined;
    if (!found || (!isAccessor && !optionsOf(found).every(({ kind }) => kind === "closure"))) return undefined;
    return { source: `'${foreign.name}'`, isAccessor, hops: [hop(model.heritage ?? field.node, foreign.name, PUTS)] };
  };
}

function hiddenBy(site: TS.Node, source: string, { isAccessor, callPath }: Installed): Hidden {
  const hops = hopsAlong(callPath).filter(({ label }) => !source.endsWith(label));
  return { source, isAccessor, hops: [hop(site, source, PUTS), ...hops] };
}
