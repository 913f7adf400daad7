// Lets the analysis read the very program that the build checks and emits.
import type * as TS from "typescript";
import { configPathOf, noteSlowPath, readConfig, readText, type CompilerApi } from "@fieldwise/project";
import { presentProgram } from "@fieldwise/ts7";
import type { NativeProject } from "./compile.ts";
import type { Trees } from "./rewrite.ts";

/** Undefined where that fails. `unchanged` gives a file of the last round whose text is still the same. */
export function treesOf(
  api: CompilerApi,
  { program, snapshot, options }: NativeProject,
  unchanged: (fileName: string) => TS.SourceFile | undefined,
): Trees | undefined {
  try {
    const { handle } = program.getProject() as unknown as { readonly handle: number };
    return {
      ts: api.ts,
      program: presentProgram(api.ts, api.server!, {
        id: { snapshot: snapshot.id, project: handle },
        options: options as TS.CompilerOptions,
        rootNames: program.getRootFileNames(),
        references: program.getProjectReferences(),
        readReference: (reference) => readConfig(api, configPathOf(reference)).parsed,
        readText,
        unchanged,
      }),
    };
  } catch (error) {
    return void noteSlowPath(error);
  }
}
