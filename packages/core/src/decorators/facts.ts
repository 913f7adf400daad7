// What frameworks do where reading them cannot show it, since it happens in a compiler, a container or a registry.
// conformance/frameworks tests each fact against the real thing.
import type * as TS from "typescript";
import type { World } from "../interpreter/machine.ts";
import { packageNameIn } from "../libraries/builds.ts";
import type { LibraryName } from "../libraries/imports.ts";
import type { Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import { soleReturn, unwrap } from "../model/syntax.ts";
import { decoratorsOn } from "./syntax.ts";

export type FrameworkFact =
  /** A decorator whose property is given its value once the object is made. */
  | "sets later"
  /** A decorator whose property `x` becomes an accessor of the prototype, with a setter that calls `xChanged()`. */
  | "makes notifying accessor"
  /** A decorator whose property becomes an accessor of the prototype, unless it says `accessor` already. */
  | "makes or wraps accessor"
  /** The same, but the accessor works out its own value. */
  | "makes or wraps getter"
  /** It makes a signal that throws if it is read before the framework has set it. */
  | "required signal"
  /** It makes the keys that the object has observable: all of them, or those that are listed or decorated. */
  | "observes all"
  | "observes listed"
  /** A decorator that changes nothing about construction. */
  | "marks";

type Facts = readonly (readonly [RegExp, FrameworkFact])[];

const LIT: Facts = [
  [/^(property|state)$/, "makes or wraps accessor"],
  [/^query/, "makes or wraps getter"],
  [/^customElement$/, "marks"],
];

/** By package. The first pattern that matches the export, with its members, counts. */
const FACTS: Readonly<Record<string, Facts>> = {
  "@angular/core": [
    [/^(Input|(View|Content)Child(ren)?)$/, "sets later"],
    [/^(input|model|viewChild|contentChild)\.required$/, "required signal"],
    [/^[A-Z]/, "marks"],
  ],
  "@nestjs/common": [[/^Inject$/, "sets later"]],
  inversify: [
    [/^(inject|multiInject)$/, "sets later"],
    [/^(injectable|named|tagged|optional|postConstruct|preDestroy)$/, "marks"],
  ],
  lit: LIT,
  "lit-element": LIT,
  "@lit/reactive-element": LIT,
  "@microsoft/fast-element": [
    [/^(attr|observable)$/, "makes notifying accessor"],
    [/^customElement$/, "marks"],
  ],
  mobx: [
    [/^makeAutoObservable$/, "observes all"],
    [/^makeObservable$/, "observes listed"],
  ],
};

export function factOf({ libraries }: World, callee: TS.Expression): FrameworkFact | undefined {
  const name = libraries.imports.nameOf(callee);
  return name && factsOfPackage(name)?.find(([pattern]) => pattern.test(name.path.join(".")))?.[1];
}

export function hasFacts({ libraries }: World, callee: TS.Expression): boolean {
  const name = libraries.imports.nameOf(callee);
  return name !== undefined && factsOfPackage(name) !== undefined;
}

function factsOfPackage({ specifier }: LibraryName): Facts | undefined {
  const home = packageNameIn(specifier);
  return home && Object.hasOwn(FACTS, home) ? FACTS[home] : undefined;
}

/** Whether a property with no initializer has no value until something assigns it. */
export function givesNoValue(fact: FrameworkFact | undefined): boolean {
  return fact === "sets later" || fact === "makes or wraps accessor" || fact === "makes notifying accessor";
}

export function becomesAccessor(world: World, { node }: Field): boolean {
  return decoratorsOn(world.context.ts, node).some((decorator) => factOfDecorator(world, decorator)?.startsWith("makes"));
}

export function factOfDecorator(world: World, decorator: TS.Decorator): FrameworkFact | undefined {
  const source = sourceOf(world, decorator);
  return factOf(world, world.context.ts.isCallExpression(source) ? source.expression : source);
}

/** The decorator's expression, or the library's call that a constant or a one-line factory of the program stands for. */
export function sourceOf({ context, resolver, libraries }: World, decorator: TS.Decorator): TS.Expression {
  const { ts } = context;
  const written = unwrap(ts, decorator.expression);
  const definition = ts.isCallExpression(written) ? written : resolver.definitionOf(written);
  if (!ts.isCallExpression(definition) || !context.isOwn(definition)) return written;
  const factory = resolver.functionOf(definition.expression);
  const result = factory && soleReturn(ts, factory);
  const made = result && unwrap(ts, result);
  return made && ts.isCallExpression(made) && libraries.imports.nameOf(made.expression) ? made : definition;
}

/** Bases that make accessors from a description of the class. They go by what they declare, as others often wrap them. */
export function describedBaseOf({ foreign }: Lineage): "Lit" | "Sequelize" | undefined {
  const declares = (...keys: string[]): boolean => foreign?.kind === "library" && keys.every((key) => foreign.member(key));
  if (declares("requestUpdate", "createRenderRoot")) return "Lit";
  return declares("getDataValue", "setDataValue") ? "Sequelize" : undefined;
}
