/**
 * For a command that has its process to itself. Node 20 optimizes code so early that, on a project of 50,000 lines, doing
 * so takes as much processor time as the analysis and saves none. The compiler's process needs that time.
 */
export function optimizeLater(): void {
  if (process.versions.v8.startsWith("11.")) process.getBuiltinModule("node:v8").setFlagsFromString("--interrupt-budget=1000000");
}
