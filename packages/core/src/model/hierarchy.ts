// Who extends whom, across files and through mixins.
import type * as TS from "typescript";
import type { Compiler } from "../api.ts";
import { cached, type Context } from "../context.ts";
import type { Imports } from "../libraries/imports.ts";
import { heritageOf, modelClass, type ClassModel } from "./classes.ts";
import { describeForeign, type ForeignBase, type Origin } from "./foreign.ts";
import { Lineage } from "./lineage.ts";
import type { Resolver } from "./resolver.ts";
import { contains, nodesNearWord, soleReturn, unwrap, walk, withWrappers } from "./syntax.ts";

type Base = Lineage | ForeignBase;
/** The arguments of the mixin calls that are being followed. */
type Bindings = ReadonlyMap<TS.Node, () => Base | undefined>;

const NO_BINDINGS: Bindings = new Map();
/** A mixin that calls itself has no fixed base. */
const MAX_MIXIN_NESTING = 200;

// An editor or a watcher keeps unchanged files from one program to the next.
const classesByFile = new WeakMap<TS.SourceFile, readonly TS.ClassLikeDeclaration[]>();

export class Hierarchy {
  private readonly context: Context;
  private readonly resolver: Resolver;
  private readonly imports: Imports;
  private readonly models = new Map<TS.Node, ClassModel>();
  private readonly lineages = new Map<ClassModel, Map<Base | undefined, Lineage>>();
  private readonly declared = new Map<TS.Node, Lineage>();
  private readonly foreigners = new Map<string, ForeignBase>();
  private readonly resolving = new Set<TS.Node>();
  private readonly circular = new Set<TS.Node>();
  private heirs: Map<TS.Node, (TS.ClassLikeDeclaration | TS.CallExpression)[]> | undefined;
  private methods: ReadonlyMap<string, readonly TS.MethodDeclaration[]> | undefined;
  private readonly mixinNames = new Set<string>();
  private readonly appliedMixins = new Set<TS.Node>();
  private mixinNesting = 0;

  constructor(context: Context, resolver: Resolver, imports: Imports) {
    this.imports = imports;
    this.context = context;
    this.resolver = resolver;
  }

  classesIn(file: TS.SourceFile): TS.ClassLikeDeclaration[] {
    const { ts } = this.context;
    if (!this.context.isOwn(file)) return [];
    // Binding sets the nodes' parents.
    void this.resolver.checker;
    return cached(classesByFile, file, () => nodesNearWord(ts, file, "class", ts.isClassLike)).filter((node) =>
      this.context.isOwn(node),
    );
  }

  modelOf(node: TS.ClassLikeDeclaration): ClassModel {
    return cached(this.models, node, () => modelClass(this.context, this.resolver, node));
  }

  /** The class as it is declared: a mixin's base is then known only by its type. */
  lineageOf(node: TS.ClassLikeDeclaration): Lineage {
    // Going down from the topmost base keeps a deep hierarchy off the stack.
    const chain = new Set<TS.ClassLikeDeclaration>();
    for (
      let next: TS.ClassLikeDeclaration | undefined = node;
      next && !this.declared.has(next) && !chain.has(next);
      next = this.namedBase(next)
    ) {
      chain.add(next);
    }
    for (const link of [...chain].reverse()) this.link(link, NO_BINDINGS);
    return this.declared.get(node)!;
  }

  /** The class of the program that an expression yields. */
  classOf(expression: TS.Expression): Lineage | undefined {
    const base = this.resolve(expression, NO_BINDINGS, false);
    return base instanceof Lineage ? base : undefined;
  }

  /** Every lineage that shares a class with this one, directly or not, bases first. */
  familyOf(node: TS.ClassLikeDeclaration): Lineage[] {
    const heirs = (this.heirs ??= this.indexHeirs());
    const classes = new Set([node]);
    const meet = (lineage: Lineage | undefined): void => {
      for (let level = lineage; level; level = level.parent) {
        if (classes.has(level.model.node) && level === this.declared.get(level.model.node) && level !== lineage) break;
        classes.add(level.model.node);
      }
    };
    for (const member of classes) {
      meet(this.lineageOf(member));
      for (const heir of heirs.get(member) ?? [])
        meet(this.context.ts.isClassLike(heir) ? this.lineageOf(heir) : this.classOf(heir));
    }
    const family = [...classes].flatMap((member) => {
      const all = [...this.lineages.get(this.modelOf(member))!.values()];
      const declared = this.declared.get(member)!;
      return all.length > 1 && declared.children.length === 0 && this.isAlwaysApplied(member)
        ? all.filter((lineage) => lineage !== declared)
        : all;
    });
    // The order may not depend on which file was asked about first.
    const place = ({ model }: Lineage): string => model.file.fileName;
    return family.sort(
      (a, b) => a.depth - b.depth || (place(a) < place(b) ? -1 : place(a) > place(b) ? 1 : a.model.node.pos - b.model.node.pos),
    );
  }

