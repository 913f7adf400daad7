// Runs a class's static fields and blocks.
import type * as TS from "typescript";
import { cached } from "../context.ts";
import type { World } from "../interpreter/machine.ts";
import { literalOf } from "../interpreter/names.ts";
import type { Obj, Value } from "../interpreter/values.ts";
import type { Access, Use } from "../interpreter/watcher.ts";
import { isArrowField, type Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Key } from "../model/resolver.ts";
import { hasModifier, walk } from "../model/syntax.ts";
import { mergedMember, unreadyBinding } from "./bindings.ts";
import type { Declaration } from "./declarations.ts";
import type { Facts, Verdicts } from "./facts.ts";
import { FieldWatcher } from "./field-watcher.ts";

export function runStatics(world: World, facts: Facts, lineage: Lineage, order: readonly Field[]): Verdicts {
  const subject: Obj = { kind: "object", origin: undefined, lineage, isClass: true, tracked: true };
  const watcher = new StaticWatcher(world, facts, subject, lineage);
  watcher.m.standing.set(lineage, subject);
  watcher.initialize(lineage, order);
  watcher.erasures.finish(lineage.model);
  watcher.finish();
  return watcher.verdicts;
}

/** Whether initializing a static can run code or read another. */
export function isActive({ context: { ts } }: World, field: Field): boolean {
  const { initializer } = field;
  if (!initializer) return field.kind === "block";
  if (literalOf(ts, initializer) || isArrowField(ts, field)) return false;
  return (
    field.usesThis ||
    walk(ts, initializer, (node) =>
      ts.isFunctionLike(node) ? "skip" : ts.isCallLikeExpression(node) || ts.isPropertyAccessExpression(node),
    )
  );
}

class StaticWatcher extends FieldWatcher {
  private readonly lineage: Lineage;
  private readonly mentions = new Map<TS.SourceFile, boolean>();

  constructor(world: World, facts: Facts, subject: Obj, lineage: Lineage) {
    super(world, facts, subject);
    this.lineage = lineage;
  }

  declarationsOf(key: Key): readonly Declaration[] {
    const field = this.lineage.model.statics.fieldByKey.get(key);
    return field ? [{ field, level: this.lineage }] : [];
  }

  outsideSourceOf(key: Key): "prototype" | "unknown" | undefined {
    const { lineage } = this;
    const isInherited =
      lineage.memberOf(key, "statics") ?? lineage.parent?.find("statics", key, ({ fieldByKey }) => fieldByKey.has(key));
    if (isInherited || key === "name" || key === "length") return "prototype";
    const isDecorated = hasModifier(lineage.model.node, this.m.ts.SyntaxKind.Decorator);
    return isDecorated || (lineage.foreign && lineage.foreign.kind !== "built-in") ? "unknown" : undefined;
  }

  mindsPossibleCode(): boolean {
    return false;
  }

  protected hasSetter(key: Key): boolean {
    return this.lineage.memberOf(key, "statics")?.member.setter !== undefined;
  }

  protected override mustRun(field: Field): boolean {
    return isActive(this.m.world, field);
  }

  /** Code in a file that never names the class cannot reach it, unless it is handed the class or is inherited by it. */
  caresFor(file: TS.SourceFile): boolean {
    const { model, levels } = this.lineage;
    return cached(this.mentions, file, () => levels.some((level) => level.model.file === file) || file.text.includes(model.name));
  }

  override read(key: Key, access: Access): Value | undefined {
    const { world } = this.m;
    const isUnknown =
      access.use === "value" && this.declarationsOf(key).length === 0 && this.outsideSourceOf(key) !== "prototype";
    if (isUnknown) this.blame(access.node, () => mergedMember(world, this.lineage.model, access.node));
    return super.read(key, access);
  }

  isUnready(node: TS.Identifier, use: Use): boolean {
    return this.blame(node, () => unreadyBinding(this.m.world, this.lineage.model, node, use));
  }

  private blame(node: TS.Node, findDeclaration: () => TS.Node | undefined): boolean {
    let { callPath } = this.m;
    while (callPath && callPath.site === callPath.callee) callPath = callPath.parent;
    // The compiler reports a use that is written in the initializer, or in a function that is invoked on the spot.
    const declaration = callPath && this.isBlamable ? findDeclaration() : undefined;
    if (!declaration) return false;
    const name = node.getText();
    this.steps.note(`binding ${name}`, name, node, (occurrence) =>
      this.verdicts.faults.push({ kind: "binding", declaration, occurrence }),
    );
    return true;
  }
}
