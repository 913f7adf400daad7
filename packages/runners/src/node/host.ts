// Decides what text Node and its loaders get for a file.
import fs from "node:fs";
import {
  compileSample,
  hasSample,
  INSTALLED,
  isTypeScript,
  mayHaveClass,
  Project,
  SAMPLE,
  SCRIPT,
  Session,
  type Probe,
  type SourceMap,
  type SyncProbe,
  type Unit,
} from "@fieldwise/api";
import { ProjectError } from "@fieldwise/project";
import { report, withoutFrames } from "../report.ts";
import { sourcesUnder } from "../sources.ts";

export interface Replacement {
  readonly code: string;
  readonly map: SourceMap;
}

const TEST = /(^|[\\/])(tests?|specs?|__tests__)[\\/]|[.-](test|spec)\.\w+$/;

export class NodeHost {
  private readonly project: Project;
  private readonly reported = new WeakSet<Unit>();
  /** Files that have run, or will, and that the program has yet to be told of. */
  private pending?: string[];
  private isBusy = false;

  /** `argv` starts with the entry's name. */
  constructor(private readonly argv: readonly string[]) {
    const { FIELDWISE_TSCONFIG, TSX_TSCONFIG_PATH } = process.env;
    this.project = new Project(new Session(process.cwd(), FIELDWISE_TSCONFIG || TSX_TSCONFIG_PATH || undefined));
  }

  /** Undefined where the file runs as it is. `compile` is the loader that will get the text. */
  replace(fileName: string, compile: SyncProbe): Replacement | undefined {
    // The sample for one of our hooks can pass through the other.
    if (this.isBusy) return undefined;
    this.isBusy = true;
    try {
      const replacement = this.finish(this.concerns(fileName) ? this.project.session.openSync(fileName, compile) : undefined);
      if (replacement) requireObeyed(fileName, compileSample(compile, fileName));
      return replacement;
    } catch (error) {
      throw withoutFrames(error);
    } finally {
      this.isBusy = false;
    }
  }

  async replaceAsync(fileName: string, compile: Probe): Promise<Replacement | undefined> {
    try {
      const replacement = this.finish(this.concerns(fileName) ? await this.project.session.open(fileName, compile) : undefined);
      if (replacement) requireObeyed(fileName, await compile(SAMPLE, fileName).catch(() => undefined));
      return replacement;
    } catch (error) {
      throw withoutFrames(error);
    }
  }

  /** A run that meets no class loads no compiler. */
  private concerns(fileName: string): boolean {
    if (!SCRIPT.test(fileName) || INSTALLED.test(fileName) || !fs.existsSync(fileName)) return false;
    this.pending ??= this.entries();
    if (!mayHaveClass(fs.readFileSync(fileName, "utf8"))) {
      // It may import a base first and a subclass afterwards.
      if (isTypeScript(fileName)) this.pending.push(fileName);
      return false;
    }
    this.project.session.expect(this.pending.splice(0));
    return true;
  }

  /** A runner such as mocha loads one test after another, and a later test's subclass must be known before the first runs. */
  private entries(): string[] {
    const [entry = ""] = this.argv;
    return INSTALLED.test(entry) ? [...this.argv, ...sourcesUnder(".").filter((name) => TEST.test(name))] : [entry];
  }

  private finish(unit: Unit | undefined): Replacement | undefined {
    if (!unit) return undefined;
    const { code, map, diagnostics } = this.project.resultOf(unit);
    // One load can pass through both of our hooks.
    report(diagnostics.filter(({ severity }) => severity === "error" || !this.reported.has(unit)));
    this.reported.add(unit);
    return map ? { code, map } : undefined;
  }
}

function requireObeyed(fileName: string, sample: string | undefined): void {
  if (sample === undefined || hasSample(sample)) return;
  throw new ProjectError(
    `Another loader reads ${fileName} by itself, so fieldwise could not rewrite it. Import fieldwise/register before that loader.`,
  );
}
