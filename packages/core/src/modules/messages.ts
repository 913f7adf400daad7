// The wordings of 990006 across modules. They are part of the table in diagnostics/messages.ts.

const USES_TOO_SOON = "'{reader}' uses '{target}' before {home} has set it: {path}. Loading starts at {chain}.";

export const MODULE_MESSAGES = {
  moduleWaits: {
    code: 990006,
    message: USES_TOO_SOON,
    remedy: "Move '{target}' to a module that does not lead to {file}, or use it only after loading.",
  },
  cycleEnteredWrongly: {
    code: 990006,
    message: USES_TOO_SOON,
    remedy: "In {importer}, import {file} above {first}, or move '{target}' to a module that does not lead to {file}.",
  },
  takenFromBarrel: {
    code: 990006,
    message: USES_TOO_SOON,
    remedy: "Import '{target}' straight from {origin}.",
  },
  moduleNotReached: {
    code: 990006,
    message: USES_TOO_SOON,
    remedy: "Import {origin} at the top of {file}, so that it has run by then.",
  },
  metadataTooSoon: {
    code: 990006,
    message: "The decorator metadata of '{reader}' uses '{target}' before {home} has set it: {path}. Loading starts at {chain}.",
    remedy: "Write the type as Ref<{target}>, given 'type Ref<T> = T', and give the decorator the class in a callback.",
  },
} as const;
