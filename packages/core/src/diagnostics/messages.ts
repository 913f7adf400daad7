// The one table of diagnostics. docs/diagnostics.md is made from it.
import { DECORATOR_MESSAGES } from "../decorators/messages.ts";
import { MODULE_MESSAGES } from "../modules/messages.ts";

export const CODES = {
  forwardReference: 990001,
  cycle: 990002,
  assignedLater: 990003,
  baseReadsSubclass: 990004,
  lateRead: 990005,
  bindingTooSoon: 990006,
  thisBeforeSuper: 990007,
  tag: 990008,
  option: 990009,
  limit: 990010,
  behavesDifferently: 990011,
  hiddenAccessor: 990012,
} as const;

export type Code = (typeof CODES)[keyof typeof CODES];

export const TITLES: Readonly<Record<Code, string>> = {
  990001: "Forward reference",
  990002: "Cycle",
  990003: "Field that the constructor assigns later",
  990004: "Base construction reaches subclass state",
  990005: "Late field read under early-only",
  990006: "Binding used before its declaration",
  990007: "`this` used before `super()` returns",
  990008: "Tag that cannot be obeyed",
  990009: "Wrong option",
  990010: "Analysis limit",
  990011: "Working code behaves differently",
  990012: "Field hides an accessor or method",
};

export interface Wording {
  readonly code: Code;
  /** `{name}` marks a blank. */
  readonly message: string;
  readonly remedy: string;
}

const CHOOSE_ORDER =
  "Tag '{target}' with /** @afterSuper */ to keep the old behaviour, or with /** @beforeSuper */ to confirm the new.";

