import type { Options } from "./options.cjs";

/** The fieldwise plugin for Rolldown and tsdown. */
declare function fieldwise(options?: Options): { name: string };
export = fieldwise;
