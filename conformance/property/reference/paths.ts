// The specification's "Dependencies": what can run, on any path, while an object or a class is initialized.
import {
  baseMembers,
  chainOf,
  classOf,
  hasFilePerClass,
  isHiddenForm,
  isOpaque,
  isPrivate,
  isStatic,
  isStored,
  kindOf,
  usesThis,
  type Access,
  type Body,
  type Class,
  type Expression,
  type Program,
  type Statement,
} from "../model.ts";
import {
  declarationsOf,
  depthOf,
  firstTruth,
  instanceFields,
  keyOf,
  lookUp,
  memoized,
  runsEarly,
  staticFields,
  type Field,
} from "./fields.ts";
import { isOwnMixin } from "./limits.ts";

/** A field's initializer, or with no field a constructor. A base from outside the program has depth -1. */
export interface Phase {
  depth: number;
  field?: Field;
}

interface Path {
  phase: Phase;
  /** It happens only if a coin falls a certain way, or a flag has a certain value. */
  conditional?: boolean;
  /** A checker may or may not see that it can happen. */
  doubtful?: boolean;
  /** It is reached through a base that might call in, or a key that is not known. */
  unseen?: boolean;
  /** Written in the initializer itself, or in a closure there. */
  direct?: boolean | "closure";
}

export interface Touch extends Path {
  /** `brand` is a use of a `#private` method; `binding` is a use of a class's name. */
  type: "read" | "write" | "brand" | "binding" | "unbound-this" | "any-key";
  key: string;
  node: object;
  tolerant?: boolean;
  isFlag?: boolean;
  /** An earlier phase has written the field on every path. */
  settled?: boolean;
  /** For a write to `this.name` other than `??=`, the class that it is written in. */
  author?: Class;
}

type Test = "absence" | "truth";

interface Instance {
  cls: Class;
  tracked?: boolean;
}

interface Frame extends Path {
  cls: Class;
  self?: Instance;
  peer?: Instance;
  callback?: Body;
  outside?: boolean;
  /** In a function that an initializer or the object's own constructor calls. */
  isCalled?: boolean;
  written: Set<string>;
}

const touchesOfConstruction = (runsKept: boolean) =>
  memoized((program, cls) => {
    const walker = createWalker(program, undefined, runsKept);
    walker.construct({ cls, tracked: true }, undefined, { phase: { depth: -1 }, cls, written: new Set() });
    return walker.touches;
  });

/** What the construction of an instance of `cls` does to that instance. */
export const instanceTouches = touchesOfConstruction(false);
/** The same, were unknown code to call at once each closure that it is handed. */
export const possibleTouches = touchesOfConstruction(true);

/** What the static initializers of `cls` do to its statics, and which classes they name. */
export const staticTouches = memoized((program, cls) => {
  const walker = createWalker(program, cls);
  for (const field of staticFields(program, cls))
    walker.initialize(field, { phase: { depth: 0, field }, cls, direct: true, written: new Set() });
  return walker.touches;
});

