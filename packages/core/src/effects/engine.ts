// The effects of one initializer, and of all that JavaScript runs ahead of it.
import { cached } from "../context.ts";
import { construct, passToForeignBase, runInitializer, type Builder } from "../interpreter/construct.ts";
import { evaluate } from "../interpreter/expressions.ts";
import { constructLibraryBase } from "../interpreter/libraries/bases.ts";
import type { World } from "../interpreter/machine.ts";
import { literalOf } from "../interpreter/names.ts";
import { store } from "../interpreter/properties.ts";
import { ANY_ARGUMENTS, type Obj } from "../interpreter/values.ts";
import { isArrowField, type Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import { hasModifier } from "../model/syntax.ts";
import { Effects } from "./effects.ts";
import { EffectWatcher } from "./watcher.ts";

/** One piece of a construction. */
export interface Piece {
  readonly level: Lineage;
  /** `base`: one that is not in the program. */
  readonly kind: "arguments" | "base" | "field" | "constructor";
  readonly field?: Field;
  readonly effects: Effects;
}

const INERT = new Effects();

export class EffectEngine {
  private readonly world: World;
  private readonly byField = new Map<Field, Effects>();
  private readonly byLineage = new Map<Lineage, readonly Piece[]>();

  constructor(world: World) {
    this.world = world;
  }

  /** For an initializer that needs no `this`. */
  ofField(field: Field): Effects {
    const { ts } = this.world.context;
    const { initializer } = field;
    if (!initializer || literalOf(ts, initializer) || isArrowField(ts, field)) return INERT;
    return cached(this.byField, field, () => {
      const watcher = new EffectWatcher(this.world);
      watcher.follow(() => evaluate(watcher.m, initializer));
      return watcher.effects;
    });
  }

  /** What JavaScript runs between the start of the `super(…)` of the field's class and the field, in a `new` of `lineage`. */
  aheadOf(field: Field, depth: number, lineage: Lineage): Piece[] {
    return cached(this.byLineage, lineage, () => this.ofConstruction(lineage)).filter(
      (piece) =>
        piece.level.depth < depth ||
        (piece.level.depth === depth && (piece.field ? piece.field.index < field.index : piece.kind !== "constructor")),
    );
  }

  /** Leaves out the pieces that have no effect, and what follows the last class's last early field. */
  private ofConstruction(lineage: Lineage): Piece[] {
    const { ts } = this.world.context;
    const watcher = new EffectWatcher(this.world);
    const { m } = watcher;
    const object: Obj = (watcher.object = { kind: "object", origin: undefined, lineage, tracked: false });
    const pieces: Piece[] = [];
    function run<T>(level: Lineage, kind: Piece["kind"], code: () => T, field?: Field): T {
      const { effects: outer } = watcher;
      pieces.push({ level, kind, field, effects: (watcher.effects = new Effects()) });
      if (kind !== "arguments") m.beginStep();
      const result = code();
      watcher.effects = outer;
      return result;
    }
    const last = lineage.model.instance.fields.findLast((field) => field.isEarly && !this.ofField(field).isInert);
    const usesVariables = (): boolean =>
      lineage.levels.some(({ model }) =>
        model.instance.fields.some((field) => field.isEarly && this.ofField(field).uses.length > 0),
      );
    const builder: Builder = {
      superArguments: (level, evaluateArguments) => run(level, "arguments", evaluateArguments),
      foreignBase: (level, args) =>
        run(level, "base", () => {
          passToForeignBase(m, level, args, lineage);
          // The overrides that a library calls may use the same variables. Only a tracked object is followed into it.
          if (!watcher.effects.writesUnseen || !usesVariables() || level.foreign!.kind === "built-in") return;
          object.tracked = true;
          constructLibraryBase(m, level, object, args);
        }),
      constructorPart(level, part, code) {
        if (level !== lineage || part === "head" || level.model.superIndex < 0) run(level, "constructor", code);
      },
      fields(level, parameter) {
        // A standard decorator can add an initializer, which runs before all fields.
        if (level.model.hasStandardDecorators) run(level, "base", () => watcher.runUnseen());
        if (level !== lineage && hasModifier(level.model.node, ts.SyntaxKind.Decorator))
          run(level, "constructor", () => watcher.runUnseen());
        for (const field of level.model.instance.fields) {
          if (level === lineage && field.index >= (last?.index ?? 0)) break;
          if (field.isBare) continue;
          const value = (): void => {
            store(m, object, field.key, field.kind === "parameter" ? parameter(field) : runInitializer(m, field, object, level));
            if (field.isDecorated) watcher.runUnseen();
          };
          run(level, "field", value, field);
        }
      },
    };
    if (!watcher.follow(() => construct(m, lineage, object, ANY_ARGUMENTS, builder)))
      pieces.push({ level: lineage.levels[0]!, kind: "base", effects: watcher.effects });
    return pieces.filter(({ effects }) => !effects.isInert);
  }
}