  /** The mixin that makes this class is private to its module, which only ever calls it on classes that we know. */
  private isAlwaysApplied(node: TS.ClassLikeDeclaration): boolean {
    const { ts } = this.context;
    const file = node.getSourceFile();
    const name = enclosingFunctionName(ts, node);
    const isMention = (other: TS.Node): other is TS.Identifier => ts.isIdentifier(other) && other.text === name;
    return (
      name !== undefined &&
      ts.isExternalModule(file) &&
      nodesNearWord(ts, file, name, isMention).every((mention) => {
        const { parent } = mention;
        if (ts.isCallExpression(parent)) return parent.expression === mention && this.classOf(parent)?.parent !== undefined;
        return (
          (ts.isFunctionDeclaration(parent) || ts.isVariableDeclaration(parent)) &&
          parent.name === mention &&
          !(ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export)
        );
      })
    );
  }

  hasSubclass(node: TS.ClassLikeDeclaration): boolean {
    return (this.heirs ??= this.indexHeirs()).has(node);
  }

  /** Whether a function is a mixin, calls one or declares a class. It may belong to an earlier version of the program. */
  isShapedBy(fn: TS.FunctionLikeDeclaration): boolean {
    const { ts } = this.context;
    this.heirs ??= this.indexHeirs();
    const shapes = (node: TS.Node): boolean =>
      ts.isClassLike(node) || (ts.isCallExpression(node) && this.mixinNames.has(lastName(ts, node.expression) ?? ""));
    return this.appliedMixins.has(fn) || walk(ts, fn, shapes);
  }

  /** The methods of that name, in all classes of the program. */
  methodsNamed(name: string): readonly TS.MethodDeclaration[] {
    const { ts, program } = this.context;
    if (!this.methods) {
      const methods = new Map<string, TS.MethodDeclaration[]>();
      for (const member of program
        .getSourceFiles()
        .flatMap((file) => this.classesIn(file))
        .flatMap(({ members }) => [...members])) {
        if (ts.isMethodDeclaration(member) && ts.isMemberName(member.name))
          cached(methods, member.name.text, () => []).push(member);
      }
      this.methods = methods;
    }
    return this.methods.get(name) ?? [];
  }

  /** For each class, the classes and mixin calls that build on it. Most need no model for this. */
  private indexHeirs(): Map<TS.Node, (TS.ClassLikeDeclaration | TS.CallExpression)[]> {
    const { ts, program, settings } = this.context;
    const heirs = new Map<TS.Node, (TS.ClassLikeDeclaration | TS.CallExpression)[]>();
    const files = program.getSourceFiles().filter((file) => this.context.isOwn(file));
    const { mixinNames } = this;
    const register = (heir: TS.ClassLikeDeclaration | TS.CallExpression, lineage: Lineage | undefined): void => {
      for (const { model } of lineage?.upwards() ?? []) cached(heirs, model.node as TS.Node, () => []).push(heir);
    };
    for (const node of files.flatMap((file) => this.classesIn(file))) {
      const heritage = heritageOf(ts, node);
      if (!heritage) continue;
      settings.checkCancelled?.();
      const base = this.namedBase(node);
      if (base) cached(heirs, base as TS.Node, () => []).push(node);
      else register(node, this.classOf(heritage));
      const mixin = base ? undefined : enclosingFunctionName(ts, node);
      if (mixin) mixinNames.add(mixin);
    }
    for (const name of mixinNames) {
      const callsMixin = (node: TS.Node): node is TS.CallExpression =>
        ts.isCallExpression(node) && lastName(ts, node.expression) === name;
      for (const call of files.flatMap((file) => nodesNearWord(ts, file, name, callsMixin))) {
        const lineage = this.classOf(call);
        register(call, lineage);
        // A function that applies a mixin to its own parameter is a mixin too.
        const outer = lineage?.foreign && enclosingFunctionName(ts, call);
        if (outer) mixinNames.add(outer);
      }
    }
    return heirs;
  }

  private namedBase(node: TS.ClassLikeDeclaration): TS.ClassLikeDeclaration | undefined {
    const { ts } = this.context;
    const heritage = heritageOf(ts, node);
    const base = heritage && this.resolver.definitionOf(heritage);
    return base && ts.isClassLike(base) && this.context.isOwn(base) ? base : undefined;
  }

