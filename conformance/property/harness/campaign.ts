// Generates, compiles and judges programs, a batch at a time.
import fc from "fast-check";
import { programArbitrary, settingsArbitrary } from "../generate/arbitraries.ts";
import { describeBase, print } from "../generate/print.ts";
import type { Program, Settings } from "../model.ts";
import { compile, type Toolchain } from "./compile.ts";
import { judge, type Failure } from "./properties.ts";
import { shrink } from "./shrink.ts";

/** The programs of a batch have the same settings, and share a ts.Program. */
const BATCH = 25;

export interface Case {
  program: Program;
  failure?: Failure;
  marks: string[];
}

/** With a `share`, only every so many of the batches. */
export function* batches(
  seed: number,
  runs: number,
  fixed: Partial<Settings> = {},
  share = { index: 0, of: 1 },
): Generator<Program[]> {
  const plans = fc.sample(fc.tuple(settingsArbitrary, fc.integer()), { seed, numRuns: Math.ceil(runs / BATCH), unbiased: true });
  for (const [index, [settings, batchSeed]] of plans.entries()) {
    if (index % share.of !== share.index) continue;
    const numRuns = Math.min(BATCH, runs - index * BATCH);
    yield fc.sample(programArbitrary({ ...settings, ...fixed }), { seed: batchSeed, numRuns, unbiased: true });
  }
}

export async function* cases(toolchain: Toolchain, programs: Iterable<Program[]>): AsyncGenerator<Case> {
  for (const batch of programs) {
    const compiled = compile(toolchain, batch);
    for (const [index, program] of batch.entries()) yield { program, ...(await judge(program, compiled[index])) };
  }
}

export function tally(counts: Record<string, number>, { marks, failure }: Case) {
  for (const mark of ["programs", ...marks, ...(failure ? [`failed: ${failure.property}`] : [])])
    counts[mark] = (counts[mark] ?? 0) + 1;
}

/** The smallest program that fails in the same way, with what went wrong. */
export async function report(toolchain: Toolchain, found: Case, withCode = true): Promise<string> {
  const { program, failure } = await shrink(toolchain, found.program, found.failure!);
  const files = [...print(program)].map(([name, text]) => `// ${name}\n${text}`).join("");
  return [
    `Property "${failure.property}" fails with the ${failure.emitter} emitter and ${JSON.stringify(program.settings)}.`,
    failure.detail,
    describeBase(program) + files,
    ...(withCode && failure.code ? [`// Output\n${failure.code}`] : []),
  ].join("\n");
}
