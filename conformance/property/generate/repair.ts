// Makes a valid program of a draft, or of a program that shrinking has cut. A valid program comes out as it went in.
import {
  baseMembers,
  chainOf,
  constructorOf,
  hasNativeFields,
  isEvaluatedTwice,
  isOpaque,
  isPrivate,
  isStatic,
  isStored,
  kindOf,
  MANGLED,
  nodesOf,
  parametersOf,
  SYMBOL,
  TAGGED,
  type Class,
  type Program,
} from "../model.ts";
import { repairCode, visibleNames } from "./repair-code.ts";

export function repair(draft): Program {
  const program: Program = JSON.parse(JSON.stringify(draft));
  repairBase(program);
  for (const cls of program.classes) repairClass(program, cls);
  repairCode(program);
  program.main = constructions(program);
  if (refersToLaterClass(program) && program.layout === "modules") program.layout = "module";
  let labels = 0;
  for (const node of nodesOf([program.classes, program.main])) {
    if (["log", "do", "destructure", "throw", "eval"].includes(node.kind)) node.label = `L${++labels}`;
  }
  return program;
}

function repairBase(program: Program) {
  const { base } = program;
  if (isOpaque(base)) return;
  base.calls = baseMembers(base);
  base.peeks = false;
  if (base.kind !== "none") delete base.returns;
}

function repairClass(program: Program, cls: Class) {
  const { base, classes, settings } = program;
  const earlier = classes.slice(0, classes.indexOf(cls));
  if (!earlier.some(({ id }) => id === cls.parent)) cls.parent = earlier.at(-1)?.id;
  const ancestors = chainOf(program, cls).slice(0, -1);
  const isRoot = ancestors.length === 0;
  const isDerived = !isRoot || base.kind !== "none";
  const returnsOther = !isDerived && base.returns;

  if (cls.form === "mixin" && (ancestors.at(-1)?.abstract ?? isRoot)) cls.form = "declaration";
  // No checker need know such a class by the name that it is given, so nothing extends or constructs it but `main`.
  if (isEvaluatedTwice(cls) && (isRoot || cls !== classes.at(-1))) cls.form = "declaration";
  if (cls.form !== "declaration" || cls === classes.at(-1)) cls.abstract = false;
  if (cls.form !== "declaration") cls.decorated = false;

  if (returnsOther || (isRoot && isDerived && !isOpaque(base))) cls.ctor ??= { properties: [], above: [], args: [], steps: [] };
  if (cls.ctor && cls.form === "mixin") Object.assign(cls.ctor, { properties: [], callback: undefined, overloaded: false });
  if (cls.ctor && !isDerived) cls.ctor.above = [];
  if (cls.ctor && (isRoot || !constructorOf(program, ancestors.at(-1)!))) delete cls.ctor.callback;

  const taken = new Set(cls.ctor?.properties);
  cls.members = cls.members.filter((member) => {
    if (member.name === "hook" && !isOpaque(base)) member.name = baseMembers(base)[0] ?? "hook";
    if (["set", "add"].includes(member.name) && !baseMembers(base).includes(member.name)) member.name = "hook";
    const { name } = member;
    if (name.startsWith("reveal") || (taken.has(name) && name !== "static")) return false;
    if (isStatic(name) && cls.form !== "declaration" && cls.form !== "named-expression") return false;
    // The interpreter has no inheritance of statics.
    if (
      kindOf(name) === "staticField" &&
      !isPrivate(name) &&
      ancestors.some(({ members }) => members.some((other) => other.name === name))
    )
      return false;
    // These belong to the object that the constructor discards, so JavaScript itself would throw.
    if (returnsOther && (isPrivate(name) || kindOf(name) === "accessor")) return false;
    // A stated limit: an arrow that is made early stays bound to the discarded object.
    if (base.returns && kindOf(name) === "arrow") return false;
    return taken.add(name);
  });

  const inherited = ancestors.flatMap(({ members, ctor }) => [...members, ...(ctor?.properties ?? []).map((name) => ({ name }))]);
  for (const member of cls.members) repairMember(program, cls, member, inherited, isDerived);
  // A stated limit: tsc gives a bare field an initializer, which erases, to run the standard decorators above it.
  const hasBareField = cls.members.some(({ name, value, body }) => isStored(name) && !value && !body);
  if (hasBareField && !settings.legacy && !settings.define) for (const member of cls.members) member.decorated = false;
  if (!cls.abstract) implementAbstractFields(cls, inherited);

  // A sealed class could not take a static's first value, nor its prototype what `@beforeSuper` needs under a library.
  if (cls.tampering === "sealed" && (base.peeks || cls.members.some(({ name }) => isStatic(name)))) delete cls.tampering;
  if (isEvaluatedTwice(cls)) delete cls.tag;

  if (!isDerived) delete cls.tag;

  if (cls.ctor) {
    // Elsewhere tsc needs a `super()` at the top level to put its own code after.
    const lowersNothing =
      hasNativeFields(settings) && !cls.ctor.properties.length && !cls.members.some(({ decorated }) => decorated);
    cls.ctor.branches &&= isDerived && lowersNothing;
  }
  addRevealer(cls);
}

