export type { ProgramId } from "./symbols.ts";
export { createCompiler } from "./compiler.ts";
export { presentProgram, type ProgramParts } from "./program.ts";
export { Server, type Params, type Result } from "./server.ts";
export { debug, Unsupported } from "./unsupported.ts";
export { declarationOutputOf } from "./outputs.ts";
export { collectLater, tuneForOneRun } from "./engine.ts";
