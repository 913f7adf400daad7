// Who declares a key on the instances of one class.
import type * as TS from "typescript";
import { cached } from "../context.ts";
import type { World } from "../interpreter/machine.ts";
import type { Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { hasModifier } from "../model/syntax.ts";

export interface Declaration {
  readonly field: Field;
  readonly level: Lineage;
}

/** Besides the fields: a prototype has the key, a library sets it on the object, or anything might. */
export type OutsideSource = "prototype" | "own" | "unknown";

/** The properties that `Error` gives each instance. Those of other built-ins are accessors, whatever their types say. */
const ERROR_KEYS = new Set(["message", "stack", "cause", "name", "errors"]);

export class InstanceDeclarations {
  private readonly world: World;
  private readonly lineage: Lineage;
  private readonly byKey = new Map<Key, readonly Declaration[]>();

  constructor(world: World, lineage: Lineage) {
    this.world = world;
    this.lineage = lineage;
  }

  /** Most derived first. */
  of(key: Key): readonly Declaration[] {
    return cached(this.byKey, key, () => {
      const all = this.lineage.declarersOf(key).map((level) => ({ level, field: level.fieldOf(key)! }));
      const [first] = all;
      if (!first || first.field.isPrivate) return all;
      const found = this.lineage.memberOf(key, "instance");
      if (first.field.kind === "accessor") return found && found.home.depth > first.level.depth ? [] : [first];
      // An accessor takes every read and write, unless the field is defined over it.
      return found && !found.member.method && first.field.owner.semantics === "assign" ? [] : all;
    });
  }

  outsideSourceOf(key: Key): OutsideSource | undefined {
    const { lineage } = this;
    const { foreign } = lineage;
    if (lineage.memberOf(key, "instance")) return "prototype";
    const [first] = this.of(key);
    if (first?.field.isPrivate) return undefined;
    const member = first && foreign?.member(key);
    if (foreign && member && member !== "abstract") {
      const isOwn = foreign.kind === "built-in" ? foreign.name.endsWith("Error") && ERROR_KEYS.has(key) : member === "property";
      return isOwn ? "own" : "prototype";
    }
    const { DeclareKeyword } = this.world.context.ts.SyntaxKind;
    const isAmbient = lineage.find(
      "instance",
      key,
      ({ promised }) => promised.has(key) && hasModifier(promised.get(key)!, DeclareKeyword),
    );
    return foreign?.kind === "any" || isAmbient ? "unknown" : undefined;
  }

  /** Each `declare` of the key stands below a real declaration, and so says nothing of who else may set it. */
  isOnlyNarrowed(key: Key): boolean {
    const { levels, foreign } = this.lineage;
    const topmost = this.of(key).at(-1)?.level.depth ?? Infinity;
    return foreign?.kind !== "any" && levels.every(({ model, depth }) => depth > topmost || !model.instance.promised.has(key));
  }

  /**
   * The class whose code names the field at `node`, if that class or one above it declares the field. Code in a plain
   * function belongs to the `running` class.
   */
  classNaming(key: Key, node: TS.Node, running: Lineage | undefined): Lineage | undefined {
    const {
      context: { ts },
      resolver,
    } = this.world;
    const { parent } = node;
    const isNamed = ts.isPropertyAccessExpression(parent)
      ? parent.name.text === key
      : ts.isElementAccessExpression(parent) && resolver.keyOfExpression(parent.argumentExpression) === key;
    if (!isNamed) return undefined;
    const owner = ts.findAncestor(node, ts.isClassLike);
    const author = this.lineage.levels.findLast(({ model }) => model.node === owner) ?? running;
    if (!author || author.model.file.flags & ts.NodeFlags.JavaScriptFile) return author;
    return author.find("instance", key, ({ fieldByKey, promised }) => fieldByKey.has(key) || promised.has(key)) && author;
  }
}
