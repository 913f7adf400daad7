// Each project has its own `paths`.
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";
import type { Member, Solution } from "./solution.ts";

/** They last as long as one reading of the configs does. */
const caches = new WeakMap<Member, TS.ModuleResolutionCache>();

export function cacheOf(ts: Compiler, member: Member): TS.ModuleResolutionCache {
  const { options } = member.config.parsed;
  if (!caches.has(member)) caches.set(member, ts.createModuleResolutionCache(ts.sys.getCurrentDirectory(), String, options));
  return caches.get(member)!;
}

export function resolveImport(
  ts: Compiler,
  solution: Solution,
  specifier: string,
  fileName: string,
  modeUnder: (options: TS.CompilerOptions) => TS.ResolutionMode,
): TS.ResolvedModuleWithFailedLookupLocations {
  const member = solution.ownerOf(fileName) ?? solution.primary;
  const { options } = member.config.parsed;
  const found = ts.resolveModuleName(specifier, fileName, options, ts.sys, cacheOf(ts, member), undefined, modeUnder(options));
  if (found.resolvedModule || !specifier.startsWith(".")) return found;
  // A bundler finds `./base` and `./folder` where the tsconfig's resolution may not. Or the file is newer than the cache.
  const likeBundlers = { moduleResolution: ts.ModuleResolutionKind.Bundler, module: ts.ModuleKind.ESNext };
  return ts.resolveModuleName(specifier, fileName, likeBundlers, ts.sys);
}
