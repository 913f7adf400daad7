// The specification's "Diagnostics": which a program may get, and which it must.
import { hasNativeFields, isStored, usesThis, type Class, type Program } from "../model.ts";
import { changesOf } from "./changes.ts";
import { declarationsOf, depthOf, isHidden, isLibraryMember, startsUndefined, staticFields, type Field } from "./fields.ts";
import { cannotWait, LIMITS, mayBeSetByBase } from "./limits.ts";
import { hasDoubtfulGroup, instanceEdges, permits, staticEdges, type Edge } from "./order.ts";
import { instanceTouches, staticTouches, type Touch } from "./paths.ts";

export interface Fault {
  codes: number[];
  /** The field that is read too soon, where there is one. */
  name?: string;
  mayBeError: boolean;
  /** Under every reading of the specification the program gets some diagnostic. */
  certain?: boolean;
  /** Why it may go unreported all the same. */
  limit?: string;
  /** The piece of the program to take out to be rid of it. */
  culprit?: object;
}

const [FORWARD, CYCLE, ASSIGNED_LATER, BASE_READS, LATE_READ, BINDING, UNBOUND_THIS, TAG] = [
  990001, 990002, 990003, 990004, 990005, 990006, 990007, 990008,
];

/** A warning at most, and the program can still be run. */
const HARMLESS = { mayBeError: false, culprit: undefined };

/** `minimal` words an initializer's write to a field below it as it does a base's. */
const asLostWrite = (code: number) => (code === FORWARD ? [FORWARD, BASE_READS] : [code]);

export function faultsOf(program: Program): Fault[] {
  if (program.settings.order !== "minimal") return faultsUnder(program);
  // What `split` would change beyond the mends is reported as under `native`.
  const asNative = faultsUnder(structuredClone({ ...program, settings: { ...program.settings, order: "native" } }));
  const warnings = asNative
    .filter(({ codes }) => !codes.includes(TAG))
    .map((fault) => ({ ...fault, ...HARMLESS, codes: fault.codes.flatMap(asLostWrite), certain: false }));
  return [...faultsUnder(program), ...warnings];
}

function faultsUnder(program: Program): Fault[] {
  return program.classes.flatMap((cls) => {
    const ofInstance = instanceTouches(program, cls);
    const ofClass = staticTouches(program, cls);
    return [
      ...ofInstance
        .flatMap((touch) => faultsAt(program, cls, touch, ofInstance, declarationsOf(program, cls, touch.key)))
        .map((fault) => ({ ...fault, certain: fault.certain && !cls.abstract })),
      ...ofClass.flatMap((touch) =>
        faultsAt(
          program,
          cls,
          touch,
          ofClass,
          staticFields(program, cls).filter(({ key }) => key === touch.key),
        ),
      ),
      ...cycles(instanceEdges(program, cls)),
      ...cycles(staticEdges(program, cls)),
      ...tagFaults(program, cls),
      ...changesOf(program, cls),
    ];
  });
}

