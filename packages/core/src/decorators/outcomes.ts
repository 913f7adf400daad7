// What each decorator does to its class, worked out once.
import type * as TS from "typescript";
import { cached } from "../context.ts";
import type { World } from "../interpreter/machine.ts";
import type { Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import { DefinitionWatcher, type Outcome } from "./definition.ts";
import { factOfDecorator, givesNoValue } from "./facts.ts";
import { calleeOf, decoratorsOn } from "./syntax.ts";

const NOTHING: Outcome = { installed: new Map(), added: [], isUnsure: false };
const UNSURE: Outcome = { ...NOTHING, isUnsure: true };

export class Outcomes {
  private readonly world: World;
  private readonly byDecorator = new Map<TS.Decorator, Outcome>();
  /** Uses of a library's decorator that put nothing on the prototype, by their text. Programs have them by the thousand. */
  private readonly idle = new Map<string, Outcome>();

  constructor(world: World) {
    this.world = world;
  }

  of(lineage: Lineage, decorator: TS.Decorator): Outcome {
    const { world } = this;
    const { ts } = world.context;
    return cached(this.byDecorator, decorator, () => {
      const callee = calleeOf(ts, decorator);
      const fact = factOfDecorator(world, decorator);
      if (fact === "marks" || givesNoValue(fact)) return NOTHING;
      if (fact) return UNSURE;
      const name = world.libraries.imports.nameOf(callee);
      const id =
        name && JSON.stringify([name.specifier, name.path, decorator.parent.kind, decorator.getText(), lineage.foreign?.name]);
      const outcome = (id && this.idle.get(id)) || new DefinitionWatcher(world, lineage).apply(decorator);
      if (id && outcome.installed.size === 0 && !outcome.installsAnyKey) this.idle.set(id, outcome);
      return outcome;
    });
  }

  /** The decorator to name, if the field's decorators only mark it, so that it has no value until construction is over. */
  markerOf(lineage: Lineage, field: Field): TS.Decorator | undefined {
    const { world } = this;
    const { ts } = world.context;
    const decorators = decoratorsOn(ts, field.node);
    const onlyMarks = (decorator: TS.Decorator): boolean => {
      const { installed, installsAnyKey, isUnsure, initializer, added } = this.of(lineage, decorator);
      return !installed.has(field.key) && !installsAnyKey && !isUnsure && !initializer && added.length === 0;
    };
    if (!decorators.every(onlyMarks)) return undefined;
    const known = decorators.find((decorator) => givesNoValue(factOfDecorator(world, decorator)));
    // A library's base, or a decorator of the class, may act on the marks before the fields are initialized.
    const isAlone = !lineage.foreign || lineage.foreign.kind === "built-in";
    const onClasses = lineage.levels.flatMap(({ model }) => decoratorsOn(ts, model.node));
    return known ?? (isAlone && onClasses.every(onlyMarks) ? decorators[0] : undefined);
  }
}
