// Settings of the two engines for a command that runs once.

/**
 * For a command, which has its process to itself. Node 20 optimizes code so early that, on a project of 50,000 lines, doing
 * so takes as much processor time as the analysis and saves none. The compiler's process needs that time. And most of what
 * is made at first stays, so a small nursery only has it copied again and again.
 */
export function tuneForOneRun(): void {
  if (!process.versions.v8.startsWith("11.")) return;
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  for (const flag of ["--interrupt-budget=1000000", "--semi-space-growth-factor=16"]) setFlagsFromString(flag);
}

/**
 * The environment for a compiler's process that checks, emits and ends. Collecting garbage less often saves it a fifth of
 * its time. Near the limit it collects as often as it must.
 */
export function collectLater(): NodeJS.ProcessEnv {
  const bytes = Math.min(process.getBuiltinModule("node:os").totalmem(), process.constrainedMemory() || Infinity);
  return { GOGC: "300", GOMEMLIMIT: String(Math.floor(bytes / 2)) };
}
