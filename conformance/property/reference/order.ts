// The specification's "Order", rules 2 to 4: in which order a class's own fields run.
import { isStatic, nodesOf, type Class, type Program } from "../model.ts";
import {
  declarationsOf,
  instanceFields,
  isDerived,
  isLibraryMember,
  memoized,
  runsEarly,
  startsUndefined,
  staticFields,
  type Field,
} from "./fields.ts";
import { familyOf, instanceTouches, staticTouches, type Touch } from "./paths.ts";

export interface Edge {
  from: Field;
  to: Field;
  touch: Touch;
  /** The specification can be read as having this dependency, or as not having it. */
  doubtful: boolean;
}

export interface Order {
  fields: Field[];
  /** The doubtful dependencies would give another order. */
  doubtful: boolean;
}

export const instanceEdges = memoized((program, cls) =>
  familyOf(program, cls).flatMap((concrete) =>
    edgesAmong(
      instanceFields(program, cls),
      instanceTouches(program, concrete),
      ({ key }) =>
        Boolean(concrete.abstract) || declarationsOf(program, concrete, key).length > 1 || isLibraryMember(program, key),
      (key) => declarationsOf(program, cls, key).every(({ hasValue }) => !hasValue),
    ),
  ),
);

export const staticEdges = memoized((program, cls) =>
  edgesAmong(staticFields(program, cls), staticTouches(program, cls), hasDoubtfulGroup),
);

/** A static that does not name its own class may still reach it through another. */
export const hasDoubtfulGroup = ({ name, early, member }: Field) =>
  isStatic(name) && early && [...nodesOf(member)].some((node) => node.kind === "new" || typeof node.on === "number");

function edgesAmong(
  fields: Field[],
  touches: Touch[],
  isDoubtful: (target: Field) => boolean,
  isBareInBase?: (key: string) => boolean,
): Edge[] {
  const inInitializers = touches.filter(({ phase }) => fields.includes(phase.field!));
  // Any use of a `#private` field needs it to be there.
  const needs = ({ type, tolerant, key }: Touch) => (type === "read" && !tolerant) || (/[@#]/.test(key) && type !== "brand");
  return inInitializers.filter(needs).flatMap((touch) => {
    const from = touch.phase.field!;
    const to = fields.find(({ key }) => key === touch.key);
    // A bare field is ready when some initializer has written it.
    const writers = (to ? to.hasValue : !isBareInBase?.(touch.key))
      ? []
      : inInitializers.filter(({ type, key }) => type === "write" && key === touch.key).map(({ phase }) => phase.field!);
    const toWriters = writers.filter((writer) => writer !== from).map((writer) => ({ from, to: writer, touch, doubtful: true }));
    if (!to) return toWriters;
    return [
      {
        from,
        to,
        touch,
        doubtful: Boolean(touch.doubtful || touch.tolerant) || touch.type !== "read" || startsUndefined(to) || isDoubtful(to),
      },
      ...toWriters,
    ];
  });
}

export function permits({ settings }: Program, from: Field, to: Field) {
  if (settings.order === "native") return to.index < from.index;
  if (settings.policy === "early-only") return to.early;
  return to.index < from.index || settings.policy === "graph" || (settings.policy === "lexical-or-early" && to.early);
}

/** Such a read is warned of, and the rules do not say what the subclass's value then stands in for. */
export function isAboveRedeclaration(program: Program, reader: Field, key: string) {
  const declarations = declarationsOf(program, reader.cls, key);
  const own = declarations.find(({ cls }) => cls === reader.cls);
  const isInherited = declarations.length > 1 || isLibraryMember(program, key);
  return Boolean(
    own?.hasValue && isInherited && runsEarly(program, own) && own.index > reader.index && !permits(program, reader, own),
  );
}

/** In a derived class these are the fields that do not run early; otherwise all. */
export const instanceOrder = memoized((program, cls: Class) => {
  return sorted(
    program,
    instanceFields(program, cls).filter((field) => !(isDerived(program, cls) && runsEarly(program, field))),
    instanceEdges(program, cls),
  );
});

export const staticOrder = memoized((program, cls: Class) =>
  sorted(program, staticFields(program, cls), staticEdges(program, cls)),
);

function sorted(program: Program, fields: Field[], edges: Edge[]): Order {
  const binding = edges.filter(({ from, to }) => from !== to && (to.index < from.index || permits(program, from, to)));
  const sure = binding.filter(({ doubtful }) => !doubtful);
  const least = sort(fields, sure);
  const alternatives = [binding, ...binding.filter(({ doubtful }) => doubtful).map((edge) => [...sure, edge])];
  const differs = (other?: Field[]) =>
    other
      ?.filter(({ hasValue }) => hasValue)
      .map(({ index }) => index)
      .join();
  return {
    fields: least ?? fields,
    doubtful: !least || alternatives.some((some) => differs(sort(fields, some)) !== differs(least)),
  };
}

/** "The next one to run is the earliest in the text whose dependencies have run." Undefined for a cycle. */
function sort(fields: Field[], edges: Edge[]): Field[] | undefined {
  if (fields.length === 0) return [];
  const next = fields.find((field) => !edges.some(({ from, to }) => from === field && fields.includes(to)));
  const rest =
    next &&
    sort(
      fields.filter((field) => field !== next),
      edges,
    );
  return rest && [next, ...rest];
}
