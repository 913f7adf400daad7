// The code that a program uses but does not compile: installed packages, and other projects of its solution.
import type { Context } from "../context.ts";
import type { Resolver } from "../model/resolver.ts";
import { Imports } from "./imports.ts";
import { Sources } from "./sources.ts";

export interface Libraries {
  readonly imports: Imports;
  readonly sources: Sources;
}

export function openLibraries(context: Context, resolver: Resolver): Libraries {
  return { imports: new Imports(context, resolver), sources: new Sources(context) };
}
