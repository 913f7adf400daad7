// tsc exits with 2 on any diagnostic, whatever its category, so warnings take their own way to the terminal.
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";
import { isRunningTsc } from "./tools/identify.ts";

export function printWarning(ts: Compiler, options: TS.CompilerOptions, warning: TS.Diagnostic): void {
  // Inside another tool, such as ts-node, standard output belongs to the user's program.
  const stream = isRunningTsc() ? process.stdout : process.stderr;
  const host: TS.FormatDiagnosticsHost = {
    getCurrentDirectory: () => ts.sys.getCurrentDirectory(),
    getNewLine: () => ts.sys.newLine,
    getCanonicalFileName: (name) => (ts.sys.useCaseSensitiveFileNames ? name : name.toLowerCase()),
  };
  const pretty = options.pretty ?? prettyByDefault(ts, stream);
  stream.write(
    pretty ? ts.formatDiagnosticsWithColorAndContext([warning], host) + ts.sys.newLine : ts.formatDiagnostic(warning, host),
  );
}

/** As the compiler decides it; it heeds FORCE_COLOR from 6.0 on. */
function prettyByDefault(ts: Compiler, stream: NodeJS.WriteStream): boolean {
  if (process.env.NO_COLOR) return false;
  return Boolean(stream.isTTY || (process.env.FORCE_COLOR && !ts.version.startsWith("5.")));
}
