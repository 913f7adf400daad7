// What libraries do where reading them cannot show it. conformance/libraries/real-code.test.ts runs the real ones.
import { packageNameIn } from "./builds.ts";
import type { LibraryName } from "./imports.ts";

export type Fact =
  /** It calls the function in this argument, or the functions in a list or in the named option, before it returns. */
  | { readonly does: "call"; readonly argument: number; readonly option?: string }
  /** Angular's `fb.group({ name: [value, validators] })`. */
  | { readonly does: "build-controls" }
  /** It returns a function that calls its first argument. */
  | { readonly does: "wrap" }
  /** It calls nothing that it is given until construction is over. */
  | { readonly does: "wait" }
  /** `result(object, key)` reads a property, and calls it if it is a function. */
  | { readonly does: "result" }
  /** As `Object.assign`. */
  | { readonly does: "assign" };

const CALLS_FIRST: Fact = { does: "call", argument: 0 };
const VALIDATES: Fact = { does: "call", argument: 1, option: "validators" };
const WAITS: Fact = { does: "wait" };
const BUILDS_CONTROLS: Fact = { does: "build-controls" };

const UTILITIES: Record<string, Fact> = { result: { does: "result" }, extend: { does: "assign" }, assign: { does: "assign" } };

/** By package and export. A method goes by its own name, whichever class of the package has it. */
const FACTS: Readonly<Record<string, Readonly<Record<string, Fact>>>> = {
  // These run their callbacks from a queue or a graph that the module keeps.
  mobx: { autorun: CALLS_FIRST, reaction: CALLS_FIRST, when: CALLS_FIRST, computed: WAITS },
  "@angular/core": { computed: { does: "wrap" }, linkedSignal: { does: "wrap" }, untracked: CALLS_FIRST, effect: WAITS },
  "@angular/forms": {
    FormControl: VALIDATES,
    FormGroup: VALIDATES,
    FormArray: VALIDATES,
    control: VALIDATES,
    group: BUILDS_CONTROLS,
    array: BUILDS_CONTROLS,
  },
  // These put their functions together in loops while they load.
  underscore: UTILITIES,
  lodash: UTILITIES,
};

/**
 * Lit hands each new element to the initializers that decorators have registered for its class. Those of Lit's own
 * packages add a controller.
 */
export const LIT_INITIALIZERS = {
  file: /\/reactive-element\.js$/,
  calls: "addController",
  ownInitializer: /addInitializer\(\s*((function\s*\w*)?\(\s*(?!this\b)\w|\w+\s*(=>|\)))/,
} as const;

/** On a server, its exports stand in for the DOM's globals of the same names. */
export const DOM_STAND_IN = "@lit-labs/ssr-dom-shim";

/** Classes of the platform whose constructors call nothing of a subclass. */
export const QUIET_BASES =
  /^(Object|Function|Array|\w*Error|EventTarget|(Custom)?Event|(HTML|SVG)\w*Element|node:events(\.default)?(\.EventEmitter)?)$/;

/** Methods of those classes that call nothing of a subclass. */
export const QUIET_METHODS = /^((add|remove)EventListener|attach(Shadow|Internals)|(get|has|query)[A-Z]\w*|setMaxListeners)$/;

/** Classes of the platform that keep a callback for later. Any other may call it at once, as a stream calls `start`. */
export const WAITING_CLASSES =
  /^((Mutation|Resize|Intersection|Performance|Reporting)Observer|FinalizationRegistry|(Weak)?(Map|Set|Ref)|Array|\w*(Error|Event))$/;

export function factAbout({ specifier, path }: LibraryName): Fact | undefined {
  const [name, exported] = [packageNameIn(specifier), path.at(-1)];
  if (name !== specifier || exported === undefined || !Object.hasOwn(FACTS, name)) return undefined;
  const facts = FACTS[name]!;
  return Object.hasOwn(facts, exported) ? facts[exported] : undefined;
}

/** Whether some package has a fact about a method of this name. Finding a method's class takes a type. */
export function isFactMethod(name: string): boolean {
  return name === "control" || name === "group" || name === "array";
}
