import type { Options } from "./options.cjs";

/** The fieldwise plugin for Rspack. */
declare function fieldwise(options?: Options): { apply(compiler: unknown): void };
export = fieldwise;
