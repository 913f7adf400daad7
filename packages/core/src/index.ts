export type * from "./api.ts";
export { analyze } from "./analyze.ts";
export { CODES, MESSAGES, TITLES, type Code, type Wording } from "./diagnostics/messages.ts";
export { nearest } from "./nearest.ts";
export {
  ORDERS,
  POLICIES,
  findPluginEntry,
  parseOptions,
  type OptionProblem,
  type Options,
  type ParsedOptions,
} from "./options.ts";
export type * from "./plan/edits.ts";
export { optionDiagnostics, toDiagnostic, withoutSuperseded } from "./diagnostics/compiler-form.ts";
export {
  describeChange,
  describeDifference,
  describeField,
  describePath,
  labelChange,
  type FieldDescription,
  type Quote,
} from "./describe.ts";
export type * from "./fixes/fix.ts";
export { FIXABLE_CODES, fixAll, fixesFor } from "./fixes/index.ts";
export { cached } from "./context.ts";
export { DISK, orNothing, type LibraryFileSystem } from "./libraries/file-system.ts";
