// Runs the code that shapes a class as it is defined: its decorators, and statements that are given the class. The
// watched object stands for the prototype meanwhile, so that what is put on it comes to the watcher.
import type * as TS from "typescript";
import { createActivation } from "../interpreter/activation.ts";
import { callValue } from "../interpreter/calls.ts";
import { evaluate, evaluateList } from "../interpreter/expressions.ts";
import { invoke } from "../interpreter/invoke.ts";
import { attempt } from "../interpreter/libraries/attempts.ts";
import { runLibrary } from "../interpreter/libraries/entry.ts";
import { LIBRARY_WORK } from "../interpreter/libraries/following.ts";
import { Machine, type CallPath, type World } from "../interpreter/machine.ts";
import { settle } from "../interpreter/names.ts";
import { memberClosure, readProperty, store } from "../interpreter/properties.ts";
import {
  SELF,
  TRUTHY,
  UNDEFINED,
  UNKNOWN,
  constant,
  listOf,
  optionsOf,
  type List,
  type Obj,
  type Value,
} from "../interpreter/values.ts";
import type { Access, Watcher } from "../interpreter/watcher.ts";
import { parseLibraryFile } from "../libraries/parse.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { hasModifier } from "../model/syntax.ts";
import { sourceOf } from "./facts.ts";
import { calleeOf } from "./syntax.ts";

/** Something that is put on the prototype. */
export interface Installed {
  readonly isAccessor: boolean;
  readonly setter?: Value;
  readonly node: TS.Node;
  readonly callPath: CallPath | undefined;
}

export interface Outcome {
  readonly installed: Map<Key, Installed>;
  /** What is put on the prototype under keys that only the run decides. */
  installsAnyKey?: Installed;
  /** Some of the code could not be followed, or the prototype went to code that could not. */
  isUnsure: boolean;
  /** What a standard decorator returns to give a field its first value. */
  initializer?: Value;
  /** What it gives to `addInitializer`. */
  readonly added: Value[];
}

