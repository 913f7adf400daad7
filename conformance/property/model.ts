// A generated program as plain data. The printer turns it into TypeScript, and the reference interpreter runs it.

export interface Settings {
  order: "split" | "minimal" | "native";
  policy: "lexical" | "early-only" | "lexical-or-early" | "graph";
  target: "ES2015" | "ES2020" | "ES2022" | "ESNext";
  /** `useDefineForClassFields` */
  define: boolean;
  /** `experimentalDecorators` */
  legacy: boolean;
}

export interface Program {
  settings: Settings;
  layout: "module" | "modules" | "script" | "scripts";
  /** Comments take the place of the semicolons that can be left out. */
  terse?: boolean;
  /** How `main` constructs, if not by a plain `new`. */
  via?: "proxy" | "reflect";
  /** What the first class extends. */
  base: Base;
  /** One tree: each class but the first extends an earlier one. */
  classes: Class[];
  /** Seeds `coin()`. */
  coins: number;
  main: Construction[];
  /** Under `minimal`, once the plugin has said which members it moves, each as `memberId` names it. */
  moved?: { mended: string[]; takenAlong: string[] };
}

export const memberId = (classId: number, name: string) => `${classId} ${name}`;

export interface Base {
  kind: "none" | "library" | "any" | "Map" | "Set" | "Error" | "Array" | "EventTarget";
  /** The members that its constructor calls. */
  calls: string[];
  /** Its constructor reads and writes the tagged field by a computed key. */
  peeks?: boolean;
  /** What the root constructor returns: a Proxy of `this`, or a copy. */
  returns?: "proxy" | "copy";
}

export type Tag = "beforeSuper" | "afterSuper";

export interface Class {
  id: number;
  parent?: number;
  /** A class `in-field` or `in-arrow` is evaluated twice, and the first is used. */
  form: "declaration" | "named-expression" | "expression" | "mixin" | "in-field" | "in-arrow";
  /** Once it is defined, its prototype gets another `constructor`, or it and its prototype take no more keys. */
  tampering?: "constructor" | "sealed";
  abstract?: boolean;
  decorated?: boolean;
  tag?: Tag;
  members: Member[];
  ctor?: Constructor;
}

/** Its parameters are `peer` (another instance), `callback`, and the parameter properties. */
export interface Constructor {
  properties: string[];
  above: Statement[];
  args: Expression[];
  /** A closure handed to `super()`. */
  callback?: Body;
  branches?: boolean;
  overloaded?: boolean;
  steps: Statement[];
}

/** The name says what kind of member it is: see `kindOf`. */
export interface Member {
  name: string;
  value?: Expression;
  body?: Body;
  modifier?: "abstract" | "declare";
  tag?: Tag;
  decorated?: boolean;
  /** The key is an expression with an effect. */
  computed?: boolean;
}

export interface Body {
  steps: Statement[];
  result?: Expression;
  /** It says `const self = this` and uses that. */
  alias?: boolean;
  /** A method's first step is the default of a parameter, or of a name in a binding pattern. */
  startsIn?: "parameter" | "pattern";
}

/** The object at hand, the constructor's `peer`, `super`, or the id of a class for its statics. */
export type Receiver = "this" | "peer" | "super" | number;

export interface Access {
  on: Receiver;
  name: string;
  /** `this["a"]` for an instance member, and `this.s` for a static one. */
  indirect?: boolean;
}

export type Expression =
  | { kind: "literal"; text: string }
  | { kind: "log"; label: string; args: Expression[] }
  | { kind: "global"; name: string }
  | { kind: "variable"; value?: Expression; spelling?: "function" | "constructor" }
  | { kind: "parameter"; name: string; value?: Expression }
  | { kind: "this" }
  /** These two stand only as a whole initializer. */
  | { kind: "anonymous"; text: "function () {}" | "class {}" }
  | { kind: "eval"; label: string }
  | ({ kind: "read"; test?: "??" | "?." | "typeof" | "===" } & Access)
  /** With `await`, the target is evaluated at once, and written when every construction is over. */
  | ({ kind: "write"; operator: "=" | "+=" | "??="; value: Expression; spelling?: "pattern" | "await" } & Access)
  | ({ kind: "call" | "has"; spelling?: "optional" | "call" | "bind" } & Access)
  /** A `blank` copy has the keys, with `undefined` in each. */
  | { kind: "assign"; names: string[]; literal?: boolean; blank?: boolean }
  | { kind: "choice"; yes: Expression; no: Expression }
  | {
      kind: "closure";
      form: "iife" | "forEach" | "promise" | "async" | "runner" | "kept" | (typeof HIDDEN_CALLS)[number];
      body: Body;
    }
  | { kind: "hand"; form: "function" | "constructor" | (typeof HIDDEN_HANDS)[number]; body: Body }
  | { kind: "callback" }
  | { kind: "new"; id: number; args: Expression[]; withThis?: boolean; eager?: boolean };

