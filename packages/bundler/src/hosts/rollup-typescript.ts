// @rollup/plugin-typescript compiles from disk in its `load` hook, where no rewritten text can reach it. So we emit the
// file ourselves, after showing that our compiler options are its own: without the plan, our output must equal its output.
import type * as TS from "typescript";
import type { RollupLog, SourceDescription } from "rollup";
import { orProjectError, supersedes, type Session, type Snapshot, type Unit } from "@fieldwise/api";
import type { FilePlan } from "@fieldwise/core";
import { ProjectError } from "@fieldwise/project";
import { createEmitter } from "@fieldwise/tsc";

const programs = new WeakMap<Snapshot, TS.Program>();

export function emitInPlaceOf(theirs: string, snapshot: Snapshot, { name, file, plan }: Unit): SourceDescription {
  const ours = emit(snapshot, file.fileName, plan);
  // They have the rewrite already if their compiler is patched.
  if ([emit(snapshot, file.fileName, undefined), ours].some(({ code }) => bare(code) === bare(theirs))) return ours;
  throw new ProjectError(
    `@rollup/plugin-typescript compiles ${name} with options or transformers that are not in the tsconfig, so fieldwise cannot rewrite it. ` +
      `Move the options to the tsconfig, or remove fieldwise() and pass that plugin ts-patch/compiler as "typescript".`,
  );
}

export function isSuperseded(session: Session, { plugin, pluginCode, loc }: RollupLog): boolean {
  if (plugin !== "typescript" || !loc?.file) return false;
  const unit = orProjectError(() => session.peek(loc.file!));
  return !!unit && !(unit instanceof ProjectError) && supersedes(unit, String(pluginCode), loc.line, loc.column - 1);
}

function bare(code: string): string {
  return code
    .replace(/^\/\/# sourceMappingURL=.*/m, "")
    .replaceAll("\r\n", "\n")
    .trim();
}

function emit(snapshot: Snapshot, fileName: string, plan: FilePlan | undefined): SourceDescription {
  if (!programs.has(snapshot)) programs.set(snapshot, snapshot.createProgram(forcedOptions(snapshot)));
  const program = programs.get(snapshot)!;
  const output = { code: "", map: "" };
  const write: TS.WriteFileCallback = (name, text) => void (output[name.endsWith(".map") ? "map" : "code"] = text);
  program.emit(program.getSourceFile(fileName), write, undefined, false, {
    before: [createEmitter(snapshot.ingredients.ts, () => plan)],
  });
  return { code: bare(output.code), map: output.map ? { ...JSON.parse(output.map), sources: [fileName] } : null };
}

/** Those that the plugin forces, and those that get us one script with one map. */
function forcedOptions({ ingredients: { ts, solution } }: Snapshot): TS.CompilerOptions {
  const { ES2015, ESNext, Node16, NodeNext, CommonJS } = ts.ModuleKind;
  const { module = ESNext } = solution.primary.config.parsed.options;
  return {
    module: [ES2015, Node16, NodeNext, CommonJS].includes(module) ? module : ESNext,
    importHelpers: true,
    noEmitHelpers: true,
    noEmit: false,
    noEmitOnError: false,
    emitDeclarationOnly: false,
    declaration: false,
    declarationMap: false,
    composite: false,
    incremental: false,
    sourceMap: true,
    inlineSources: true,
    inlineSourceMap: false,
    sourceRoot: undefined,
  };
}
