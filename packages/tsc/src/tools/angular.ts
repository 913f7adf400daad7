// With `isolatedModules`, Angular's CLI checks with the program, but runs its transformers through `ts.transform` and
// leaves the rest to esbuild. Every way that it emits takes those transformers from `prepareEmit`, so ours joins them.
import { createRequire } from "node:module";
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";
import { hintsForJit } from "./angular-jit.ts";
import { bypassInWorkers } from "./angular-workers.ts";
import type { Bypass, Tool, Transformer } from "./tool.ts";

interface NgCompiler {
  readonly incrementalCompilation?: { safeToSkipEmit(file: TS.SourceFile): boolean };
  readonly inputProgram?: TS.Program;
  getCurrentProgram(): TS.Program;
  prepareEmit(...args: unknown[]): { transformers: TS.CustomTransformers };
}

interface Adopted {
  readonly rewrite: Transformer;
  fingerprint(file: TS.SourceFile): string | undefined;
}

const adopted = new WeakMap<TS.Program, Adopted>();
const hooked = new WeakSet<NgCompiler>();
/** The fingerprint with which each file was last emitted. A watcher keeps the trees of files that were not edited. */
const emitted = new WeakMap<TS.SourceFile, string>();

export function angularJustInTime(ts: Compiler, program: TS.Program): Tool {
  return { takesWarnings: true, bypass: bypassInWorkers(ts, program), afterRewrite: hintsForJit(ts) };
}

/** `caller` is a file of @angular/compiler-cli. */
export function angularAheadOfTime(ts: Compiler, program: TS.Program, caller: string): Tool {
  if (!hookCompiler(caller)) {
    const cause = "fieldwise cannot hook this version of Angular's compiler, so no class is rewritten.";
    const bypass = (): Bypass => [cause, `Set "isolatedModules": false in the tsconfig.`];
    return { takesWarnings: true, ...(program.getCompilerOptions().isolatedModules && { bypass }) };
  }
  return {
    portable: true,
    takesWarnings: true,
    bypass: bypassInWorkers(ts, program),
    // The CLI sets this for tests, where TestBed compiles an overridden component again.
    ...(program.getCompilerOptions().supportJitMode === true && { afterRewrite: hintsForJit(ts) }),
    adopt: (rewrite, fingerprint) => adopted.set(program, { rewrite, fingerprint }),
  };
}

function hookCompiler(caller: string): boolean {
  const prototype = compilerPrototype(caller);
  if (typeof prototype?.prepareEmit !== "function") return false;
  if (hooked.has(prototype)) return true;
  hooked.add(prototype);
  const { prepareEmit } = prototype;
  prototype.prepareEmit = function (...args) {
    const prepared = prepareEmit.apply(this, args);
    const ours = adopted.get(this.inputProgram ?? this.getCurrentProgram());
    if (!ours) return prepared;
    emitAgainWhenPlansChange(this, ours);
    const before = [recording(ours), ...(prepared.transformers.before ?? [])];
    return { ...prepared, transformers: { ...prepared.transformers, before } };
  };
  return true;
}

function compilerPrototype(caller: string): NgCompiler | undefined {
  try {
    return createRequire(caller)("@angular/compiler-cli").NgCompiler?.prototype;
  } catch {
    return undefined;
  }
}

function recording({ rewrite, fingerprint }: Adopted): Transformer {
  return (context) => {
    const transform = rewrite(context);
    return (file) => {
      const source = (file as { original?: TS.SourceFile }).original ?? file;
      emitted.set(source, fingerprint(source) ?? "");
      return transform(file);
    };
  };
}

/** Angular does not know that a file's output can depend on the function bodies of another. */
function emitAgainWhenPlansChange({ incrementalCompilation: compilation }: NgCompiler, { fingerprint }: Adopted): void {
  if (!compilation) return;
  const safeToSkipEmit = compilation.safeToSkipEmit.bind(compilation);
  compilation.safeToSkipEmit = (file) => safeToSkipEmit(file) && emitted.get(file) === (fingerprint(file) ?? "");
}
