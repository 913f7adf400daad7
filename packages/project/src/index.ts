export {
  findInstalledTypeScript,
  loadCompiler,
  noteSlowPath,
  startTs7,
  type CompilerApi,
  type InstalledTypeScript,
} from "./compiler.ts";
export { configPathOf, findConfig, readConfig, readConfigs, type ProjectConfig } from "./config.ts";
export { ProjectError } from "./error.ts";
export { createProgramFactory, type ProgramFactory, type ProgramRequest } from "./programs.ts";
export { isSolution, speakerFor, withSharedEntry } from "./solutions.ts";
export { decodeSource, encodeSource, readSource, stampOf, type Encoding, type Source } from "./source.ts";
export { readText } from "./ts7-programs.ts";
