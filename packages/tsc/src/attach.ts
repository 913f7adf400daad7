// Hooks a program in place. A source transformer alone could neither report under --noEmit nor drop TS2729.
import type * as TS from "typescript";
import { optionDiagnostics, parseOptions, type Compiler } from "@fieldwise/core";
import { createEmitter } from "./emitter.ts";
import {
  explained,
  internalError,
  NEVER_EMITTED,
  notRewritten,
  oneFileAtATime,
  unsupportedCompiler,
} from "./host-diagnostics.ts";
import { configFileOf, hookBuilder, incompatibility, isTranspileOnly } from "./internals.ts";
import { printWarning } from "./print-warning.ts";
import { Results } from "./results.ts";
import type { Tool, Transformer } from "./tools/tool.ts";
import { noteEmit, reportUnlessEmitted } from "./tools/unknown.ts";

export interface AttachSettings {
  /** Receives each warning once. By default they are printed as tsc would print them. */
  readonly onWarning?: (warning: TS.Diagnostic) => void;
  /** The tool that made the program, unless it works as tsc does. */
  readonly tool?: Tool;
}

type Warn = (files: readonly TS.SourceFile[]) => void;
/** From the compiler's diagnostics for a file to those that the tool gets. */
type Merge = (file: TS.SourceFile, own: readonly TS.Diagnostic[]) => readonly TS.Diagnostic[];

const UNUSED_DIRECTIVE = 2578;
const ATTACHED = Symbol.for("fieldwise.attached");
const resultsOf = new WeakMap<TS.Program, Results>();

/**
 * Makes the program's diagnostics and output those of fieldwise. Call it before a builder takes the program on.
 * A patched compiler has attached its programs already; a second call then only sets `onWarning`.
 */
export function attach(
  ts: Compiler,
  program: TS.Program,
  entry: Readonly<Record<string, unknown>>,
  settings: AttachSettings = {},
): void {
  const marked = program as { [ATTACHED]?: AttachSettings };
  const first = !marked[ATTACHED];
  if (first || settings.onWarning) marked[ATTACHED] = settings;
  if (!first) return;

  const reason = incompatibility(ts, program);
  if (reason) return addOptionsDiagnostics(program, [unsupportedCompiler(ts, reason)]);

  const { options, problems } = parseOptions(entry);
  if (problems.length > 0) addOptionsDiagnostics(program, optionDiagnostics(ts, problems, configFileOf(program)));

  const onWarning = (warning: TS.Diagnostic): void => {
    const report = marked[ATTACHED]!.onWarning;
    if (report) report(warning);
    else printWarning(ts, program.getCompilerOptions(), warning);
  };
  const { tool = {} } = settings;
  const results = new Results(ts, program, options, { portable: tool.portable });
  resultsOf.set(program, results);
  const warned = new Set<TS.SourceFile>();
  const warn: Warn = (files) => {
    // With a wrong option, they would be the warnings of settings that the user never chose.
    if (problems.length > 0 || tool.takesWarnings) return;
    const warnings = files.filter((file) => !warned.has(file) && warned.add(file)).flatMap((file) => results.of(file).warnings);
    ts.sortAndDeduplicateDiagnostics(warnings).forEach((warning) => onWarning(warning));
  };

  const merge: Merge = (file, own) => {
    const { plan, warnings } = results.of(file);
    const merged = [...results.merge(file, own), ...(tool.takesWarnings && problems.length === 0 ? warnings : [])];
    // Under "native" nothing is mended: an error goes only where one of ours takes its place.
    if (options.order === "native") return merged;
    const dropped = own.filter((diagnostic) => diagnostic.code !== UNUSED_DIRECTIVE && !merged.includes(diagnostic));
    // The command line attaches again, to say that it is the tool.
    if (marked[ATTACHED]!.tool?.isUnknown && dropped.length > 0 && emitsScripts(program))
      reportUnlessEmitted(file, () => dropped.forEach((diagnostic) => onWarning(explained(diagnostic, NEVER_EMITTED))));
    const bypass = (plan || dropped.length > 0) && tool.bypass?.(file);
    if (!bypass) return merged;
    if (dropped.length > 0) return [...merged, ...dropped.map((diagnostic) => explained(diagnostic, bypass))];
    if (tool.takesWarnings) return [...merged, notRewritten(ts, bypass, file)];
    warnOfBypass(ts, bypass, onWarning);
    return merged;
  };

  hookDiagnostics(ts, program, merge, warn);
  hookIncrementalBuilds(ts, program, results, merge, warn, tool);
  hookEmit(ts, program, results, tool);
  if (isTranspileOnly(program)) warnOfTranspileOnly(ts, onWarning);
}

