export { areStillSo, type Lookups } from "./consulted.ts";
export { outlineOf } from "./edited-function.ts";
export { KeptAnalysis, type FileAnalysis } from "./kept-analysis.ts";