export type Statement =
  /** A `rebased` step runs while the object has the prototype of the class that it is written in, as in an `Error`. */
  | { kind: "do"; label: string; value: Expression; rebased?: boolean }
  | { kind: "destructure"; label: string; name: string }
  | { kind: "if"; flag?: Access; yes: Statement[]; no: Statement[]; spelling?: "switch" | "loop" }
  | { kind: "guard"; flag: Access }
  | { kind: "try"; steps: Statement[] }
  | { kind: "throw"; label: string };

/** `new`, then a look at everything that the object has. */
export interface Construction {
  id: number;
  args: Expression[];
  probes: Statement[];
  /** For a look after all that awaited has gone on. */
  lastProbes?: Statement[];
}

/** Ways to run code at once that a checker need not follow. The guarantees hold in them all the same. */
export const HIDDEN_CALLS = ["stream", "replace", "tag", "coerce", "json", "apply", "trap", "using"] as const;
export const HIDDEN_HANDS = ["generator", "parameter", "disposer"] as const;
export const isHiddenForm = (form: string) => [...HIDDEN_CALLS, ...HIDDEN_HANDS].some((hidden) => hidden === form);
export const isEvaluatedTwice = ({ form }: Class) => form === "in-field" || form === "in-arrow";

/** Always tagged `@beforeSuper`. */
export const TAGGED = "tagged";
/** The field that a library base declares and assigns. */
export const LIBRARY_FIELD = "kind";
export const SYMBOL = "symbol";
/** What the minifiers make of the property that starts with `_`. */
export const MANGLED = { _o: "$o" };
export const PARAMETER_NAMES = ["a", "b", "c", "_o", LIBRARY_FIELD];

export const NAMES = {
  field: [...PARAMETER_NAMES, "default", "x-y", SYMBOL, TAGGED, "#a", "#y"],
  accessor: ["p", "#q"],
  getter: ["g", "#g"],
  setter: ["put"],
  arrow: ["f", "#f"],
  method: ["#m", "m", "n", "hook", "set", "add"],
  staticField: ["s1", "s2", "s3", "#s"],
  staticMethod: ["make"],
  staticBlock: ["static"],
};
export type Kind = keyof typeof NAMES;

/** Code calls only what stands earlier in this list, so every program ends. */
export const CALL_ORDER = ["make", "#g", "g", "put", "#m", "#f", "f", "m", "n", "hook", "set", "add"];

/** Globals that initializers read, named as temporaries and parameters might be. */
export const GLOBALS = ["a", "b", "_a", "_b", "f", "p", "value", "early", "args", "peer", "_this"];
/** Globals named as the plugin's helpers and their parameters are. */
export const HELPER_NAMES = ["View", "self", "values", "_frame", "_parts", "_early_a", "_C1$reveal", "_fieldwise$frames"];

export const LITERALS: Record<string, () => unknown> = {
  '"text"': () => "text",
  "1": () => 1,
  "2": () => 2,
  true: () => true,
  "[]": () => [],
  "new Map()": () => new Map(),
  "0": () => 0,
  false: () => false,
  undefined: () => undefined,
  null: () => null,
};

const KINDS = new Map(Object.entries(NAMES).flatMap(([kind, names]) => names.map((name) => [name, kind as Kind])));
export const kindOf = (name: string): Kind => KINDS.get(name) ?? "method";
export const isPrivate = (name: string) => name.startsWith("#");
export const isStatic = (name: string) => kindOf(name).startsWith("static");
export const isStored = (name: string) => ["field", "accessor", "arrow", "staticField"].includes(kindOf(name));
export const isOpaque = (base: Base) => base.kind === "library" || base.kind === "any";
export const hasFilePerClass = ({ layout }: Program) => layout === "modules" || layout === "scripts";
export const hasNativeFields = ({ define, target }: Settings) => define && (target === "ES2022" || target === "ESNext");

/** The members that a base from outside the program declares. */
export function baseMembers({ kind }: Base): string[] {
  if (kind === "library" || kind === "any") return [LIBRARY_FIELD, "g", "n", "hook"];
  return kind === "Map" ? ["set"] : kind === "Set" ? ["add"] : [];
}

export const classOf = (program: Program, id: number) => program.classes.find((cls) => cls.id === id)!;

/** Root first. */
export function chainOf(program: Program, cls: Class): Class[] {
  return cls.parent === undefined ? [cls] : [...chainOf(program, classOf(program, cls.parent)), cls];
}

/** The constructor that receives the arguments of `new cls(…)`. */
export const constructorOf = (program: Program, cls: Class) =>
  chainOf(program, cls).findLast(({ ctor, form }) => ctor && form !== "mixin")?.ctor;

/** The parameter properties that `new cls(…)` must supply. */
export const parametersOf = (program: Program, cls: Class) => constructorOf(program, cls)?.properties ?? [];

/** Every object inside a piece of a program, itself first. */
export function* nodesOf(node) {
  if (typeof node !== "object" || node === null) return;
  if (!Array.isArray(node)) yield node;
  for (const child of Object.values(node)) yield* nodesOf(child);
}

export function usesThis(piece): boolean {
  for (const node of nodesOf(piece)) {
    if (node.on === "this" || node.on === "super" || node.withThis) return true;
    if (["this", "hand", "assign", "destructure", "eval"].includes(node.kind)) return true;
  }
  return false;
}