function emitsScripts(program: TS.Program): boolean {
  const { noEmit, emitDeclarationOnly } = program.getCompilerOptions();
  return !noEmit && !emitDeclarationOnly;
}

function addOptionsDiagnostics(program: TS.Program, added: readonly TS.Diagnostic[]): void {
  const { getOptionsDiagnostics } = program;
  program.getOptionsDiagnostics = (token) => [...getOptionsDiagnostics(token), ...added];
}

// The compiler checks first: it orders unions by when their types were made, and our queries make some.
function hookDiagnostics(ts: Compiler, program: TS.Program, merge: Merge, warn: Warn): void {
  const { getSemanticDiagnostics } = program;
  program.getSemanticDiagnostics = (target, ...rest) => {
    const files = target ? [target] : program.getSourceFiles();
    const own = files.map((file) => getSemanticDiagnostics(file, ...rest));
    const merged = files.flatMap((file, index) => merge(file, own[index]!));
    warn(files);
    return ts.sortAndDeduplicateDiagnostics(merged);
  };
}

// The builder revisits a file when its text or an imported signature changes, but our results also depend on the
// bodies of other files and on our options. So they count as part of the file's version.
function hookIncrementalBuilds(ts: Compiler, program: TS.Program, results: Results, merge: Merge, warn: Warn, tool: Tool): void {
  let checkAllFirst = false;
  hookBuilder(ts, program, {
    started(clean, previous) {
      checkAllFirst = clean;
      const earlier = previous && resultsOf.get(previous);
      if (earlier) results.inherit(earlier);
    },
    version(file, textVersion) {
      const fingerprint = results.fingerprint(file);
      // The builder's stored diagnostics do not outlive a change of set-up.
      return fingerprint ? `${textVersion}-${fingerprint}${tool.bypass?.(file) ? "-bypassed" : ""}` : textVersion;
    },
    check(file, own) {
      if (checkAllFirst && !file.isDeclarationFile) {
        checkAllFirst = false;
        for (const each of program.getSourceFiles()) if (!program.isSourceFileDefaultLibrary(each)) own(each);
      }
      return merge(file, own(file));
    },
    checked: () => warn(program.getSourceFiles()),
    mustReopen: () =>
      program.getSourceFiles().some((file) => results.of(file).warnings.length > 0) || results.readIndirectReference(),
  });
}

function hookEmit(ts: Compiler, program: TS.Program, results: Results, tool: Tool): void {
  const { emit } = program;
  const emitter = createEmitter(ts, (file) => results.of(file).plan);
  const rewrite: Transformer = (context) => {
    const [transform, after] = [emitter(context), tool.afterRewrite?.(context)];
    return (file) => {
      noteEmit();
      // A tool that adopts the rewrite may pass it to `emit`, which has run it already.
      if (ts.getOriginalNode(file) !== file || !results.of(file).plan) return file;
      return after ? after(transform(file)) : transform(file);
    };
  };
  tool.adopt?.(rewrite, (file) => results.fingerprint(file));
  program.emit = (target, writeFile, token, onlyDeclarations, transformers, ...internal) => {
    const failures: TS.Diagnostic[] = [];
    const guarded: Transformer = (context) => {
      const transform = rewrite(context);
      return (file) => {
        const { failure } = results.of(file);
        // The build may have skipped the semantic check, where this is reported otherwise.
        if (failure) failures.push(failure);
        try {
          return transform(file);
        } catch (error) {
          // Such a tool reads no diagnostics from `emit`.
          if (tool.takesWarnings) throw error;
          failures.push(internalError(ts, file, error));
          return file;
        }
      };
    };
    // A plan refers to the source as written, so it goes before other plugins' transformers.
    const before = [guarded, ...(transformers?.before ?? [])];
    const result = emit(target, writeFile, token, onlyDeclarations, { ...transformers, before }, ...internal);
    return failures.length === 0 ? result : { ...result, diagnostics: [...result.diagnostics, ...failures] };
  };
}

let hasWarnedOfBypass = false;

function warnOfBypass(ts: Compiler, bypass: readonly string[], onWarning: (warning: TS.Diagnostic) => void): void {
  if (!hasWarnedOfBypass) onWarning(notRewritten(ts, bypass));
  hasWarnedOfBypass = true;
}

/** Such tools make a program for each file, and once is enough. */
const warnedOfTranspileOnly = new WeakSet<Compiler>();

function warnOfTranspileOnly(ts: Compiler, onWarning: (warning: TS.Diagnostic) => void): void {
  if (warnedOfTranspileOnly.has(ts)) return;
  warnedOfTranspileOnly.add(ts);
  onWarning(oneFileAtATime(ts));
}
