// The wordings for decorators and frameworks. They are part of the table in diagnostics/messages.ts.

const HIDES = "Under define semantics, '{target}' hides the {thing} that {source} puts on the prototype: {path}.";

export const DECORATOR_MESSAGES = {
  hidesUnlessDeclared: { code: 990012, message: HIDES, remedy: "Mark '{target}' as 'declare'." },
  hidesUnlessAccessor: { code: 990012, message: HIDES, remedy: "Mark '{target}' as 'accessor'." },
  hidesUnlessAssigned: {
    code: 990012,
    message: HIDES,
    remedy: "Mark '{target}' as 'declare', and assign its first value in the constructor.",
  },
  setByFramework: {
    code: 990003,
    message: "{reader} reads '{target}', which is marked by {source} and has no value until construction is over: {path}.",
    remedy: "Read '{target}' later: in a getter, or in a hook that runs once it is set.",
  },
  requiredSignal: {
    code: 990003,
    message: "{reader} reads '{target}', which is made by {source} and throws until construction is over: {path}.",
    remedy: "Read '{target}' later: in computed(), in effect() or in a lifecycle hook.",
  },
  hasNoKeyYet: {
    code: 990003,
    message: "{source} goes through the object's keys before '{target}' has one, and so leaves it out: {path}.",
    remedy: `Give '{target}' an initializer, even if that is undefined, or set "useDefineForClassFields": true.`,
  },
  decoratorReadsBelow: {
    code: 990001,
    message: "{source} runs code while '{reader}' is initialized, and that reads '{target}', which is declared below it: {path}.",
    remedy: "Move '{target}' above '{reader}'.",
  },
  decoratorReadsAssigned: {
    code: 990003,
    message:
      "{source} runs code while '{reader}' is initialized, and that reads '{target}' before the constructor sets it: {path}.",
    remedy: "Give '{target}' an initializer above '{reader}', or have that code return while '{target}' is unset.",
  },
  decoratorBeforeFields: {
    code: 990003,
    message: "The initializer that {source} adds for '{reader}' runs before the fields, and reads '{target}': {path}.",
    remedy: "Have it read '{target}' later, or put the decorator on a field below '{target}'.",
  },
  decoratorWriteErased: {
    code: 990004,
    message: "{source} runs code that writes '{target}' before its declaration, which then overwrites the value: {path}.",
    remedy: "Mark '{target}' as 'declare', and leave its first value to that code.",
  },
  decoratorBeforeStatics: {
    code: 990003,
    message: "{source} runs before the static fields of '{reader}', and reads '{target}': {path}.",
    remedy: "Read '{target}' in a callback given to the context's addInitializer(), or make it a static getter.",
  },
} as const;
