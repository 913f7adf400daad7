// The places at which the object under construction is handed to its subclasses, so that they reveal their early fields.
import type * as TS from "typescript";
import type { Family } from "../analysis/family.ts";
import type { Compiler } from "../api.ts";
import { cached } from "../context.ts";
import type { ClassModel, Field } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";

export interface Hook {
  readonly owner: ClassModel;
  /** The same in every file. */
  readonly id: string;
  /**
   * - `step`: before a field, a statement or a parameter's default, or after a `super(…)` that stands in a branch.
   * - `stand-in`: in a field that a subclass redeclares, which takes the subclass's value.
   * - `entry`: on entry to a member. Unlike the other two, it can be reached on any object at any time.
   * - `prototype`: in an accessor that the prototype has while a library's constructor runs.
   */
  readonly kind: "step" | "stand-in" | "entry" | "prototype";
  readonly node: TS.Node;
}

export class Hooks {
  private readonly models = new Map<TS.Node, ClassModel>();
  private readonly byClass = new Map<ClassModel, Map<string, Hook>>();

  constructor(
    private readonly ts: Compiler,
    private readonly family: Family,
  ) {
    for (const model of family.lineages.keys()) this.models.set(model.node, model);
  }

  /** Those that stand in the class's code. */
  in(model: ClassModel): Hook[] {
    return [...(this.byClass.get(model)?.values() ?? [])];
  }

  standInFor({ owner, name }: Field): Hook | undefined {
    return this.byClass.get(owner)?.get(`stand-in ${name}`);
  }

  atField(kind: "stand-in" | "prototype", { owner, node, name }: Field): Hook {
    return this.at(owner, kind, node, `${kind} ${name}`);
  }

  atEntry(member: TS.Node): Hook {
    const owner = this.models.get(member.parent)!;
    return this.at(owner, "entry", member, `entry ${owner.node.members.indexOf(member as TS.ClassElement)}`);
  }

  atStep(owner: ClassModel, node: TS.Node): Hook {
    const { ts } = this;
    const { ctor } = owner;
    let place = "super";
    if (ts.isPropertyDeclaration(node)) place = `field ${owner.node.members.indexOf(node)}`;
    else if (ts.isParameter(node)) place = `parameter ${ctor!.parameters.indexOf(node)}`;
    else if (node !== ctor) place = `statement ${ctor!.body.statements.indexOf(node as TS.Statement)}`;
    return this.at(owner, "step", node, place);
  }

  /** The first code of the program that runs with the object, above this class. */
  atFirstStep({ levels }: Lineage): Hook | undefined {
    for (const { model } of levels.slice(0, -1)) {
      const field = this.family.graphOf(model.instance).order.find(({ initializer, usesThis }) => initializer && usesThis);
      const place = field?.node ?? startOfBody(model);
      if (place) return this.atStep(model, place);
    }
    return undefined;
  }

  /**
   * A field's initializer has no `new.target`, so a hook there knows the object by its prototype. A constructor further
   * up may replace that, and so must make the object known first.
   */
  aheadOf({ owner, node, kind }: Hook): Hook[] {
    if (kind === "entry" || kind === "prototype" || !this.ts.isPropertyDeclaration(node)) return [];
    return this.family.lineages.get(owner)!.flatMap(({ parent }) => {
      const base = parent?.levels.find(({ model }) =>
        /\bthis\b(?!\.\w+\s*=[^=])|__proto__/.test(model.ctor?.body.getText() ?? ""),
      );
      const place = base && startOfBody(base.model);
      return place ? [this.atStep(base.model, place)] : [];
    });
  }

  private at(owner: ClassModel, kind: Hook["kind"], node: TS.Node, place: string): Hook {
    const hooks = cached(this.byClass, owner, () => new Map<string, Hook>());
    return cached(hooks, place, () => ({ owner, kind, node, id: `${owner.name}.${signatureOf(owner)}: ${place}` }));
  }
}

function startOfBody({ ctor, heritage, superIndex }: ClassModel): TS.Node | undefined {
  return heritage && superIndex < 0 ? ctor : ctor?.body.statements[superIndex + 1];
}

/** Tells a class from a namesake among its bases, as in `class View extends library.View`, and survives most edits. */
export function signatureOf({ heritage, node }: ClassModel): string {
  const text = [heritage, ...node.members.map(({ name }) => name)].map((part) => part?.getText().replace(/\s/g, "")).join();
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (hash * 31 + text.charCodeAt(index)) % 36 ** 4;
  return hash.toString(36);
}
