// Whether the bundler gives fields define or set semantics. The tsconfig cannot say: esbuild ignores its references,
// Vite ignores it for files that it does not include, and neither shares tsc's default target. So we ask the bundler.

/** Compiles `code` as if it were the file. Undefined where the tool follows our tsconfig, or cannot be asked. */
export type Probe = (code: string, fileName: string) => Promise<string | undefined>;

const SAMPLE = "export class Sample { fieldwiseProbe = 1; }";

/** Under set semantics the field has become an assignment. */
function isDefined(output: string | undefined): boolean | undefined {
  return output?.includes("fieldwiseProbe") ? !/\.fieldwiseProbe\s*=/.test(output) : undefined;
}

export class Lowering {
  private readonly known = new Map<string, boolean | undefined>();

  definesFields(key: string): boolean | undefined {
    return this.known.get(key);
  }

  /** `samples` has one file for each key. Says whether any answer is new. */
  async learn(samples: ReadonlyMap<string, string>, probe: Probe): Promise<boolean> {
    let isNew = false;
    for (const [key, fileName] of samples) {
      // A set-up that cannot compile the sample fails on the real file too, with its own message.
      const answer = isDefined(await probe(SAMPLE, fileName).catch(() => undefined));
      if (answer === undefined || answer === this.known.get(key)) continue;
      this.known.set(key, answer);
      isNew = true;
    }
    return isNew;
  }
}
