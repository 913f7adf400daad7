// What `require("fieldwise")` gives: one function for ts-patch and tsserver, which tell themselves apart by their arguments.
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";
import { createEditorPlugin } from "@fieldwise/editor";
import { attach } from "./attach.ts";
import { NOT_A_PROGRAM_TRANSFORMER, notAProgramTransformer } from "./host-diagnostics.ts";
import { belongsToTsserver } from "./internals.ts";
import { identifyTool } from "./tools/identify.ts";

type FromTsserver = [modules: { typescript: Compiler }];
type AsProgramTransformer = [
  program: TS.Program,
  host: TS.CompilerHost | undefined,
  entry: Record<string, unknown>,
  extras: { ts: Compiler },
];
/** How ts-patch calls an entry that lacks `transformProgram`. */
type AsSourceTransformer = [
  program: TS.Program,
  entry: unknown,
  extras: { ts: Compiler; addDiagnostic(diagnostic: TS.Diagnostic): void },
];

function fieldwise(...args: FromTsserver | AsProgramTransformer | AsSourceTransformer): unknown {
  if (args.length === 4) {
    const [program, host, entry, { ts }] = args;
    // After `ts-patch install`, tsserver runs program transformers too. There the editor plugin reports.
    if (!belongsToTsserver(host)) attach(ts, program, entry, { tool: identifyTool(ts, program) });
    return program;
  }
  if (args.length === 3 && typeof args[2]?.addDiagnostic === "function") {
    args[2].addDiagnostic(notAProgramTransformer(args[2].ts));
    return () => (file: TS.SourceFile) => file;
  }
  if (args.length === 1 && args[0]?.typescript) return createEditorPlugin(args[0]);
  throw new Error(NOT_A_PROGRAM_TRANSFORMER.join(" "));
}

export = fieldwise;
