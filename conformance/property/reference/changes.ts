// Where `split` may warn that working code now behaves differently. That it does warn is a property of tsc's own run.
import { chainOf, isPrivate, isStored, nodesOf, type Class, type Program } from "../model.ts";
import type { Fault } from "./faults.ts";
import { depthOf, fieldsOfChain, isDerived } from "./fields.ts";
import { comesBefore, instanceTouches } from "./paths.ts";

const CHANGED = 990011;

const reachesOutside = (piece: unknown) =>
  [...nodesOf(piece)].some(({ kind, on }) => kind === "variable" || kind === "new" || typeof on === "number");

export function changesOf(program: Program, concrete: Class): Fault[] {
  if (program.settings.order !== "split") return [];
  const touches = instanceTouches(program, concrete);
  const fields = fieldsOfChain(program, concrete).filter(
    (field) =>
      field.early &&
      ((isDerived(program, field.cls) && reachesOutside(field.member)) ||
        touches.some(
          (touch) =>
            (touch.key === field.key || touch.type === "any-key") &&
            (comesBefore(touch, field) || (!field.member && touch.phase.field?.cls === field.cls)),
        )),
  );
  const methods = chainOf(program, concrete).flatMap((cls) =>
    cls.members.filter(
      ({ name }) =>
        isPrivate(name) &&
        !isStored(name) &&
        touches.some(({ key, phase }) => key === `${name}@${cls.id}` && phase.depth < depthOf(program, cls)),
    ),
  );
  return [...fields, ...methods].map(({ name }) => ({ codes: [CHANGED], name, mayBeError: false }));
}
