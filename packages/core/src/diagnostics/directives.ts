// What the user has silenced or given another severity. The compiler applies its own directives only to its own diagnostics.
import type * as TS from "typescript";
import type { Finding, Superseded } from "../api.ts";
import type { Context } from "../context.ts";

// The scanner's own findings, which the public API does not show.
interface FileInternals {
  readonly commentDirectives?: readonly { readonly range: TS.TextRange }[];
  readonly checkJsDirective?: { readonly enabled: boolean };
}

const UNUSED_DIRECTIVE = 2578;
const IGNORE = /^\/[/*]\s*fieldwise-ignore(?![\w-])((?:[\s,]+(?:TS)?\d+)*)/;

export function isChecked({ ts, program }: Context, file: TS.SourceFile): boolean {
  const isJavaScript = (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  return (file as FileInternals).checkJsDirective?.enabled ?? (!isJavaScript || program.getCompilerOptions().checkJs === true);
}

/** The finding as the user wants it, if at all. `used` gains the `@ts-expect-error` comments that it meets. */
export function applySettings<F extends Finding>(context: Context, finding: F, used: Superseded[] = []): F | undefined {
  const { file, code, related } = finding;
  if (!isChecked(context, file)) return undefined;
  // A directive that silenced the compiler's own report of the fault stands above the read.
  const reads = related.filter((hop) => hop.file === file && / is (read|written|used) here\.$/.test(hop.message));
  const comments = [finding, ...reads].flatMap(({ start }) => commentLinesAbove(file, start));
  const directives = ((file as FileInternals).commentDirectives ?? []).filter(({ range }) =>
    comments.some(({ pos, end }) => pos <= range.end && range.end < end),
  );
  used.push(...directives.map(({ range }) => ({ code: UNUSED_DIRECTIVE, start: range.pos })));
  const isIgnored = comments.some(({ pos, end }) => {
    const codes = IGNORE.exec(file.text.slice(pos, end).trim())?.[1];
    return codes === "" || codes?.includes(`${code}`);
  });
  const severity = context.options.severity?.[code] ?? finding.severity;
  return directives.length > 0 || isIgnored || severity === "off" ? undefined : { ...finding, severity };
}

/** As for the compiler, blank lines and `//` comments may stand between a directive and its line. */
function commentLinesAbove(file: TS.SourceFile, position: number): TS.TextRange[] {
  const starts = file.getLineStarts();
  const lines: TS.TextRange[] = [];
  for (let line = file.getLineAndCharacterOfPosition(position).line - 1; line >= 0; line--) {
    const [pos, end] = [starts[line]!, starts[line + 1]!];
    lines.push({ pos, end });
    const text = file.text.slice(pos, end).trim();
    if (text !== "" && !text.startsWith("//")) break;
  }
  return lines;
}
