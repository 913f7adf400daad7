// Whether the bundler gives fields define or set semantics. The tsconfig cannot say: esbuild ignores its references,
// Vite ignores it for files that it does not include, and neither shares tsc's default target. So we ask the bundler.

/** Compiles `code` as if it were the file. Undefined where the tool follows our tsconfig, or cannot be asked. */
export type Probe = (code: string, fileName: string) => Promise<string | undefined>;

export type SyncProbe = (code: string, fileName: string) => string | undefined;

export const SAMPLE = "export class Sample { fieldwiseProbe = 1; }";

export function hasSample(output: string): boolean {
  return output.includes("fieldwiseProbe");
}

/** Under set semantics the field has become an assignment. */
function isDefined(output: string | undefined): boolean | undefined {
  return output && hasSample(output) ? !/\.fieldwiseProbe\s*=/.test(output) : undefined;
}

export class Lowering {
  private readonly known = new Map<string, boolean | undefined>();

  definesFields(key: string): boolean | undefined {
    return this.known.get(key);
  }

  /** `samples` has one file for each key. Says whether any answer is new. */
  async learn(samples: ReadonlyMap<string, string>, probe: Probe): Promise<boolean> {
    let isNew = false;
    // A set-up that cannot compile the sample fails on the real file too, with its own message.
    for (const [key, fileName] of samples)
      isNew = this.record(key, await probe(SAMPLE, fileName).catch(() => undefined)) || isNew;
    return isNew;
  }

  learnSync(samples: ReadonlyMap<string, string>, probe: SyncProbe): boolean {
    return [...samples].filter(([key, fileName]) => this.record(key, compileSample(probe, fileName))).length > 0;
  }

  private record(key: string, output: string | undefined): boolean {
    const answer = isDefined(output);
    if (answer === undefined || answer === this.known.get(key)) return false;
    this.known.set(key, answer);
    return true;
  }
}

export function compileSample(probe: SyncProbe, fileName: string): string | undefined {
  try {
    return probe(SAMPLE, fileName);
  } catch {
    return undefined;
  }
}