function createWalker(program: Program, subject?: Class, runsKept = false) {
  const touches: Touch[] = [];
  const settled = new Set<string>();
  const everWritten = new Set<string>();
  let mayBeHydrated = false;
  const constructing = new Set<string>();

  function touch(type: Touch["type"], key: string, node: object, frame: Frame, rest: Partial<Touch> = {}) {
    const { phase, conditional, doubtful, unseen, direct } = frame;
    touches.push({ type, key, node, phase, conditional, doubtful, unseen, direct, settled: settled.has(key), ...rest });
  }

  const branch = (frame: Frame, path: Partial<Frame>): Frame => ({ ...frame, written: new Set(frame.written), ...path });

  const hidden = (frame: Frame) => branch(frame, { doubtful: true, unseen: true });

  function inPhase(frame: Frame, walk: () => void) {
    walk();
    if (subject ? frame.direct : frame.self?.tracked) for (const key of frame.written) settled.add(key);
  }

  function initialize({ member }: Field, frame: Frame) {
    inPhase(frame, () => {
      if (member?.value) expression(member.value, frame);
      else if (member?.name === "static") body(member.body!, frame);
    });
  }

  function construct(self: Instance, peer: Instance | undefined, outer: Frame) {
    const chain = chainOf(program, self.cls);
    const enter = (cls: Class, phase: Phase, rest: Partial<Frame> = {}): Frame =>
      self.tracked
        ? { cls, self, phase, direct: Boolean(phase.field), written: new Set(), ...rest }
        : { ...outer, cls, self, peer: undefined, callback: undefined, direct: false, outside: false, isCalled: true, ...rest };
    const callbackOf = (depth: number) => chain.slice(depth + 1).find(({ ctor }) => ctor?.callback)?.ctor!.callback;

    for (const [depth, cls] of chain.entries()) {
      const frame = enter(cls, { depth: -1 }, { peer, self: undefined, callback: callbackOf(depth) });
      statements(cls.ctor?.above ?? [], frame);
      for (const arg of cls.ctor?.args ?? []) expression(arg, frame);
    }
    const hooks = program.base.kind === "any" ? ["g", "put", "f", "m", "n", "hook"] : baseMembers(program.base);
    for (const name of hooks.filter((hook) => kindOf(hook) !== "field")) {
      const frame = enter(chain[0], { depth: -1 }, isOpaque(program.base) ? { doubtful: true, unseen: true } : {});
      if (lookUp(program, self.cls, name)) invoke(self, { on: "this", name }, branch(frame, {}));
    }
    for (const [depth, cls] of chain.entries()) {
      for (const field of instanceFields(program, cls)) initialize(field, enter(cls, { depth, field }));
      const frame = enter(cls, { depth }, { peer, callback: callbackOf(depth) });
      inPhase(frame, () => statements(cls.ctor?.steps ?? [], frame));
    }
  }

  /** `test` is all that the caller does with the result. */
  function body({ steps, result }: Body, frame: Frame, test?: Test) {
    const rest = statements(steps, frame);
    if (test && result?.kind === "read") read(result, rest, result, test);
    else if (result) expression(result, rest);
  }

  function statements(steps: Statement[], start: Frame): Frame {
    let frame = start;
    for (const step of steps) {
      if (step.kind === "do") expression(step.value, frame);
      if (step.kind === "destructure") read({ on: "this", name: step.name }, frame, step);
      if (step.kind === "guard" || (step.kind === "if" && step.flag)) read(step.flag!, frame, step, "truth");
      if (step.kind === "guard") frame = branch(frame, { conditional: true, doubtful: true });
      if (step.kind === "try") {
        statements(step.steps, branch(frame, { doubtful: true }));
        frame = mayHaveReturned(step, frame);
      }
      if (step.kind === "if") {
        const [yes, no] = [step.yes, step.no].map((arm) => {
          const first = touches.length;
          const { written } = statements(
            arm,
            branch(frame, { conditional: true, doubtful: frame.doubtful || Boolean(step.flag) }),
          );
          return { written, touches: touches.slice(first) };
        });
        // What both arms do does not depend on the condition.
        for (const one of yes.touches)
          for (const other of no.touches) if (one.key === other.key) one.conditional = other.conditional = frame.conditional;
        frame = mayHaveReturned(step, frame);
        for (const key of yes.written) if (no.written.has(key)) frame.written.add(key);
      }
    }
    return frame;
  }

  const mayHaveReturned = (step: Statement, frame: Frame) =>
    JSON.stringify(step).includes('"guard"') ? branch(frame, { doubtful: true }) : frame;

  function expression(node: Expression, frame: Frame) {
    switch (node.kind) {
      case "log":
        return node.args.forEach((arg) => expression(arg, frame));
      case "variable":
        return node.value && expression(node.value, frame);
      case "read":
        return read(node, frame, node, node.test && "absence");
      case "write":
        if (node.spelling === "await") return expression(node.value, frame);
        if (node.operator !== "=") read(node, frame, node, node.operator === "??=" ? "absence" : undefined);
        expression(node.value, node.operator === "??=" ? branch(frame, { doubtful: true }) : frame);
        // `??=` leaves the field set, but may not be what sets it.
        return write(node, frame, node, node.on === "this" && !frame.outside && node.operator !== "??=" ? frame.cls : undefined);
      case "call":
        if (typeof node.on !== "number") return invoke(receiver(node, frame), node, frame);
        nameClass(node, frame, node);
        return body(
          lookUp(program, classOf(program, node.on), node.name)!.member.body!,
          called(frame, classOf(program, node.on), undefined),
        );
      case "has":
        if (!receiver(node, frame)?.tracked) return;
        touch("brand", `${node.name}@${frame.cls.id}`, node, frame, { tolerant: true });
        // The answer depends on whether the field has been initialized.
        return isStored(node.name) && read(node, branch(frame, { doubtful: true }), node, "absence");
      case "assign":
        if (frame.self?.tracked) touch("any-key", "", node, frame);
        mayBeHydrated ||= Boolean(frame.self?.tracked && !node.literal);
        return node.names.forEach((name) => write({ on: "this", name }, hidden(frame), node));
      case "choice":
        return [node.yes, node.no].forEach((arm) => expression(arm, branch(frame, { conditional: true })));
      case "closure": {
        if (node.form === "kept" && !runsKept) return;
        const inner = { ...frame, isCalled: true, direct: frame.direct && ("closure" as const) };
        if (isHiddenForm(node.form)) return body(node.body, hidden(inner));
        if (node.form === "async") return void statements(node.body.steps, branch(inner, {}));
        return body(node.body, node.form === "iife" || node.form === "runner" ? inner : branch(inner, {}));
      }
      case "hand": {
        const inner = { ...called(frame, frame.cls, frame.self), outside: true };
        return body(node.body, isHiddenForm(node.form) ? hidden(inner) : inner);
      }
      case "callback":
        if (!frame.callback) return;
        if ((frame.self?.tracked ?? !subject) && usesThis(frame.callback)) touch("unbound-this", "", node, frame);
        return body(frame.callback, branch(called(frame, frame.cls, undefined), { outside: true }));
      case "new": {
        const inner = node.eager ? frame : branch(frame, { conditional: true });
        nameClass({ on: node.id }, inner, node);
        node.args.forEach((arg) => expression(arg, inner));
        const peer = node.withThis ? frame.self : undefined;
        const mark = `${node.id} ${peer?.cls.id} ${inner.conditional} ${inner.doubtful} ${frame.phase.depth} ${frame.phase.field?.index}`;
        if (constructing.has(mark) || !(subject || peer?.tracked)) return;
        constructing.add(mark);
        return construct(
          { cls: classOf(program, node.id) },
          peer,
          isOwnMixin(node, frame) ? { ...inner, doubtful: true } : inner,
        );
      }
    }
  }

  const receiver = ({ on }: Access, frame: Frame) => (on === "peer" ? frame.peer : frame.self);

  const called = (frame: Frame, cls: Class, self: Instance | undefined): Frame => ({
    ...frame,
    cls,
    self,
    peer: undefined,
    callback: undefined,
    direct: false,
    outside: false,
    isCalled: true,
  });

  function nameClass({ on, indirect }: Partial<Access>, frame: Frame, node: object) {
    if (!subject || indirect || (on as number) < subject.id) return;
    // A stated limit: 990006 covers the bindings of the class's own file.
    if (on !== subject.id) touch("binding", `C${on}`, node, frame, { doubtful: frame.doubtful || hasFilePerClass(program) });
    else if (mayLackName({ on }, frame)) touch("binding", `C${on}`, node, frame, { doubtful: true });
  }

  /** Outside its own body the class has no name yet, unless the compiler has moved its statics out. */
  const mayLackName = ({ on, indirect }: Partial<Access>, frame: Frame) =>
    on === subject?.id && !indirect && (frame.cls !== subject || frame.outside);

  function invoke(self: Instance | undefined, access: Access, frame: Frame, node: object = access, test?: Test) {
    if (!self || !(subject || self.tracked)) return;
    const { on, name } = access;
    if (kindOf(name) === "arrow") {
      const key = keyOf(program, self.cls, name, frame.cls);
      if (self.tracked) noteRead(key, declarationsOf(program, self.cls, key), frame, node);
      const candidates = declarationsOf(program, self.cls, key);
      const standsIn = candidates.length > 0 && runsEarly(program, candidates.at(-1)!) && program.settings.order === "split";
      for (const { cls, member } of standsIn ? candidates.slice(-1) : candidates) {
        const inner = called(frame, cls, self);
        body(member!.body!, candidates.length > 1 && !standsIn ? branch(inner, { doubtful: true }) : inner);
      }
      return;
    }
    const start = on !== "super" ? self.cls : frame.cls.parent === undefined ? undefined : classOf(program, frame.cls.parent);
    const found = lookUp(program, start, name, frame.cls);
    if (self.tracked && isPrivate(name)) touch("brand", `${name}@${frame.cls.id}`, node, frame);
    if (found) body(found.member.body!, called(frame, found.owner, self), frame.isCalled && !frame.direct ? test : undefined);
  }

  /** The key and the declarations of what an access means, if it is a field of the object or class under study. */
  function fieldAt(access: Access, frame: Frame, node: object): [string, Field[]] | undefined {
    if (isStatic(access.name)) {
      nameClass(access, frame, node);
      return access.on === subject?.id
        ? [access.name, staticFields(program, subject).filter(({ name }) => name === access.name)]
        : undefined;
    }
    const self = receiver(access, frame);
    if (!self?.tracked) return undefined;
    const key = keyOf(program, self.cls, access.name, frame.cls);
    return [key, declarationsOf(program, self.cls, key)];
  }

  function read(access: Access, frame: Frame, node: object, test?: Test) {
    if (kindOf(access.name) === "getter") return invoke(receiver(access, frame), access, frame, node, test);
    const found = fieldAt(access, frame, node);
    // A read that throws at the class's name never comes to the field.
    if (found) noteRead(...found, mayLackName(access, frame) ? { ...frame, doubtful: true } : frame, node, test);
  }

  function noteRead(key: string, declarations: Field[], frame: Frame, node: object, test?: Test) {
    const isBeingInitialized = declarations.length > 0 && declarations.at(-1) === frame.phase.field;
    const asksIfSet = test === "truth" && (firstTruth(declarations) === false || isBeingInitialized);
    const harmless = test === "absence" || asksIfSet || frame.written.has(key);
    touch("read", key, node, frame, {
      tolerant: harmless && !frame.direct,
      isFlag: test === "truth",
      doubtful:
        frame.doubtful ||
        test === "truth" ||
        everWritten.has(key) ||
        mayBeHydrated ||
        (harmless && (frame.direct === "closure" || frame.phase.field?.name === "static")),
    });
  }

  function write(access: Access, frame: Frame, node: object, author?: Class) {
    if (kindOf(access.name) === "setter") return invoke(receiver(access, frame), access, frame, node);
    const found = fieldAt(access, frame, node);
    if (!found) return;
    touch("write", found[0], node, frame, { author });
    frame.written.add(found[0]);
    everWritten.add(found[0]);
  }

  return { touches, construct, initialize };
}

export const comesBefore = ({ phase }: Touch, { depth, index }: Field) =>
  phase.depth < depth || (phase.depth === depth && (phase.field?.index ?? Infinity) <= index);

/** `cls` and the classes below it. */
export const familyOf = (program: Program, cls: Class) =>
  program.classes.filter((other) => chainOf(program, other)[depthOf(program, cls)] === cls);
