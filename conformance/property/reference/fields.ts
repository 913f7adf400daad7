// The specification's "Groups". Nothing in this folder knows of the compiler or of the plugin.
import {
  baseMembers,
  chainOf,
  isPrivate,
  isStatic,
  isStored,
  kindOf,
  memberId,
  nodesOf,
  usesThis,
  type Class,
  type Member,
  type Program,
} from "../model.ts";

export interface Field {
  cls: Class;
  /** How many classes of the program it has above it. */
  depth: number;
  /** Its place in the class, parameter properties first. */
  index: number;
  name: string;
  /** Where the value lives: each class has its own `#x`, and its own storage for an auto-accessor. */
  key: string;
  /** Absent for a parameter property. */
  member?: Member;
  hasValue: boolean;
  early: boolean;
  afterSuper: boolean;
}

/** The specification allows more than one outcome from here on. */
export class Unspecified extends Error {}

export const isHidden = (name: string) => isPrivate(name) || kindOf(name) === "accessor";
export const depthOf = (program: Program, cls: Class) => chainOf(program, cls).length - 1;
export const isDerived = (program: Program, cls: Class) => cls.parent !== undefined || program.base.kind !== "none";

/** Whether the order in force gives a field, or a `#private` method, its value before base construction starts. */
export function runsEarly(
  { settings, moved }: Program,
  { cls, name, early, member }: Pick<Field, "cls" | "name" | "early" | "member">,
) {
  if (settings.order === "native" || !early) return false;
  return !moved || (member?.tag ?? cls.tag) === "beforeSuper" || moved.mended.includes(memberId(cls.id, name));
}

/** Under `minimal`, it runs before `super()` for a later field's sake, and base construction does not see it. */
export const isTakenAlong = (program: Program, field: Field) =>
  !runsEarly(program, field) && Boolean(program.moved?.takenAlong.includes(memberId(field.cls.id, field.name)));

export function memoized<T>(compute: (program: Program, cls: Class) => T) {
  const known = new WeakMap<Class, T>();
  return (program: Program, cls: Class): T => {
    if (!known.has(cls)) known.set(cls, compute(program, cls));
    return known.get(cls)!;
  };
}

export const instanceFields = memoized((program, cls): Field[] => {
  const depth = depthOf(program, cls);
  const parameters = (cls.ctor?.properties ?? []).map((name) => ({
    name,
    key: name,
    hasValue: true,
    early: cls.tag !== "afterSuper",
    afterSuper: cls.tag === "afterSuper",
  }));
  const declared = cls.members
    .filter(({ name, modifier }) => isStored(name) && !isStatic(name) && !modifier)
    .map((member) => {
      const { name, value, body, decorated } = member;
      const afterSuper = (member.tag ?? cls.tag) === "afterSuper";
      const key = isHidden(name) ? `${name}@${cls.id}` : name;
      return {
        name,
        key,
        member,
        hasValue: Boolean(value ?? body),
        early: !afterSuper && !decorated && !usesThis(value),
        afterSuper,
      };
    });
  return [...parameters, ...declared].map((field, index) => ({ ...field, cls, depth, index }));
});

/** Static fields and blocks. A class's own name is the `this` of its statics. */
export const staticFields = memoized((_, cls): Field[] =>
  cls.members
    .filter(({ name }) => isStatic(name) && name !== "make")
    .map((member, index) => ({
      cls,
      depth: 0,
      index,
      member,
      name: member.name,
      key: member.name,
      afterSuper: false,
      hasValue: Boolean(member.value ?? member.body),
      early: ![...nodesOf(member)].some((node) => node.on === cls.id || (node.kind === "new" && node.id === cls.id)),
    })),
);

export const fieldsOfChain = memoized((program, cls) => chainOf(program, cls).flatMap((owner) => instanceFields(program, owner)));

export const declarationsOf = (program: Program, concrete: Class, key: string) =>
  fieldsOfChain(program, concrete).filter((field) => field.key === key);

export const isLibraryMember = (program: Program, name: string) => baseMembers(program.base).includes(name);

/** The member that `name` finds on an instance of `concrete`, in code written in `writtenIn`. */
export function lookUp(program: Program, concrete: Class | undefined, name: string, writtenIn?: Class) {
  const owners = isPrivate(name) ? [writtenIn!] : concrete ? chainOf(program, concrete).toReversed() : [];
  for (const owner of owners) {
    const member = owner.members.find((other) => other.name === name);
    if (member) return { owner, member };
  }
  return undefined;
}

export function keyOf(program: Program, concrete: Class, name: string, writtenIn?: Class) {
  const found = isHidden(name) ? lookUp(program, concrete, name, writtenIn) : undefined;
  return found ? `${name}@${found.owner.id}` : name;
}

/** Reading it too soon gives the same value. */
export const startsUndefined = ({ hasValue, member }: Field) =>
  !hasValue || (member?.value?.kind === "literal" && member.value.text === "undefined");

const FALSY = ["0", "false", "undefined", "null"];

/** Whether the first value of a flag is known to be falsy, known to be truthy, or neither. */
export function firstTruth(declarations: Field[]): boolean | undefined {
  const truths = new Set(
    declarations
      .filter(({ hasValue }) => hasValue)
      .map(({ member }) => (member?.value?.kind === "literal" ? !FALSY.includes(member.value.text) : undefined)),
  );
  return truths.size > 1 ? undefined : truths.size === 1 && [...truths][0];
}