  private link(node: TS.ClassLikeDeclaration, bindings: Bindings): Lineage | undefined {
    const isApplied = [...bindings.keys()].some((parameter) => contains(parameter.parent, node));
    if (!isApplied && this.declared.has(node)) return this.declared.get(node);
    if (!isApplied && this.resolving.has(node)) {
      for (const open of this.resolving) this.circular.add(open);
      return undefined;
    }
    const model = this.modelOf(node);
    if (!isApplied) this.resolving.add(node);
    let base: Base | undefined;
    try {
      base = model.heritage && this.resolve(model.heritage, isApplied ? bindings : NO_BINDINGS, true);
    } finally {
      if (!isApplied) this.resolving.delete(node);
    }
    const lineage = cached(
      cached(this.lineages, model, () => new Map()),
      base,
      () => new Lineage(model, base),
    );
    lineage.isBroken ||= this.circular.has(node);
    if (!isApplied) this.declared.set(node, lineage);
    return lineage;
  }

  private resolve(expression: TS.Expression, bindings: Bindings, describe: boolean): Base | undefined {
    const { ts } = this.context;
    const definition = this.resolver.definitionOf(expression);
    if (ts.isClassLike(definition) && this.context.isOwn(definition)) return this.link(definition, bindings);
    const known =
      bindings.get(definition)?.() ?? (ts.isCallExpression(definition) ? this.applyMixin(definition, bindings) : undefined);
    if (known || !describe) return known;
    // A cast hides nothing that the declaration shows.
    const named = this.resolver.declarationOf(expression) ? this.lastAlias(expression) : expression;
    // A library's mixin makes another base of each class that it is given.
    const given =
      ts.isCallExpression(definition) && this.mixinNesting < MAX_MIXIN_NESTING ? this.basesIn(definition, bindings) : [];
    return cached(this.foreigners, [definition, ...given].map((part) => part && this.resolver.idOf(part)).join(), () =>
      describeForeign(this.context, this.resolver, named, this.originOf(expression, definition, given)),
    );
  }

  /** The arguments of a call that are classes from outside the program. */
  private basesIn(call: TS.CallExpression, bindings: Bindings): (ForeignBase | undefined)[] {
    const { ts } = this.context;
    if (!this.imports.nameOf(call.expression)) return [];
    this.mixinNesting++;
    try {
      return call.arguments.map((argument) => {
        const node = unwrap(ts, argument);
        const mayBeClass = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isCallExpression(node);
        const base = mayBeClass ? this.resolve(argument, bindings, true) : undefined;
        return base instanceof Lineage ? undefined : base;
      });
    } finally {
      this.mixinNesting--;
    }
  }

  private originOf(
    expression: TS.Expression,
    definition: TS.Node,
    given: readonly (ForeignBase | undefined)[],
  ): Origin | undefined {
    const name = this.imports.nameOf(expression);
    if (name) return { kind: "import", name };
    const mixin = this.context.ts.isCallExpression(definition) && this.imports.nameOf(definition.expression);
    if (!mixin) return undefined;
    return {
      kind: "call",
      node: definition,
      callee: { kind: "import", name: mixin },
      arguments: given.map((base) => base?.origin),
    };
  }

  /** In `const A = B as any`, it is `B` that says what the base declares. */
  private lastAlias(expression: TS.Expression): TS.Expression {
    const { ts } = this.context;
    const seen = new Set<TS.Expression>();
    let name = unwrap(ts, expression);
    while (!seen.has(name)) {
      seen.add(name);
      const value = this.resolver.fixedValueOf(this.resolver.declarationOf(name)!);
      if (value && this.resolver.declarationOf(value)) name = unwrap(ts, value);
    }
    return name;
  }

  private applyMixin(call: TS.CallExpression, outer: Bindings): Base | undefined {
    const mixin = this.resolver.functionOf(call.expression);
    if (mixin) this.appliedMixins.add(mixin);
    const result = mixin && soleReturn(this.context.ts, mixin);
    if (!mixin || !result || this.mixinNesting >= MAX_MIXIN_NESTING) return undefined;
    const bindings = new Map(outer);
    mixin.parameters.forEach((parameter, index) => {
      const argument = call.arguments[index] ?? parameter.initializer;
      if (argument && !parameter.dotDotDotToken) bindings.set(parameter, () => this.resolve(argument, outer, true));
    });
    this.mixinNesting++;
    try {
      return this.resolve(result, bindings, false);
    } finally {
      this.mixinNesting--;
    }
  }
}

function lastName(ts: Compiler, callee: TS.Expression): string | undefined {
  return ts.isIdentifier(callee) ? callee.text : ts.isPropertyAccessExpression(callee) ? callee.name.text : undefined;
}

function enclosingFunctionName(ts: Compiler, node: TS.Node): string | undefined {
  const outer = ts.findAncestor(node, ts.isFunctionLike);
  if (!outer || outer.parameters.length === 0) return undefined;
  const name = outer.name ?? (withWrappers(ts, outer).parent as TS.NamedDeclaration).name;
  return name && ts.isIdentifier(name) ? name.text : undefined;
}