/** The language's own function, which hands its argument to the watcher as a write. */
const ADD_INITIALIZER = `function addInitializer(initializer) { this["\\0added"] = initializer; }`;
/** Unknown code by these names keeps the prototype as a key or a value, and does nothing to it. */
const ONLY_KEEPS = /^(\w+Metadata(Keys)?|get|has|set|add|push|log)$/;
/** The body of an arrow function whose result is unknown to the interpreter, but is `undefined`. */
const GIVES_NOTHING = /^(void\b|Reflect\.defineMetadata\()/;

export class DefinitionWatcher implements Watcher {
  readonly subject: Obj;
  readonly m: Machine;
  protected readonly lineage: Lineage;
  protected readonly classObject: Obj;
  /** Set while defining code runs. */
  protected outcome: Outcome | undefined;

  constructor(world: World, lineage: Lineage, side: "instance" | "statics" = "instance") {
    this.lineage = lineage;
    this.classObject = { kind: "object", origin: undefined, lineage, isClass: true, tracked: true };
    this.subject = side === "instance" ? SELF : this.classObject;
    this.m = new Machine(world, this, lineage);
    this.m.standing.set(lineage, this.classObject);
    if (side === "instance") store(this.m, this.classObject, "prototype", SELF);
  }

  /** A decorator's factory is given nothing that leads to the class. */
  get caresFor(): Watcher["caresFor"] {
    return this.outcome && ((file) => this.m.world.context.isOwn(file));
  }

  /** Runs code of the class's own file, with the class as `this`. */
  define(code: () => void): Outcome {
    const { m } = this;
    const { activation, callPath } = m;
    const outcome: Outcome = (this.outcome = { installed: new Map(), added: [], isUnsure: false });
    const start = m.flow.open();
    m.activation = createActivation({ value: this.classObject, isBound: true }, undefined);
    m.callPath = undefined;
    outcome.isUnsure = !attempt(m, LIBRARY_WORK, () => (code(), UNKNOWN), true) || m.flow.isDead || outcome.isUnsure;
    if (m.flow.isDead) m.flow.restart(start);
    Object.assign(m, { activation, callPath });
    this.outcome = undefined;
    return outcome;
  }

  /** Applies a decorator to the class or the member that it stands on. */
  apply(decorator: TS.Decorator): Outcome {
    const { m } = this;
    const { ts } = m;
    const target = decorator.parent as TS.ClassLikeDeclaration | TS.ClassElement;
    return this.define(() => {
      const outcome = this.outcome!;
      const result = this.call(decorator, this.argumentsFor(target));
      if (!result) outcome.isUnsure = true;
      if (!result || result.kind === "constant" || !ts.isPropertyDeclaration(target)) return;
      const part = (key: Key): Value => readProperty(m, result, key, { node: decorator, use: "value" });
      if (!m.world.context.usesLegacyDecorators)
        outcome.initializer = hasModifier(target, ts.SyntaxKind.AccessorKeyword) ? part("init") : result;
      else if ([part("get"), part("set")].some(isFunction))
        this.definesAccessor(m.world.resolver.keyOfName(target.name), calleeOf(ts, decorator), part("set"));
      else outcome.isUnsure = true;
    });
  }

  /** Undefined if the decorator's code cannot be read. */
  protected call(decorator: TS.Decorator, args: List): Value | undefined {
    const { m } = this;
    const { ts } = m;
    const { imports } = m.world.libraries;
    const site = calleeOf(ts, decorator);
    const source = sourceOf(m.world, decorator);
    if (imports.nameOf(source)) return runLibrary(m, source, args, site);
    const callee =
      ts.isCallExpression(source) && imports.nameOf(source.expression)
        ? runLibrary(m, source.expression, evaluateList(m, source.arguments), site)
        : settle(m, evaluate(m, source));
    if (callee?.kind !== "closure") return undefined;
    // The decorator is the first hop of the path already.
    const result = invoke(m, { ...callee, label: "" }, UNDEFINED, args, site, "value");
    return GIVES_NOTHING.test(callee.node.body!.getText()) ? UNDEFINED : result;
  }

  protected argumentsFor(target: TS.ClassLikeDeclaration | TS.ClassElement): List {
    const { m, classObject, lineage } = this;
    const { ts } = m;
    const { SyntaxKind } = ts;
    const isClass = ts.isClassLike(target);
    const isStatic = hasModifier(target, SyntaxKind.StaticKeyword);
    const isField = ts.isPropertyDeclaration(target) && !hasModifier(target, SyntaxKind.AccessorKeyword);
    const name = constant(isClass ? lineage.model.name : m.world.resolver.keyOfName(target.name!));
    if (m.world.context.usesLegacyDecorators)
      return isClass ? listOf(classObject) : listOf(isStatic ? classObject : SELF, name, isField ? UNDEFINED : TRUTHY);

    const kinds: Partial<Record<TS.SyntaxKind, string>> = {
      [SyntaxKind.MethodDeclaration]: "method",
      [SyntaxKind.GetAccessor]: "getter",
      [SyntaxKind.SetAccessor]: "setter",
      [SyntaxKind.PropertyDeclaration]: isField ? "field" : "accessor",
    };
    const node = parseLibraryFile(ts, "add-initializer.js", ADD_INITIALIZER)!.statements[0] as TS.FunctionDeclaration;
    const parts: Record<string, Value> = {
      kind: constant(kinds[target.kind] ?? "class"),
      name,
      static: constant(isStatic),
      private: constant(!isClass && ts.isPrivateIdentifier(target.name!)),
      access: TRUTHY,
      metadata: TRUTHY,
      addInitializer: {
        kind: "closure",
        node,
        scope: undefined,
        receiver: { value: this.subject, isBound: true },
        tracked: true,
      },
    };
    const context: Obj = { kind: "object", origin: undefined, tracked: true };
    for (const [key, value] of Object.entries(parts)) store(m, context, key, value);
    const method = ts.isMethodDeclaration(target) || ts.isAccessor(target) ? target : undefined;
    const value = method && memberClosure(m, method, { lineage, side: isStatic ? "statics" : "instance" });
    return listOf(isClass ? classObject : (value ?? (isField ? UNDEFINED : TRUTHY)), context);
  }

  /** Calls what a decorator has left to run on the object. */
  protected callOnSubject(code: Value, args: List, site: TS.Node): void {
    for (const option of optionsOf(code)) {
      const callee = option.kind === "closure" && !option.home ? { ...option, label: "" } : option;
      this.m.flow.sometimes(() => callValue(this.m, callee, this.subject, args, site));
    }
  }

  read(key: Key, access: Access): Value | undefined;
  read(): undefined {
    return undefined;
  }

  write(key: Key, node: TS.Node, value: Value): boolean {
    if (key === "\0added") this.outcome?.added.push(value);
    else if (!this.outcome?.installed.get(key)?.isAccessor) this.install(key, node, false);
    return true;
  }

  writeAny(node: TS.Node): void {
    this.install(undefined, node, false);
  }

  definesAccessor(key: Key | undefined, node: TS.Node, setter: Value | undefined): void {
    this.install(key, node, true, setter);
  }

  passedToUnknownCode(site: TS.Node): void {
    if (this.outcome && !ONLY_KEEPS.test(site.getText())) this.outcome.isUnsure = true;
  }

  readAny(): void {}

  assumeSet(key: Key): void;
  assumeSet(): void {}

  mindsPossibleCode(): boolean {
    return false;
  }

  private install(key: Key | undefined, node: TS.Node, isAccessor: boolean, setter?: Value): void {
    const { m, outcome } = this;
    if (!outcome) return;
    const installed = { isAccessor, setter, node: m.siteOf(node), callPath: m.callPath };
    if (m.flow.reach !== "live") outcome.isUnsure = true;
    else if (key === undefined) outcome.installsAnyKey ??= installed;
    else outcome.installed.set(key, installed);
  }
}

function isFunction(value: Value): boolean {
  return optionsOf(value).some(({ kind }) => kind === "closure");
}