export const MESSAGES = {
  forward: {
    code: 990001,
    message: "'{reader}' {reads} '{target}' before it is initialized: {path}.",
    remedy: `Move '{target}' above '{reader}', or set "policy": "graph".`,
  },
  forwardUnderNative: {
    code: 990001,
    message: "'{reader}' {reads} '{target}' before it is initialized: {path}.",
    remedy: "Move '{target}' above '{reader}'.",
  },
  forwardToEarly: {
    code: 990001,
    message: "'{reader}' {reads} '{target}', which is declared below it: {path}.",
    remedy: `Move '{target}' above '{reader}', or set "policy": "lexical-or-early".`,
  },
  forwardToRedeclared: {
    code: 990001,
    message: "'{reader}' reads '{target}', which is redeclared below it and so no longer has the inherited value: {path}.",
    remedy: "Move '{target}' above '{reader}', or tag '{target}' with /** @afterSuper */ to read the inherited value.",
  },
  forwardToDefault: {
    code: 990001,
    message: "'{reader}' reads the inherited value of '{target}', which a declaration below then replaces: {path}.",
    remedy: "Move '{target}' above '{reader}'.",
  },
  forwardToAssignment: {
    code: 990001,
    message: "'{reader}' reads '{field}' before '{target}' assigns it: {path}.",
    remedy: "Move '{target}' above '{reader}'.",
  },
  cycle: {
    code: 990002,
    message: "'{reader}' depends on itself: {path}.",
    remedy: "Break the cycle: give one of these fields a value that needs none of the others, or make it a getter.",
  },
  sentinel: {
    code: 990002,
    message: "'{reader}' stores or compares itself while it is being made, and so gets undefined: {path}.",
    remedy: "Finish '{reader}' in a static block below it, or add // @ts-expect-error if that does no harm.",
  },
  assignedLater: {
    code: 990003,
    message: "'{reader}' reads '{target}' before the constructor assigns it: {path}.",
    remedy: "Initialize '{reader}' in the constructor, after the assignment to '{target}'.",
  },
  defaultAssignedLater: {
    code: 990003,
    message: "'{reader}' reads the default of '{target}', which the constructor then replaces: {path}.",
    remedy: "Initialize '{reader}' in the constructor, after the assignment to '{target}'.",
  },
  copiedLater: {
    code: 990003,
    message: "'{reader}' reads '{target}' before the constructor copies values onto the object: {path}.",
    remedy: "Initialize '{reader}' in the constructor, after that copy.",
  },
  assignedBelow: {
    code: 990003,
    message: "The constructor of '{base}' reads '{target}' above the statement that assigns it: {path}.",
    remedy: "Move the assignment to '{target}' above this call.",
  },
  neverSet: {
    code: 990003,
    message: "'{reader}' reads '{target}', which nothing in construction sets: {path}.",
    remedy: "Give '{target}' an initializer, or compute '{reader}' later: in a getter, or where '{target}' is assigned.",
  },
  neverSetInConstructor: {
    code: 990003,
    message: "The constructor of '{base}' reads '{target}', which nothing in construction sets: {path}.",
    remedy: "Give '{target}' an initializer, or move this code to where '{target}' is assigned.",
  },
  filledLater: {
    code: 990003,
    message: "{reader} uses '{target}', which '{source}' declares but its constructor does not set: {path}.",
    remedy: "Use '{target}' later: in a getter, or in a hook that runs once it is set.",
  },
  parameterUnderNative: {
    code: 990003,
    message: "'{reader}' reads the parameter property '{target}' before the constructor assigns it: {path}.",
    remedy: `Initialize '{reader}' in the constructor, or use fieldwise with "order": "split".`,
  },
  parameterOutOfReach: {
    code: 990003,
    message:
      "'{reader}' reads the parameter property '{target}' before the constructor assigns it, and cannot wait, because {cause}: {path}.",
    remedy: "Initialize '{reader}' in the constructor.",
  },
  lateField: {
    code: 990004,
    message: "The construction of '{base}' uses '{target}' before '{owner}' has initialized it, since {cause}: {path}.",
    remedy: "Make '{target}' a getter or a field that needs no 'this', or have the base call into '{owner}' after construction.",
  },
  fieldMadeLate: {
    code: 990004,
    message: "The construction of '{base}' uses '{target}' before '{owner}' has initialized it, since {cause}: {path}.",
    remedy: "Remove the {mark} from '{target}', or have the base call into '{owner}' after construction.",
  },
  earlyFieldUnderNative: {
    code: 990004,
    message: "The construction of '{base}' uses '{target}' before '{owner}' has initialized it: {path}.",
    remedy: `Use fieldwise with "order": "split", which sets '{target}' first, or have the base call into '{owner}' after construction.`,
  },
  earlyFieldUntilTagged: {
    code: 990004,
    message: "The construction of '{base}' uses '{target}' before '{owner}' has initialized it: {path}.",
    remedy: "Tag '{target}' with /** @beforeSuper */, which sets it first.",
  },
  replacedAssignment: {
    code: 990004,
    message: "The construction of '{base}' reads a default of '{target}' that '{owner}' later replaces: {path}.",
    remedy: "Pass the value to the base's constructor, or have the base take it from a getter that '{owner}' overrides.",
  },
  replacedDefaultUntilTagged: {
    code: 990004,
    message: "The construction of '{base}' reads a default of '{target}' that '{owner}' later replaces: {path}.",
    remedy: "Tag '{target}' with /** @beforeSuper */, which lets its value stand in for the default.",
  },
  replacedDefault: {
    code: 990004,
    message: "The construction of '{base}' reads a default of '{target}' that '{owner}' later replaces: {path}.",
    remedy: "Pass the value to the base's constructor, or initialize '{target}' in '{owner}' without 'this'.",
  },
  replacedDefaultUnderNative: {
    code: 990004,
    message: "The construction of '{base}' reads a default of '{target}' that '{owner}' later replaces: {path}.",
    remedy: `Pass the value to the base's constructor, or use fieldwise with "order": "split".`,
  },
  assignedBySubclass: {
    code: 990004,
    message: "The construction of '{base}' reads '{target}' before '{owner}' assigns it: {path}.",
    remedy:
      "Make '{target}' a parameter property or give it an initializer without 'this', or have the base call into '{owner}' after construction.",
  },
  defaultAssignedBySubclass: {
    code: 990004,
    message:
      "The construction of '{base}' reads the default of '{target}', which the constructor of '{owner}' then replaces: {path}.",
    remedy: "Make '{target}' a parameter property of '{owner}', or pass the value to the base's constructor.",
  },
  wokenByFlag: {
    code: 990004,
    message:
      "The construction of '{base}' reads '{target}' before '{owner}' has set it, now that '{flag}' is set before super(): {path}.",
    remedy: "Tag '{flag}' with /** @afterSuper */ to leave it unset until the base is constructed.",
  },
  wokenUnderLibrary: {
    code: 990004,
    message:
      "If the construction of '{base}' calls this override, it reads '{target}' before '{owner}' has set it, now that '{flag}' is set before super(): {path}.",
    remedy: "Tag '{flag}' with /** @afterSuper */ to leave it unset until the base is constructed.",
  },
  lostWrite: {
    code: 990004,
    message:
      "The construction of '{base}' writes '{target}', and its declaration in '{owner}' then overwrites the value: {path}.",
    remedy: `Use fieldwise with "order": "split", which keeps the write, or replace the declaration of '{target}' by one that says 'declare'.`,
  },
  lostWriteUntilTagged: {
    code: 990004,
    message:
      "The construction of '{base}' writes '{target}', and its declaration in '{owner}' then overwrites the value: {path}.",
    remedy: "Tag '{target}' with /** @beforeSuper */ to keep the write, or with /** @afterSuper */ if it is meant to be undone.",
  },
  lostWriteOfLateField: {
    code: 990004,
    message:
      "The construction of '{base}' writes '{target}', and its declaration in '{owner}' then overwrites the value: {path}.",
    remedy: "Write '{target}' after super() has returned, or tag it with /** @afterSuper */ if the write is meant to be undone.",
  },
  lostCopyUntilTagged: {
    code: 990004,
    message:
      "The construction of '{base}' copies values onto the object, and the declaration of '{target}' in '{owner}' then overwrites its own: {path}.",
    remedy:
      "Tag '{target}' or its class with /** @beforeSuper */ to keep the copied value, or with /** @afterSuper */ to keep the initializer's.",
  },
  lostOptionUnderNative: {
    code: 990004,
    message:
      "The construction of '{base}' copies values onto the object, and the declaration of '{target}' in '{owner}' then overwrites its own: {path}.",
    remedy: "Pass the default of '{target}' to super() with the other values, and mark the field 'declare'.",
  },
  lostCopyOfLateField: {
    code: 990004,
    message:
      "The construction of '{base}' copies values onto the object, and the declaration of '{target}' in '{owner}' then overwrites its own: {path}.",
    remedy:
      "Copy the values in the constructor of '{owner}', after super(), or tag '{target}' with /** @afterSuper */ if none is meant for it.",
  },
  lostCopy: {
    code: 990004,
    message:
      "The construction of '{base}' copies values onto the object, and the declaration of '{target}' in '{owner}' then overwrites its own: {path}.",
    remedy: `Use fieldwise with "order": "split", which keeps those values, or copy them after super().`,
  },
  lateRead: {
    code: 990005,
    message: `'{reader}' {reads} '{target}', which is late because {cause}, and "policy": "early-only" forbids that: {path}.`,
    remedy: `Initialize '{reader}' {place}, or choose another "policy".`,
  },
  binding: {
    code: 990006,
    message: "'{reader}' uses '{target}' before its declaration has run: {path}.",
    remedy: "Move the declaration of '{target}' above class '{owner}', or make '{reader}' lazy.",
  },
  ownBinding: {
    code: 990006,
    message:
      "'{reader}' uses '{target}' from outside the class, where that name is bound only after the statics have run: {path}.",
    remedy: "Pass the class as an argument, move that code into the class, or make '{reader}' lazy.",
  },
  ...MODULE_MESSAGES,
  ...DECORATOR_MESSAGES,
  thisBeforeSuper: {
    code: 990007,
    message: "'this' is used before super() returns, in a callback that runs at once: {path}.",
    remedy: "Have the callback use the constructor's parameters instead of 'this', or override a method that the base calls.",
  },
  unpublished: {
    code: 990007,
    message:
      "'{reader}' now runs before super(), and so uses '{target}' before the construction of '{base}' sets it to 'this': {path}.",
    remedy: "Tag '{reader}' with /** @afterSuper */.",
  },
  tagOnLateField: {
    code: 990008,
    message: "@beforeSuper cannot be obeyed on '{target}', because {cause}.",
    remedy: "Remove the tag, or make '{target}' an undecorated field that needs no 'this'.",
  },
  tagMisplaced: {
    code: 990008,
    message: "@{tag} has no meaning on '{target}': it applies to instance fields and to classes.",
    remedy: "Remove the tag.",
  },
  tagMisspelt: {
    code: 990008,
    message: "This comment is not a tag, and changes nothing.",
    remedy: "Write it as /** @{tag} */.",
  },
  tagsConflict: {
    code: 990008,
    message: "'{target}' is tagged both @beforeSuper and @afterSuper.",
    remedy: "Remove one of the tags.",
  },
  tagUnderNative: {
    code: 990008,
    message: `@beforeSuper cannot be obeyed on '{target}' under "order": "native", which moves no field.`,
    remedy: `Remove the tag, or set "order": "split".`,
  },
  limit: {
    code: 990010,
    message:
      "The initialization of '{owner}' was not checked, and the class and its subclasses are compiled as without fieldwise: it runs {cause}.",
    remedy: "Move that work out of the initializers and constructors.",
  },
  findsVariableSooner: {
    code: 990011,
    message: "'{reader}' used to find '{target}' as {other} left it, and now uses it before that: {path}.",
    remedy: CHOOSE_ORDER.replace("{target}", "{reader}"),
  },
  writesVariableSooner: {
    code: 990011,
    message: "'{reader}' used to change '{target}' after {other} had read it, and now changes it first: {path}.",
    remedy: CHOOSE_ORDER.replace("{target}", "{reader}"),
  },
  testTurns: {
    code: 990011,
    message: "A test of '{target}' during {during} used to find it unset, and now finds {first}: {path}.",
    remedy: CHOOSE_ORDER,
  },
  testOfMethodTurns: {
    code: 990011,
    message: "A test for '{target}' during {during} used to find it missing, and now finds it there: {path}.",
    remedy: CHOOSE_ORDER.replace("{target}", "{owner}"),
  },
  writeSurvives: {
    code: 990011,
    message: "'{target}' used to be reset to {first} after {during} wrote it, and now keeps what was written: {path}.",
    remedy: CHOOSE_ORDER,
  },
  copySurvives: {
    code: 990011,
    message:
      "'{target}' used to be reset to {first} after {during} copied values onto the object, and now keeps a copied one: {path}.",
    remedy: CHOOSE_ORDER,
  },
} as const satisfies Record<string, Wording>;

export type Blanks = Readonly<Record<string, string>>;

/** Control characters in a user's name would act on the terminal. */
export function fill(text: string, blanks: Blanks): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/\{(\w+)\}/g, (_, name: string) =>
    blanks[name]!.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, escape),
  );
}
