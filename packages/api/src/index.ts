export { INSTALLED, isTypeScript, mayHaveClass, realName, SCRIPT, withoutQuery } from "./files.ts";
export { compileSample, hasSample, SAMPLE, type Probe, type SyncProbe } from "./lowering.ts";
export { describeMessage, formatDiagnostic, supersedes, type Message, type Place } from "./messages.ts";
export { Project } from "./project.ts";
export type { Rewritten, SourceMap } from "../../../types/api.cjs";
export { inputOf, rewrite, withInlineMap, type Input, type Output } from "./rewrite.ts";
export { orProjectError, Session } from "./session.ts";
export type { Snapshot, Unit } from "./snapshot.ts";