function repairMember({ settings, base }: Program, cls: Class, member, inherited, isDerived: boolean) {
  const { name } = member;
  const isInherited = inherited.some((other) => other.name === name) || baseMembers(base).includes(name);
  const mayHaveModifier = kindOf(name) === "field" && !isPrivate(name) && name !== TAGGED;
  if (!mayHaveModifier || (member.modifier === "abstract" ? !cls.abstract || isInherited : !isInherited)) delete member.modifier;
  if (member.modifier) delete member.value;
  const isBare = !member.value && !member.body;
  if (name === TAGGED) Object.assign(member, { tag: "beforeSuper", decorated: false });
  if (!isDerived || member.modifier || (isBare && member.tag === "afterSuper")) delete member.tag;
  if (isBare || (settings.legacy && (isPrivate(name) || cls.form !== "declaration"))) member.decorated = false;
  // A stated limit: base construction cannot call a decorated `#private` method.
  if (isDerived && isPrivate(name) && !isStored(name)) member.decorated = false;
  if (isPrivate(name) || name === SYMBOL || name in MANGLED || member.modifier || isEvaluatedTwice(cls)) member.computed = false;
}

function implementAbstractFields(cls: Class, inherited) {
  for (const { name, modifier } of inherited) {
    if (modifier !== "abstract" || inherited.some((other) => other.name === name && !other.modifier)) continue;
    if (cls.ctor?.properties.includes(name)) continue;
    cls.members = cls.members.filter((member) => member.name !== name || !member.modifier);
    if (!cls.members.some((member) => member.name === name))
      cls.members.push({ name, value: { kind: "log", label: "", args: [] } });
  }
}

/** A method that shows the final values of the `#private` fields. */
function addRevealer(cls: Class) {
  const hidden = cls.members.filter(({ name }) => isPrivate(name) && isStored(name) && !isStatic(name));
  if (hidden.length === 0) return;
  const args = hidden.map(({ name }) => ({ kind: "read" as const, on: "this" as const, name }));
  cls.members.push({ name: `reveal${cls.id}`, body: { steps: [], result: { kind: "log", label: "", args } } });
}

/** Each concrete class, subclasses first and then again bases first, since what one construction leaves may harm the next. */
function constructions(program: Program) {
  const concrete = program.classes.filter((cls) => !cls.abstract);
  const awaits = [...nodesOf(program.classes)].some(({ spelling }) => spelling === "await");
  const probesOf = (cls: Class, ofAll: boolean) =>
    visibleNames(program, cls)
      .filter((name) => !isPrivate(name) && !["field", "setter"].includes(kindOf(name)))
      .filter((name) => ofAll || name === "p" || name.startsWith("reveal"))
      .map((name) => {
        const kind = ["accessor", "getter"].includes(kindOf(name)) ? "read" : "call";
        return { kind: "do", label: "", value: { kind, on: "this", name } };
      });
  return [...concrete.toReversed(), ...concrete].map((cls, index) => ({
    id: cls.id,
    args: parametersOf(program, cls).map(() => ({ kind: "log", label: "", args: [] })),
    probes: probesOf(cls, index >= concrete.length),
    lastProbes: awaits ? probesOf(cls, false) : undefined,
  }));
}

/** Modules would import each other in a circle. */
function refersToLaterClass({ classes }: Program) {
  return classes.some((cls) => [...nodesOf(cls)].some((node) => (node.kind === "new" ? node.id : node.on) > cls.id));
}
