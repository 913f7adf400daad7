export { INSTALLED, isTypeScript, realName, SCRIPT, withoutQuery } from "./files.ts";
export type { Probe } from "./lowering.ts";
export { describeMessage, supersedes, type Message, type Place } from "./messages.ts";
export { inputOf, rewrite, type Input, type Output } from "./rewrite.ts";
export { orProjectError, Session } from "./session.ts";
export type { Snapshot, Unit } from "./snapshot.ts";
