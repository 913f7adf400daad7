// "Key order may differ only where a field really moved or was really touched early."
import { isOpaque, type Program } from "../model.ts";
import { declarationsOf, fieldsOfChain, instanceFields, isLibraryMember, staticFields, type Field } from "./fields.ts";
import { instanceOrder, staticOrder, type Order } from "./order.ts";
import { comesBefore, possibleTouches, staticTouches, type Touch } from "./paths.ts";

/** The keys whose place is not promised. */
export function looseKeys(program: Program): Set<string> {
  if (program.settings.order === "native") return new Set();
  return new Set(
    program.classes.flatMap((cls) => {
      const touches = possibleTouches(program, cls);
      const copiesIn = touches.filter(({ type }) => type === "any-key");
      const isTouchedEarly = (field: Field, all: Touch[]) =>
        all.some((touch) => touch.key === field.key && comesBefore(touch, field));
      return [
        ...fieldsOfChain(program, cls).filter(
          (field) =>
            isTouchedEarly(field, touches) ||
            (program.base.returns === "copy" && field.early) ||
            copiesIn.some((touch) => comesBefore(touch, field)) ||
            (field.member?.tag ?? field.cls.tag) === "beforeSuper" ||
            (declarationsOf(program, cls, field.key).length > 1 && !field.hasValue) ||
            (isOpaque(program.base) && isLibraryMember(program, field.key)),
        ),
        ...staticFields(program, cls).filter((field) => isTouchedEarly(field, staticTouches(program, cls))),
        ...moved(instanceOrder(program, cls), instanceFields(program, cls)),
        ...moved(staticOrder(program, cls), staticFields(program, cls)),
      ].map(({ key }) => key);
    }),
  );
}

/** Those that wait for a field below them. */
const moved = ({ fields, doubtful }: Order, all: Field[]) =>
  doubtful ? all : fields.filter((field, place) => fields.slice(0, place).some(({ index }) => index > field.index));