function faultsAt(program: Program, concrete: Class, touch: Touch, all: Touch[], declarations: Field[]): Fault[] {
  const { type, key, phase, tolerant, direct } = touch;
  const native = program.settings.order === "native";
  const minimal = program.settings.order === "minimal";
  const name = key.replace(/@\d+$/, "");
  const isRead = type === "read" && !tolerant;
  const fault = (codes: number[], rest: Partial<Fault> = {}): Fault => ({
    codes,
    name,
    mayBeError:
      Boolean(direct) || !(touch.conditional || (touch.isFlag && !isHidden(name) && !native && codes.join() === `${BASE_READS}`)),
    // A flag behind `@afterSuper` is the manual's own remedy.
    culprit: touch.isFlag && !isHidden(name) && declarations.every(({ afterSuper }) => afterSuper) ? undefined : touch.node,
    ...rest,
  });
  const certain = isRead && !touch.doubtful;

  if (type === "any-key") return [fault([BASE_READS], { name: undefined, culprit: undefined, ...(!native && HARMLESS) })];
  // tsc reports a class that is named in the initializer itself.
  if (type === "binding") return [fault([BINDING], { name: undefined, certain: !touch.doubtful && !direct })];
  if (type === "unbound-this") return [fault([UNBOUND_THIS], { name: undefined })];
  if (type === "brand") {
    const owner = program.classes.find(({ id }) => key.endsWith(`@${id}`))!;
    const tooSoon =
      phase.depth < depthOf(program, owner) &&
      (native || owner.tag === "afterSuper" || (isStored(name) && declarations.some(({ early }) => !early)));
    return tooSoon ? [fault([BASE_READS], { name: undefined })] : [];
  }

  const faults = cannotWait(program, phase.field, declarations) ? [fault([ASSIGNED_LATER])] : [];
  const own = declarations.find(({ depth }) => depth === phase.depth);
  const below = declarations.filter(({ depth }) => depth > phase.depth);
  const inherited = isLibraryMember(program, key) || declarations.some(({ depth }) => depth < phase.depth);
  // A redeclaration that has not run yet is no default for the read.
  const isPending = own && phase.field && inherited && own.index >= phase.field.index && (native || minimal || !own.early);
  const givesDefault = (field: Field) => field.hasValue && field.depth <= phase.depth && !(isPending && field === own);
  const hasDefault = isLibraryMember(program, key) || declarations.some(givesDefault);
  const standsIn = !native && below.some(({ hasValue, early }) => hasValue && early);

  // The base's own value, assigned by name, gives way to the subclass's at the end.
  const isAssigned =
    declarations.some(({ member, depth }) => !member && depth <= phase.depth) ||
    isLibraryMember(program, key) ||
    all.some((other) => other.type === "write" && other.key === key);
  if (type === "read" && below.some(({ hasValue }) => hasValue) && isAssigned) faults.push(fault([BASE_READS], HARMLESS));

  // `??=` leaves a value as it is, so a checker may take the read that follows it for one of that value.
  const isDefaulting = (other: Touch) => other.key === key && (other.node as { operator?: string }).operator === "??=";
  if (type === "read" && tolerant && all.slice(0, all.indexOf(touch)).some(isDefaulting)) {
    const asPlainRead = { ...touch, tolerant: false };
    const found = faultsAt(program, concrete, asPlainRead, all.with(all.indexOf(touch), asPlainRead), declarations);
    faults.push(...found.map((each) => ({ ...each, ...HARMLESS, certain: false })));
  }

  // The declaration of a late field discards what base construction wrote.
  if (type === "write" && below.some(({ early }) => !early)) faults.push(fault([BASE_READS], HARMLESS));

  // JavaScript throws at any use of a `#private` field that is not there yet, and `native` reports lost writes too.
  if (!isRead && !isHidden(name) && !native) return faults;

  if (below.some(({ hasValue, early }) => native || ((hasValue || isHidden(name)) && !early))) {
    const differs =
      new Set(declarations.map((field) => (field.member?.value?.kind === "literal" ? field.member.value.text : field))).size > 1;
    // A parameter property that is passed up to the base's own may have the same value in both.
    const isPassedUp =
      declarations.every(({ member }) => !member) &&
      declarations.length > 1 &&
      below.every(({ cls }) => cls.ctor!.args.some((arg) => arg.kind === "parameter" && arg.name === name));
    const changes = !isPassedUp && below.some(({ hasValue }) => hasValue) && (differs || declarations.length === 1);
    const limit = mayBeSetByBase(program, name) ? LIMITS.anyBase : undefined;
    // A default is no fault if what was derived from it is replaced too.
    const derived = hasDefault ? phase.field?.key : undefined;
    const isDerivedReplaced =
      derived !== undefined &&
      (all.some((other) => other.type === "write" && other.key === derived) ||
        declarationsOf(program, concrete, derived).some(({ hasValue, depth }) => hasValue && depth > phase.depth));
    const isReadAgain = hasDefault && all.some((other) => other.node === touch.node && other.phase.depth >= below.at(-1)!.depth);
    const onlyNarrows = below.every(({ member }) => member?.value?.kind === "read" && member.value.name === name);
    const found = fault([BASE_READS], {
      certain:
        certain &&
        !touch.settled &&
        !standsIn &&
        !isDerivedReplaced &&
        !isReadAgain &&
        !onlyNarrows &&
        changes &&
        !below.every(startsUndefined),
      limit,
    });
    // `minimal` runs no default early for the sake of a late field that replaces it.
    const findsValue = (standsIn && !minimal) || (hasDefault && !phase.field);
    faults.push({ ...found, mayBeError: found.mayBeError && (native || !findsValue) });
  }

  const writtenLater = all
    .slice(all.indexOf(touch) + 1)
    .filter((other) => other.type === "write" && other.key === key && other.phase !== phase);
  if (isRead && (hasDefault || standsIn || touch.settled)) {
    if (writtenLater.some((other) => other.phase.depth > phase.depth)) faults.push(fault([BASE_READS], HARMLESS));
    if (phase.field && writtenLater.some((other) => !other.phase.field)) faults.push(fault([ASSIGNED_LATER], HARMLESS));
  } else if (isRead && (writtenLater.length > 0 || direct)) {
    const codes = [
      ...(phase.field ? [LATE_READ, FORWARD, ASSIGNED_LATER] : []),
      ...(phase.depth < depthOf(program, concrete) ? [BASE_READS] : []),
    ];
    if (codes.length > 0) faults.push(fault(codes, { name: writtenLater.some((other) => other.phase.field) ? undefined : name }));
  }

  // A copy of unknown keys may be what sets it.
  const isCopiedLater = all.slice(all.indexOf(touch)).some((other) => other.type === "any-key" && !other.phase.field);
  if (isRead && phase.field && isCopiedLater) faults.push(fault([ASSIGNED_LATER], HARMLESS));

  const reader = phase.field;
  if (!reader) return faults;
  const earlyOnly = !native && program.settings.policy === "early-only";
  if (isRead && earlyOnly && declarations.some((field) => field !== own && !field.early)) faults.push(fault([LATE_READ]));
  if (!own) return faults;
  if (!own.member) {
    if (native) faults.push(fault([ASSIGNED_LATER], { certain: certain && !inherited && hasNativeFields(program.settings) }));
  } else if (
    isRead ? !permits(program, reader, own) || own === reader : own.index >= reader.index && (isHidden(name) || native)
  ) {
    const codes = [...(own === reader ? [CYCLE] : []), earlyOnly && !own.early ? LATE_READ : FORWARD];
    if (!inherited || program.base.kind === "any" || earlyOnly || !isRead || !hasDefault || !declarations[0].hasValue) {
      const canTell = direct === true ? own.hasValue : !startsUndefined(own);
      faults.push(fault(codes, { certain: certain && declarations.length === 1 && !inherited && canTell }));
    } else if (own !== reader && own.hasValue && !own.afterSuper) {
      // A read above a redeclaration. It finds the inherited value, and so still works, unless the new one is early.
      // In a called function, a base's assignment counts as a write that the read follows.
      faults.push(
        fault(codes, { certain: certain && (direct === true || !isAssigned), ...(native || !own.early ? HARMLESS : {}) }),
      );
    }
  } else if (isRead && hasDoubtfulGroup(own) && program.settings.policy !== "graph") {
    faults.push(fault([FORWARD, LATE_READ]));
  }
  return faults;
}

function cycles(edges: Edge[]): Fault[] {
  const reaches = (among: Edge[], from: Field, to: Field, seen = new Set<Field>()): boolean =>
    from === to || (!seen.has(from) && among.some((edge) => edge.from === from && reaches(among, edge.to, to, seen.add(from))));
  const sure = edges.filter(({ doubtful }) => !doubtful);
  return edges
    .filter(({ from, to }) => to.index > from.index && reaches(edges, to, from))
    .map(({ from, to, touch, doubtful }) => ({
      codes: [CYCLE],
      mayBeError: true,
      culprit: touch.node,
      certain: !doubtful && reaches(sure, to, from),
    }));
}

function tagFaults({ settings }: Program, cls: Class): Fault[] {
  const native = settings.order === "native";
  return [
    ...cls.members
      .filter(({ tag, value, decorated }) => tag === "beforeSuper" && (decorated || usesThis(value)))
      .map((member) => ({ codes: [TAG], mayBeError: true, culprit: member, certain: !native })),
    // `native` moves nothing, so it may refuse the tag.
    ...(native && [cls, ...cls.members].some(({ tag }) => tag === "beforeSuper") ? [{ codes: [TAG], mayBeError: true }] : []),
  ];
}
